import { BucketdropError } from '@bucketdrop/signing-client'
import type { Retry } from './retrying.ts'
import { waitForNetwork } from './wait-for-network.ts'

const STEP_MS = 1000

/** Called each second of a wait, and with no seconds when it is over. */
type OnWait = (error: BucketdropError, secondsLeft?: number) => void

/**
 * Makes `retry` wait for as long as a rate limit says. That is no failure, so it uses up no attempt. A limit that
 * names no time is retried like any other error.
 */
export const waitingOutRateLimits =
  (retry: Retry, onWait?: OnWait): Retry =>
  (signal, attempt) =>
    retry(signal, async (failures) => {
      for (;;) {
        try {
          return await attempt(failures)
        } catch (error) {
          if (!(error instanceof BucketdropError) || error.code !== 'rate_limited' || !error.retryable)
            throw error
          const ms = (error.retryAfter ?? 0) * 1000
          if (!(ms > 0)) throw error
          // By the clock, because timers stop while a device sleeps.
          const end = Date.now() + ms
          for (let left = ms; left > 0; left = end - Date.now()) {
            onWait?.(error, Math.ceil(left / 1000))
            await waitForNetwork(signal, Math.min(left, STEP_MS))
          }
          onWait?.(error)
        }
      }
    })
