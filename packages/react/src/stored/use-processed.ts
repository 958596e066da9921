import type { Signer, UploadedFile } from '@bucketdrop/signing-client'
import { loadChunk } from '@bucketdrop/signing-client/internal'
import { useCallback, useEffect, useState } from 'react'
import { useLatest } from '../common/use-latest.ts'

type File = Partial<UploadedFile> | null | undefined

const LOAD_AGAIN_MS = 5000

/** Watches those of `files` that are being processed. The function that it returns gives a file as it is now. */
export function useProcessed(
  signer: Signer | undefined,
  files: readonly File[],
  onProcessed: ((file: UploadedFile) => void) | undefined,
): <Given extends File>(file: Given) => Given {
  const [ended, setEnded] = useState<Record<string, UploadedFile>>({})
  const waiting = files.filter(
    (file): file is UploadedFile => file?.status === 'processing' && !!file.receipt && !ended[file.receipt],
  )
  const latest = useLatest({ signer, waiting, onProcessed })
  const receipts = waiting.map(({ receipt }) => receipt).join()

  useEffect(() => {
    if (!receipts || signer?.id === undefined) return
    let isCurrent = true
    const first = latest.current.signer as Signer
    async function watch(): Promise<void> {
      const { watchProcessing } = await loadChunk(() => import('./watch-processing.ts'), 'watchProcessing')
      // A file that is listed twice ends once.
      for (const file of new Map(latest.current.waiting.map((one) => [one.receipt, one])).values())
        watchProcessing({
          file,
          signer: () => latest.current.signer ?? first,
          isWanted: () => isCurrent,
          onEnd(now) {
            setEnded((before) => ({ ...before, [file.receipt]: now }))
            latest.current.onProcessed?.(now)
          },
        })
    }
    const start = (): unknown => isCurrent && watch().catch(() => setTimeout(start, LOAD_AGAIN_MS))
    start()
    return () => {
      isCurrent = false
    }
  }, [receipts, signer?.id, latest])

  return useCallback(
    (file) => (file?.status === 'processing' ? { ...file, ...ended[file.receipt ?? ''] } : file),
    [ended],
  )
}
