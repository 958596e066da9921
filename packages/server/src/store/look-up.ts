import type { Bucket } from '@bucketdrop/presign'
import { nullIfMissing, type StoreCall, StoreError } from './call.ts'
import { textOf } from './xml.ts'

export interface ObjectInfo {
  size: number
  type: string
  /** The id of the upload that wrote the object, where that was one of ours. */
  uploadId: string | null
  disposition: string | null
  /** The stored Content-Encoding. Absent for `identity`. */
  encoding?: string
  /** Hex. Absent where the ETag is not an MD5: after multipart, or under KMS. */
  md5: string | undefined
  etag: string | null
  version: string | null
  /** Milliseconds since the epoch, or NaN where the store does not say. */
  modified: number
  /** The first bytes, where they were asked for and the store would show them. */
  start?: Uint8Array
}

/**
 * The store denied access to this key. `mayBeMissing` is true if the store answers the same way for a key
 * that does not exist.
 */
export class UnreadableError extends StoreError {
  readonly mayBeMissing: boolean

  constructor({ status, code, hint }: StoreError, mayBeMissing: boolean) {
    super('GetObject', status, code, hint)
    this.mayBeMissing = mayBeMissing
    this.message = mayBeMissing
      ? `${this.summary}. Either the object is missing or these keys may not read it, and the store does not say which. Allow s3:GetObject and s3:ListBucket.`
      : `${this.summary}. The store refuses to show an object. Allow s3:GetObject, and kms:Decrypt under SSE-KMS, and check any download cap.`
  }
}

const UPLOAD_ID_HEADER = /^x-[a-z]+-meta-bucketdrop-id$/
const REMEMBER_MS = 300_000

const isDenial = (error: StoreError): boolean =>
  error.status === 403 && ['AccessDenied', ''].includes(error.code)

export const etagOf = (headers: Headers): string | null => headers.get('etag')?.replace(/^W\/|"/g, '') ?? null

function infoOf(bucket: Bucket, headers: Headers): ObjectInfo {
  const { headerPrefix } = bucket.facts
  const length = headers.get('content-range')?.split('/')[1] ?? headers.get('content-length')
  if (!length || !/^\d+$/.test(length)) throw new StoreError('GetObject', 502, 'MissingLength')
  const encrypted = /kms/i.test(headers.get(`${headerPrefix}server-side-encryption`) ?? '')
  // GCS may unpack an object, and then names its encoding in a header of its own.
  const encoding = headers.get('x-goog-stored-content-encoding') ?? headers.get('content-encoding')
  return {
    ...(encoding && encoding !== 'identity' && { encoding }),
    size: Number(length),
    type: headers.get('content-type') ?? '',
    // A store may answer under its own prefix, such as x-goog-meta-.
    uploadId: [...headers].find(([name]) => UPLOAD_ID_HEADER.test(name))?.[1] ?? null,
    disposition: headers.get('content-disposition'),
    md5: encrypted ? undefined : /^"?([\da-f]{32})"?$/.exec(headers.get('etag')?.toLowerCase() ?? '')?.[1],
    etag: etagOf(headers),
    version: headers.get(`${headerPrefix}version-id`),
    modified: Date.parse(headers.get('last-modified') ?? ''),
  }
}

/**
 * Returns a function that fetches an object's details, or null if the object does not exist. `warn` is called
 * if an object exists but cannot be downloaded.
 */
export function createLookUp(
  bucket: Bucket,
  call: StoreCall,
  warn: (error: Error) => void,
  firstBytes?: number,
): (key: string) => Promise<ObjectInfo | null> {
  let skipChecksUntil = 0
  let skipWarningsUntil = 0

  /**
   * Uses a one-byte GET instead of a HEAD. Node's fetch closes the connection after each HEAD, which would
   * cost a TLS handshake per file. Also, a failed HEAD has no error code to distinguish bad credentials from
   * a missing object.
   */
  const firstByte = (key: string) => call('GetObject', { method: 'GET', key, firstByte: true })

  /**
   * Finds out whether a denied key exists. Without permission to list, AWS also denies missing keys. Returns
   * undefined if there is no way to tell.
   */
  async function exists(key: string): Promise<boolean | undefined> {
    if (Date.now() < skipChecksUntil) return undefined
    const refused = (error: unknown): StoreError => {
      if (error instanceof StoreError && !error.transient) return error
      throw error
    }
    const query = { prefix: key, 'max-keys': '1' }
    const listing = await call('ListObjects', { method: 'GET', query }).catch(refused)
    if ('text' in listing && listing.text.includes('<ListBucketResult'))
      return textOf(listing.text, 'Key') === key
    const neighbour = await firstByte(key.replace(/[^/]*$/, crypto.randomUUID())).catch(refused)
    if (neighbour instanceof StoreError && neighbour.status === 404) return true
    skipChecksUntil = Date.now() + REMEMBER_MS
    return undefined
  }

  /**
   * Falls back to HEAD, which works in some cases where GET is refused: an empty or archived object, one
   * encrypted with KMS, or an app package on OSS's own host.
   */
  async function afterRefusal(key: string, refusal: StoreError): Promise<Headers | null> {
    if (refusal.hint === 's3:ListBucket') return null
    const head = await call('HeadObject', { method: 'HEAD', key })
      .catch(nullIfMissing)
      .catch((error) => (error instanceof StoreError && !error.transient ? error : Promise.reject(error)))
    if (head instanceof StoreError) {
      if (!isDenial(refusal)) throw refusal
      const isThere = await exists(key)
      if (isThere === false) return null
      throw new UnreadableError(refusal, !isThere && !refusal.hint)
    }
    if (head && isDenial(refusal) && Date.now() >= skipWarningsUntil) {
      skipWarningsUntil = Date.now() + REMEMBER_MS
      warn(new UnreadableError(refusal, false))
    }
    return head?.headers ?? null
  }

  return async (key) => {
    let start: Uint8Array | undefined
    const asked = firstBytes ? call('GetObject', { method: 'GET', key, firstBytes }) : firstByte(key)
    const headers = await asked.then(
      (answer) => {
        start = answer.bytes
        return answer.headers
      },
      (error) => {
        const isAboutObject =
          error instanceof StoreError &&
          (isDenial(error) ||
            error.status === 416 ||
            /^(InvalidObjectState|KMS\..+|\w+DownloadForbidden)$/.test(error.code))
        return isAboutObject ? afterRefusal(key, error) : nullIfMissing(error)
      },
    )
    return headers && { ...infoOf(bucket, headers), ...(start && { start }) }
  }
}
