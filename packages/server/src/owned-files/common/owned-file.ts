import type { AnyData, AnyMeta, UploadedFile } from '@bucketdrop/signing-client'
import type { FileRow } from '../../database/file-row.ts'

/** A file of `createUploads`. It is plain JSON, and the components take it as it is. */
export interface OwnedFile<Data = AnyData> extends UploadedFile<Data> {
  /** Names the file. It grants nothing, and is the same as `receipt`. */
  id: string
  /** A short URL that never changes. Each use of it is checked. Add `&download` to save the file. */
  url: string
  /** `processing` until a job calls `finish` or `reject`, on a route with `processing`. */
  status: 'processing' | 'ready' | 'rejected'
  /** Who it belongs to. */
  owner: string
  /** The name of the route that it came through. */
  route: string
  /** The records that it is attached to. */
  records: string[]
  /** When its upload began, in ISO 8601. */
  createdAt: string
  /** The id of the user who uploaded it. Absent for a guest's file. */
  uploadedBy?: string
  /** The id of the file request that a guest sent it to. */
  requestId?: string
  /** The name that the guest entered. It is not verified. */
  senderName?: string
  /** Its path within a dropped folder. */
  path?: string
  /** The `meta` that the page sent with it. */
  meta?: AnyMeta
}

/** Apps keep these URLs, for example in rich text, so every later release must open them. */
export const ID_PARAMETER = 'id'

const withoutUndefined = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields

/** What a page is told. It says nothing about the owner, because an outsider may be asking. */
export function toPageFile(
  address: string,
  row: FileRow,
): UploadedFile & Pick<OwnedFile, 'id' | 'url' | 'status'> {
  const { id, key, name, size, type, state, reason, data, appearance } = row
  const url = `${address}?${ID_PARAMETER}=${id}`
  const status = state === 'ready' || state === 'rejected' ? state : 'processing'
  return withoutUndefined({
    id,
    receipt: id,
    key,
    name,
    size,
    type,
    url,
    status,
    reason,
    data,
    ...appearance,
    // The placeholder is a blurred view of the content.
    placeholder: status === 'ready' ? appearance?.placeholder : undefined,
    copies: appearance?.copies?.map(({ width }) => ({ width, url: `${url}&w=${width}` })),
  })
}

export function toOwnedFile(address: string, row: FileRow): OwnedFile {
  const { owner, route, records, uploadedBy, senderName, path, meta } = row
  // A phone link's id would let others upload in its maker's name.
  const requestId = uploadedBy === undefined ? row.requestId : undefined
  const createdAt = new Date(row.createdAt).toISOString()
  return {
    ...toPageFile(address, row),
    ...withoutUndefined({ owner, route, records, createdAt, uploadedBy, requestId, senderName, path, meta }),
  }
}

/** Whether the app and its users can see the row as a file. */
export const isListed = (row: FileRow | undefined): row is FileRow & { state: OwnedFile['status'] } =>
  row?.state === 'processing' || row?.state === 'ready' || row?.state === 'rejected'

/** Whether its object is in the bucket, and has passed our own checks. */
export const isStored = (
  row: FileRow | undefined,
): row is FileRow & { state: 'checking' | 'processing' | 'ready' } =>
  row?.state === 'checking' || row?.state === 'processing' || row?.state === 'ready'

/** Takes an id, a receipt or a file. */
export const idIn = (file: unknown): unknown =>
  typeof file === 'object' && file !== null ? ((file as OwnedFile).id ?? (file as OwnedFile).receipt) : file
