/** What `<SharedFiles>` says beyond the `receiverTexts` of the endpoint's own page. */
export const sharedFilesTexts = {
  loading: 'Loading…',
  downloadZip: { one: 'Download {count} file as zip', other: 'Download {count} files as zip' },
  zipReady: 'The zip is complete.',
  zipIncomplete: 'The zip was saved without: {names}',
  zipFailed: 'The zip was not saved.',
  zipTooLarge: 'This browser cannot make a zip so large. Download the files one by one.',
}
