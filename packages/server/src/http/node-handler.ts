import { collectBytes } from '../common/byte-collector.ts'
import { MAX_BODY_BYTES } from '../protocol/limits.ts'
import { belowMount } from './endpoint-name.ts'
import { type NodeRequest, type NodeResponse, sendStream, streamOf } from './node-streams.ts'

/**
 * Resolves when the body is complete, or as soon as it is known to be too large. The endpoint then refuses
 * it.
 */
function readBody(request: NodeRequest): Promise<BodyInit> | BodyInit {
  if (request.readableEnded) {
    // A body parser came first.
    const { body } = request
    if (typeof body === 'string' || body instanceof Uint8Array) return body as BodyInit
    const isForm = /^application\/x-www-form-urlencoded/i.test(String(request.headers['content-type']))
    if (!isForm) return JSON.stringify(body) ?? ''
    return String(
      new URLSearchParams(Object.entries(body ?? {}).filter(([, value]) => typeof value === 'string')),
    )
  }
  if (Number(request.headers['content-length']) > MAX_BODY_BYTES) return ''
  return new Promise((resolve, reject) => {
    const body = collectBytes()
    let isOver = false
    const finish = (): void => {
      isOver = true
      resolve(body.take())
    }
    request.on('data', (chunk) => {
      if (isOver) return
      body.add(chunk)
      if (body.size > MAX_BODY_BYTES) finish()
    })
    request.on('end', finish)
    request.on('error', reject)
  })
}

/**
 * Routers match the path as it was sent, but `URL` resolves it, so `/drafts/../vault` would reach one endpoint under
 * the name of another. Browsers resolve a path before they send it.
 */
const isPlainPath = (path: string): boolean =>
  path.startsWith('/') && !/[\\#\s]|\/(\.|%2e){1,2}(\/|$)/i.test(path)

const withoutQuery = (target = ''): string => target.split('?', 1)[0] ?? ''

async function toRequest(request: NodeRequest): Promise<Request> {
  const target = request.originalUrl ?? request.url
  if (!isPlainPath(withoutQuery(target))) throw new TypeError('The path is not plain.')
  const headers = new Headers()
  for (const [name, value] of Object.entries(request.headers)) {
    // HTTP/2 pseudo-headers are not valid header names.
    if (value !== undefined && !name.startsWith(':')) headers.set(name, String(value))
  }
  const { method = 'GET' } = request
  const scheme = request.socket && 'encrypted' in request.socket ? 'https' : 'http'
  const { origin } = new URL(
    `${scheme}://${request.headers.host ?? request.headers[':authority'] ?? 'localhost'}`,
  )
  const isStreamed = method === 'PUT' && !request.readableEnded
  const body = isStreamed
    ? streamOf(request)
    : ['POST', 'PUT'].includes(method)
      ? await readBody(request)
      : undefined
  // Node wants `duplex` with a stream, and the DOM's types do not know it.
  const converted = new Request(origin + target, { method, headers, body, duplex: 'half' } as RequestInit)
  // Express and Connect leave in `url` what follows the mount point.
  if (request.originalUrl && !request.route && withoutQuery(request.url) !== '/') belowMount.add(converted)
  return converted
}

/**
 * Turns an endpoint into a request handler for `node:http`, Express or Connect. It works with or without a
 * body parser.
 *
 * @example
 * import { createServer } from 'node:http'
 *
 * createServer(toNodeHandler(endpoint)).listen(3000)
 */
export function toNodeHandler(endpoint: {
  /** The endpoint's `fetch`. */
  fetch(request: Request): Promise<Response>
}): (request: NodeRequest, response: NodeResponse) => Promise<void> {
  return async (request, response) => {
    const answer = await toRequest(request).then(
      (converted) => endpoint.fetch(converted),
      () =>
        Response.json(
          { error: { code: 'bad_request', message: 'The request is malformed.' } },
          { status: 400 },
        ),
    )
    if (answer.type === 'error') return void response.destroy()
    const headers = Object.fromEntries(answer.headers)
    // Otherwise Node would read the rest of an oversized body to keep the connection open.
    if (answer.status === 413) headers.connection = 'close'
    // Only file responses have a Content-Length at this point. Stream those.
    if (answer.body && answer.headers.has('content-length') && response.write) {
      response.writeHead(answer.status, headers)
      return sendStream(answer.body, response)
    }
    const body = await answer.text()
    response.writeHead(answer.status, headers)
    response.end(body)
  }
}
