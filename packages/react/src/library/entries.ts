import type { LibraryFile, LibraryFolder } from '@bucketdrop/signing-client'
import { type LibraryItems, MAX_LIBRARY_ITEMS } from '@bucketdrop/signing-client/internal'

/** One row or tile of a library. An `upload` is a file that is on its way, and has its ID in the upload queue. */
export type LibraryEntry = { id: string; name: string } & (
  | { kind: 'folder'; folder: LibraryFolder }
  | { kind: 'file'; file: LibraryFile }
  | { kind: 'upload' }
)

export const fileEntry = (file: LibraryFile): LibraryEntry => ({
  kind: 'file',
  id: file.id,
  name: file.name,
  file,
})

export const folderEntry = (folder: LibraryFolder): LibraryEntry => ({
  kind: 'folder',
  id: folder.id,
  name: folder.name,
  folder,
})

export function renamed(entry: LibraryEntry, name: string): LibraryEntry {
  if (entry.kind === 'folder') return folderEntry({ ...entry.folder, name })
  return entry.kind === 'file' ? fileEntry({ ...entry.file, name }) : entry
}

export const filesAmong = (entries: readonly LibraryEntry[]): LibraryFile[] =>
  entries.flatMap((entry) => (entry.kind === 'file' ? entry.file : []))

export const isReady = ({ status = 'ready' }: LibraryFile): boolean => status === 'ready'

/** Keeps the first entry with each ID. */
export function withoutRepeats(entries: readonly LibraryEntry[]): LibraryEntry[] {
  const seen = new Set<string>()
  return entries.filter(({ id }) => !seen.has(id) && seen.add(id))
}

/** Splits entries into as many requests as they need. */
export function inRequests(entries: readonly LibraryEntry[]): LibraryItems[] {
  const requests: LibraryItems[] = []
  for (let start = 0; start < entries.length; start += MAX_LIBRARY_ITEMS) {
    const items: LibraryItems = {}
    for (const { kind, id } of entries.slice(start, start + MAX_LIBRARY_ITEMS)) {
      const field = kind === 'folder' ? 'folders' : 'files'
      items[field] = [...(items[field] ?? []), id]
    }
    requests.push(items)
  }
  return requests
}
