// Sends a file's bytes from the server to the bucket, a few parts at a time.

import { BucketdropError, type SignedRequest, type SignResult } from '@bucketdrop/signing-client'
import { type Send, type StoreError, storeErrorOf, unansweredError } from '../store/call.ts'
import { readRetryAfter, waitToRetry } from '../store/retry-delay.ts'

export type Bytes = Uint8Array<ArrayBuffer>

const PUT_TIMEOUT_MS = 600_000
const ATTEMPTS = 4
const PARTS_AT_ONCE = 3

async function putOnce(send: Send, request: SignedRequest, body: Bytes): Promise<StoreError | undefined> {
  // The length is signed, and nothing else adds it on the way to the local bucket.
  const headers = { ...request.headers, 'content-length': String(body.length) }
  try {
    const signal = AbortSignal.timeout(PUT_TIMEOUT_MS)
    const response = await send(request.url, { method: 'PUT', headers, body, signal, redirect: 'manual' })
    const text = await response.text()
    if (response.ok) return undefined
    const error = storeErrorOf('PutObject', response.status, text)
    error.retryAfter = readRetryAfter(response.headers.get('retry-after'))
    return error
  } catch (error) {
    return unansweredError('PutObject', error)
  }
}

/** Each attempt is signed anew, which also shows whether an attempt without an answer has arrived. */
export async function put(
  send: Send,
  sign: (attempt: number) => Promise<SignResult>,
  body: Bytes,
): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    const signed = await sign(attempt)
    const error = 'request' in signed && (await putOnce(send, signed.request, body))
    // A create-only PUT is refused after one of ours has arrived.
    if (!error || (attempt > 1 && error.status === 412)) return
    const mayPass = error.transient || /^(BadDigest|InvalidDigest)$/.test(error.code)
    if (!mayPass || attempt === ATTEMPTS || !(await waitToRetry(error, attempt, 100))) throw error
  }
}

const wrongSize = (): BucketdropError =>
  new BucketdropError(
    'size_mismatch',
    "The file's stream is not as long as its size says, so nothing was stored.",
  )

/** Cuts a stream of `size` bytes into pieces. An empty stream gives one empty piece. */
export async function* piecesOf(
  stream: ReadableStream<Uint8Array>,
  size: number,
  pieceSize: number,
): AsyncGenerator<Bytes> {
  const reader = stream.getReader()
  let rest: Uint8Array = new Uint8Array()
  async function hasMore(): Promise<boolean> {
    while (!rest.length) {
      const { done, value } = await reader.read()
      if (done) return false
      rest = value
    }
    return true
  }
  try {
    let left = size
    do {
      const piece = new Uint8Array(Math.min(pieceSize, left))
      for (let filled = 0; filled < piece.length; ) {
        if (!(await hasMore())) throw wrongSize()
        const taken = rest.subarray(0, piece.length - filled)
        piece.set(taken, filled)
        filled += taken.length
        rest = rest.subarray(taken.length)
      }
      left -= piece.length
      if (!left && (await hasMore())) throw wrongSize()
      yield piece
    } while (left)
  } finally {
    reader.cancel().catch(() => {})
  }
}

/** Reads a part only when there is room to send it, so memory does not grow with the file. */
export async function putParts(
  parts: AsyncGenerator<Bytes>,
  putPart: (part: number, body: Bytes) => Promise<void>,
): Promise<void> {
  let count = 0
  async function lane(): Promise<void> {
    // A lane that fails ends the generator, and so the other lanes.
    for await (const body of parts) await putPart(++count, body)
  }
  const failed = (await Promise.allSettled(Array.from({ length: PARTS_AT_ONCE }, lane))).find(
    (one) => one.status === 'rejected',
  )
  if (failed) throw failed.reason
}
