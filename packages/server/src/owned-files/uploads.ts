import type { CarriesTypes, Disposition } from '@bucketdrop/signing-client'
import type { ByteRange } from '../content/read-object.ts'
import type { Fetch, RouteHandlers } from '../http/serve.ts'
import type { FileToUpload, UploadOptions } from '../upload/from-server.ts'
import type { AdoptOptions } from './adopt.ts'
import type { AttachOptions } from './attach.ts'
import type { UploadsUser } from './common/options.ts'
import type { OwnedFile } from './common/owned-file.ts'
import type { EraseReport } from './erase.ts'
import type { ListLinksOptions, OwnedLink } from './links/admin.ts'
import type { ListOptions, Usage } from './listing.ts'
import type { NewCopies } from './processing.ts'
import type { UploadsSweepOptions, UploadsSweepReport } from './sweep.ts'

/** For each route, the `meta` that a page sends, and what `onUploaded` returns. */
export type RouteTypes = Record<string, { meta: unknown; data: unknown }>

type NameIn<Routes> = keyof Routes & string

/** The options of `uploads.downloadUrl`. */
export interface FileUrlOptions {
  /** How long the URL is valid, in seconds. Defaults to 900. */
  expiresIn?: number
  /** `attachment`, the default, downloads the file. `inline` displays it, if its type cannot run scripts. */
  disposition?: Disposition
  /** Gives a URL for a file that is being processed too, for the job that processes it. Defaults to false. */
  whileProcessing?: boolean
}

/**
 * What `createUploads` returns: the request handlers, and methods for your own server code. Only the methods that
 * take a `user` check permissions.
 */
export interface Uploads<User extends UploadsUser = UploadsUser, Routes = RouteTypes> extends CarriesTypes {
  /** For the compiler only. It is never set. */
  readonly '~routes'?: Routes
  /** Handles one HTTP request of any method. It never rejects. */
  fetch: Fetch
  /** `fetch` under the name of each HTTP method, to export from a route file. `OPTIONS` is for `allowedOrigins`. */
  handlers: RouteHandlers
  /** Creates or updates the tables. It is safe to call at every start, and from several instances at once. */
  migrate(): Promise<void>
  /**
   * Replaces a record's files with these, in order, and returns them. A record is any name that you choose. Pass what
   * the form submitted, or ids. It throws a `BucketdropError` with a message for the user, and changes nothing,
   * if a file is gone or is not theirs to attach.
   */
  attach(record: string, files: unknown, options?: AttachOptions<User, NameIn<Routes>>): Promise<OwnedFile[]>
  /** Like `attach`, for the files whose URLs are in some HTML, Markdown or JSON. It skips those that it cannot attach. */
  attachFromText(
    record: string,
    text: string,
    options: AttachOptions<User, NameIn<Routes>>,
  ): Promise<OwnedFile[]>
  /** Returns a record's files, in order. */
  attached(record: string): Promise<OwnedFile[]>
  /** Returns a list of files for each record, with one query. */
  attached(records: readonly string[]): Promise<OwnedFile[][]>
  /** Returns a file, or null if there is none with this id. */
  get(id: string): Promise<OwnedFile | null>
  /** Returns a page of an owner's files, newest first. There are more if it has a `cursor`. */
  list(options: ListOptions<NameIn<Routes>>): Promise<{ files: OwnedFile[]; cursor?: string }>
  /** Returns how much an owner has stored. */
  usage(owner: string | number): Promise<Usage>
  /** Deletes a file and its copies, and takes it off all records and links. A missing file is not an error. */
  delete(id: string): Promise<void>
  /** Deletes the files that nothing has used for a week, and abandoned uploads. Run it daily. */
  sweep(options?: UploadsSweepOptions): Promise<UploadsSweepReport>
  /** Streams a file, or its bytes from `start` to just before `end`. Read the stream to its end, or cancel it. */
  read(id: string, range?: ByteRange): Promise<ReadableStream<Uint8Array>>
  /** Returns a presigned URL that anybody can fetch the file from, for 15 minutes by default. */
  downloadUrl(id: string, options?: FileUrlOptions): Promise<string>
  /** Stores a file of any size as if this user had uploaded it. The route's rules and the quota apply. */
  upload<Name extends NameIn<Routes>>(
    user: User,
    file: FileToUpload,
    options?: UploadOptions<Routes[Name] extends { meta: infer Meta } ? Meta : unknown> & { route?: Name },
  ): Promise<OwnedFile>
  /** Makes a file that is being processed ready. `data` becomes the file's `data`. */
  finish(id: string, data?: unknown): Promise<OwnedFile>
  /** Deletes the object of a file that is being processed. The file stays listed, and shows this message. */
  reject(id: string, message: string): Promise<void>
  /** Stores small copies that your server has made of a file. */
  addCopies(id: string, copies: NewCopies): Promise<OwnedFile>
  /** Makes a file of an object that is in the bucket already, without copying it. It can be repeated. */
  adopt(key: string, options: AdoptOptions<NameIn<Routes>>): Promise<OwnedFile>
  /** Removes all of an owner's files, uploads, links and rows. If it throws, call it again. */
  erase(owner: string | number): Promise<EraseReport>
  /** Returns a page of an owner's links and file requests, newest first. There are more if it has a `cursor`. */
  listLinks(options: ListLinksOptions): Promise<{ links: OwnedLink[]; cursor?: string }>
  /** Revokes a link, given its id or a URL that contains it. It returns null if it is unknown or revoked already. */
  revokeLink(idOrUrl: string | URL): Promise<OwnedLink | null>
}
