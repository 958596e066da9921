import type { Signer, UploadedFile } from '@bucketdrop/signing-client'
import { loadChunk } from '@bucketdrop/signing-client/internal'
import { useLatest } from '../common/use-latest.ts'
import { useZip, type ZipState } from '../zip/use-zip.ts'

export interface StoredZip {
  /** Call it directly from a click handler. A file's `path` puts it in folders. */
  downloadZip(files: readonly (UploadedFile & { path?: string })[], name?: string): Promise<void>
  /** Stops the zip download. */
  cancelZip(): void
  /** The progress or result of the zip download. */
  zip: ZipState | undefined
}

/** Saves stored files as a zip. Each needs a receipt or a permanent `url`. */
export function useStoredZip(signer: Signer | undefined): StoredZip {
  const latest = useLatest(signer)
  const { zip, save, cancel } = useZip(signer?.id ?? '')
  return {
    zip,
    cancelZip: cancel,
    async downloadZip(files, name = 'files.zip') {
      if (!files.length) return
      await save(/\.zip$/i.test(name) ? name : `${name}.zip`, (signal) =>
        files.map((file) => ({
          name: file.name,
          path: file.path || undefined,
          size: file.size || 0,
          async open() {
            const { readStored } = await loadChunk(() => import('./read-stored.ts'), 'readStored')
            return readStored(latest.current, file, signal)
          },
        })),
      )
    },
  }
}
