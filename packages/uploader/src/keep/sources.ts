// What is kept of an unfinished file so that it can be read again: a copy if it is small, or else a handle.

import { isBlob } from '../files/blobs.ts'
import { checkReadable } from '../files/read-file.ts'
import type { Job } from '../upload/job.ts'
import { deleteSource, getSource, putSource, type Source, sourceIds } from './database.ts'
import { droppedHandle, permissionFor, unchangedFile } from './handles.ts'
import { type KeptFile, readAllKept } from './kept-records.ts'

const MOST_PER_COPY = 128 * 1024 ** 2
/** For all users and lists of the site together. */
const MOST_IN_COPIES = 512 * 1024 ** 2

const allKeptFiles = (): KeptFile[] => readAllKept().flatMap(({ files }) => files)

function hasRoomFor(size: number): boolean {
  if (size > MOST_PER_COPY) return false
  const used = allKeptFiles().reduce((sum, file) => sum + (file.source === 'copy' ? file.size : 0), 0)
  return used + size <= MOST_IN_COPIES
}

/** `note` puts the kind of source on record, and returns false if that fails or the file no longer needs one. */
export async function keepSource(
  { id }: KeptFile,
  { file, path, handle }: Job['added'],
  note: (source: KeptFile['source']) => boolean,
): Promise<void> {
  async function put(kind: KeptFile['source'], source: Source | undefined): Promise<boolean> {
    // On record first, or another tab would take it for a leftover.
    if (!source || !note(kind) || !(await putSource(id, source))) return false
    if (!note(kind)) await deleteSource(id)
    return true
  }
  // A slice, so that what stands in for an unreadable file throws, and does not come back as an empty one.
  if (hasRoomFor(file.size) && (await put('copy', file.slice()))) return
  if (!(await put('handle', handle ?? (await droppedHandle(file, path))))) note(undefined)
}

/** The file, if it can be read at once. Otherwise its handle, if the user's permission is all that is missing. */
export interface Reopened {
  file?: File
  handle?: FileSystemFileHandle
}

export async function openHandle(
  handle: FileSystemFileHandle,
  kept: KeptFile,
  how: 'queryPermission' | 'requestPermission',
): Promise<Reopened> {
  const permission = await permissionFor(handle, how)
  if (permission === 'prompt') return { handle }
  return { file: permission === 'granted' ? await unchangedFile(handle, kept) : undefined }
}

export async function reopen(kept: KeptFile): Promise<Reopened> {
  const { id, name, size, type, lastModified } = kept
  const source = kept.source && (await getSource(id))
  try {
    if (!source) return {}
    if (!isBlob(source)) return await openHandle(source, kept, 'queryPermission')
    await checkReadable(source)
    return source.size === size ? { file: new File([source], name, { type, lastModified }) } : {}
  } catch {
    return {}
  }
}

/** Deletes the sources of expired files, and those that a page had no time to delete before it closed. */
export async function deleteLeftovers(): Promise<void> {
  const ids = await sourceIds()
  const wanted = new Set<IDBValidKey>(allKeptFiles().flatMap(({ id, source }) => (source ? id : [])))
  for (const id of ids) if (!wanted.has(id)) await deleteSource(id)
}
