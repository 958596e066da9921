import type { HttpHandler } from 'msw'
import { loadMsw } from './load-msw.ts'
import { createMockBucket, hostIndex, type MockBucket } from './mock-bucket.ts'
import { createMockEndpoint, type MockEndpointOptions } from './mock-endpoint.ts'
import type { ServedUploads } from './mock-uploads.ts'

type HandlerOptions = MockEndpointOptions & { bucket?: MockBucket; path?: string }

function mswHttp(): typeof import('msw').http {
  try {
    return loadMsw().http
  } catch (cause) {
    throw new Error('mockHandlers needs msw 3, which needs Node 22.12 or later. Mock signers need neither.', {
      cause,
    })
  }
}

/** The uploader still retries occasionally after `setOffline(true)`, so the mock must really be unreachable. */
const isOnline = (): boolean => globalThis.navigator?.onLine !== false

function handlersFor(
  { fetch, bucket, url }: Omit<ServedUploads, 'signer'>,
  servesGet: boolean,
): HttpHandler[] {
  const http = mswHttp()
  const route = url.startsWith('/') ? `*${url}` : url
  const serve = ({ request }: { request: Request }): Promise<Response> | Response =>
    isOnline() ? fetch(request) : Response.error()
  return [
    http.post(route, serve),
    ...(servesGet ? [http.get(route, serve)] : []),
    http.all(
      ({ request }) => hostIndex(bucket, new URL(request.url)) >= 0,
      // Browsers do not apply CORS to a service worker's responses, so a CORS failure is simulated here.
      ({ request }) => (bucket.cors && isOnline() ? bucket.fetch(request) : Response.error()),
    ),
  ]
}

/**
 * Returns msw handlers for the result of `mockUploads` and its bucket. If its `url` is a path, they answer on any
 * origin.
 *
 * @example
 * const handlers = mockHandlers(mockUploads({ links: true }))
 */
export function mockHandlers(uploads: ServedUploads): HttpHandler[]
/**
 * Returns msw handlers that run `createSignerEndpoint` with these options, and a mock bucket. The endpoint answers
 * at `path` on any origin, which defaults to `/api/uploads`.
 */
export function mockHandlers(options?: HandlerOptions): HttpHandler[]
export function mockHandlers(given: ServedUploads | HandlerOptions = {}): HttpHandler[] {
  if ('signer' in given) return handlersFor(given as ServedUploads, true)
  const { bucket = createMockBucket(), path = '/api/uploads', ...options } = given as HandlerOptions
  const { fetch } = createMockEndpoint(bucket, options)
  return handlersFor({ fetch, bucket, url: path }, Boolean(options.links || options.allowView))
}
