import type { Bucket } from '@bucketdrop/presign'
import { knownAddress, learnAddress, pathIn, UNKNOWN_ADDRESS } from '../access/known-address.ts'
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
