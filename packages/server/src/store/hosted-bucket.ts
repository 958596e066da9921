// For a bucket that has no address of its own. Converts its URLs to query strings on the endpoint's address, and
// back.

import type { Bucket } from '@bucketdrop/presign'
import type { Database } from '../common/database.ts'

/** A bucket whose files the endpoint serves itself. `localBucket` from `@bucketdrop/local` returns one. */
export interface HostedBucket extends Bucket {
  /** What the endpoint uses to serve the bucket. Your app does not need to call it. */
  hosted: {
    /** Returns the secret to use if the app gives the endpoint none. */
    secret(): string
    /** The database to use if the app gives `createUploads` none. `createUploads` migrates it. */
    database?: Database
    /** Serves one S3 request for a URL that this bucket has signed. */
    fetch(request: Request): Promise<Response>
    /** Returns an endpoint's saved address, for URLs that are made outside a request. */
    recallAddress(endpoint?: string): string | undefined
    /** Saves an address for `recallAddress`. `endpoint` tells apart the endpoints that share the bucket. */
    rememberAddress(address: string, endpoint?: string): void
  }
}

export const isHosted = (bucket: Bucket): bucket is HostedBucket => 'hosted' in bucket

export const OBJECT_PARAMETER = 'object'
const TYPE_PARAMETER = 'object-type'
const HOSTED_ORIGIN = 'http://local-bucket.invalid'
/**
 * An app's body parsers would consume a file of these types before the endpoint sees it, so it is sent with
 * another type.
 */
const PARSED_TYPE = /json|form|^text\//
const UNPARSED_TYPE = 'application/vnd.bucketdrop.file'

/**
 * Returns the bucket with URLs that point at the endpoint. The signature still covers the bucket's original
 * URL.
 */
export function servedAt(bucket: HostedBucket, address: () => string): Bucket {
  return {
    ...bucket,
    async presign(request) {
      const signed = await bucket.presign(request)
      const type = signed.headers['content-type'] ?? ''
      const added = new URLSearchParams({ [OBJECT_PARAMETER]: request.key ?? '' })
      const hidesType = PARSED_TYPE.test(type)
      if (hidesType) added.set(TYPE_PARAMETER, type)
      return {
        ...signed,
        url: `${address()}?${String(added).replaceAll('+', '%20')}&${new URL(signed.url).search.slice(1)}`,
        headers: hidesType ? { ...signed.headers, 'content-type': UNPARSED_TYPE } : signed.headers,
      }
    },
  }
}

/** Converts a request to a URL from `servedAt` back to the S3 request that was signed. */
export function toBucketRequest(bucket: HostedBucket, request: Request): Request {
  const query = new URL(request.url).searchParams
  const path = (query.get(OBJECT_PARAMETER) ?? '').split('/').map(encodeURIComponent).join('/')
  const headers = new Headers(request.headers)
  // No signed type has other characters, and `Headers` throws on some of them.
  if (headers.get('content-type') === UNPARSED_TYPE)
    headers.set('content-type', query.get(TYPE_PARAMETER)?.replace(/[^ -~]/g, '?') ?? '')
  headers.delete('host')
  query.delete(OBJECT_PARAMETER)
  query.delete(TYPE_PARAMETER)
  const url = `${HOSTED_ORIGIN}/${bucket.name}/${path}?${String(query).replaceAll('+', '%20')}`
  const { method, body } = request
  // Node wants `duplex` with a stream, and the DOM's types do not know it.
  return new Request(url, { method, headers, body, duplex: 'half' } as RequestInit)
}

/**
 * The `fetch` for the endpoint's own requests. A disk error says how to fix it and contains no URL, so it is
 * reported in full.
 */
export const fetchOf =
  ({ hosted }: HostedBucket, report: (error: unknown) => void) =>
  (url: string, init: RequestInit): Promise<Response> =>
    hosted.fetch(new Request(url, init)).catch((error) => {
      report(error)
      throw error
    })
