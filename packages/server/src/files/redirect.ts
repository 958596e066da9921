// Answers a GET of a file's URL with a redirect to the bucket.

import { secondsUntil } from '../common/time.ts'
import type { Uses } from '../config/services.ts'
import { withTextEncoding } from '../objects/text-encoding.ts'
import { statusOf, toWireError } from '../protocol/errors.ts'
import { viewPeriods } from './view-period.ts'

const HEADERS = {
  // A browser must not reuse its cached response for the next user who signs in on it.
  vary: 'cookie, authorization, origin, sec-fetch-mode',
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
}

const failure = (status: number, text: string): Response =>
  new Response(text, {
    status,
    headers: { ...HEADERS, 'cache-control': 'no-store', 'content-type': 'text/plain' },
  })

export async function redirectToObject(
  services: Uses<'bucket' | 'settings' | 'store'>,
  request: Request,
  { key, query: serving }: { key: string; query: Record<string, string | undefined> },
  { isCached }: { isCached: boolean },
): Promise<Response> {
  const { now, expiresIn, maxAge } = (await viewPeriods(services, false))()
  // S3 answers an <img> without CORS headers and without Vary. A script that then got the same URL would be
  // given that cached response, and fail. So scripts get a URL that differs.
  const forScript = request.headers.get('sec-fetch-mode') === 'cors' ? ', no-transform' : ''
  const query = {
    ...(await withTextEncoding(services.store, key, serving)),
    'response-cache-control': `private, max-age=${maxAge}${forScript}`,
  }
  const method = request.method === 'HEAD' ? 'HEAD' : 'GET'
  const { url, expiresAt } = await services.bucket.presign({ method, key, now, expiresIn, query })
  // Cached for half the URL's lifetime, so that a video started from the cached redirect can still seek for a
  // while.
  const cacheControl = `private, ${isCached ? `max-age=${Math.floor(secondsUntil(expiresAt) / 2)}` : 'no-store'}`
  return new Response(null, {
    status: 302,
    headers: { ...HEADERS, location: url, 'cache-control': cacheControl },
  })
}

/** Every refusal is the same 404, so that it does not reveal whether the file exists. */
export async function answerFileUrl(
  report: (error: unknown) => void,
  redirect: () => Promise<Response | undefined>,
): Promise<Response> {
  try {
    return (await redirect()) ?? failure(404, 'Not found.')
  } catch (cause) {
    return failure(statusOf(toWireError(cause, report)), 'This file cannot be shown now. Try again later.')
  }
}
