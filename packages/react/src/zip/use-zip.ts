import { loadChunk } from '@bucketdrop/signing-client/internal'
import { useEffect, useRef, useState } from 'react'
import { listen } from '../dom/listen.ts'
import { chooseDestination, type Destination } from './saving.ts'
import type { ZipEntry } from './write-zip.ts'

export interface ZipState {
  /** Whether the zip is being saved, was saved or failed. */
  status: 'saving' | 'saved' | 'failed'
  /** How many bytes of the files have been saved. */
  bytesSaved: number
  /** The total size of the files, in bytes. */
  size: number
  /** The names of the files that the saved zip lacks, because they were deleted or had no downloads left. */
  leftOut?: string[]
  /** Why the zip failed: a `BucketdropError`, or the browser's own error if writing to disk failed. */
  error?: Error
}

const PROGRESS_MS = 200

/** Saves one zip at a time. The zip is cancelled when `subject` changes, and on unmount. */
export function useZip(subject: string): {
  zip: ZipState | undefined
  save(name: string, entriesFor: (signal: AbortSignal) => ZipEntry[]): Promise<void>
  cancel(): void
} {
  const [zip, setZip] = useState<ZipState>()
  const running = useRef<AbortController>(undefined)
  const isSaving = zip?.status === 'saving'

  // biome-ignore lint/correctness/useExhaustiveDependencies: a new subject is what ends the old zip
  useEffect(
    () => () => {
      running.current?.abort()
      setZip(undefined)
    },
    [subject],
  )
  // Leaving would lose the zip, and the downloads that it has used.
  useEffect(
    () => (isSaving ? listen(window, 'beforeunload', (event) => event.preventDefault()) : undefined),
    [isSaving],
  )

  async function save(name: string, entriesFor: (signal: AbortSignal) => ZipEntry[]): Promise<void> {
    if (running.current) return
    const controller = new AbortController()
    const { signal } = controller
    running.current = controller
    const entries = entriesFor(signal)
    const size = entries.reduce((sum, entry) => sum + (entry.open ? entry.size : 0), 0)
    let bytesSaved = 0
    let shownAt = 0
    let destination: Destination | undefined
    const show = (status: ZipState['status'], error?: Error, leftOut?: string[]): void =>
      setZip(signal.aborted ? undefined : { status, bytesSaved, size, error, leftOut })
    try {
      destination = await chooseDestination(name, size)
      if (!destination) return
      show('saving')
      const { writeZip } = await loadChunk(() => import('./write-zip.ts'), 'writeZip')
      const leftOut = await writeZip(entries, destination.stream, signal, (count) => {
        bytesSaved += count
        if (performance.now() - shownAt < PROGRESS_MS) return
        shownAt = performance.now()
        show('saving')
      })
      show('saved', undefined, leftOut)
    } catch (error) {
      await destination?.stream.abort().catch(() => {})
      await destination?.discard?.().catch(() => {})
      show('failed', error as Error)
      // Abort the open request, which a full disk would leave running. Its last bytes must not set the status
      // back to "saving".
      shownAt = Number.POSITIVE_INFINITY
      controller.abort()
    } finally {
      running.current = undefined
    }
  }

  return { zip, save, cancel: () => running.current?.abort() }
}
