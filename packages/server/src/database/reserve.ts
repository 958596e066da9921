/**
 * Takes space from an owner's quota. Each batch locks the owner's row before it reads the sum, so no two can
 * spend the same bytes. To rule out deadlocks, every batch locks files first, then their owner, and then links.
 */

import { randomId } from '../common/ids.ts'
import type { Connection } from './connection.ts'
import { type FileRow, IS_UNFINISHED, type StoredCopy } from './file-row.ts'
import { foldName, sortName } from './name-keys.ts'
import { allOf, givenRows, onPostgres, raw, type Sql, sql, toJson } from './sql.ts'

export type NewFile = Omit<FileRow, 'owner' | 'bytes' | 'records' | 'activeAt' | 'folderId'>

/** The limits of the file request through which the files come. */
export interface RequestLimits {
  id: string
  maxFiles?: number
  maxTotalSize?: number
}

export interface Account {
  owner: string
  quota?: number
  request?: RequestLimits
}

/** What an account has used, uploads in progress included. */
export interface Used {
  bytes: number
  /** The bytes of deleted files that an upload URL could store again, or that are not yet deleted from the bucket. */
  replayableBytes: number
  requestFiles: number
  requestBytes: number
}

const COLUMNS = {
  id: 'text',
  route: 'text',
  state: 'text',
  prefix: 'text',
  object_key: 'text',
  name: 'text',
  folded_name: 'text',
  sort_name: 'text',
  size: 'bigint',
  type: 'text',
  bytes: 'bigint',
  path: 'text',
  meta: 'text',
  appearance: 'text',
  copies: 'text',
  uploaded_by: 'text',
  request_id: 'text',
  sender_name: 'text',
  is_kept: 'bigint',
  in_parts: 'bigint',
  created_at: 'bigint',
  active_at: 'bigint',
  writable_until: 'bigint',
  unused_since: 'bigint',
} as const

export const sizeOf = (items: { size: number }[]): number => items.reduce((sum, { size }) => sum + size, 0)

const toColumns = (file: NewFile): Record<keyof typeof COLUMNS, unknown> => ({
  id: file.id,
  route: file.route,
  state: file.state,
  prefix: file.prefix,
  object_key: file.key,
  name: file.name,
  folded_name: foldName(file.name),
  sort_name: sortName(file.name),
  size: file.size,
  type: file.type,
  bytes: file.size + sizeOf(file.copies),
  path: file.path,
  meta: toJson(file.meta),
  appearance: toJson(file.appearance),
  copies: JSON.stringify(file.copies),
  uploaded_by: file.uploadedBy,
  request_id: file.requestId,
  sender_name: file.senderName,
  is_kept: Number(file.isKept),
  in_parts: Number(file.inParts),
  created_at: file.createdAt,
  active_at: file.createdAt,
  writable_until: file.writableUntil,
  unused_since: file.state === 'ready' ? Date.now() : null,
})

const lockOwner = (owner: string): Sql => sql`
  INSERT INTO bucketdrop_owners (owner, bytes, files) VALUES (${owner}, 0, 0)
  ON CONFLICT (owner) DO UPDATE SET bytes = bucketdrop_owners.bytes`

const ownerBytes = (owner: string): Sql => sql`(SELECT bytes FROM bucketdrop_owners WHERE owner = ${owner})`

const replayableBytes = (owner: string): Sql => sql`(
  SELECT coalesce(sum(bytes - size * in_parts), 0) FROM bucketdrop_files WHERE owner = ${owner} AND purge_at IS NOT NULL)`

/** What a request has received, plus what is on its way. One statement reads both, so no file is missed. */
const ofRequest = (id: string, received: string, unfinished: string): Sql => sql`(
  (SELECT ${raw(received)} FROM bucketdrop_links WHERE id = ${id}) +
  (SELECT ${raw(unfinished)} FROM bucketdrop_files WHERE request_id = ${id} AND ${IS_UNFINISHED}))`
const requestFiles = (id: string): Sql => ofRequest(id, 'received_files', 'count(*)')
const requestBytes = (id: string): Sql => ofRequest(id, 'received_bytes', 'coalesce(sum(size), 0)')

export async function usedBy(db: Connection, { owner, request }: Account): Promise<Used> {
  const [row] = await db.query(sql`
    SELECT ${ownerBytes(owner)} AS bytes, ${replayableBytes(owner)} AS replayable_bytes,
      ${request && requestFiles(request.id)} AS request_files, ${request && requestBytes(request.id)} AS request_bytes`)
  return {
    bytes: Number(row?.bytes ?? 0),
    replayableBytes: Number(row?.replayable_bytes ?? 0),
    requestFiles: Number(row?.request_files ?? 0),
    requestBytes: Number(row?.request_bytes ?? 0),
  }
}

const openRequest = (id: string): Sql =>
  sql`SELECT id FROM bucketdrop_links WHERE id = ${id} AND revoked_at IS NULL`

export const isRequestOpen = async (db: Connection, id: string): Promise<boolean> =>
  (await db.query(openRequest(id))).length > 0

/** Adds the rows if all of them fit and their request is open, and returns whether it did. */
export async function reserveFiles(db: Connection, account: Account, files: NewFile[]): Promise<boolean> {
  const { owner, quota, request } = account
  const bytes = sizeOf(files.flatMap((file) => [file, ...file.copies]))
  const fits = allOf(
    request ? sql`EXISTS (${openRequest(request.id)})` : raw('1 = 1'),
    quota !== undefined && bytes > 0 && sql`${ownerBytes(owner)} + ${bytes} <= ${quota}`,
    request?.maxFiles !== undefined &&
      sql`${requestFiles(request.id)} + ${files.length} <= ${request.maxFiles}`,
    request?.maxTotalSize !== undefined &&
      sql`${requestBytes(request.id)} + ${bytes} <= ${request.maxTotalSize}`,
  )
  const names = raw(Object.keys(COLUMNS).join(', '))
  const changed = await db.batch([
    lockOwner(owner),
    // `erase` deletes the requests first. With this lock, it then finds every file that came through one.
    request && onPostgres(sql`${openRequest(request.id)} FOR KEY SHARE`),
    sql`INSERT INTO bucketdrop_files (owner, ${names})
      SELECT ${owner}, ${names} FROM ${givenRows(COLUMNS, files.map(toColumns))} WHERE ${fits}`,
    sql`UPDATE bucketdrop_owners SET bytes = bytes + ${bytes}, files = files + ${files.length}
      WHERE owner = ${owner} AND EXISTS (SELECT 1 FROM bucketdrop_files WHERE id = ${files[0]?.id})
      RETURNING owner`,
  ])
  return changed.length > 0
}

/** Adds copies to a file. False if they do not fit, or if its state or its copies have changed since it was read. */
export async function reserveCopies(
  db: Connection,
  file: FileRow,
  added: StoredCopy[],
  { quota, writableUntil }: { quota?: number; writableUntil: number },
): Promise<boolean> {
  const { id, owner } = file
  const bytes = sizeOf(added)
  const change = randomId()
  const changed = await db.batch([
    onPostgres(sql`SELECT id FROM bucketdrop_files WHERE id = ${id} FOR NO KEY UPDATE`),
    lockOwner(owner),
    sql`UPDATE bucketdrop_files
      SET copies = ${JSON.stringify([...file.copies, ...added])}, bytes = bytes + ${bytes},
        writable_until = ${Math.max(writableUntil, file.writableUntil)}, change_id = ${change}
      WHERE ${allOf(
        sql`id = ${id} AND state = ${file.state} AND copies = ${JSON.stringify(file.copies)}`,
        quota !== undefined && bytes > 0 && sql`${ownerBytes(owner)} + ${bytes} <= ${quota}`,
      )}`,
    sql`UPDATE bucketdrop_owners SET bytes = bytes + ${bytes}
      WHERE owner = ${owner} AND EXISTS (SELECT 1 FROM bucketdrop_files WHERE id = ${id} AND change_id = ${change})
      RETURNING owner`,
  ])
  return changed.length > 0
}
