import type { Signer, UploadedFile } from '@bucketdrop/signing-client'
import { useEffect } from 'react'
import { useLatest } from '../common/use-latest.ts'
import { fileEntry, filesAmong } from './entries.ts'
import type { Listing } from './use-listing.ts'

const FIRST_WAIT_MS = 2000
const LONGEST_WAIT_MS = 30_000

/** Asks about the files that are being processed, less and less often, until each is ready or rejected. */
export function useProcessing(signer: Signer, { entries, edit }: Listing, maxBatch = 1): void {
  const latest = useLatest(signer)
  const waiting = filesAmong(entries)
    .flatMap(({ status, receipt }) => (status === 'processing' ? receipt : []))
    .join(' ')
  useEffect(() => {
    if (!waiting) return
    const files = waiting.split(' ').map((receipt) => ({ receipt }))
    let timer: ReturnType<typeof setTimeout> | undefined
    async function ask(): Promise<void> {
      const ended = new Map<string | undefined, UploadedFile>()
      for (let start = 0; start < files.length; start += maxBatch)
        for (const file of (await latest.current.refresh?.(files.slice(start, start + maxBatch))) ?? [])
          if ('receipt' in file && file.status !== 'processing') ended.set(file.id, file)
      if (!ended.size) return
      edit((all) =>
        all.map((entry) =>
          entry.kind === 'file' && ended.has(entry.id)
            ? fileEntry({ ...entry.file, ...ended.get(entry.id) })
            : entry,
        ),
      )
    }
    function wait(ms: number): void {
      timer = setTimeout(async () => {
        // The next round tries again.
        if (!document.hidden) await ask().catch(() => {})
        if (timer) wait(Math.min(LONGEST_WAIT_MS, ms * 1.5))
      }, ms)
    }
    wait(FIRST_WAIT_MS)
    return () => {
      clearTimeout(timer)
      timer = undefined
    }
  }, [waiting, maxBatch, edit, latest])
}
