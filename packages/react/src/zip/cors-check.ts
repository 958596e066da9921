import { BucketdropError } from '@bucketdrop/signing-client'

const TIMEOUT_MS = 10_000

/** For requests to the bucket, whose signed URLs must stay out of caches. */
export const PRIVATELY: RequestInit = { cache: 'no-store', referrerPolicy: 'no-referrer' }

async function reaches(url: string, mode: RequestMode): Promise<boolean> {
  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(), TIMEOUT_MS)
  const response = await fetch(url, { ...PRIVATELY, mode, signal: controller.signal }).catch(() => {})
  clearTimeout(timer)
  // The body is not needed, and may be a whole file.
  controller.abort()
  return !!response
}

/**
 * Whether the bucket answers, but its CORS rule does not let this page read the answer. That looks like a lost
 * connection, except that a `no-cors` request succeeds. The last request rules out a connection that came back.
 */
export const isBlockedByCors = async (url: string): Promise<boolean> =>
  !(await reaches(url, 'cors')) && (await reaches(url, 'no-cors')) && !(await reaches(url, 'cors'))

/** Whether a zip failed because the bucket's CORS rule does not let this page read its files. */
export const isBlocked = (error: Error | undefined): boolean =>
  (error as BucketdropError | undefined)?.code === 'unsupported'

export const blockedError = (): BucketdropError =>
  new BucketdropError('unsupported', "The bucket's CORS rule does not allow GET from this page.")
