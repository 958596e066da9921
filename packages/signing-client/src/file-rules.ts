import { BucketdropError } from './errors.ts'

export const OCTET_STREAM = 'application/octet-stream'

interface Named {
  name: string
  type: string
}

export interface FileLimits {
  accept?: readonly string[]
  minSize?: number
  maxSize?: number
}

/** A table of media types. `media-types.ts` has the long one, which browsers load only when a file needs it. */
export interface TypeTable {
  byExtension: ReadonlyMap<string, string>
  /**
   * Maps an alias to the usual type. A key is like `audio/x-wav`, or like `ogg video/ogg` for one extension
   * only.
   */
  aliases: ReadonlyMap<string, string>
}

export const COMMON_TYPES: TypeTable = {
  // Browsers take a file's type from the operating system, which may know none of these.
  byExtension: new Map(
    `jpg:image/jpeg jpeg:image/jpeg png:image/png gif:image/gif webp:image/webp avif:image/avif heic:image/heic
    heif:image/heif svg:image/svg+xml pdf:application/pdf zip:application/zip json:application/json csv:text/csv
    txt:text/plain md:text/markdown html:text/html mp3:audio/mpeg mp4:video/mp4 mov:video/quicktime
    webm:video/webm mkv:video/x-matroska`
      .split(/\s+/)
      .map((entry) => entry.split(':') as [string, string]),
  ),
  aliases: new Map(),
}

/** What Windows reports in place of the registered type. */
const WINDOWS_TYPES = new Map([
  ['text/csv', 'application/vnd.ms-excel'],
  ['application/zip', 'application/x-zip-compressed'],
])

const MEDIA_TYPE = /^[a-z0-9][\w.+-]{0,126}\/[a-z0-9][\w.+-]{0,126}$/

const extensionOf = (name: string): string => /\.([^.]+)$/.exec(name)?.[1]?.toLowerCase() ?? ''

export const typeOfName = (name: string, table: TypeTable = COMMON_TYPES): string | undefined =>
  table.byExtension.get(extensionOf(name))

/** The file's media type: lower case, without parameters, and taken from its name where the system had none. */
export function typeOf({ name, type }: Named, table?: TypeTable): string {
  const claimed = (type.split(';')[0] ?? '').trim().toLowerCase()
  const named = typeOfName(name, table)
  // S3 gives an object that has no type `binary/octet-stream`.
  if (!MEDIA_TYPE.test(claimed) || claimed.endsWith('/octet-stream')) return named ?? OCTET_STREAM
  return named && WINDOWS_TYPES.get(named) === claimed ? named : claimed
}

/** Whether an `accept` pattern means the same with the long table as without. */
export const hasOneSpelling = (pattern: string): boolean =>
  /^\.|\*$/.test(pattern) || [...COMMON_TYPES.byExtension.values()].includes(pattern)

const patternsOf = (accept: readonly string[]): string[] =>
  accept.map((pattern) => pattern.trim().toLowerCase())

/** The file's type as `accept` spells it: the type that the file reports, or else the usual name for it. */
export function acceptedType(
  file: Named,
  accept: readonly string[] | undefined,
  table: TypeTable = COMMON_TYPES,
): string | undefined {
  const claimed = typeOf(file, table)
  if (!accept?.length) return claimed
  const usual = (type: string): string => table.aliases.get(type) ?? type
  const isIn = (patterns: string[], type: string): boolean =>
    [type, type.replace(/\/.*/, '/*'), '*/*'].some((name) => patterns.includes(name))
  const patterns = patternsOf(accept)
  if (isIn(patterns, claimed)) return claimed
  const spellings = [usual(claimed), table.aliases.get(`${extensionOf(file.name)} ${claimed}`)]
  return spellings.find((type) => type && isIn(patterns.map(usual), type))
}

/**
 * The type to store the file with, or undefined if `accept` rejects it. A file that is accepted only by its
 * extension gets that extension's type, so "x.pdf" cannot be stored as HTML.
 */
export function typeToStore(file: Named, accept?: readonly string[], table?: TypeTable): string | undefined {
  const name = file.name.toLowerCase()
  const hasExtension = patternsOf(accept ?? []).some(
    (pattern) => pattern.startsWith('.') && name.endsWith(pattern),
  )
  return (
    acceptedType(file, accept, table) ??
    (hasExtension ? (typeOfName(name, table) ?? OCTET_STREAM) : undefined)
  )
}

/** Returns an error if the file breaks the limits. The browser and the endpoint apply the same rules. */
export function checkFile(
  file: Named & { size: number },
  { accept, minSize, maxSize }: FileLimits,
  table?: TypeTable,
): BucketdropError | undefined {
  if (!typeToStore(file, accept, table)) {
    return new BucketdropError(
      'type_not_allowed',
      `This type of file is not accepted. Choose one of: ${accept?.join(', ')}.`,
    )
  }
  if (maxSize !== undefined && file.size > maxSize) {
    return new BucketdropError('file_too_large', `The file is over the limit of ${maxSize} bytes.`, {
      limit: maxSize,
    })
  }
  if (minSize !== undefined && file.size < minSize) {
    return new BucketdropError('file_too_small', `The file is under the minimum of ${minSize} bytes.`, {
      limit: minSize,
    })
  }
  return undefined
}
