import { LINK_PARAMETER, type WireError } from '@bucketdrop/signing-client/internal'
import type { Services } from '../config/services.ts'
import type { Links } from '../links/links.ts'
import { SCRIPT_PARAMETER, serveScript } from '../links/page/scripts.ts'
import { answerLinkCall, type LinkCall, serveLinkPage } from '../links/serve-link.ts'
import type { LinkRecords } from '../links/visit.ts'
import { statusOf, toWireError } from '../protocol/errors.ts'
import { isHosted, OBJECT_PARAMETER } from '../store/hosted-bucket.ts'
import { endpointNameFor } from './endpoint-name.ts'
import { corsHeaders, isSameOrigin } from './origins.ts'
import { serveObject } from './serve-object.ts'

// Prevents CSRF. An HTML form cannot send this type, and a script on another site needs a preflight for it.
const isJson = ({ headers }: Request): boolean =>
  /^application\/json\s*(;|$)/i.test(headers.get('content-type') ?? '')

export type Fetch = (request: Request) => Promise<Response>
export type RouteHandlers = Record<'GET' | 'HEAD' | 'POST' | 'PUT' | 'OPTIONS', Fetch>

export const handlersOf = (fetch: Fetch): RouteHandlers => ({
  GET: fetch,
  HEAD: fetch,
  POST: fetch,
  PUT: fetch,
  OPTIONS: fetch,
})

/** Checks the origin, method and content type, before the user or the body is read. */
function checkRequestHeaders(
  request: Request,
  isOriginAllowed: boolean,
): [status: number, error: WireError] | undefined {
  if (!isOriginAllowed)
    return [
      403,
      {
        code: 'forbidden',
        message: "This origin may not call the endpoint. Add it to the endpoint's allowedOrigins.",
      },
    ]
  if (request.method !== 'POST')
    return [405, { code: 'bad_request', message: 'This is a Bucketdrop endpoint. It takes POST.' }]
  if (!isJson(request))
    return [415, { code: 'bad_request', message: 'The Content-Type must be application/json.' }]
  return undefined
}

/** What a constructor does with each kind of request. */
export interface Handlers {
  links?: { links: Links; records: LinkRecords }
  /** Answers a GET or HEAD of a file's URL. Undefined if the query names no file. */
  serveFile(query: URLSearchParams, endpointName: string): Promise<Response> | undefined
  /** Runs an action for a signed-in user. */
  serveUser(endpointName: string): Promise<object>
}

/**
 * Routes a request to a link's page, a link's JSON API or a user's action, and turns any failure into a
 * response.
 */
export async function serve(
  services: Services,
  request: Request,
  { links, serveFile, serveUser }: Handlers,
): Promise<Response> {
  const { options, settings } = services
  if (isHosted(options.bucket) && new URL(request.url).searchParams.get(OBJECT_PARAMETER))
    return serveObject(options.bucket, services, request)
  const endpointName = endpointNameFor(options, request)
  if (endpointName === undefined) {
    const message = 'This path belongs to another endpoint. Call that one at its exact address.'
    return Response.json(
      { error: { code: 'bad_request', message } },
      { status: 400, headers: { 'cache-control': 'no-store' } },
    )
  }
  const query = new URL(request.url).searchParams
  const id = query.get(LINK_PARAMETER)
  const cors = corsHeaders(request, settings.origins)
  const isRead = ['GET', 'HEAD'].includes(request.method)
  const script = query.get(SCRIPT_PARAMETER)
  if (links && isRead && id === null && script !== null) return serveScript(request, script)
  const response = isRead && id === null && (await serveFile(query, endpointName))
  if (response) {
    for (const [name, value] of Object.entries(cors ?? {})) response.headers.set(name, value)
    return response
  }
  const call: LinkCall | undefined =
    links && id !== null ? { services, ...links, endpointName, id, request } : undefined
  const isForPage = request.method === 'POST' ? !isJson(request) : isRead
  if (call && isForPage) return serveLinkPage(call)

  const headers = {
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    allow: call ? 'GET, HEAD, POST' : 'POST',
    ...cors,
  }
  if (cors && request.method === 'OPTIONS') return new Response(null, { status: 204, headers })
  const refusal = checkRequestHeaders(request, cors !== undefined || isSameOrigin(request))
  if (refusal) return Response.json({ error: refusal[1] }, { status: refusal[0], headers })
  try {
    return Response.json(await (call ? answerLinkCall(call) : serveUser(endpointName)), { headers })
  } catch (cause) {
    const error = toWireError(cause, services.report)
    const wait = error.retryAfter && {
      'retry-after': String(error.retryAfter),
      'access-control-expose-headers': 'retry-after',
    }
    return Response.json({ error }, { status: statusOf(error), headers: { ...headers, ...wait } })
  }
}
