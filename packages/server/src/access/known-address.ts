// The endpoint's address outside a request. Without the `url` option it can only be learned from callers, and
// it then goes into other users' URLs. So only what all callers agree on is used.

import type { EndpointOptions } from '../config/options.ts'
import { pathOf } from '../protocol/endpoint-path.ts'
import { isHosted } from '../store/hosted-bucket.ts'
import { describePolicy } from './endpoint-identity.ts'

/** Callers have used several paths, so none of them is the endpoint's own. */
const DISPUTED = ''

const byEndpoint = new WeakMap<EndpointOptions, string>()
/** What this process has saved in each local bucket. Two endpoints may look alike, and so share an entry. */
const saved = new Map<string, string>()

export const pathIn = (address: string): string => pathOf(new URL(address, 'http://host').href)

/** Routers take these spellings for one path. */
const folded = (address: string): string =>
  pathIn(address)
    .replace(/%([2-7][\da-f])/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/\/+/g, '/')
    .toLowerCase()

function agreed(known: string | undefined, heard: string): string {
  if (known === undefined || known === heard) return heard
  if (known === DISPUTED || heard === DISPUTED) return DISPUTED
  // A router may also pass on any path below the endpoint's.
  if (!`${folded(heard)}/`.startsWith(`${folded(known)}/`)) return DISPUTED
  const originOf = (address: string): string => new URL(address, 'http://host').origin
  return originOf(known) === originOf(heard) ? known : pathIn(known)
}

const idOf = (options: EndpointOptions): string => options.name || describePolicy(options)

/** `heard` is a path, or a whole address on a loopback host. */
export function learnAddress(options: EndpointOptions, heard: string): void {
  const known = byEndpoint.get(options)
  const address = agreed(known, heard)
  if (address === known) return
  byEndpoint.set(options, address)
  if (!isHosted(options.bucket)) return
  const { hosted } = options.bucket
  const entry = JSON.stringify([hosted.secret(), idOf(options)])
  const toSave = agreed(saved.get(entry), address)
  saved.set(entry, toSave)
  hosted.rememberAddress(toSave, idOf(options))
}

/** The address that callers have agreed on, here or in another process that shares the local bucket. */
export function learnedAddress(options: EndpointOptions): string | undefined {
  const { bucket, name } = options
  const learned = byEndpoint.get(options)
  if (learned !== undefined || !isHosted(bucket)) return learned || undefined
  const own = bucket.hosted.recallAddress(idOf(options))
  // Earlier releases saved one address for all the endpoints of a folder.
  return (own ?? (name?.startsWith('/') ? undefined : bucket.hosted.recallAddress())) || undefined
}

export const knownAddress = (options: EndpointOptions): string | undefined =>
  learnedAddress(options) ?? (options.name?.startsWith('/') ? options.name : undefined)

export const UNKNOWN_ADDRESS =
  'the endpoint, which has not been called yet, or has been called at several paths. Give it the url option.'
