import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { diskStorage, withSmallInMemory } from './disk-storage.ts'
import { type MockBucket, type MockBucketOptions, mockBucketOn, noteBrokenBody } from './mock-bucket.ts'
import type { ServedUploads } from './mock-uploads.ts'

/** The options of `startMockServer`. */
export interface MockServerOptions extends Omit<MockBucketOptions, 'url' | 'extraUrls'> {
  /** The port to listen on. Defaults to a free port. */
  port?: number
  /** How many more ports to listen on, from 0 to 7. They become the bucket's `extraEndpoints`. Defaults to 0. */
  extraHosts?: number
  /** Where the files go. Without it, small files stay in memory, and the rest go to a folder that `close` removes. */
  directory?: string
}

/** A mock bucket that listens on a local port. */
export interface MockServer extends MockBucket {
  /** Serves the result of `mockUploads({ bucket: server })` too, and returns the address for `httpSigner`. */
  serve(uploads: ServedUploads): string
  /** Stops the server, and deletes its files unless you passed `directory`. */
  close(): Promise<void>
}

async function relay(
  mock: MockBucket,
  served: Map<string, ServedUploads>,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const gone = new AbortController()
  outgoing.on('close', () => outgoing.writableFinished || gone.abort())
  const { method = 'GET' } = incoming
  const target = new URL(`http://${incoming.headers.host}${incoming.url}`)
  const readBody = (): Promise<Buffer<ArrayBuffer>> =>
    incoming.toArray().then(Buffer.concat, (error) => {
      noteBrokenBody(mock, target)
      throw error
    })
  const request = new Request(target, {
    method,
    headers: incoming.headers as Record<string, string>,
    body: method === 'PUT' || method === 'POST' ? await readBody() : undefined,
    signal: gone.signal,
  })
  const response = await (served.get(target.pathname) ?? mock).fetch(request)
  if (response.type === 'error') return void outgoing.destroy()
  outgoing.writeHead(response.status, Object.fromEntries(response.headers))
  if (response.body) await pipeline(Readable.from(response.body), outgoing)
  else outgoing.end()
}

/**
 * Starts a mock bucket as a real HTTP server on 127.0.0.1, with real CORS. Large files are kept on disk.
 *
 * @example
 * const mock = await startMockServer()
 * const url = mock.serve(mockUploads({ bucket: mock }))
 * await mock.close()
 */
export async function startMockServer({
  port = 0,
  extraHosts = 0,
  directory,
  ...options
}: MockServerOptions = {}): Promise<MockServer> {
  if (!Number.isInteger(extraHosts) || extraHosts < 0 || extraHosts > 7)
    throw new RangeError(`extraHosts must be a whole number from 0 to 7; it is ${extraHosts}.`)
  const servers: Server[] = []
  async function listen(at: number): Promise<string> {
    const server = createServer({ requestTimeout: 0 }).listen(at, '127.0.0.1')
    await once(server, 'listening')
    servers.push(server)
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  }
  const url = await listen(port)
  const extraUrls = await Promise.all(Array.from({ length: extraHosts }, () => listen(0)))
  const folder = directory ?? (await mkdtemp(join(tmpdir(), 'bucketdrop-')))
  const storage = await diskStorage(folder)
  const mock = mockBucketOn(directory ? storage : withSmallInMemory(storage), { ...options, url, extraUrls })
  const served = new Map<string, ServedUploads>()
  for (const server of servers)
    server.on('request', (incoming, outgoing) =>
      relay(mock, served, incoming, outgoing).catch(() => outgoing.destroy()),
    )

  return Object.assign(mock, {
    serve(uploads: ServedUploads) {
      if (uploads?.bucket !== mock)
        throw new TypeError('serve takes the result of mockUploads({ bucket: server }), for this server.')
      const { pathname } = new URL(uploads.url, url)
      served.set(pathname, uploads)
      return url + pathname
    },
    async close() {
      for (const server of servers) server.close().closeAllConnections()
      await Promise.all(servers.map((server) => once(server, 'close')))
      if (!directory) await rm(folder, { recursive: true, force: true, maxRetries: 3 })
    },
  })
}
