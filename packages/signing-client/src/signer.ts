import type { Appearance, CopiesToSign, SignedCopies } from './copies.ts'
import type { BucketdropError } from './errors.ts'
import type { LibraryAnswers, LibraryRequest } from './library.ts'
import type { LinkPage, LinkSettings, ManagedLink, RequestSettings } from './managed-links.ts'
import type { PhoneAnswers, PhoneRequest } from './phone-links.ts'
import type {
  Begun,
  Capabilities,
  Disposition,
  FileDescription,
  SignItem,
  SignResult,
  StoredParts,
  UploadedFile,
} from './protocol.ts'

/**
 * The result for one item of a batch call. An error is returned, not thrown, so the other items still
 * succeed.
 */
export type Outcome<T> = T | BucketdropError

/**
 * Identifies a stored file: an `UploadedFile`, its `receipt`, or a `key` that the endpoint's `shareKey` hook
 * allows.
 */
export type FileReference = Partial<UploadedFile> & ({ receipt: string } | { key: string })

/** The argument of `signer.share`. */
export interface ShareRequest {
  /** The file to share. */
  file: FileReference
  /** How long the link works, in seconds. */
  expiresIn: number
  /** `attachment` downloads the file, and `inline` displays it in the browser. Defaults to `attachment`. */
  disposition?: Disposition
}

/** A URL that expires. */
export interface Link {
  /** The link's URL. */
  url: string
  /** When the link stops working. */
  expiresAt: Date
  /**
   * How many seconds the link had left when it was created. Use it for a countdown, since the device's clock
   * may be wrong.
   */
  expiresIn: number
}

/** A presigned URL through which somebody can upload one file. */
export interface UploadLink extends Link {
  /** Pass this to `confirm` to get the file once it has been uploaded. */
  ticket: string
}

/**
 * The browser's client for the server that holds your storage keys. Create one with `httpSigner`,
 * `customSigner` or `linkSigner`.
 *
 * Batch methods return their results in the order of their input. A method for a feature that `describe` does
 * not list rejects with `unsupported`.
 */
export interface Signer {
  /**
   * Identifies the backend. Signers with the same ID are interchangeable, so creating one on each render
   * restarts nothing.
   */
  readonly id: string
  /** Returns the limits and features that apply to the current user. */
  describe(): Promise<Capabilities>
  /** Starts uploads. Returns a ticket for each file, which identifies the upload in later calls. */
  begin(files: (FileDescription & { file: File })[]): Promise<Outcome<Begun>[]>
  /** Returns fresh presigned URLs for parts or whole files. */
  sign(items: SignItem[]): Promise<Outcome<SignResult>[]>
  /**
   * Completes uploads whose bytes have been sent, and returns the stored files. `appearances` has an entry
   * for each ticket, and lists the small copies that were uploaded.
   */
  confirm(tickets: string[], appearances?: (Appearance | null)[]): Promise<Outcome<UploadedFile>[]>
  /** Returns presigned URLs for uploading small copies of images and posters of videos. */
  signCopies?(items: CopiesToSign[]): Promise<Outcome<SignedCopies>[]>
  /** Returns the parts of a multipart upload that the bucket already has. */
  parts(ticket: string): Promise<StoredParts>
  /** Aborts an unfinished upload and deletes its parts. */
  abort(ticket: string): Promise<void>
  /**
   * Creates a presigned download link to one file. It cannot be revoked. For a link that can, use
   * `createLink`.
   */
  share(request: ShareRequest): Promise<Link>
  /**
   * Returns URLs for showing files on the page. Each URL stays the same for a while, so the browser can cache
   * the file.
   *
   * `disposition` defaults to `inline`. `fresh` asks for new URLs, as after a failed load. `width` asks for
   * the narrowest small copy that is at least that many pixels wide, if there is one.
   */
  view?(
    files: FileReference[],
    options?: { disposition?: Disposition; fresh?: boolean; width?: number },
  ): Promise<Outcome<Link>[]>
  /** Returns these files as they are now, for example to see whether their processing has ended. */
  refresh?(files: Pick<UploadedFile, 'receipt'>[]): Promise<Outcome<UploadedFile>[]>
  /** Runs an action of a route with `library`, as `<FileLibrary>` does. docs/openapi.yaml lists them. */
  library?<Request extends LibraryRequest>(request: Request): Promise<LibraryAnswers[Request['action']]>
  /** Creates, checks or ends a link for the `phone` source of `<Uploader>`. docs/openapi.yaml lists the actions. */
  phoneLink?<Request extends PhoneRequest>(request: Request): Promise<PhoneAnswers[Request['action']]>
  /**
   * Deletes a file from the bucket. `createSignerEndpoint` must have `allowDelete`. With `ifUnused`, `createUploads`
   * keeps a file that a record, a live link, a request or a library has, and the call still succeeds.
   */
  delete(file: Pick<UploadedFile, 'receipt'>, options?: { ifUnused?: boolean }): Promise<void>
  /** Creates a presigned URL through which somebody can upload one file. `expiresIn` is in seconds. */
  createUploadLink(request: { expiresIn: number }): Promise<UploadLink>
  /** Creates a managed link: a short, revocable link to one or more files. */
  createLink?(request: LinkSettings & { files: readonly FileReference[] }): Promise<ManagedLink>
  /** Creates a file request: a managed link through which somebody without an account can upload files. */
  createRequest?(request: RequestSettings): Promise<ManagedLink>
  /**
   * Returns this user's managed links and requests, newest first. Pass a request's ID as `filesOf` to get its
   * files too. An endpoint that lists in pages then returns only that request.
   *
   * If the result has a `cursor`, there are more links. Pass it back to get the next page.
   */
  listLinks?(options?: { filesOf?: string; cursor?: string }): Promise<LinkPage>
  /** Revokes one of this user's managed links or requests, so that it stops working. */
  revokeLink?(id: string): Promise<void>
}

/** A `Signer` that can also view files, sign small copies and manage links. `httpSigner` returns one. */
export type FullSigner = Signer &
  Required<Pick<Signer, 'signCopies' | 'view' | 'createLink' | 'createRequest' | 'listLinks' | 'revokeLink'>>
