export const refusalTexts = {
  formFailed: 'Retry or remove the files that were not uploaded.',
  acceptedTypes: 'Choose one of: {types}.',
  wrongContent: 'The file’s content does not match its name.',
}
