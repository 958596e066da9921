// Moves a file from its upload to being ready. Each move is one conditional update.

import type { Appearance, Json } from '@bucketdrop/signing-client'
import { randomId } from '../common/ids.ts'
import type { Connection } from './connection.ts'
import { FILE_COLUMNS, type FileRow, fileRowOf, IS_UNFINISHED } from './file-row.ts'
import { type Sql, sql, toJson } from './sql.ts'

const update = async (db: Connection, id: string, set: Sql, condition: Sql): Promise<boolean> =>
  (await db.query(sql`UPDATE bucketdrop_files SET ${set} WHERE id = ${id} AND ${condition} RETURNING id`))
    .length > 0

/** False if the upload has ended. */
export const noteUploadId = (db: Connection, id: string, uploadId: string): Promise<boolean> =>
  update(db, id, sql`upload_id = ${uploadId}`, sql`state = 'uploading'`)

/** Records that new URLs are about to be signed. False if the upload has ended. */
export const noteSigning = (db: Connection, id: string, writableUntil: number): Promise<boolean> =>
  update(db, id, sql`active_at = ${Date.now()}, writable_until = ${writableUntil}`, sql`state = 'uploading'`)

/** Takes the right to run `onUploaded`. A run that began before `staleBefore` is taken to have crashed. */
export const startChecking = (
  db: Connection,
  id: string,
  staleBefore: number,
  appearance: Appearance,
): Promise<boolean> =>
  update(
    db,
    id,
    sql`state = 'checking', active_at = ${Date.now()}, appearance = ${toJson(appearance)}`,
    sql`(state = 'uploading' OR (state = 'checking' AND active_at < ${staleBefore}))`,
  )

export const stopChecking = (db: Connection, id: string): Promise<boolean> =>
  update(db, id, sql`state = 'uploading'`, sql`state = 'checking'`)

export const setAppearance = (db: Connection, id: string, appearance: Appearance): Promise<boolean> =>
  update(db, id, sql`appearance = ${toJson(appearance)}`, sql`state IN ('checking', 'processing', 'ready')`)

/**
 * Ends an upload, and counts it for the request that it came through. Returns the row as it is afterwards, and
 * whether this call made the change.
 */
export async function markStored(
  db: Connection,
  { id, requestId, size }: Pick<FileRow, 'id' | 'requestId' | 'size'>,
  { state, data, appearance }: { state: 'processing' | 'ready'; data?: Json; appearance?: Appearance },
): Promise<{ row: FileRow | undefined; isFirst: boolean }> {
  const change = randomId()
  const [row] = await db.batch([
    sql`UPDATE bucketdrop_files
      SET state = ${state}, data = ${toJson(data)}, appearance = coalesce(appearance, ${toJson(appearance)}),
        unused_since = ${Date.now()}, upload_id = '', change_id = ${change}
      WHERE id = ${id} AND ${IS_UNFINISHED}`,
    requestId !== undefined &&
      sql`UPDATE bucketdrop_links SET received_files = received_files + 1, received_bytes = received_bytes + ${size}
        WHERE id = ${requestId} AND EXISTS (SELECT 1 FROM bucketdrop_files WHERE id = ${id} AND change_id = ${change})`,
    sql`SELECT ${FILE_COLUMNS} FROM bucketdrop_files f WHERE f.id = ${id}`,
  ])
  return { row: row && fileRowOf(row), isFirst: row?.change_id === change }
}

/** Without `data`, the file keeps what `onUploaded` returned. */
export const markFinished = (db: Connection, id: string, data: Json | undefined): Promise<boolean> =>
  update(db, id, sql`state = 'ready', data = coalesce(${toJson(data)}, data)`, sql`state = 'processing'`)
