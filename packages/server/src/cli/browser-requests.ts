// The requests that `doctor` makes to imitate a browser.

import type { SignedRequest } from '@bucketdrop/signing-client'
import { storeErrorOf, unansweredError } from '../store/call.ts'

/** Requests the address that browsers use, without retries. */
export async function fetchLikeBrowser(
  operation: string,
  url: string,
  init?: RequestInit,
): Promise<{ response: Response; text: string }> {
  try {
    const response = await fetch(url, { ...init, redirect: 'manual', signal: AbortSignal.timeout(15_000) })
    return { response, text: await response.text() }
  } catch (error) {
    throw unansweredError(operation, error)
  }
}

export async function expectOk(
  operation: string,
  url: string,
  init?: RequestInit,
): Promise<{ response: Response; text: string }> {
  const answer = await fetchLikeBrowser(operation, url, init)
  if (!answer.response.ok) throw storeErrorOf(operation, answer.response.status, answer.text)
  return answer
}

/**
 * Throws unless the CORS preflight allows the upload. `refusal` is the message to use if no more specific
 * cause is found.
 */
export async function checkPreflight(
  { url, headers = {} }: SignedRequest,
  origin: string,
  refusal: string,
): Promise<void> {
  const target = new URL(url)
  if (
    origin.startsWith('https:') &&
    target.protocol === 'http:' &&
    !/^(127\.|\[::1\])|(^|\.)localhost$/.test(target.hostname)
  ) {
    throw new Error(`Browsers block plain-HTTP requests from ${origin}. Serve the store over HTTPS.`)
  }
  const names = Object.keys(headers).sort()
  const { response } = await fetchLikeBrowser('Preflight', url, {
    method: 'OPTIONS',
    headers: {
      origin,
      'access-control-request-method': 'PUT',
      'access-control-request-headers': names.join(),
    },
  })
  const allows = (what: string, wanted: string): boolean =>
    (response.headers.get(`access-control-allow-${what}`) ?? '')
      .split(',')
      .some((value) => ['*', wanted.toLowerCase()].includes(value.trim().toLowerCase()))
  if (
    response.ok &&
    allows('origin', origin) &&
    allows('methods', 'PUT') &&
    names.every((name) => allows('headers', name))
  )
    return
  if (response.ok && allows('methods', '*') && !response.headers.has('access-control-allow-headers'))
    throw new Error(
      'The store answered the preflight without allowing any header. Garage does so for a bucket that has no global name. Give it one with: garage bucket alias',
    )
  throw new Error(refusal)
}
