export const viewerTexts = {
  previous: 'Previous',
  next: 'Next',
  place: '{position} of {count}',
  download: 'Download',
  openInTab: 'Open in a new tab',
  cannotShow: 'This file cannot be shown here. You can download it instead.',
  noPreview: 'There is no preview for this type of file.',
  pdfInTab: 'To read this PDF, open it in a new tab.',
  pdfLocked: 'This PDF has a password.',
  pageOf: 'Page {position} of {count}',
}
