import type { Bucket } from '@bucketdrop/presign'
import { type Send, StoreError, storeErrorOf, unansweredError } from './call.ts'
import { etagOf, type ObjectInfo } from './look-up.ts'

/** How long to wait for the store's next chunk. There is no limit on the whole stream, or on a slow reader. */
const IDLE_TIMEOUT_MS = 30_000

/** Streams the bytes from `start` to just before `end`. It fails if the key now holds another object. */
export type ObjectStreamer = (
  key: string,
  object: ObjectInfo,
  range: { start: number; end: number },
  stop: AbortSignal,
) => Promise<ReadableStream<Uint8Array>>

export function objectStreamer(bucket: Bucket, send: Send = (url, init) => fetch(url, init)): ObjectStreamer {
  return async (key, object, { start, end }, stop) => {
    stop.throwIfAborted()
    if (start >= end) return new ReadableStream({ start: (controller) => controller.close() })
    const request = new AbortController()
    let reader: ReadableStreamDefaultReader<Uint8Array> | undefined
    // A hosted bucket's file is closed by cancelling, and a connection by aborting.
    const close = () => {
      reader?.cancel().catch(() => {})
      request.abort()
    }
    stop.addEventListener('abort', close, { once: true })

    async function fromStore<T>(answer: Promise<T>): Promise<T> {
      const timer = setTimeout(close, IDLE_TIMEOUT_MS)
      try {
        const result = await answer
        request.signal.throwIfAborted()
        return result
      } catch (error) {
        throw unansweredError('GetObject', error)
      } finally {
        clearTimeout(timer)
      }
    }

    const { url, headers } = await bucket.internal.presign({ method: 'GET', key, expiresIn: 900 })
    const range = end - start < object.size && { range: `bytes=${start}-${end - 1}` }
    const answer = send(url, {
      method: 'GET',
      headers: { ...headers, 'accept-encoding': 'identity', ...range },
      signal: request.signal,
      redirect: 'manual',
      cache: 'no-store',
    })
    const response = await fromStore(
      answer.then((answered) => {
        if (answered.ok) reader = answered.body?.getReader()
        if (request.signal.aborted) close()
        return answered
      }),
    )
    if (!response.ok) throw storeErrorOf('GetObject', response.status, await fromStore(response.text()))
    const body = reader
    if (!body || etagOf(response.headers) !== object.etag) {
      close()
      throw new Error('The object was replaced while it was being inspected.')
    }

    // A store that ignores the range sends the whole object.
    let position = response.status === 206 ? start : 0
    // Fetch decompresses such an object, so the stream's length differs from the stored size.
    const isPacked = !range && /gzip|deflate|br|zstd/i.test(response.headers.get('content-encoding') ?? '')
    const last = isPacked ? Number.POSITIVE_INFINITY : end
    return new ReadableStream({
      async pull(controller) {
        for (;;) {
          const { done, value } = await fromStore(body.read())
          // Fail if the stream ends early, so that a scanner never mistakes part of a file for all of it.
          if (done && position < last && !isPacked) throw new StoreError('GetObject', 0, 'cut short')
          if (done || position >= last) {
            close()
            return controller.close()
          }
          const wanted = value.subarray(Math.max(start - position, 0), last - position)
          position += value.length
          if (wanted.length) return controller.enqueue(wanted)
        }
      },
      cancel: close,
    })
  }
}
