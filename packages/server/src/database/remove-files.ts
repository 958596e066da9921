// A file is removed in two steps. Its row is marked, which ends all use of it. Then its objects are deleted.

import { randomId } from '../common/ids.ts'
import type { Connection } from './connection.ts'
import { FILE_COLUMNS, type FileRow, fileRowOf, IS_COUNTED } from './file-row.ts'
import { allOf, isIn, NOTHING, onPostgres, raw, type Sql, sql } from './sql.ts'

export interface Removal {
  owner: string
  ids: string[]
  /** What must still be true of a file, under the name `f`. */
  only?: Sql
  /** Leaves a file that another transaction is using, instead of waiting for it. */
  skipsLocked?: boolean
  /** Rejects the files. They then stay on their records, to show this. */
  reason?: string
}

/** Marks the files, frees their space, and takes them off links and records. Returns those that it changed. */
export async function markRemoved(db: Connection, removal: Removal): Promise<FileRow[]> {
  const { owner, ids, only, skipsLocked, reason } = removal
  const [locked, counted, rejected] = [randomId(), randomId(), randomId()]
  const now = Date.now()
  const isWanted = allOf(sql`f.id ${isIn(ids)} AND f.owner = ${owner}`, only)
  const chosen = (state: Sql): Sql => sql`id IN (
    SELECT f.id FROM bucketdrop_files f WHERE ${isWanted} AND ${state} ${onPostgres(sql`AND f.change_id = ${locked}`)})`
  const changedBy = (...changes: string[]): Sql =>
    sql`FROM bucketdrop_files f WHERE f.id ${isIn(ids)} AND f.change_id ${isIn(changes)}`
  const changed = changedBy(counted, rejected)
  const isDelete = reason === undefined
  const rows = await db.batch([
    // A statement of its own, because only the next one sees a link or record that was added just before the lock.
    onPostgres(sql`UPDATE bucketdrop_files SET change_id = ${locked} WHERE id = ANY (ARRAY(
      SELECT f.id FROM bucketdrop_files f WHERE ${isWanted}
      ORDER BY f.id FOR UPDATE ${skipsLocked ? raw('SKIP LOCKED') : NOTHING}))`),
    sql`UPDATE bucketdrop_files
      SET state = ${isDelete ? 'deleted' : 'rejected'}, reason = ${reason}, purge_at = ${now},
        unused_since = ${isDelete ? null : now}, change_id = ${counted}
      WHERE ${chosen(IS_COUNTED)}`,
    // A rejected file has freed its space already.
    isDelete &&
      sql`UPDATE bucketdrop_files SET state = 'deleted', purge_at = ${now}, unused_since = NULL, change_id = ${rejected}
        WHERE ${chosen(raw("state = 'rejected'"))}`,
    sql`UPDATE bucketdrop_owners
      SET bytes = bytes - (SELECT coalesce(sum(f.bytes), 0) ${changedBy(counted)}),
        files = files - (SELECT count(*) ${changedBy(counted)})
      WHERE owner = ${owner}`,
    onPostgres(sql`SELECT place FROM bucketdrop_link_files WHERE file_id IN (SELECT f.id ${changed})
      ORDER BY link_id, place FOR UPDATE`),
    // The place stays, so that a receiver's open page still means the same files by its numbers.
    sql`UPDATE bucketdrop_link_files SET file_id = NULL WHERE file_id IN (SELECT f.id ${changed})`,
    isDelete && sql`DELETE FROM bucketdrop_attachments WHERE file_id IN (SELECT f.id ${changed})`,
    sql`SELECT ${FILE_COLUMNS} ${changed}`,
  ])
  return rows.map(fileRowOf)
}

/** Leaves of a deleted file's row only what is needed to delete its objects. */
const WITHOUT_DETAILS = raw(`name = '', folded_name = '', sort_name = '', folder_id = '',
  path = NULL, meta = NULL, data = NULL, reason = NULL, appearance = NULL,
  uploaded_by = NULL, sender_name = NULL, request_id = NULL`)

export interface Purged {
  /** When the objects must be deleted again, because an upload URL may have stored them anew. */
  againAt?: number
  /** The bucket still has earlier versions of them. */
  hasVersions: boolean
  /** The row must no longer name its owner. */
  isErased?: boolean
}

/** Records that a removed file's objects have been deleted. */
export async function markPurged(db: Connection, file: FileRow, purged: Purged): Promise<void> {
  const { againAt, hasVersions, isErased } = purged
  const isSame = sql`id = ${file.id} AND state = ${file.state}`
  if (file.state === 'rejected')
    await db.query(sql`UPDATE bucketdrop_files SET purge_at = ${againAt} WHERE ${isSame}`)
  else if (againAt === undefined && !hasVersions)
    await db.query(sql`DELETE FROM bucketdrop_files WHERE ${isSame}`)
  else
    await db.query(sql`
      UPDATE bucketdrop_files
      SET state = ${againAt === undefined ? 'hidden' : 'deleted'}, purge_at = ${againAt}, ${WITHOUT_DETAILS}
        ${isErased ? raw(", owner = ''") : NOTHING}
      WHERE ${isSame}`)
}

/** Deletes an owner's sums, unless a file has been added meanwhile. */
export async function forgetOwner(db: Connection, owner: string): Promise<void> {
  await db.query(sql`DELETE FROM bucketdrop_owners WHERE owner = ${owner} AND files = 0`)
}
