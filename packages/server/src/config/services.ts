import type { Bucket } from '@bucketdrop/presign'
import type { LastingUrls } from '../objects/lasting-urls.ts'
import type { ObjectInfo } from '../store/look-up.ts'
import type { Store } from '../store/store.ts'
import type { EndpointUser } from '../tokens/holder.ts'
import type { Receipts, Tickets } from '../tokens/tokens.ts'
import type { EndpointOptions } from './options.ts'
import { type ResolvedLimits, resolveLimits, type Settings } from './settings.ts'

/** What both constructors set up once. */
export interface Services {
  options: EndpointOptions
  settings: Settings
  bucket: Bucket
  store: Store
  report(error: unknown): void
  /** The request that is being served. Absent when the app's own code calls. */
  request?: Request
}

/** Who is calling, and through which endpoint. */
export interface Caller {
  endpointName: string
  user: EndpointUser
  tickets: Tickets
}

/** Tells the sweep of `createSignerEndpoint` that a file is in use. */
export interface FileNotes {
  /** Keeps the file for a receipt that lasts `expiresIn` seconds, until `expires`. True if that took a note. */
  hold(key: string, receipt: { expires: number; expiresIn: number }, object?: ObjectInfo): Promise<boolean>
  /** Looks up a file that the app is about to save. Null if it is missing, or a sweep is deleting it. */
  headToSave(key: string): Promise<ObjectInfo | null>
}

/** What only `createSignerEndpoint` has. It has no rows, so signed tokens stand for its files. */
export interface SignerServices extends Services {
  lastingUrls: LastingUrls
  fileNotes: FileNotes
}

export interface SignerCaller extends Caller {
  receipts: Receipts
}

/** Lists the services that a function uses, so that the compiler stops it from using others. */
export type Uses<Name extends keyof (SignerServices & SignerCaller)> = Pick<
  SignerServices & SignerCaller,
  Name
>

export async function limitsOf({
  bucket,
  options,
  user,
}: Uses<'bucket' | 'options' | 'user'>): Promise<ResolvedLimits> {
  return resolveLimits(bucket, options, await options.limits?.(user))
}
