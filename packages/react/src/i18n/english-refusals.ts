export const refusalTexts = {
  acceptedTypes: 'Choose one of: {types}.',
  wrongContent: 'The file’s content does not match its name.',
}
