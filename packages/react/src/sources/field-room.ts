import type { UploadedFile } from '@bucketdrop/signing-client'
import type { Uploader } from '@bucketdrop/uploader'

export interface Room {
  files: number
  bytes: number
}

/** How much more a field takes. Without `multiple` that is always one file, which replaces the old one. */
export function roomIn(uploader: Uploader, multiple: boolean): Room {
  const { maxFiles = Infinity, maxTotalSize = Infinity } = uploader.getOptions()
  if (!multiple) return { files: 1, bytes: maxTotalSize }
  const taken = uploader
    .getSnapshot()
    .files.filter(({ status }) => !['rejected', 'cancelled', 'interrupted'].includes(status))
  return {
    files: maxFiles - taken.length,
    bytes: taken.reduce((left, { size }) => left - size, maxTotalSize),
  }
}

/** Adds a stored file to the list, unless it is there already. Without `multiple`, it replaces all others. */
export function addToField(uploader: Uploader, multiple: boolean, file: UploadedFile): void {
  const { files } = uploader.getSnapshot()
  const same = files.find(({ result }) => result?.key === file.key)
  if (!same) uploader.addStored(file)
  if (!multiple) for (const { id } of files) if (id !== same?.id) uploader.remove(id)
}
