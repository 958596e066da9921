import { BucketdropError } from '@bucketdrop/signing-client'
import type { RetryOptions } from '../types.ts'
import { unlessAborted } from '../unless-aborted.ts'
import { waitForNetwork } from './wait-for-network.ts'
import { offlinePauseMs, seemsOffline } from './waiting.ts'

const DEFAULT_ATTEMPTS = 12
export const DEFAULT_DELAY_MS = 500
const MAX_DELAY_MS = 30_000
const OFFLINE_DELAY_MS = 1000
const MAX_RETRY_AFTER_MS = 300_000
/** For failures that more attempts are unlikely to cure. */
export const FEW_ATTEMPTS = 3

/**
 * Retries with backoff and jitter while the error is retryable. Attempts that get no response while offline
 * are not counted.
 */
export type Retry = <T>(signal: AbortSignal, attempt: (failures: number) => Promise<T>) => Promise<T>

interface RetryContext {
  options(): RetryOptions | undefined
  /**
   * Whether anything has succeeded yet. Until then, failing quickly loses nothing and is better than minutes
   * of retries.
   */
  isUnderWay(): boolean
  /** Called as a wait begins. Its result is called when the wait is over. */
  onWait(status: 'retrying' | 'offline', error?: BucketdropError): () => void
}

function isWorthMoreAttempts({ code }: BucketdropError, isUnderWay: boolean): boolean {
  const repeats = code === 'key_taken' || code === 'expired' || code === 'server_error'
  return (isUnderWay && !repeats) || code === 'rate_limited'
}

const isUnanswered = ({ code }: BucketdropError): boolean =>
  code === 'network' || code === 'signer_unreachable'

export const createRetry =
  ({ options, isUnderWay, onWait }: RetryContext): Retry =>
  async (signal, attempt) => {
    let sameInARow = 0
    let previous: BucketdropError | undefined
    let offlineTries = 0
    let offlineMs = offlinePauseMs()
    for (let failures = 0; ; ) {
      if (offlineMs > 0 && seemsOffline()) await waitForNetwork(signal, offlineMs).finally(onWait('offline'))
      offlineMs = 0
      const beganOffline = seemsOffline()
      signal.throwIfAborted()
      try {
        return await unlessAborted(attempt(failures), signal)
      } catch (error) {
        if (signal.aborted || !(error instanceof BucketdropError) || !error.retryable) throw error
        if ((beganOffline || seemsOffline()) && isUnanswered(error)) {
          offlineMs = Math.min(MAX_DELAY_MS, OFFLINE_DELAY_MS * 2 ** offlineTries++)
          continue
        }
        sameInARow = error.code === previous?.code ? sameInARow + 1 : 1
        previous = error
        const { attempts = DEFAULT_ATTEMPTS, delayMs = DEFAULT_DELAY_MS } = options() ?? {}
        if (
          ++failures >= attempts ||
          (sameInARow >= FEW_ATTEMPTS && !isWorthMoreAttempts(error, isUnderWay()))
        )
          throw error

        const backoff = Math.min(MAX_DELAY_MS, delayMs * 2 ** (failures - 1)) * (0.5 + Math.random() / 2)
        const asked = Math.min(MAX_RETRY_AFTER_MS, (error.retryAfter ?? 0) * 1000)
        await waitForNetwork(signal, asked + backoff).finally(onWait('retrying', error))
      }
    }
  }
