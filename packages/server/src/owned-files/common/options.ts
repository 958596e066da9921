import type { AnyMeta } from '@bucketdrop/signing-client'
import type { Database } from '../../common/database.ts'
import type { LinkEvent, LinkOptions } from '../../config/link-options.ts'
import type { MetaSchema } from '../../config/meta-schema.ts'
import type { EndpointOptions, Limits } from '../../config/options.ts'
import type { DetectedType, IncomingFile, InspectedFile, ObjectSettings } from '../../objects/file.ts'
import type { EndpointUser } from '../../tokens/holder.ts'
import type { OwnedFile } from './owned-file.ts'

type Awaitable<T> = T | Promise<T>

/** What `authorize` returns. Add any fields that your other hooks need. */
export interface UploadsUser extends EndpointUser {
  /** Whose files this user works with, such as their team. Defaults to `id`. */
  owner?: string | number | null
}

/** What a user wants to do with a file. `edit` renames or moves it. */
export type FileAction = 'view' | 'attach' | 'share' | 'edit' | 'delete'

/** What a route's `onUploaded` gets. `read` works until the hook returns. */
export type ArrivingFile<Meta = AnyMeta> = Omit<OwnedFile, 'meta' | 'data'> &
  DetectedType &
  Pick<InspectedFile, 'read'> &
  (undefined extends Meta ? { meta?: Meta } : { meta: Meta })

/** What a route's `meta` schema takes and gives. */
type Types<Schema> =
  Schema extends MetaSchema<infer Input, infer Output> ? [Input, Output] : [unknown, AnyMeta]

/** The entry for one route, if the compiler has inferred one. */
export type SchemaOf<Schemas, Name> = Name extends keyof Schemas ? Schemas[Name] : unknown

export type SentMetaOf<Schema> = Types<Schema>[0]

/** The rules for one kind of upload. A hook can throw a `Refusal` to show the user a message. */
export interface RouteRules<User extends UploadsUser = UploadsUser, Schema = unknown>
  extends Limits,
    Pick<EndpointOptions, 'copies' | 'checkContent'> {
  /** A Standard Schema, as from Zod, for the `meta` that a page sends with each file. The hooks get the parsed value. */
  meta?: Schema
  /**
   * Lets people outside the file's owner view it. A function decides for each of them, and gets null for a guest.
   * Defaults to nobody.
   */
  visibleTo?: 'everyone' | ((user: User | null, file: OwnedFile) => unknown)
  /** Keeps the files until somebody deletes them, and lets `<FileLibrary>` list them. Defaults to false. */
  library?: boolean
  /** Lets users ask guests for files, which then come through this route. It needs `links`. Defaults to false. */
  requests?: boolean | ((user: User) => unknown)
  /** Lets nobody open a file until your job calls `finish`. Defaults to false. */
  processing?: boolean
  /** Called for each file before its upload starts. */
  beforeUpload?(file: IncomingFile<Types<NoInfer<Schema>>[1]>, user: User): unknown
  /** Returns metadata and headers to store with the file, such as a storage class. */
  object?(file: IncomingFile<Types<NoInfer<Schema>>[1]>, user: User): Awaitable<ObjectSettings | undefined>
}

/** A route's hook for a file that has arrived. */
export interface RouteResult<User extends UploadsUser = UploadsUser, Schema = unknown, Result = unknown> {
  /**
   * Called when a file has arrived. It can read the file. What it returns becomes the file's `data`, and a `Refusal`
   * deletes the file. After any other error it is called again when the browser retries.
   */
  onUploaded?(file: ArrivingFile<Types<Schema>[1]>, user: User): Result
}

export type RouteOptions = RouteRules & RouteResult

interface EventBase {
  /** Who acted. For a link's events, it is the link's creator. Absent if your own code or the sweep acted. */
  user?: { id: string | number }
  /** Whose file or link it is. */
  owner: string
  /** How long it took, in milliseconds. For an upload, that is from when it began. */
  durationMs: number
}

/** What `onEvent` gets. */
export type UploadsEvent = EventBase &
  (
    | { type: 'uploaded' | 'deleted'; file: OwnedFile }
    | {
        /** `refused` if a rule has stopped the file, and `failed` if something went wrong. */
        type: 'refused' | 'failed'
        /** A file that was refused before its upload has no `id`. */
        file: Pick<OwnedFile, 'name' | 'size' | 'type' | 'route'> & { id?: string }
        /** What the user was told. */
        error: { code: string; message: string }
      }
    | DistributedOmit<LinkEvent, 'maker' | 'request'>
  )

type DistributedOmit<Union, Key extends PropertyKey> = Union extends unknown ? Omit<Union, Key> : never

/** Settings for the links and file requests of `createUploads`. */
export interface UploadsLinkOptions<User extends UploadsUser = UploadsUser>
  extends Omit<LinkOptions<User>, 'store' | 'onEvent' | 'loadUser'> {
  /** Whether this user sees and revokes their colleagues' links too. By default every user of the owner does. */
  isAdmin?(user: User): unknown
  /** Loads a link's creator each time that the link is used. Return null to close the links of a user who has left. */
  loadUser?(id: User['id'], link: { owner: string }): Awaitable<User | null | undefined>
}

/** The options that work as in `createSignerEndpoint`. */
export const SHARED_OPTIONS = [
  'bucket',
  'secret',
  'fetch',
  'onError',
  'allowInline',
  'allowedOrigins',
  'deleteVersions',
  'maxBatch',
  'maxLinkExpiresIn',
  'multipart',
  'postForms',
  'uploadExpiresIn',
] as const

/** The options of `createUploads`. */
export interface UploadsOptions<
  User extends UploadsUser = UploadsUser,
  Schemas = Record<string, unknown>,
  Results = Record<string, unknown>,
  // Inferred by itself, because the compiler finds no schemas in routes that have nothing but hooks.
  Name extends string = string,
> extends Pick<EndpointOptions, (typeof SHARED_OPTIONS)[number]> {
  /** Where the rows are kept. It is required, except with `localBucket`. */
  database?: Database
  /** Where you mount the handlers, as a path or a whole address. Files' URLs start with it. Defaults to `/api/uploads`. */
  url?: string
  /** The folder of the bucket that files go into, such as `app/`. Give staging another one. Defaults to `uploads/`. */
  prefix?: string
  /**
   * Your sign-in check. Return the user, or null to refuse.
   *
   * `wanted.owner` is set if the request is about one owner's file, as when an `<img>` loads it. If the user
   * belongs to several owners, return that one when they belong to it.
   */
  authorize(request: Request, wanted: { owner?: string }): Awaitable<User | null | undefined>
  /** The kinds of upload, by name. With only one, the page need not name it. Defaults to one that takes any file. */
  routes?: {
    [Route in Name]: RouteRules<NoInfer<User>, SchemaOf<NoInfer<Schemas>, Route>> & { onUploaded?: unknown }
  } & {
    [Route in keyof Schemas]: { meta?: Schemas[Route] }
  } & {
    [Route in keyof Results]: RouteResult<NoInfer<User>, SchemaOf<NoInfer<Schemas>, Route>, Results[Route]>
  }
  /** Narrows what the owner's own users may do with a file. Return false to refuse. By default they may do everything. */
  can?(user: NoInfer<User>, action: FileAction, file: OwnedFile): unknown
  /** How many bytes each owner may store, small copies included. Defaults to no limit. */
  quota?: number | ((owner: string) => Awaitable<number | undefined>)
  /** How many files each user, and each file request, may begin in so many seconds. Defaults to no limit. */
  rateLimit?: { files: number; seconds: number }
  /** Turns on short links that can have a password or a download limit, and can be revoked. Defaults to false. */
  links?: boolean | UploadsLinkOptions<NoInfer<User>>
  /** Called when something happens to a file or a link. The response waits for it for one second at most. */
  onEvent?(event: UploadsEvent): unknown
}
