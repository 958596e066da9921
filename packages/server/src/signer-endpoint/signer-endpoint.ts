import type { CarriesTypes, ListedLink, UploadedFile } from '@bucketdrop/signing-client'
import type { VerifyReceiptOptions } from '../access/verify-receipt.ts'
import type { VerifiedReceipts } from '../access/verify-receipts.ts'
import type { SweepOptions } from '../bucket-records/sweep/options.ts'
import type { SweepReport } from '../bucket-records/sweep/report.ts'
import type { LinkDetails } from '../config/link-options.ts'
import type { DownloadUrlOptions } from '../files/download-url.ts'
import type { FileForOptions } from '../files/file-for.ts'
import type { UrlForOptions } from '../files/url-for.ts'
import type { StoredFile } from '../objects/file.ts'
import type { EndpointUser } from '../tokens/holder.ts'
import type { UploadOptions } from '../upload/from-server.ts'

/** What `createSignerEndpoint` returns: a request handler, and methods for your own server code. */
export interface SignerEndpoint<
  User extends EndpointUser = EndpointUser,
  SentMeta = unknown,
  Result = unknown,
> extends CarriesTypes<SentMeta, Result> {
  /**
   * Handles one HTTP request of any method. It never rejects: a failure becomes an error response.
   *
   * @example
   * const response = await endpoint.fetch(request)
   */
  fetch: (request: Request) => Promise<Response>
  /**
   * `fetch` under the name of each HTTP method, to export from a route file. You need `OPTIONS` only if you
   * set `allowedOrigins`.
   *
   * @example
   * export const { GET, POST, PUT } = endpoint.handlers
   */
  handlers: Record<'GET' | 'HEAD' | 'POST' | 'PUT' | 'OPTIONS', (request: Request) => Promise<Response>>
  /**
   * Checks one receipt, which is the signed proof of an upload that a form submits, and returns its file. It
   * returns null unless this user uploaded the file through this endpoint, or got the receipt from `fileFor`.
   *
   * It throws a `receipt_expired` error if a receipt from `fileFor` has expired. With `{ checkExists: true }`
   * it also asks the bucket, and returns null if the file has been deleted.
   *
   * @example
   * const form = await request.formData()
   * const avatar = await endpoint.verifyReceipt(form.get('avatar'), user, { checkExists: true })
   */
  verifyReceipt: (receipt: unknown, user: User, options?: VerifyReceiptOptions) => Promise<StoredFile | null>
  /**
   * Checks all the receipts that a form submitted, and that their files still exist. It returns the files in order,
   * or an `error` for the user if any receipt is somebody else's, has expired, or names a deleted file.
   * @example
   * const { files, error } = await endpoint.verifyReceipts(form.getAll('photos'), user)
   * if (error) throw error
   */
  verifyReceipts: (receipts: readonly unknown[] | string, user: User) => Promise<VerifiedReceipts>
  /**
   * Stores a file from your server's code, as if this user had uploaded it. The limits, the quota and all hooks but
   * `authorize` apply. A large file is streamed in parts. The endpoint needs a `name`.
   * @example
   * const file = await endpoint.upload(user, new File([pdf], 'invoice.pdf', { type: 'application/pdf' }))
   */
  upload(user: User, file: File, options?: UploadOptions<SentMeta>): Promise<UploadedFile>
  /**
   * Turns a stored object into a file that you can pass to the components, for example on an edit page. The
   * result has a receipt for this user, which expires after a day by default.
   *
   * It does not check permissions, so check first that the user may see the object. It throws a `not_found`
   * error if it asks the bucket and the object is missing.
   *
   * @example
   * const photo = await endpoint.fileFor(user, { key: 'products/42/photo.jpg' })
   */
  fileFor: (user: User, file: FileForOptions) => Promise<UploadedFile>
  /**
   * Returns a file's lasting URL, which is the same as the `url` that it got at upload. Pass a key, or
   * `{ key, name, type }`. The endpoint needs the `allowView` or `publicUrl` option.
   *
   * @example
   * const src = await endpoint.urlFor('public/4b1d…/photo.jpg')
   */
  urlFor: (file: string | UrlForOptions) => Promise<string>
  /**
   * Deletes an object and its small copies. It does not check permissions or `allowDelete`, so check access
   * first. If the object existed, `onDeleted` is called. A missing object is not an error.
   *
   * @example
   * await endpoint.deleteObject(file.key)
   */
  deleteObject: (key: string) => Promise<void>
  /**
   * Returns a presigned URL for any object, valid for 15 minutes by default. It does not check permissions,
   * so check access first.
   *
   * @example
   * const href = await endpoint.downloadUrl({ key: file.key, name: 'invoice.pdf' })
   */
  downloadUrl: (file: DownloadUrlOptions) => Promise<string>
  /**
   * Returns a user's managed links and file requests, newest first. It does not check permissions.
   *
   * @example
   * for (const link of await endpoint.listLinks(user)) await endpoint.revokeLink(link.id)
   */
  listLinks: (user: User | Pick<User, 'id'>) => Promise<ListedLink[]>
  /**
   * Revokes any user's managed link, given its id or a URL that contains it. It does not check permissions.
   * It returns the link's details, or null if this endpoint has no such link or has already revoked it.
   */
  revokeLink: (idOrUrl: string | URL) => Promise<LinkDetails<User> | null>
  /**
   * Deletes old uploads that your app no longer uses, and aborts unfinished multipart uploads. Run it daily.
   * By default a file is deleted only after two sweeps, over a day apart, have found it unused.
   *
   * @example
   * const report = await endpoint.sweep({
   *   prefix: 'products/',
   *   inUse: (keys) => db.keysInUse(keys),
   *   dryRun: true,
   * })
   */
  sweep: (options: SweepOptions) => Promise<SweepReport>
}
