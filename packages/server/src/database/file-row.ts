import type { Appearance, Json } from '@bucketdrop/signing-client'
import type { Row } from '../common/database.ts'
import { fromJson, jsonList, raw, type Sql, sql } from './sql.ts'

/**
 * uploading    Its space is reserved, and its bytes may be on their way.
 * checking     Its object has arrived, and `onUploaded` is running.
 * processing   It waits for `finish` or `reject`.
 * ready        It can be opened.
 * rejected     Its object is deleted. The row stays to show the reason.
 * deleted      The row stays until the object is deleted and no upload URL can store it again.
 * hidden       It is deleted, but the bucket keeps its versions. The row stays so that `erase` finds them.
 */
export type FileState = 'uploading' | 'checking' | 'processing' | 'ready' | 'rejected' | 'deleted' | 'hidden'

// These are literal SQL, so that the planner can match them with the partial indexes.
export const IS_UNFINISHED: Sql = raw("state IN ('uploading', 'checking')")
export const IS_COUNTED: Sql = raw("state IN ('uploading', 'checking', 'processing', 'ready')")
export const IS_ATTACHABLE: Sql = raw("state IN ('checking', 'processing', 'ready')")
export const IS_LISTED: Sql = raw("state IN ('processing', 'ready', 'rejected')")

/** An object that belongs to a file. It is a small copy if it has a width. */
export interface StoredCopy {
  key: string
  size: number
  width?: number
  md5?: string
}

export interface FileRow {
  id: string
  owner: string
  route: string
  state: FileState
  /** The `prefix` of the `createUploads` that made the row. Only that one may delete the object. */
  prefix: string
  key: string
  name: string
  size: number
  type: string
  /** What it takes of the quota: its size, and that of its copies. */
  bytes: number
  path?: string
  /** Its folder in a library. Absent at the top. */
  folderId?: string
  /** As the page sent it. */
  meta?: Record<string, Json>
  data?: Json
  /** Why it was rejected. */
  reason?: string
  appearance?: Appearance
  /** Every copy that was signed, whether it arrived or not. `appearance` lists those that did. */
  copies: StoredCopy[]
  uploadedBy?: string
  requestId?: string
  senderName?: string
  /** The sweep leaves it even if nothing uses it. */
  isKept: boolean
  inParts: boolean
  /** The bucket's id for a multipart upload. It is empty once the parts are joined. */
  uploadId?: string
  createdAt: number
  /** When an unfinished upload last showed a sign of life. */
  activeAt: number
  /** When the last of its upload URLs expires. */
  writableUntil: number
  /** When its objects must next be deleted. */
  purgeAt?: number
  /** The records that it is attached to. */
  records: string[]
}

// Four more columns never leave the database. `name-keys.ts` makes `folded_name` and `sort_name`.
// `unused_since` is when the file was stored or last taken off a record,
// and null if a record is known to have it. `change_id` is set by a conditional update, so that the next statements
// of its batch can tell whether it took effect.

/** What `fileRowOf` reads, from `bucketdrop_files` under the name `f`. */
export const FILE_COLUMNS: Sql = sql`f.*,
  (SELECT ${jsonList('a.record')} FROM bucketdrop_attachments a WHERE a.file_id = f.id) AS records`

export const textIn = (value: unknown): string | undefined => (value ?? undefined) as string | undefined

/** PostgreSQL's drivers give a bigint as a string or a BigInt. */
export const numberIn = (value: unknown): number | undefined =>
  value === null || value === undefined ? undefined : Number(value)

export const fileRowOf = (row: Row): FileRow => ({
  id: row.id as string,
  owner: row.owner as string,
  route: row.route as string,
  state: row.state as FileState,
  prefix: row.prefix as string,
  key: row.object_key as string,
  name: row.name as string,
  size: Number(row.size),
  type: row.type as string,
  bytes: Number(row.bytes),
  path: textIn(row.path),
  folderId: textIn(row.folder_id) || undefined,
  meta: fromJson(row.meta),
  data: fromJson(row.data),
  reason: textIn(row.reason),
  appearance: fromJson(row.appearance),
  copies: fromJson(row.copies) ?? [],
  uploadedBy: textIn(row.uploaded_by),
  requestId: textIn(row.request_id),
  senderName: textIn(row.sender_name),
  isKept: Boolean(Number(row.is_kept)),
  inParts: Boolean(Number(row.in_parts)),
  uploadId: textIn(row.upload_id),
  createdAt: Number(row.created_at),
  activeAt: Number(row.active_at),
  writableUntil: Number(row.writable_until),
  purgeAt: numberIn(row.purge_at),
  records: (fromJson<string[]>(row.records) ?? []).sort(),
})
