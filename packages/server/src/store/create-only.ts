import type { Bucket } from '@bucketdrop/presign'
import { sharedResult } from '@bucketdrop/presign/internal'
import { type StoreCall, StoreError } from './call.ts'

type Headers = Readonly<Record<string, string>> | null

const PROBE_TIMEOUT_MS = 2500
const ASK_AGAIN_MS = 5000
/** Not the MD5 of an empty body, so the store should refuse the PUT and store nothing. */
const WRONG_MD5 = 'AAAAAAAAAAAAAAAAAAAAAA=='

interface Finding {
  headers: Headers
  until: number
  share(probe: () => Promise<Headers>): Promise<Headers>
}

const findings = new WeakMap<Bucket, Finding>()

/**
 * Sends a PUT with a wrong checksum, and returns the error that it is refused with. Returns undefined if the
 * store accepted it.
 */
export async function refusalOfPut(call: StoreCall, folder: string, headers: Headers): Promise<unknown> {
  const once = { key: `${folder}/${crypto.randomUUID()}`, attempts: 1, timeoutMs: PROBE_TIMEOUT_MS }
  try {
    await call('PutObject', {
      ...once,
      method: 'PUT',
      headers: { ...headers, 'content-md5': WRONG_MD5 },
      body: '',
    })
  } catch (error) {
    return error
  }
  // This store checks no checksums.
  await call('DeleteObject', { ...once, method: 'DELETE' }).catch(() => {})
  return undefined
}

/** Whether the store accepts these headers. Undefined if the test failed for a temporary reason. */
async function takesHeaders(call: StoreCall, headers: Headers, prefix: string): Promise<boolean | undefined> {
  const error = await refusalOfPut(call, `${prefix}bucketdrop-probe`, headers)
  if (!error) return true
  if (!(error instanceof StoreError) || error.transient) return undefined
  return error.status !== 501 && error.code !== 'NotImplemented'
}

/** Returns the headers that make a PUT create-only, or null. An unknown store is tested once in each process. */
export function createOnlyHeaders(bucket: Bucket, call: StoreCall, prefix = ''): Promise<Headers> | Headers {
  const { createOnlyHeaders: headers, probeCreateOnly } = bucket.facts
  if (!probeCreateOnly || !headers) return headers
  const finding = findings.get(bucket) ?? { headers, until: 0, share: sharedResult<Headers>() }
  if (Date.now() < finding.until) return finding.headers
  findings.set(bucket, finding)
  return finding.share(async () => {
    const takes = await takesHeaders(call, headers, prefix)
    // Another probe may have had its answer meanwhile.
    if (finding.until === Number.POSITIVE_INFINITY) return finding.headers
    // Keep the headers after a temporary failure, because they protect against overwrites.
    finding.headers = takes === false ? null : headers
    finding.until = takes === undefined ? Date.now() + ASK_AGAIN_MS : Number.POSITIVE_INFINITY
    return finding.headers
  })
}

/** Whether a create-only write was refused because the key has an object. */
export const isTaken = ({ status, code }: StoreError): boolean =>
  status === 412 || code === 'FileAlreadyExists'
