import type {
  BucketdropError,
  Disposition,
  FileReference,
  Link,
  ManagedLink,
  Signer,
  UploadedFile,
} from '@bucketdrop/signing-client'
import type { Uploader } from '@bucketdrop/uploader'
import type { RefObject } from 'react'
import type { CopyFeedback, CopyFormat } from './use-copy.ts'

/**
 * A link that was just created. A managed link has an `id`. A presigned upload link has a `ticket`, which
 * `signer.confirm` takes.
 */
export type CreatedLink = Link & Pick<ManagedLink, 'settings'> & { id?: string; ticket?: string }

/**
 * The options of `useShareLink` and `<ShareLink>`. Pass `signer` and `file` to share a file, `signer` and
 * `kind="upload"` to ask for files, or only `url` to show an existing link.
 */
export interface ShareLinkOptions {
  /** The client for your endpoint, usually `httpSigner('/api/uploads')`. Required unless you pass `url`. */
  signer?: Signer
  /** The file to share. */
  file?: FileReference
  /**
   * Several files to share in one link, instead of `file`. More than one needs an endpoint with managed
   * links.
   */
  files?: readonly FileReference[]
  /**
   * An upload queue whose files to share, instead of `files`. No link is created while one of them is
   * unfinished or has failed.
   */
  uploader?: Pick<Uploader, 'subscribe' | 'getSnapshot'>
  /** `download` shares files, and `upload` asks somebody to send files. Defaults to `download`. */
  kind?: 'download' | 'upload'
  /**
   * Creates presigned links even if the endpoint has managed links. Defaults to false, unless you use
   * something that only presigned links support: `onReceived`, or an `inline` disposition.
   */
  presigned?: boolean
  /** The largest size of each file that a managed request accepts, in bytes. */
  maxSize?: number
  /** The largest size of all files together that a managed request accepts, in bytes. */
  maxTotalSize?: number
  /** The media types, wildcards or extensions that a managed request accepts. */
  accept?: readonly string[]
  /** An existing presigned URL to show with its expiry, instead of creating a link. */
  url?: string
  /**
   * The lifetimes that the user can choose from, in seconds. One that is over the endpoint's limit, or
   * past a file's `expiresAt`, is shortened. Defaults to 10 minutes, 1 hour, 1 day, 7 days and 30 days.
   */
  lifetimes?: readonly number[]
  /** The lifetime that is selected at first, in seconds. Defaults to 86,400 (1 day). */
  defaultExpiresIn?: number
  /**
   * Whether a presigned link at first downloads the file (`attachment`) or displays it (`inline`). Defaults
   * to `attachment`.
   */
  defaultDisposition?: Disposition
  /** The initial title of a managed link. At most 200 characters. */
  defaultTitle?: string
  /** The initial message of a managed link. At most 2,000 characters. */
  defaultMessage?: string
  /** Changes the URL that is shown and copied, for example to point to your own download or upload page. */
  toPageUrl?: (url: string) => string
  /** Called each time a link is created. */
  onLink?: (link: CreatedLink) => void
  /** Called when somebody has uploaded a file through a presigned upload link. */
  onReceived?: (file: UploadedFile) => void
}

/** The `<ShareLink>` props that `<Uploader share={…}>` passes to its share panel. */
export type ShareSettings = Pick<
  ShareLinkOptions,
  'presigned' | 'lifetimes' | 'defaultExpiresIn' | 'defaultTitle' | 'defaultMessage' | 'toPageUrl' | 'onLink'
>

/** The state and actions that `useShareLink` returns. */
export interface ShareLinkState {
  /**
   * The link's state. `unavailable` means that the signer cannot create this kind of link. `used` means that
   * a presigned upload link has been used.
   */
  status: 'unavailable' | 'idle' | 'creating' | 'ready' | 'expired' | 'used'
  /** Whether the link shares files (`download`) or asks for files (`upload`). */
  kind: 'download' | 'upload'
  /** The files that the link holds. */
  files: readonly FileReference[]
  /** Why no link can be created yet: the `uploader` has files that are unfinished, failed or being processed. */
  waitsFor: 'uploads' | 'failures' | 'processing' | undefined
  /** Whether links can be created. False if you passed an existing `url`. */
  canCreate: boolean
  /** Whether the links are managed links, which can be revoked. False until the signer has responded. */
  isManaged: boolean
  /**
   * The current link's URL, after `toPageUrl`. Undefined until a link is created, and after a setting
   * changes.
   */
  url: string | undefined
  /** When the current link stops working. */
  expiresAt: Date | undefined
  /** The seconds until the current link expires. It updates every second. */
  secondsLeft: number | undefined
  /** Why creating or revoking the link, or receiving its file, failed. */
  error: BucketdropError | undefined
  /** The file that was uploaded through a presigned upload link. */
  received: UploadedFile | undefined
  /** The lifetimes that the user can choose from, in seconds, shortest first. */
  lifetimes: number[]
  /** The selected lifetime, in seconds. */
  expiresIn: number
  /** Selects a lifetime, in seconds. */
  setExpiresIn(seconds: number): void
  /** Whether a presigned link downloads the file (`attachment`) or displays it (`inline`). */
  disposition: Disposition
  /** Sets `disposition`. */
  setDisposition(disposition: Disposition): void
  /** The password of a managed download link. An empty string means none. */
  password: string
  /** Sets `password`. */
  setPassword(password: string): void
  /** Whether this link can have a title and a message. */
  canAddNote: boolean
  /** The title, which the recipient and the list of links show. An empty string means none. */
  title: string
  /** Sets `title`. */
  setTitle(title: string): void
  /** The message that the recipient sees below the title. An empty string means none. */
  message: string
  /** Sets `message`. */
  setMessage(message: string): void
  /** Whether this link can have a `limit`. */
  canLimit: boolean
  /**
   * How many times each file may be downloaded, or how many files a request accepts. Undefined means no
   * limit.
   */
  limit: number | undefined
  /** Sets `limit`. */
  setLimit(limit: number | undefined): void
  /**
   * True if the user changed a setting after creating a link. That earlier link is hidden, but it still
   * works.
   */
  hasEarlier: boolean
  /** Creates a link with the current settings. If there is an earlier managed link, it is revoked first. */
  create(): void
  /** Creates a link with the current settings, and leaves the earlier link working. */
  createAnother(): void
  /** Revokes the current managed link, or the earlier one if `hasEarlier` is true. */
  revoke(): void
  /** True from when a link is revoked until the next one is created. */
  isRevoked: boolean
  /**
   * Copies the URL or a curl command, and creates the link first if needed. Call it directly from a click
   * handler. In a portal to another window, pass the clicked element as `from`.
   */
  copy(format?: CopyFormat, from?: Element): Promise<void>
  /** The result of the last copy, while it should be shown. */
  copied: CopyFeedback | undefined
  /** Attach this to the input that shows the link. The text is selected there if the clipboard is unavailable. */
  inputRef: RefObject<HTMLInputElement | null>
}
