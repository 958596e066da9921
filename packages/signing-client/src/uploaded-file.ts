import type { Appearance } from './copies.ts'
import type { AnyData } from './json.ts'

/** A file that is stored in the bucket, as the components give and take it. It is plain JSON. */
export interface UploadedFile<Data = AnyData> extends Appearance {
  /** The file's id. Only `createUploads` gives one. */
  id?: string
  /** The object's key in the bucket. */
  key: string
  /** The file name. */
  name: string
  /** The size in bytes. */
  size: number
  /** The media type, such as `image/png`. */
  type: string
  /**
   * What a form submits for this file. Pass it to `uploads.attach`. From `createSignerEndpoint` it is a signed token
   * that grants access, so do not save it.
   */
  receipt: string
  /** A URL that works for as long as the file exists. `createSignerEndpoint` needs `allowView` or `publicUrl` for it. */
  url?: string
  /** On a route with `processing`, nobody can open the file until it is `ready`. Absent means ready. */
  status?: 'processing' | 'ready' | 'rejected'
  /** Why the file was rejected, for the user to read. */
  reason?: string
  /** What the endpoint's `onUploaded` hook returned. */
  data?: Data
  /** When the receipt expires, in ISO 8601. Only receipts from `endpoint.fileFor` expire. */
  expiresAt?: string
  /** False if this receipt does not allow deleting the file, even when the endpoint allows deletes. */
  deletable?: boolean
}
