import type { Appearance, CopiesToSign, CopySettings } from './copies.ts'
import type { ErrorCode } from './errors.ts'
import type { Json } from './json.ts'
import type { LibraryRequest } from './library.ts'
import type { LinkSettings, RequestSettings } from './managed-links.ts'
import type { PhoneRequest } from './phone-links.ts'
import type { SignedRequest } from './signed-request.ts'

import type { UploadedFile } from './uploaded-file.ts'

export type { SignedRequest, UploadedFile }

export const PROTOCOL_VERSION = 1
/** The query parameter that names a route of `createUploads`. */
export const ROUTE_PARAMETER = 'route'

/** What a browser does with a file's URL: `attachment` downloads the file, and `inline` displays it. */
export type Disposition = 'attachment' | 'inline'

/** The limits and features that a signer offers the current user. A feature that is absent is not available. */
export interface Capabilities {
  /** Identifies this endpoint and user. The browser stores its records of unfinished uploads under it. */
  scope?: string
  /** The largest file that the signer accepts, in bytes. */
  maxSize?: number
  /** The media types, wildcards and extensions that the signer accepts. Undefined means all. */
  accept?: string[]
  /** How many more bytes this user may upload. Uploads in progress are already subtracted. */
  bytesLeft?: number
  /** How many files the signer accepts, as for a file request or an upload link. */
  maxFiles?: number
  /** The origins that uploads go to. The first is the bucket's own, and the others are its `extraEndpoints`. */
  origins?: string[]
  /** An unsigned bucket URL that names no object. The page requests it to open a connection early. */
  connectUrl?: string
  /** How many items one batch call, such as `begin` or `sign`, may contain. */
  maxBatch: number
  /** Files larger than this many bytes use a multipart upload. */
  multipartThreshold?: number
  /** The usual size of a part, in bytes. Very large files get larger parts. If set, `begin` accepts `parts`. */
  partSize?: number
  /** Whether `begin` can return `runs`, which let the browser send several parts as one. */
  mergesParts?: boolean
  /** Whether `begin` accepts `parts.even`. */
  cutsEvenly?: boolean
  /** Whether a part may be sent a second time while the first request is still under way. */
  resendsParts?: boolean
  /** Whether uploads may, or must, include an MD5 checksum. */
  checksum?: 'optional' | 'required'
  /** Whether `begin` may accept a file without a required checksum. If it refuses, the error is `bad_request`. */
  mayWaiveChecksum?: boolean
  /** Present if the user may create presigned download links. `maxExpiresIn` is in seconds. */
  share?: { maxExpiresIn: number }
  /** Present if the user may create presigned upload links. `maxExpiresIn` is in seconds. */
  uploadLinks?: { maxExpiresIn: number }
  /** Present if the user may create managed links. */
  links?: {
    /** The longest lifetime, in seconds. */
    maxExpiresIn: number
    /** Whether the user may create file requests. */
    requests: boolean
    /** Whether `maxDownloads` and `maxFiles` are supported. */
    limits: boolean
    /** Whether `maxTotalSize` is supported. */
    totalSize?: boolean
    /** Whether `title`, `message` and `filesOf` are supported. */
    notes?: boolean
    /** A request's files stay after the request is removed. */
    keepsReceived?: true
  }
  /** Present if the signer's `phoneLink` method is available. `url` is the links' address, if the endpoint knows it. */
  phoneLinks?: { url?: string }
  /** Whether the user may delete uploaded files. */
  delete?: boolean
  /** Whether the signer's `view` method is available. */
  view?: boolean
  /** Whether the route is a library, so that the signer's `library` method is available. */
  library?: boolean
  /** The small copies that the browser should make of each image, narrowest first. */
  copies?: CopySettings[]
}

/** What the browser tells the signer about a file before uploading it. */
export interface FileDescription {
  /** The file name. */
  name: string
  /** The size in bytes. */
  size: number
  /** The media type, such as `image/png`. */
  type: string
  /** The base64 MD5 of a file that is uploaded in one request. */
  md5?: string
  /** The file's path within a dropped folder, including its name. */
  path?: string
  /** The ID of the library's folder that the file, or its `path`, goes into. Defaults to the top. */
  folder?: string
  /** The app's own data, which the endpoint's hooks receive as `file.meta`. */
  meta?: Record<string, Json>
  /** The name that the sender typed on a file request's page. At most 100 characters. */
  senderName?: string
  /** Asks for a single upload request even above `multipartThreshold`, for a client that cannot send parts. */
  whole?: boolean
  /** How the browser would like a multipart upload to be split. */
  parts?: PartWishes
}

/** How the browser would like a multipart upload to be split into parts. The endpoint decides. */
export interface PartWishes {
  /** Asks for `runs`, so that the browser can send several parts as one. */
  merge?: boolean
  /** The part size in bytes that suits the connection, for a store whose parts must all be the same size. */
  size?: number
  /**
   * Asks `begin` to presign the first parts too. It does so only if the parts have the `partSize` from
   * `describe`.
   */
  first?: { md5?: string }[]
  /**
   * Replaces `size` and `first`: a part size in bytes that spreads evenly over the parallel requests, and the
   * first parts of that size.
   */
  even?: { size: number; first: { md5?: string }[] }
}

/**
 * Says which parts of a multipart upload may be merged. Starting at part `first`, each group of `length`
 * parts is a run. The first part of a run may also carry the bytes of the following parts in that run, which
 * are then not sent separately.
 */
export interface PartRuns {
  /** The number of the first part of the first run, counted from 1. */
  first: number
  /** How many parts each run has. */
  length: number
}

/**
 * The result of `begin` for one file: a ticket that identifies the upload, and either one presigned request
 * or the part size of a multipart upload.
 */
export type Begun =
  | { ticket: string; request: SignedRequest }
  | { ticket: string; partSize: number; runs?: PartRuns; requests?: SignedRequest[] }

/** A request for a presigned URL for one part, or for a whole file. */
export interface SignItem {
  /** The ticket that `begin` returned. */
  ticket: string
  /** The part number, counted from 1. Leave it out for a file that is uploaded in one request. */
  part?: number
  /** How many consecutive parts this request carries. Defaults to 1. */
  count?: number
  /** The base64 MD5 of the bytes that will be sent. */
  md5?: string
}

/** The result of `sign`: a presigned request, or `stored: true` if the bucket already has the bytes. */
export type SignResult = { request: SignedRequest } | { stored: true }

/** The parts of a multipart upload that the bucket already has. */
export interface StoredParts {
  /** The part numbers, counted from 1. */
  parts: number[]
  /** For each merged part, by part number, how many parts it carries. */
  counts?: Record<number, number>
  /** True if the multipart upload is already complete, so `counts` is no longer known. */
  joined?: boolean
}

export interface WireError {
  code: ErrorCode
  message: string
  retryable?: boolean
  /** The seconds to wait before trying again. */
  retryAfter?: number
  limit?: number
}

export interface WireLink {
  url: string
  expiresAt: string
  expiresIn: number
}

export type WireRequest =
  | { action: 'describe' }
  | { action: 'begin'; files: FileDescription[] }
  | { action: 'sign'; items: SignItem[] }
  | { action: 'confirm'; tickets: string[]; appearances?: (Appearance | null)[] }
  | { action: 'signCopies'; items: CopiesToSign[] }
  | { action: 'parts'; ticket: string }
  | { action: 'abort'; ticket: string }
  | { action: 'share'; receipt?: string; key?: string; expiresIn: number; disposition?: Disposition }
  | {
      action: 'view'
      files: { receipt?: string; key?: string }[]
      disposition?: Disposition
      fresh?: boolean
      width?: number
    }
  | { action: 'delete'; receipt: string; ifUnused?: boolean }
  | { action: 'link'; expiresIn: number }
  | ({ action: 'createLink'; files: { receipt?: string; key?: string }[] } & LinkSettings)
  | ({ action: 'createRequest' } & RequestSettings)
  | { action: 'listLinks'; filesOf?: string; cursor?: string }
  | { action: 'revokeLink'; id: string }

/** The actions that only `createUploads` has. */
export type RowRequest = LibraryRequest | PhoneRequest | { action: 'refresh'; receipts: string[] }
