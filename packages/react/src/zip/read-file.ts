import { BucketdropError, type HttpSignerOptions } from '@bucketdrop/signing-client'
import { blockedError, isBlockedByCors, PRIVATELY } from './cors-check.ts'

/** Fetches a file from the bucket. Rejects with `not_found` if it was deleted. */
export async function readFile(
  url: string,
  send: NonNullable<HttpSignerOptions['fetch']> = fetch,
  signal?: AbortSignal,
): Promise<Response> {
  const response = await send(url, { ...PRIVATELY, signal }).catch((cause) => {
    throw new BucketdropError('network', 'The file could not be fetched.', { retryable: true, cause })
  })
  if (response.ok) return response
  const code = response.status === 404 ? 'not_found' : 'bucket_unavailable'
  throw new BucketdropError(code, `The storage service answered ${response.status}.`)
}

/** `readFile`, which also tells a CORS rule that blocks this page from a lost connection. */
export const readForZip = (url: string, signal: AbortSignal): Promise<Response> =>
  readFile(url, undefined, signal).catch(async (error) => {
    throw error.code === 'network' && !signal.aborted && (await isBlockedByCors(url)) ? blockedError() : error
  })
