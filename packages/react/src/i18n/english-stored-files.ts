export const storedFilesTexts = {
  filesLabel: 'Files',
  select: 'Select',
  selectAll: 'Select all',
  selectedCount: '{count} selected',
  downloadSelected: 'Download selected',
}
