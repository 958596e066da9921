import type { Appearance } from '@bucketdrop/signing-client'
import type { Retry } from '../wire/retrying.ts'
import type { CopyServices } from './copy-coordinator.ts'
import { CopyUpload, type Original } from './copy-upload.ts'

const MOST_ROUNDS = 5
/** If the endpoint takes longer than this to answer, the network was probably away. */
const SLOW_ANSWER_MS = 3000

/** Resolves once the endpoint answers, to whether that took a wait. */
async function awaitNetwork({ signer }: CopyServices, retry: Retry, signal: AbortSignal): Promise<boolean> {
  const startedAt = performance.now()
  let tries = 0
  await retry(signal, () => {
    tries++
    return signer()
      .describe()
      .catch((error) => {
        if (error?.retryable) throw error
      })
  })
  return tries > 1 || performance.now() - startedAt > SLOW_ANSWER_MS
}

/**
 * Starts a file's copies, and returns the function that finishes them. A confirmed file can get no more copies,
 * so they are given up only while the network works. `retry` is the file's own, which shows a wait in its row.
 */
export function sendCopies(
  original: Original,
  services: CopyServices,
  retry: Retry,
  signal: AbortSignal,
): () => Promise<Appearance | undefined> {
  let controller: AbortController | undefined
  function startRound(): CopyUpload {
    signal.throwIfAborted()
    controller?.abort()
    controller = new AbortController()
    return new CopyUpload(original, services, controller.signal)
  }
  signal.addEventListener('abort', () => controller?.abort())
  let upload = startRound()

  return async () => {
    for (let round = 1; ; round++) {
      const { appearance, setback } = await upload.finish()
      if (!setback || round === MOST_ROUNDS) return appearance
      const wasAway = await awaitNetwork(services, retry, signal)
      // After a failed request, the network may have come back just before the check.
      if (!wasAway && (setback === 'slow' || round > 1)) return appearance
      upload = startRound()
    }
  }
}
