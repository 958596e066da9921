// SQLite folds only ASCII, and PostgreSQL needs an extension for accents, so names are folded here and stored.
// This is a stored format: a change needs a migration that folds every name again.

/** Accents and vowel points. The vowel signs of scripts such as Thai and Devanagari are letters, and stay. */
const ACCENTS = /(?=\p{Mn})\p{Diacritic}|[\u0300-\u036f]|[\u0653-\u0655]|\u0670|\u0640|\p{DI}|\p{Cc}|\p{Cs}/gu

/** Letters that Unicode does not take apart, and those that Arabic and Persian keyboards type differently. */
const PLAIN_LETTERS: Record<string, string> = {
  æ: 'ae',
  œ: 'oe',
  ß: 'ss',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ς: 'σ',
  ی: 'ي',
  ى: 'ي',
  ک: 'ك',
}

/** PostgreSQL limits the size of an index entry. */
const MAX_SORTED_LENGTH = 160

/** A text without case or accents. */
export const foldName = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(ACCENTS, '')
    .toUpperCase()
    .toLowerCase()
    .replace(/[^\0-~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFC')

/** Each number starts with its length, so that "page 2" comes before "page 10". */
export function sortName(name: string): string {
  const numbered = foldName(name).replace(
    /0*(\d{1,99})/g,
    (_, digits: string) => String(digits.length).padStart(2, '0') + digits,
  )
  return [...numbered].slice(0, MAX_SORTED_LENGTH).join('')
}
