// Links that the endpoint keeps a record of, so that they can be short, limited and revoked.

import type { UploadedFile } from './uploaded-file.ts'

/** The text that a link's creator writes to its recipient. It is plain text, and line breaks are kept. */
export interface LinkNote {
  /** The heading on the link's page. At most 200 characters. */
  title?: string
  /** The text below the heading. At most 2,000 characters. */
  message?: string
}

/** Your app's name, logo and colour, as shown on a link's page. */
export interface Brand {
  /** The app's name. */
  name?: string
  /** The logo: an `https:` URL, or a path on the endpoint's own site. */
  logoUrl?: string
  /** The colour of the main button, in hex, such as `#0a7d55`. */
  color?: string
}

/** Who created a link, and what they wrote to its recipient. */
export interface LinkIntro extends LinkNote {
  /** The name of the link's creator. It comes from the server. */
  sender?: string
}

/** The settings of a managed download link. */
export interface LinkSettings extends LinkNote {
  /** How long the link works, in seconds. */
  expiresIn: number
  /** A password that the recipient must enter. By default there is none. */
  password?: string
  /** How many times each file may be downloaded. By default there is no limit. */
  maxDownloads?: number
}

/** The settings of a file request, which is a managed link that other people upload files through. */
export interface RequestSettings extends LinkNote {
  /** How long the request accepts files, in seconds. */
  expiresIn: number
  /** How many files the request accepts in total. */
  maxFiles?: number
  /** The largest size of each file, in bytes. */
  maxSize?: number
  /** The largest size of all files together, in bytes. */
  maxTotalSize?: number
  /** The media types, wildcards or extensions to accept, such as `['image/*', '.pdf']`. */
  accept?: readonly string[]
}

/** A link that the endpoint keeps a record of, so that it can be limited and revoked. */
export interface ManagedLink {
  /** The link's ID. Pass it to `revokeLink`. */
  id: string
  /** The URL to give to the recipient. */
  url: string
  /** When the link stops working. */
  expiresAt: Date
  /** How many seconds the link had left when the endpoint responded. */
  expiresIn: number
  /** The settings that a new link really has. Present only if the endpoint changed the requested settings. */
  settings?: LinkSettings & RequestSettings
}

/** A managed link or file request, as `listLinks` returns it. */
export interface ListedLink extends ManagedLink {
  /** `download` shares files. `request` asks for files. */
  kind: 'download' | 'request'
  /** Whether the link still works. `used_up` means that it has reached its limit. */
  status: 'open' | 'expired' | 'used_up'
  /** When the link was created. */
  createdAt: Date
  /** The first file's name, shortened. A file request has none. */
  name?: string
  /** The title that the link's creator gave it. */
  title?: string
  /** Who created the link. Present only on a colleague's link. */
  madeBy?: { name?: string }
  /** The files that a request has received, newest first. Present only on the request named by `filesOf`. */
  received?: ReceivedFile[]
  /** How many files a download link shares. */
  fileCount: number
  /** Whether the recipient must enter a password. */
  hasPassword: boolean
  /** The link's `maxDownloads`, or the request's `maxFiles`. */
  limit?: number
  /**
   * The number of downloads of all its files, or the number of files received. Without `maxDownloads`, two
   * simultaneous downloads may count as one.
   */
  uses: number
}

/** One page of links, as `listLinks` returns it. */
export interface LinkPage extends Array<ListedLink> {
  /** Present if there are more links. Pass it to `listLinks` to get the next page. */
  cursor?: string
}

/** A file that was uploaded through a file request. Its receipt belongs to the user who created the request. */
export interface ReceivedFile extends UploadedFile {
  /** The file's path in the folder that was sent, including its name. */
  path?: string
  /** The name that the sender typed. It is not verified. */
  senderName?: string
}

export type WireListedLink = Omit<ListedLink, 'expiresAt' | 'createdAt'> & {
  expiresAt: string
  createdAt: string
}

export interface WireLinkPage {
  links: WireListedLink[]
  cursor?: string
}

/** One file of a managed link, as the recipient sees it. */
export interface SharedFile {
  /** The file name. */
  name: string
  /** The size in bytes. */
  size: number
  /** The media type, such as `image/png`. */
  type: string
  /** How many more times the file can be downloaded. Undefined if there is no limit. */
  downloadsLeft?: number
  /** True if no download is left, but this recipient has just used one and may still repeat it. */
  canRepeat?: boolean
  /** A thumbnail of an image or video. The URL works for a few minutes, and does not count as a download. */
  thumbnailUrl?: string
}

/** A deleted file stays in the answer, because downloads name a file by its index. */
export type WireSharedFile = SharedFile & { isGone?: boolean }

/** What the endpoint returns when a recipient opens a link. */
export type OpenedLink = { brand?: Brand } & (
  | { status: 'locked' | 'expired' | 'revoked' | 'used_up' | 'gone' | 'unknown' }
  | ({ status: 'request'; expiresAt?: string } & LinkIntro)
  /** Later requests send `pass` instead of the password. Fetching `probeUrl` shows whether CORS allows a zip. */
  | ({
      status: 'open'
      files: WireSharedFile[]
      expiresAt: string
      pass?: string
      probeUrl?: string
    } & LinkIntro)
)

/** What a recipient's browser sends with each request. */
export interface ReceiverProof {
  password?: string
  pass?: string
  /** A random id that the browser keeps, so that repeating a download costs nothing. */
  receiver?: string
}

export interface WireDownload {
  url: string
  /** Nothing was counted, because this receiver has just downloaded the file. */
  isRepeat?: boolean
}

/** For how long after a counted download its receiver may repeat it. */
export const REPEAT_SECONDS = 900

/** The body that a recipient's browser posts to a link's URL. */
export type ReceiverRequest = ReceiverProof & ({ action: 'open' } | { action: 'download'; file: number })

/** The query parameter that holds a link's id. */
export const LINK_PARAMETER = 'link'
