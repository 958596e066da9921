import type {
  AnyData,
  AnyMeta,
  BucketdropError,
  Capabilities,
  CarriesTypes,
  Signer,
  UploadedFile,
} from '@bucketdrop/signing-client'
import type { Cropper, ImageOptions } from './image-types.ts'

type Awaitable<T> = T | Promise<T>

/** The state of one file in the upload list. */
export type UploadStatus =
  /** Waiting for `start()`, because `autoStart` is false. */
  | 'pending'
  /** Waiting for its turn to upload. */
  | 'queued'
  | 'uploading'
  /** Waiting to retry automatically. `error` says what went wrong. */
  | 'retrying'
  /** Waiting for the network to come back. */
  | 'offline'
  /** All bytes are sent, and the endpoint is checking them. */
  | 'finishing'
  | 'paused'
  /** Left unfinished by an earlier visit. Adding the same file again resumes it. */
  | 'interrupted'
  | 'done'
  /** Stopped by an error. It can be retried. */
  | 'failed'
  /** Rejected because of its type, its size or the number of files, by `validate`, or by the server's processing. */
  | 'rejected'
  | 'cancelled'

/** One file in the upload list. The object is replaced on each change, never modified. */
export interface UploadItem<Data = AnyData> {
  /** Identifies the file in this list. Pass it to methods such as `pause` and `remove`. */
  readonly id: string
  /** Where the upload stands, such as `uploading`, `done` or `failed`. */
  readonly status: UploadStatus
  /** The file name. */
  readonly name: string
  /** The size in bytes. */
  readonly size: number
  /** The media type, such as `image/png`. */
  readonly type: string
  /** The file's path within a dropped folder, including its name. */
  readonly path?: string
  /** The local file. Undefined for an interrupted upload, and for a file that was stored earlier. */
  readonly file?: File
  /** True if the same file was already in the list. */
  readonly duplicate?: boolean
  /**
   * Set while the `image` option still has to crop or process this file. Afterwards, `file` is the processed
   * image.
   */
  readonly stage?: 'cropping' | 'processing'
  /** How many bytes have been uploaded. */
  readonly bytesUploaded: number
  /** The current upload speed. Undefined while it is not known. */
  readonly bytesPerSecond?: number
  /** The estimated time left, or while a rate limit is waited out, the rest of that wait. Undefined if not known. */
  readonly secondsLeft?: number
  /** Why the file failed, was rejected, is being retried or could not be deleted. */
  readonly error?: BucketdropError
  /** The stored file, once `status` is `done`. Its own `status` says whether the server is still processing it. */
  readonly result?: UploadedFile<Data>
}

/** The combined progress of all files in the list. */
export interface Totals {
  /** How many files have each status. */
  readonly counts: Readonly<Record<UploadStatus, number>>
  /** How many files are queued, uploading, retrying, offline or finishing. */
  readonly active: number
  /** The total size in bytes of the files added to this uploader, not counting rejected and cancelled files. */
  readonly size: number
  /** How many bytes of `size` have been uploaded. */
  readonly bytesUploaded: number
  /** The current upload speed of all files together. Undefined while it is not known. */
  readonly bytesPerSecond?: number
  /** The estimated time until all files are uploaded. Undefined while it is not known. */
  readonly secondsLeft?: number
}

/** An uploader's state at one moment. The object is replaced on each change, never modified. */
export interface UploaderSnapshot<Data = AnyData> {
  /** All files in the list, in order. */
  readonly files: readonly UploadItem<Data>[]
  /** The IDs of `files`. It stays the same array until a file is added, removed or moved. */
  readonly ids: readonly string[]
  /** The stored files of all finished uploads. It stays the same array until they change. */
  readonly uploaded: readonly UploadedFile<Data>[]
  /** The combined progress of all files. */
  readonly totals: Totals
  /** The signer's limits and features. Undefined until the signer has responded. */
  readonly capabilities?: Capabilities
  /** True if the signer is for a file request that has expired, was revoked or never existed. */
  readonly isLinkClosed?: boolean
}

/** A file's own `meta` is merged into the uploader's, so each may hold only some of the fields. */
type SomeOf<Meta> = Meta extends undefined ? never : string extends keyof Meta ? Meta : Partial<Meta>

/**
 * What `add` accepts: a `File`, or a file with its folder path and its own `meta`. With `resumable: 'keep-files'`,
 * a `handle` lets a large file continue after a reload.
 */
export type AddedFile<Meta extends AnyMeta = AnyMeta> =
  File | { file: File; path?: string; meta?: SomeOf<Meta>; handle?: FileSystemFileHandle }

/** The outcome of the uploads, once none is active or paused. */
export interface Settled<Data = AnyData> {
  /** The files that are stored. */
  uploaded: UploadedFile<Data>[]
  /** The files that failed or were rejected. */
  failed: UploadItem<Data>[]
}

/** The options of `createUploader`. The upload components and hooks accept them too. */
export interface UploaderOptions<Meta extends AnyMeta = AnyMeta, Data extends AnyData = AnyData> {
  /** The client for your endpoint, usually `httpSigner('/api/uploads')`. */
  signer: Signer & CarriesTypes<Meta, Data>
  /**
   * The media types, wildcards and extensions to accept, as an array or a comma-separated string, such as
   * `'image/*,.pdf'`. The endpoint's own limits also apply.
   */
  accept?: string | readonly string[]
  /** The largest size of one file, in bytes. It is checked after `image` and `transform` have run. */
  maxSize?: number
  /** The smallest size of one file, in bytes. It is checked after `image` and `transform` have run. */
  minSize?: number
  /**
   * The largest size of all files in the list together, in bytes, including files that were stored earlier.
   * It is checked in the browser only, after `image` and `transform` have run.
   */
  maxTotalSize?: number
  /** How many files the list may hold. By default there is no limit. */
  maxFiles?: number
  /** Your own check of each file. Return a message to reject the file, or nothing to accept it. */
  validate?(file: File): Awaitable<string | null | undefined>
  /**
   * Resizes and crops images, and removes their GPS location. It runs after `validate` and before
   * `transform`. Off by default.
   */
  image?: ImageOptions
  /** Removes the GPS location from MP4 and MOV videos, without re-encoding them. Pass `{}` to turn it on. */
  video?: VideoOptions
  /** Changes a file before upload, for example to compress it. Return the file or blob to upload instead. */
  transform?(file: File): Awaitable<File | Blob>
  /**
   * JSON that the endpoint's hooks receive as `file.meta`, or a function that returns it for each file. At
   * most 2 KB.
   */
  meta?: NoInfer<SomeOf<Meta>> | ((file: File) => Awaitable<NoInfer<SomeOf<Meta>> | undefined>)
  /** Whether files upload as soon as they are added. If false, they wait for `start()`. Defaults to true. */
  autoStart?: boolean
  /**
   * Files that were stored earlier, to list as finished. A new value is shown at once if the user has not
   * changed the list, and otherwise after a reset.
   */
  defaultFiles?: readonly UploadedFile[]
  /**
   * What to do with a file that is already in the list: `mark` flags and uploads it, and `skip` ignores it.
   * Defaults to `mark`.
   */
  duplicates?: 'mark' | 'skip'
  /**
   * How many requests to the bucket run at once. By default it starts at 6, and grows while that makes the
   * upload faster. Changing it later has no effect.
   */
  concurrency?: number
  /** Sends a Content-MD5 checksum with every request. Resuming after a reload needs it. Defaults to true. */
  checksum?: boolean
  /**
   * Saves progress in localStorage, so that multipart uploads can resume after a reload. With `keep-files`, the
   * files come back too, without being chosen again. That leaves copies on the user's device. Defaults to true.
   */
  resumable?: boolean | 'keep-files'
  /**
   * Identifies this queue from one visit to the next, so that an interrupted upload is listed only where it was
   * chosen. A component's default is its page and its `name`. Queues from `createUploader` share one default.
   */
  queueId?: string | (() => string)
  /** Asks the user to confirm before leaving the page during an upload. Defaults to true. */
  warnOnLeave?: boolean
  /**
   * Keeps the screen on during an upload that takes more than three seconds, because a phone stops uploading when
   * it locks. Defaults to true.
   */
  wakeLock?: boolean
  /**
   * How often a request is tried, the first wait between attempts, and how long a request may make no progress.
   * Defaults to `{ attempts: 12, delayMs: 500, stallMs: 30000 }`.
   */
  retry?: RetryOptions
}

/** How the GPS location is removed from videos before upload. */
export interface VideoOptions {
  /**
   * What to do with videos that are not MP4 or MOV, such as WebM: `refuse` rejects them, and `allow` uploads
   * them with any location that they contain. Defaults to `refuse`.
   */
  otherFormats?: 'refuse' | 'allow'
}

export interface RetryOptions {
  /** The most times that one request is tried. Defaults to 12. */
  attempts?: number
  /**
   * The wait before the first retry, in milliseconds. It doubles each time, up to 30 seconds, and is randomly
   * shortened by up to half. Defaults to 500.
   */
  delayMs?: number
  /**
   * How long a request may make no progress before it is aborted and retried, in milliseconds. Defaults to
   * 30,000.
   */
  stallMs?: number
}

/** The events that `uploader.on` can listen to. */
export interface UploaderEvents<Data = AnyData> {
  /** A file was uploaded, and the endpoint has confirmed it. */
  uploaded: (file: UploadedFile<Data>, item: UploadItem<Data>) => void
  /** The server has finished processing a file. Its `status` is now `ready` or `rejected`. */
  processed: (file: UploadedFile<Data>, item: UploadItem<Data>) => void
  /** A file failed or was rejected. */
  failed: (error: BucketdropError, item: UploadItem<Data>) => void
  /** A file was removed from the list. */
  removed: (item: UploadItem<Data>) => void
}

/**
 * An upload queue, as `createUploader` returns it. Methods with an optional `id` act on all files if you
 * leave it out. Methods do not use `this`, so you can pass them as callbacks.
 */
export interface Uploader<Meta extends AnyMeta = AnyMeta, Data extends AnyData = AnyData> {
  // `add` and `setOptions` are methods, so that a typed uploader fits wherever a plain one is taken.
  /**
   * Adds files to the list, and returns their IDs. A file that fails a check gets the status `rejected`, and
   * the others still upload. A large batch appears in the snapshot gradually, so that the page stays
   * responsive.
   */
  add(this: void, files: AddedFile<Meta> | Iterable<AddedFile<Meta>> | ArrayLike<AddedFile<Meta>>): string[]
  /** Starts a `pending` file, or all of them. Only needed when `autoStart` is false. */
  start: (id?: string) => void
  /** Pauses a file, or all files. Parts that are already in the bucket are kept. */
  pause: (id?: string) => void
  /** Resumes a paused file, or all of them. */
  resume: (id?: string) => void
  /** Retries a failed file, or all of them. A cancelled file is restarted only if you pass its ID. */
  retry: (id?: string) => void
  /** Cancels a file, or all unfinished files, and aborts the multipart upload in the bucket. */
  cancel: (id?: string) => void
  /** Cancels a file, or all files, and removes it from the list. A finished file stays in the bucket. */
  remove: (id?: string) => void
  /** Moves a file to this index in the list, counted from 0. */
  move: (id: string, index: number) => void
  /**
   * Replaces the list's finished files with these, in this order. Unfinished uploads continue, and nothing is
   * deleted from the bucket. A finished file that is not in `files` stays if `shouldKeep` returns true for
   * it.
   */
  setFiles: (files: readonly UploadedFile[], shouldKeep?: (item: UploadItem) => boolean) => void
  /**
   * Adds a file that is stored already, such as one that the user has picked from a library. It is reported like a
   * finished upload. The list's limits are not checked.
   */
  addStored: (file: UploadedFile) => void
  /**
   * Deletes a finished file from the bucket, then removes it from the list. Resolves to whether that worked.
   * On failure the file stays in the list, with `error` set. `createUploads` keeps a file that is still in use.
   */
  delete: (id: string) => Promise<boolean>
  /** Clears the list, except for `defaultFiles` and interrupted uploads. */
  reset: () => void
  /**
   * Stops the finished files from coming back after a reload, with `resumable: 'keep-files'`. They stay in the
   * list. Submitting the form does this for you.
   */
  markSaved: () => void
  /** Resolves with the uploaded and the failed files, once no file is active or paused. */
  settled: () => Promise<Settled<Data>>
  /**
   * Calls `listener` when the state changes. Progress is reported a few times a second. Returns a function
   * that unsubscribes.
   */
  subscribe: (listener: () => void) => () => void
  /** Returns the current state. It returns the same object until something changes. */
  getSnapshot: () => UploaderSnapshot<Data>
  /** Returns the file with this ID, or undefined if it is not in the list. */
  getItem: (id: string) => UploadItem<Data> | undefined
  /** Listens to `uploaded`, `processed`, `failed` or `removed`. Returns a function that removes the listener. */
  on: <Name extends keyof UploaderEvents>(name: Name, listener: UploaderEvents<Data>[Name]) => () => void
  /** Returns the current options. */
  getOptions: () => Readonly<UploaderOptions<Meta, Data>>
  /** Replaces the options without restarting any upload. The new signer must use the same backend. */
  setOptions(this: void, options: UploaderOptions<Meta, Data>): void
  /**
   * Sets the function that asks the user to crop each image when `image.crop` is on. Returns a function that
   * unsets it.
   */
  setCropper: (cropper: Cropper) => () => void
  /**
   * Loads the upload code early, so that the first file starts sooner. With `connect: true`, it also opens a
   * connection to the bucket. The components call this for you.
   */
  warmUp: ((options: { connect?: boolean }) => void) & (() => void)
  /**
   * Pauses all uploads, so that another uploader or tab can resume them. If the user has a quota, uploads
   * that cannot be resumed are aborted.
   */
  release: () => void
}
