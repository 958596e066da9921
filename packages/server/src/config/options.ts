import type { Bucket } from '@bucketdrop/presign'
import type { AnyMeta } from '@bucketdrop/signing-client'
import type {
  DetectedType,
  IncomingFile,
  InspectedFile,
  ObjectSettings,
  StoredFile,
} from '../objects/file.ts'
import type { EndpointUser } from '../tokens/holder.ts'
import type { LinkOptions } from './link-options.ts'
import type { MetaSchema } from './meta-schema.ts'

type Awaitable<T> = T | Promise<T>

/** Which files may be uploaded. The endpoint enforces these limits, and the components display them. */
export interface Limits {
  /** The largest file allowed, in bytes. Defaults to 5 GiB. */
  maxSize?: number
  /** The allowed types, wildcards and extensions, as in `['image/*', '.pdf']`. Defaults to any file. */
  accept?: readonly string[]
}

/** What the `limits` hook returns for one user. */
export interface UserLimits extends Limits {
  /**
   * How many more bytes the user may store: their quota, minus the files that your app has recorded in
   * `onUploaded`. The endpoint subtracts uploads in progress itself. Defaults to no quota.
   *
   * @example
   * createSignerEndpoint({
   *   bucket,
   *   authorize,
   *   limits: async (user) => ({ bytesLeft: user.quota - (await db.bytesUsed(user.id)) }),
   * })
   */
  bytesLeft?: number
}

/**
 * The options of `createSignerEndpoint`. A hook can throw a `Refusal` to show the user a message. Any other
 * error is passed to `onError`, and the user sees a general message.
 */
export interface EndpointOptions<
  User extends EndpointUser = EndpointUser,
  Meta = AnyMeta,
  SentMeta = unknown,
  Result = unknown,
> extends Limits {
  /** Where files are stored. Create it with a provider such as `aws()` or `r2()`, or with `localBucket()`. */
  bucket: Bucket
  /**
   * Signs the endpoint's tokens. Use at least 32 random characters, such as the output of
   * `openssl rand -base64 32`. It is required, except with `localBucket`.
   *
   * To change it, pass `[newSecret, oldSecret]`. The first is used from now on, and all are accepted.
   */
  secret?: string | undefined | readonly (string | undefined)[]
  /**
   * Your sign-in check, called for each request from a user. Return the user, which needs an `id`, or null to
   * refuse. The other hooks receive this object as `user`.
   */
  authorize(request: Request): Awaitable<User | null | undefined>
  /**
   * Identifies this endpoint. Its receipts and links work only at an endpoint with the same name, and its
   * sweep deletes only its own files. Defaults to the path at which the endpoint is called.
   */
  name?: string
  /**
   * The endpoint's own address, such as `https://app.example/api/uploads` or `/api/uploads`. It is used in
   * URLs that point at the endpoint. Defaults to the address at which the endpoint is called.
   */
  url?: string
  /**
   * A Standard Schema, as from Zod, Valibot or ArkType, for the `meta` that a page sends with each file.
   * A file that fails it is refused. The hooks get the parsed value as `file.meta`.
   * @example
   * import { z } from 'zod'
   *
   * createSignerEndpoint({ bucket, authorize, meta: z.object({ album: z.string() }) })
   */
  meta?: MetaSchema<SentMeta, Meta>
  /** Returns one user's storage quota, and any `maxSize` or `accept` that replaces the endpoint's own. */
  limits?(user: User): Awaitable<UserLimits | undefined>
  /**
   * Called for each file before its upload starts. Throw a `Refusal` to refuse the file.
   *
   * @example
   * createSignerEndpoint({
   *   bucket,
   *   authorize,
   *   beforeUpload(file, user) {
   *     if (user.plan === 'free' && file.type.startsWith('video/')) throw new Refusal('Videos need a paid plan.')
   *   },
   * })
   */
  beforeUpload?(file: IncomingFile<NoInfer<Meta>>, user: User): Awaitable<unknown>
  /**
   * Returns the file's key, which is its path in the bucket. Defaults to `<id>/<name>`. An upload to an
   * existing key is refused, so include `file.id`.
   *
   * @example
   * createSignerEndpoint({ bucket, authorize, key: (file, user) => `users/${user.id}/${file.id}/${file.name}` })
   */
  key?(file: IncomingFile<NoInfer<Meta>>, user: User): Awaitable<string>
  /** Returns metadata and headers to store with the file, such as `cache-control` or a storage class. */
  object?(file: IncomingFile<NoInfer<Meta>>, user: User): Awaitable<ObjectSettings | undefined>
  /**
   * Refuses and deletes a file whose first bytes contradict its type or `accept`, such as a web page named
   * `photo.png`. Defaults to false.
   */
  checkContent?: boolean
  /**
   * Checks a file's content, for example with a virus scanner. It is called when the file is in the bucket,
   * before `onUploaded`. Throw a `Refusal` to delete the file. After any other error the file stays, and the
   * browser can retry. A file that has passed is not inspected again.
   *
   * @example
   * createSignerEndpoint({
   *   bucket,
   *   authorize,
   *   async inspect(file) {
   *     if (await isInfected(await file.read())) throw new Refusal('This file has a virus.')
   *   },
   * })
   */
  inspect?(file: InspectedFile<NoInfer<Meta>>, user: User): Awaitable<unknown>
  /**
   * Called when a file has been stored and checked. The browser receives the return value as the file's
   * `data`.
   *
   * A retry can call it again for the same file. `file.id` stays the same, so use it to avoid duplicates.
   *
   * @example
   * createSignerEndpoint({ bucket, authorize, onUploaded: (file, user) => db.saveFile(file.id, file.key, user.id) })
   */
  onUploaded?(
    file: IncomingFile<NoInfer<Meta>> & StoredFile & DetectedType & { receipt: string },
    user: User,
  ): Result
  /**
   * Called after a file is deleted, and again if the browser repeats the request. `user` is undefined when
   * `deleteObject` or `sweep` deleted the file.
   */
  onDeleted?(file: StoredFile, user: User | undefined): unknown
  /**
   * Called with errors whose details are hidden from the user, such as a failing hook. Defaults to
   * `console.error`.
   */
  onError?(error: unknown): unknown
  /**
   * Return true to let this user share or view the object with this key, without a receipt. By default a
   * receipt is required.
   */
  shareKey?(key: string, user: User): Awaitable<boolean>
  /**
   * Gives each file a `url` that does not expire, and decides who may open it. `user` is null for a guest. Your route
   * must also pass GET requests to the endpoint.
   *
   * @example
   * createSignerEndpoint({
   *   bucket,
   *   authorize,
   *   allowView: (key, user) => key.startsWith('public/') || Boolean(user),
   * })
   */
  allowView?(key: string, user: User | null): Awaitable<boolean>
  /**
   * The address of a public bucket or a CDN, such as `https://cdn.example`. Each file's `url` then points
   * there, and no permissions are checked. Pass a function to return the address for some keys only.
   */
  publicUrl?: string | ((key: string) => string | undefined)
  /**
   * The widths, in pixels, of small copies that the browser makes of each picture and uploads with it. A
   * video gets poster images, and so does a PDF after `enablePdf`. Give at most 6 widths, from 16 to 4096. With
   * `[]`, files only get `image` and `placeholder`. Defaults to no copies.
   *
   * @example
   * createSignerEndpoint({ bucket, authorize, copies: [320, 1280] })
   */
  copies?: readonly number[]
  /**
   * Lets users delete the files that they uploaded. Pass a function to decide for each file. Defaults to
   * false.
   */
  allowDelete?: boolean | ((file: StoredFile, user: User) => Awaitable<boolean>)
  /**
   * On a bucket with versioning, also deletes a file's stored versions. Defaults to false, which only hides
   * the file.
   */
  deleteVersions?: boolean
  /**
   * Turns on managed links: short share links that can have a password or a download limit, and can be
   * revoked. Your route must also pass GET requests to the endpoint. Defaults to false.
   *
   * @example
   * createSignerEndpoint({ bucket, authorize, links: { brand: { name: 'Acme' } } })
   */
  links?: boolean | LinkOptions<User>
  /** Lets users ask others for files, with a file request or a presigned upload link. Defaults to false. */
  allowUploadLinks?: boolean | ((user: User) => Awaitable<boolean>)
  /**
   * Extra types that the browser may display instead of download, such as `image/svg+xml`. Take care: such
   * files can run scripts. Defaults to none.
   */
  allowInline?: readonly string[]
  /** Other origins whose pages may call the endpoint, such as `https://app.example`. Defaults to none. */
  allowedOrigins?: readonly string[]
  /**
   * The longest lifetime of a share link or upload link, in seconds. Defaults to the store's limit for
   * presigned URLs, which is 7 days on most stores.
   */
  maxLinkExpiresIn?: number
  /** How long a presigned upload URL is valid, in seconds. Defaults to 900. */
  uploadExpiresIn?: number
  /**
   * Files larger than `threshold` bytes are sent as multipart uploads. It defaults to 10 MiB. Parts start at
   * 5 MiB and grow on a fast connection, unless you set `partSize`, in bytes.
   */
  multipart?: { threshold?: number; partSize?: number }
  /**
   * Sends files of up to 1 MiB as POST forms, which saves one CORS preflight request for each. Defaults to
   * false.
   */
  postForms?: boolean
  /**
   * The most files in one request to the endpoint, and so in one managed link. From 1 to 100. Defaults to
   * 100.
   * Lower it if your host limits outgoing requests.
   */
  maxBatch?: number
  /** The function for the endpoint's own requests to the bucket. Defaults to the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
}
