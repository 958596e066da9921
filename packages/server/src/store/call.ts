import type { Bucket, HeaderSignRequest } from '@bucketdrop/presign'
import { readRetryAfter, waitToRetry } from './retry-delay.ts'
import { textOf } from './xml.ts'

const TRANSIENT_CODES = new Set([
  'InternalError',
  'SlowDown',
  'RequestTimeout',
  'ServiceUnavailable',
  'OperationAborted',
  'ClientDisconnect',
  // Our own code, for a 200 response that is cut off before its result.
  'MissingResult',
])
/** Temporary keys can be revoked or replaced before their `expiration`. */
const EXPIRED_CREDENTIALS =
  /^(ExpiredToken|InvalidToken|TokenRefreshRequired|SecurityTokenExpired|InvalidSecurityToken|InvalidAccessKeyId)$/
/**
 * Our own code, for a host that limits the outgoing requests per incoming request, as Cloudflare Workers
 * does.
 */
const OVER_HOST_LIMIT = 'too many subrequests'
export const PROXY_LIMIT = 'A proxy in front of the store limits the size of a request. Raise that limit.'
const ATTEMPTS = 3
const TIMEOUT_MS = 8000

type Hint =
  | 's3:ListBucket'
  | 's3:GetObject'
  | 'KMS'
  | 'download cap'
  | 'wrong region'
  | 'native CORS rules'
  | 'key too long'

const HINTS: Record<Hint, RegExp> = {
  's3:ListBucket': /s3:ListBucket\b/,
  's3:GetObject': /s3:GetObject\b/,
  KMS: /kms[:.]/i,
  'download cap': /cap exceeded/i,
  'wrong region': /region\b.*\b(is wrong|does not match)/i,
  'native CORS rules': /native CORS/i,
  'key too long': /MDB_BAD_VALSIZE/,
}

/**
 * A request to the bucket failed. The error contains no URL, and nothing from the store's response but its
 * code.
 */
export class StoreError extends Error {
  override readonly name = 'StoreError'
  /** 0 when there was no answer. */
  readonly status: number
  readonly code: string
  readonly transient: boolean
  /** The store asked for fewer requests, and did not carry out this one. */
  readonly throttled: boolean
  /** The seconds that the store asked us to wait. */
  retryAfter: number | undefined
  readonly summary: string
  /** Which known cause the store's message names. */
  readonly hint: Hint | undefined

  constructor(operation: string, status: number, code: string, hint?: Hint, options?: ErrorOptions) {
    const summary = `${operation} failed: ${[status, code, hint && `(${hint})`].filter(Boolean).join(' ')}`
    let advice = '"bucketdrop doctor" can find the cause.'
    if (code === OVER_HOST_LIMIT) advice = "Lower the endpoint's maxBatch."
    else if (status === 413) advice = PROXY_LIMIT
    super(`${summary}. ${advice}`, options)
    this.summary = summary
    this.status = status
    this.code = code
    this.hint = hint
    this.throttled = status === 429 || code === 'SlowDown'
    this.transient =
      status === 0 || status === 429 || (status >= 500 && status !== 501) || TRANSIENT_CODES.has(code)
  }
}

/** A store's error document may quote the signed request, so only its code is kept, and a hint at the cause. */
export function storeErrorOf(operation: string, status: number, xml: string): StoreError {
  const message = textOf(xml, 'Message') ?? ''
  const hint = (Object.keys(HINTS) as Hint[]).find((name) => HINTS[name].test(message))
  return new StoreError(operation, status, /^[\w.]+$/.exec(textOf(xml, 'Code') ?? '')?.[0] ?? '', hint)
}

export interface StoreRequest extends HeaderSignRequest {
  body?: string | Uint8Array<ArrayBuffer>
  timeoutMs?: number
  attempts?: number
  /** Asks for the first byte alone. */
  firstByte?: boolean
  /** Asks for this many bytes from the start, and gives them as `bytes`. */
  firstBytes?: number
  /** An XML element that the response must contain. A 200 without it is a failure. */
  result?: string
}

export type StoreCall = (
  operation: string,
  request: StoreRequest,
) => Promise<{ headers: Headers; text: string; bytes?: Uint8Array }>

export type Send = (url: string, init: RequestInit) => Promise<Response>

function networkCode(error: unknown): string {
  const {
    name,
    message = '',
    cause,
  } = Object(error) as { name?: string; message?: string; cause?: { code?: string } }
  if (/^too many subrequests/i.test(message)) return OVER_HOST_LIMIT
  return cause?.code ?? (name === 'TimeoutError' ? 'timed out' : 'no answer')
}

/** A copy of an error and its causes. The original may quote the signed request, or hold it in a property. */
function withoutSecrets(error: unknown, depth = 0): Error {
  const { name = 'Error', message = error, code, cause } = Object(error)
  const text = String(message).replace(/\S+/g, (word) => (/=|%3D|:\/\//i.test(word) ? '[hidden]' : word))
  const copy = new Error(text, cause && depth < 4 ? { cause: withoutSecrets(cause, depth + 1) } : undefined)
  return Object.assign(copy, { name: String(name) }, typeof code === 'string' && { code })
}

/** The error for a `fetch` that threw. */
export const unansweredError = (operation: string, error: unknown): StoreError =>
  new StoreError(operation, 0, networkCode(error), undefined, { cause: withoutSecrets(error) })

/** Reading a byte keeps the connection for reuse. A store that ignored the range would send the whole object. */
async function discard(response: Response): Promise<string> {
  await (response.status === 206 ? response.arrayBuffer() : response.body?.cancel())?.catch(() => {})
  return ''
}

const isBadData = (error: unknown): boolean => /^(Z_|ZSTD_|ERR__ERROR_)/.test(networkCode(error))

/** Reads the first `length` bytes, and stops there even if the store ignored the Range header. */
async function readStart(response: Response, length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(length)
  const reader = response.body?.getReader()
  let filled = 0
  while (reader) {
    const { done, value } = await reader.read().catch((error) => {
      // Fetch unpacks an encoded object, and fails if it is not what its header says. Trying again would not help.
      if (isBadData(error)) return { done: true, value: undefined } as const
      throw error
    })
    if (done) break
    bytes.set(value.subarray(0, length - filled), filled)
    filled += value.length
    if (filled > length) {
      await reader.cancel().catch(() => {})
      break
    }
  }
  return bytes.subarray(0, filled)
}

/** Signed calls to the bucket, each with a time-out and at most three attempts. */
export function storeCaller(bucket: Bucket, send: Send = (url, init) => fetch(url, init)): StoreCall {
  // Stop Next.js from caching these requests. A write cannot use "no-store", because fetch then adds a
  // Cache-Control header, which the store saves with the object.
  const uncached = (method: string) =>
    method === 'PUT' || method === 'POST' ? { next: { revalidate: 0 } } : { cache: 'no-store' as const }

  async function attempt(
    operation: string,
    { body, timeoutMs = TIMEOUT_MS, firstByte, firstBytes, result, ...request }: StoreRequest,
  ) {
    const { url, method, headers } = await (request.method === 'POST' && bucket.facts.presignedPosts === false
      ? bucket.internal.signHeaders(request)
      : bucket.internal.presign({ ...request, expiresIn: 900 }))
    let response: Response
    let text = ''
    let bytes: Uint8Array | undefined
    const length = firstByte ? 1 : firstBytes
    try {
      response = await send(url, {
        method,
        // These two headers are not signed, because a proxy may drop them. A proxy that compressed the response
        // would hide the object's length.
        headers: {
          ...headers,
          'accept-encoding': 'identity',
          ...(length && { range: `bytes=0-${length - 1}` }),
        },
        // As bytes, because fetch gives a string a Content-Type of its own, which V2 and OSS would want signed.
        body: typeof body === 'string' ? new TextEncoder().encode(body) : body,
        signal: AbortSignal.timeout(timeoutMs),
        redirect: 'manual',
        ...uncached(method),
      })
      if (response.ok && firstBytes) bytes = await readStart(response, firstBytes)
      else text = response.ok && firstByte ? await discard(response) : await response.text()
    } catch (error) {
      return unansweredError(operation, error)
    }
    // Completing an upload sends its 200 first, and may fail or be cut off after that.
    if (!response.ok || (method === 'POST' && /<Error[\s>]/.test(text))) {
      const error = storeErrorOf(operation, response.status, text)
      error.retryAfter = readRetryAfter(response.headers.get('retry-after'))
      return error
    }
    if (result && !text.includes(`<${result}`))
      return new StoreError(operation, response.status, 'MissingResult')
    return { headers: response.headers, text, ...(bytes && { bytes }) }
  }

  return async (operation, request) => {
    for (let count = 1; ; count++) {
      let result = await attempt(operation, request)
      if (
        result instanceof StoreError &&
        EXPIRED_CREDENTIALS.test(result.code) &&
        bucket.renewCredentials?.()
      )
        result = await attempt(operation, request)
      if (!(result instanceof StoreError)) return result
      const mayRetry =
        result.transient && result.code !== OVER_HOST_LIMIT && count < (request.attempts ?? ATTEMPTS)
      if (!mayRetry || !(await waitToRetry(result, count, 50))) throw result
    }
  }
}

export function nullIfMissing(error: unknown): null {
  // The status may be 200, when completing an upload fails late.
  const isMissing = error instanceof StoreError && (error.status === 404 || error.code === 'NoSuchUpload')
  if (isMissing && error.code !== 'NoSuchBucket') return null
  throw error
}
