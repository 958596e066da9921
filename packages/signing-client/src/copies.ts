// Small copies of a picture, or posters of a video, which the browser makes and uploads beside the original.

import type { SignedRequest } from './signed-request.ts'

/** A small copy of an image, or a poster of a video or PDF. The browser uploads it next to the original. */
export interface Copy {
  /** The copy's width in pixels. */
  width: number
  /** A URL that works for as long as the file exists. Present when the file itself has a `url`. */
  url?: string
}

/** Details of an image or video, measured in the uploading browser. Present when the endpoint has `copies`. */
export interface Appearance {
  /** The width and height of the image or video in pixels, after it has been rotated upright. */
  image?: { width: number; height: number }
  /** The file's small copies, narrowest first. */
  copies?: Copy[]
  /** A blurred preview to show while the image loads, as a base64 ThumbHash. */
  placeholder?: string
  /** A video's length in seconds. */
  duration?: number
}

/** A small copy that the endpoint asks the browser to make. It must be a JPEG, PNG or WebP. */
export interface CopySettings {
  /** The copy's width in pixels. */
  width: number
  /** The largest size that the endpoint accepts for the copy, in bytes. */
  maxSize: number
}

/** A request for presigned upload URLs for one file's small copies. */
export interface CopiesToSign {
  /** The ticket that `begin` returned for the original file. */
  ticket: string
  /** Each copy's width in pixels, size in bytes, media type and base64 MD5. */
  copies: { width: number; size: number; type: string; md5: string }[]
}

/** The presigned upload requests for one file's small copies. */
export interface SignedCopies {
  /** One request for each copy, in the order in which they were asked for. */
  requests: SignedRequest[]
}
