import type { UploadedFile } from '@bucketdrop/signing-client'
import type { UploadItem } from '@bucketdrop/uploader'

/**
 * A file that `<StoredFiles>` can show. It needs a `receipt` or a permanent `url`. The other fields are
 * optional.
 */
export type ViewableFile = Partial<UploadedFile> & ({ receipt: string } | { url: string })

export type StoredItem = UploadItem & { result: UploadedFile }

const TYPES_BY_ENDING: [RegExp, string][] = [
  [/\.jpe?g$/i, 'image/jpeg'],
  [/\.(png|webp|gif|avif)$/i, 'image/'],
  [/\.(mp4|webm)$/i, 'video/'],
  [/\.pdf$/i, 'application/'],
]

function typeFromName(name: string): string {
  for (const [ending, type] of TYPES_BY_ENDING) {
    const found = ending.exec(name)?.[0]
    if (found) return type.endsWith('/') ? type + found.slice(1).toLowerCase() : type
  }
  return 'application/octet-stream'
}

/** A URL comes from the app's database, and must not run a script when it is clicked. */
function parseWebUrl(url: string | undefined): URL | undefined {
  try {
    const parsed = url ? new URL(url, 'https://base.invalid') : undefined
    return parsed && /^(https?|blob):$/.test(parsed.protocol) ? parsed : undefined
  } catch {
    return undefined
  }
}

function keyFromUrl({ searchParams, pathname }: URL): string {
  try {
    return searchParams.get('file') ?? decodeURIComponent(pathname)
  } catch {
    return pathname
  }
}

/** The key comes first, so that a file stays open or selected when the app loads new receipts. */
export const identityOf = (file: ViewableFile): string =>
  file.key ?? file.url ?? file.receipt ?? file.name ?? ''

/** Describes each file as a finished upload, which is what the viewer shows. */
export function storedItems(files: readonly (ViewableFile | null | undefined)[]): StoredItem[] {
  const seen = new Map<string, number>()
  return files.flatMap((file) => {
    if (!file) return []
    const parsed = parseWebUrl(file.url)
    const name = file.name || (file.key ?? (parsed && keyFromUrl(parsed)))?.split('/').at(-1) || '…'
    const type = file.type || typeFromName(name)
    // Some database drivers give a large integer as a string.
    const size = Number(file.size ?? Number.NaN)
    const identity = identityOf(file)
    const repeats = seen.get(identity) ?? 0
    seen.set(identity, repeats + 1)
    const result = { ...file, name, type, size, url: parsed && file.url } as UploadedFile
    return { id: `${repeats}:${identity}`, name, type, size, status: 'done', bytesUploaded: size, result }
  })
}
