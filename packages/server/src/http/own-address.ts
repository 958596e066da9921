import type { Bucket } from '@bucketdrop/presign'
import {
  knownAddress,
  learnAddress,
  learnedAddress,
  pathIn,
  UNKNOWN_ADDRESS,
} from '../access/known-address.ts'
import type { EndpointAddress } from '../access/lasting-url.ts'
import type { EndpointOptions } from '../config/options.ts'
import { publicUrl } from '../protocol/addresses.ts'
import { pathOf } from '../protocol/endpoint-path.ts'
import { isHosted, servedAt } from '../store/hosted-bucket.ts'

const LOOPBACK = /^(.+\.)?localhost$|^127\.0\.0\.1$|^\[::1\]$/

/** The endpoint's address as this request's browser knows it, with no query. */
export function addressIn(request: Request): string {
  const url = new URL(publicUrl(request, '?'))
  // A proxy may not forward the original host and scheme, but a same-origin page sends them in Origin.
  const origin = request.headers.get('sec-fetch-site') === 'same-origin' && request.headers.get('origin')
  return (origin && URL.canParse(origin) ? new URL(origin).origin : url.origin) + url.pathname
}

/** Any caller can forge X-Forwarded-Prefix and Host. So no prefix is remembered, and only a loopback host. */
export function rememberAddress(options: EndpointOptions, request: Request): void {
  if (options.url || request.headers.has('x-forwarded-prefix')) return
  const { hostname, pathname, origin } = new URL(addressIn(request))
  const keepsHost = isHosted(options.bucket) && LOOPBACK.test(hostname)
  learnAddress(options, (keepsHost ? origin : '') + pathname.replace(/^\/+/, '/'))
}

/** Returns the bucket to sign browsers' URLs with. The local bucket's URLs must point at the endpoint. */
export function bucketFor(options: EndpointOptions, request?: Request): Bucket {
  const { bucket, url } = options
  if (!isHosted(bucket)) return bucket
  return servedAt(bucket, () => {
    const address = url ?? (request ? addressIn(request) : knownAddress(options))
    if (address) return address
    throw new TypeError(`The local bucket's URLs lead to ${UNKNOWN_ADDRESS}`)
  })
}

/** Notes where a local bucket is reached whose `url` is only a path. Like `rememberAddress`, it trusts only loopback. */
export function rememberOrigin(options: EndpointOptions, request: Request): void {
  if (!isHosted(options.bucket) || !options.url?.startsWith('/')) return
  const { hostname, origin } = new URL(addressIn(request))
  learnAddress(options, (LOOPBACK.test(hostname) ? origin : '') + options.url)
}

/** Like `bucketFor`, but adds the origin to a `url` that is only a path, so that the URLs work outside the page too. */
export function bucketWithOrigin(options: EndpointOptions, request?: Request): Bucket {
  const { bucket, url } = options
  if (!isHosted(bucket) || !url?.startsWith('/')) return bucketFor(options, request)
  return servedAt(bucket, () => {
    const known = (request ? addressIn(request) : learnedAddress(options)) ?? ''
    return URL.canParse(known) ? new URL(known).origin + url : url
  })
}

/**
 * The address for lasting URLs. It has no host, because a caller can forge one, and apps store these URLs and
 * show them to others.
 */
export function lastingAddressIn(request: Request): EndpointAddress {
  return { base: pathOf(addressIn(request)).replace(/^\/+/, '/'), path: pathOf(request.url) }
}

/** Like `lastingAddressIn`, but outside a request. */
export function lastingAddressOf(options: EndpointOptions): EndpointAddress | undefined {
  const known = knownAddress(options)
  return known ? { base: pathIn(known), path: pathIn(known) } : undefined
}
