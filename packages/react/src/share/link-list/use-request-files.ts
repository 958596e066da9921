import type { BucketdropError, ListedLink, ReceivedFile, Signer } from '@bucketdrop/signing-client'
import { useEffect, useState } from 'react'
import { isReady } from '../../common/file-status.ts'
import { useLatest } from '../../common/use-latest.ts'
import { readFile, readForZip } from '../../zip/read-file.ts'
import { saveUrl } from '../../zip/saving.ts'
import { useZip, type ZipState } from '../../zip/use-zip.ts'

export interface RequestFiles {
  /** Whether the files are being shown. */
  isOpen: boolean
  /** Shows or hides the files. Showing them loads them again. */
  setOpen(isOpen: boolean): void
  /** The received files, newest first. Undefined until they have loaded. */
  files: readonly ReceivedFile[] | undefined
  /** Why the files could not be listed, or why the last download failed. */
  error: BucketdropError | undefined
  /** Downloads one file. A failure sets `error`, and a file that was deleted leaves `files`. */
  download(file: ReceivedFile): Promise<void>
  /** Downloads all the files as a zip, with their folders. Call it directly from a click handler. */
  downloadZip(): Promise<void>
  /** Stops the zip download. */
  cancelZip(): void
  /** The progress or result of the zip download. */
  zip: ZipState | undefined
}

async function downloadUrlOf(signer: Signer, file: ReceivedFile): Promise<string> {
  const how = { disposition: 'attachment' } as const
  const [viewed] = ((await signer.describe()).view && (await signer.view?.([file], how))) || []
  if (viewed instanceof Error) throw viewed
  return (viewed ?? (await signer.share({ ...how, file, expiresIn: 60 }))).url
}

/** A browser cannot tell the page that a download failed, so look first whether the file is still there. */
async function checkExists(url: string): Promise<void> {
  const controller = new AbortController()
  const failure = await readFile(url, undefined, controller.signal).catch((error) => error)
  controller.abort()
  // Any other failure may only be CORS, which does not stop a download.
  if (failure.code === 'not_found') throw failure
}

/** The files that a request has received. They are fetched only while they are shown. */
export function useRequestFiles(signer: Signer, { id, uses }: ListedLink): RequestFiles {
  const latest = useLatest(signer)
  const [isOpen, setOpen] = useState(false)
  const [files, setFiles] = useState<ReceivedFile[]>()
  const [error, setError] = useState<BucketdropError>()
  const { zip, save, cancel } = useZip(id)

  // biome-ignore lint/correctness/useExhaustiveDependencies: a new count means that more files have come
  useEffect(() => {
    if (!isOpen) return
    let isCurrent = true
    setError(undefined)
    latest.current.listLinks?.({ filesOf: id }).then(
      (links) => isCurrent && setFiles(links.find((link) => link.id === id)?.received ?? []),
      (failure) => isCurrent && setError(failure),
    )
    return () => {
      isCurrent = false
    }
  }, [isOpen, id, uses, latest])

  return {
    isOpen,
    setOpen,
    files,
    error,
    async download(file) {
      setError(undefined)
      try {
        const url = await downloadUrlOf(signer, file)
        await checkExists(url)
        saveUrl(url)
      } catch (cause) {
        const failure = cause as BucketdropError
        if (failure.code === 'not_found') setFiles((now) => now?.filter(({ key }) => key !== file.key))
        setError(failure)
      }
    },
    async downloadZip() {
      const ready = files?.filter(isReady)
      if (!ready?.length) return
      await save('files.zip', (signal) =>
        ready.map((file) => ({
          ...file,
          open: async () => readForZip(await downloadUrlOf(signer, file), signal),
        })),
      )
    },
    cancelZip: cancel,
    zip,
  }
}
