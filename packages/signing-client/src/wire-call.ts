import { BucketdropError } from './errors.ts'
import type { ReceiverRequest } from './managed-links.ts'
import { PROTOCOL_VERSION, type RowRequest, type WireError, type WireRequest } from './protocol.ts'

/** The options of `httpSigner`. */
export interface HttpSignerOptions {
  /**
   * Extra headers for requests to the endpoint. A function is called for each request, so it can return a
   * fresh token.
   */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>)
  /**
   * Passed to `fetch`. Use `include` to send cookies to an endpoint on another origin. Defaults to
   * `same-origin`.
   */
  credentials?: RequestCredentials
  /** Replaces the global `fetch` for requests to the endpoint. Uploads to the bucket do not use it. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
}

const TIMEOUT_MS = 30_000
// Joining thousands of parts can take a store minutes.
const CONFIRM_TIMEOUT_MS = 180_000

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null
export const isWireError = (value: unknown): value is WireError =>
  isObject(value) && typeof value.code === 'string' && typeof value.message === 'string'

export const unexpected = (what: string): BucketdropError =>
  new BucketdropError('bad_response', `The upload server answered with ${what}. Check the signer's URL.`)

/** The error for a response from something in front of the endpoint, such as a proxy or a login page. */
function foreignError({ status, headers }: Response, retryAfter?: number): BucketdropError {
  if (status === 401) return new BucketdropError('unauthorized', 'Sign in to upload or share files.')
  if (status === 413)
    return new BucketdropError('request_too_large', 'The upload server refused a request as too large.')
  if (status === 408 || status === 429 || status >= 500) {
    const code = status === 429 ? 'rate_limited' : 'signer_unreachable'
    return new BucketdropError(code, `The upload server answered ${status}. Try again shortly.`, {
      retryable: true,
      retryAfter,
    })
  }
  const kind = headers.get('content-type')?.includes('html')
    ? 'an HTML page'
    : 'something other than its JSON'
  return unexpected(`${kind} (status ${status})`)
}

/** Sends one POST request to the endpoint. It only ever rejects with a `BucketdropError`. */
export async function wireCall<T>(
  url: string | URL,
  options: HttpSignerOptions,
  request: WireRequest | RowRequest | ReceiverRequest,
  expectedField?: keyof T,
): Promise<T> {
  const body = JSON.stringify({ version: PROTOCOL_VERSION, ...request })
  let response: Response
  let text: string
  try {
    const headers = new Headers(
      typeof options.headers === 'function' ? await options.headers() : options.headers,
    )
    headers.set('content-type', 'application/json')
    const signal = AbortSignal.timeout(request.action === 'confirm' ? CONFIRM_TIMEOUT_MS : TIMEOUT_MS)
    // These may be sent as the page closes: a delete that has waited for Undo, and the end of a phone link.
    const keepalive = request.action === 'deleteItems' || 'end' in request
    const init = { method: 'POST', headers, body, signal, keepalive, credentials: options.credentials }
    response = await (options.fetch ?? fetch)(String(url), init)
    text = await response.text()
  } catch (cause) {
    if (cause instanceof BucketdropError) throw cause
    throw new BucketdropError(
      'signer_unreachable',
      'The upload server cannot be reached. Check the connection and try again.',
      {
        retryable: true,
        cause,
      },
    )
  }

  let answer: unknown
  try {
    answer = JSON.parse(text)
  } catch {}
  // A proxy may give a date instead of seconds.
  const asked = response.headers.get('retry-after') ?? ''
  const retryAfter = +asked || Math.max(0, Date.parse(asked) - Date.now()) / 1000 || undefined
  if (isObject(answer) && isWireError(answer.error)) {
    const {
      code,
      message,
      limit,
      retryable = response.status === 429 || response.status >= 500,
    } = answer.error
    throw new BucketdropError(code, message, { limit, retryable, retryAfter })
  }
  if (response.ok && isObject(answer) && (!expectedField || expectedField in answer)) return answer as T
  throw foreignError(response, retryAfter)
}
