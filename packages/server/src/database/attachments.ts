import type { Connection } from './connection.ts'
import { FILE_COLUMNS, type FileRow, fileRowOf, IS_ATTACHABLE } from './file-row.ts'
import { givenRows, isIn, lockName, onPostgres, sql } from './sql.ts'

/**
 * Replaces a record's list, unless one of the files has been removed. It changes each file's row, so a sweep that
 * has chosen the file either finishes first or leaves it. A refusal raises no SQL error, so the app's transaction
 * stays usable.
 */
export async function replaceAttachments(db: Connection, record: string, ids: string[]): Promise<boolean> {
  const earlier = sql`SELECT file_id FROM bucketdrop_attachments WHERE record = ${record}`
  const allExist = sql`(SELECT count(*) FROM bucketdrop_files WHERE id ${isIn(ids)} AND ${IS_ATTACHABLE}) = ${ids.length}`
  const given = givenRows(
    { id: 'text', place: 'bigint' },
    ids.map((id, place) => ({ id, place })),
  )
  const attached = await db.batch([
    lockName(`record ${record}`),
    onPostgres(sql`SELECT id FROM bucketdrop_files WHERE id = ANY (ARRAY(${earlier} UNION SELECT id FROM ${given}))
      ORDER BY id FOR NO KEY UPDATE`),
    sql`UPDATE bucketdrop_files SET unused_since = ${Date.now()} WHERE id IN (${earlier}) AND ${allExist}`,
    sql`DELETE FROM bucketdrop_attachments WHERE record = ${record} AND ${allExist}`,
    sql`INSERT INTO bucketdrop_attachments (record, file_id, place) SELECT ${record}, id, place FROM ${given} WHERE ${allExist}`,
    sql`UPDATE bucketdrop_files SET unused_since = NULL WHERE id ${isIn(ids)} AND ${allExist} RETURNING id`,
  ])
  return attached.length === ids.length
}

/** Each record's files, in order. */
export async function attachedTo(db: Connection, records: readonly string[]): Promise<FileRow[][]> {
  const rows = await db.query(sql`
    SELECT ${FILE_COLUMNS}, listed.record FROM bucketdrop_attachments listed
    JOIN bucketdrop_files f ON f.id = listed.file_id
    WHERE listed.record ${isIn(records)} ORDER BY listed.place`)
  const lists = new Map(records.map((record) => [record, [] as FileRow[]]))
  for (const row of rows) lists.get(row.record as string)?.push(fileRowOf(row))
  return records.map((record) => lists.get(record) ?? [])
}
