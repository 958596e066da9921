import { collectBytes } from '../common/byte-collector.ts'

// Described by shape, so that the package's types need no @types/node.

/** The parts of Node's `IncomingMessage` that `toNodeHandler` uses. */
export interface NodeRequest {
  /** The HTTP method. */
  method?: string
  /** The path and query. */
  url?: string
  /** The headers, with lower-case names. */
  headers: Record<string, string | string[] | undefined>
  /** True if a body parser has already read the body. */
  readableEnded: boolean
  /** True if the connection has closed. */
  destroyed?: boolean
  /** Shows whether the connection uses TLS. */
  socket?: object
  /** Set by Express: the URL before the mount path was removed. */
  originalUrl?: string
  /** Set by Express when a route matched. */
  route?: unknown
  /** Set by a body parser. */
  body?: unknown
  /** Listens for the body's events. */
  on(event: string, listener: (chunk: Uint8Array<ArrayBuffer>) => void): unknown
  /** Pauses the body. */
  pause?(): unknown
  /** Resumes the body. */
  resume?(): unknown
}

/** The parts of Node's `ServerResponse` that `toNodeHandler` uses. */
export interface NodeResponse {
  /** Sends the status and headers. */
  writeHead(status: number, headers?: Record<string, string>): unknown
  /** Finishes the response. */
  end(body?: string): unknown
  /** Closes the connection. */
  destroy(): unknown
  /** True if the connection has closed. */
  destroyed?: boolean
  /** Sends a chunk of a file. */
  write?(chunk: Uint8Array): boolean
  /** Listens for `drain` and `close`. */
  on?(event: string, listener: () => void): unknown
}

/** How much of a body is read ahead. Pausing sooner would leave each tiny chunk as an object in Node's queue. */
const READ_AHEAD_BYTES = 64 * 1024

/** Nothing is read until the endpoint asks, so Node itself discards a body that is refused unread. */
export function streamOf(request: NodeRequest): ReadableStream<Uint8Array> {
  const unread = collectBytes()
  let isListening = false
  let isAwaited = false
  let isOver = false
  function listen(controller: ReadableStreamDefaultController<Uint8Array>): void {
    const finish = (how: () => void) => (): void => {
      if (!isOver) how()
      isOver = true
    }
    const cutOff = finish(() => controller.error(new Error('The request was cut off.')))
    request.on('data', (chunk) => {
      if (isOver) return
      if (isAwaited) {
        isAwaited = false
        return controller.enqueue(chunk)
      }
      unread.add(chunk)
      if (unread.size >= READ_AHEAD_BYTES) request.pause?.()
    })
    request.on(
      'end',
      finish(() => {
        if (unread.size) controller.enqueue(unread.take())
        controller.close()
      }),
    )
    request.on('error', cutOff)
    request.on('close', cutOff)
    if (request.destroyed) cutOff()
    isListening = true
  }
  return new ReadableStream(
    {
      pull(controller) {
        if (!isListening) listen(controller)
        isAwaited = !unread.size
        if (unread.size) controller.enqueue(unread.take())
        request.resume?.()
      },
      cancel() {
        isOver = true
        request.resume?.()
      },
    },
    { highWaterMark: 0 },
  )
}

/** Streams the body with backpressure, and stops when the client disconnects. */
export async function sendStream(body: ReadableStream<Uint8Array>, response: NodeResponse): Promise<void> {
  const reader = body.getReader()
  let wake = (): void => {}
  const leave = (): void => {
    reader.cancel().catch(() => {})
    wake()
  }
  response.on?.('drain', () => wake())
  response.on?.('close', leave)
  if (response.destroyed) leave()
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      if (response.write?.(next.value) === false && !response.destroyed)
        await new Promise<void>((resolve) => (wake = resolve))
    }
    response.end()
  } catch {
    response.destroy()
  }
}
