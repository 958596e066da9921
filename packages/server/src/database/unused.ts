// Conditions for the rows that are no longer needed. Each is about `bucketdrop_files` under the name `f`.

import type { Connection } from './connection.ts'
import { IS_LISTED, IS_UNFINISHED } from './file-row.ts'
import { allOf, isIn, type Sql, sql } from './sql.ts'

/** The row was made under this prefix, and its object is there too. */
export const isUnder = (prefix: string): Sql =>
  sql`f.prefix = ${prefix} AND substr(f.object_key, 1, length(${prefix})) = ${prefix}`

/** No record has the file, and no record or link has had it since `cutoff`. */
export const isUnused = (routes: string[], cutoff: number): Sql => sql`
  f.route ${isIn(routes)} AND f.unused_since <= ${cutoff} AND f.is_kept = 0 AND ${IS_LISTED}
  AND NOT EXISTS (SELECT 1 FROM bucketdrop_attachments a WHERE a.file_id = f.id)
  AND NOT EXISTS (SELECT 1 FROM bucketdrop_link_files lf JOIN bucketdrop_links l ON l.id = lf.link_id
    WHERE lf.file_id = f.id AND l.ends_at > ${cutoff})`

export const isIdleSince = (cutoff: number): Sql => sql`${IS_UNFINISHED} AND f.active_at <= ${cutoff}`

export const isDueForPurge = (now: number): Sql => sql`f.purge_at <= ${now}`

export const isNoneOf = (ids: string[]): Sql => sql`NOT (f.id ${isIn(ids)})`

/** A multipart upload may be paused, so it keeps its space for longer than a whole file whose URL has expired. */
const PAUSED_MS = 86_400_000
/** An upload that is begun again after this long is taken to replace the first, whose answer was probably lost. */
const REPEATED_MS = 20_000

/** An unfinished upload that gives way when its space is needed. */
export function givesWay(
  owner: string,
  repeated?: { uploadedBy?: string; requestId?: string; names: string[] },
): Sql {
  const now = Date.now()
  const isRepeated =
    repeated &&
    allOf(
      sql`f.active_at < ${now - REPEATED_MS} AND f.state = 'uploading'`,
      sql`(f.size || ' ' || f.name) ${isIn(repeated.names)}`,
      repeated.requestId
        ? sql`f.request_id = ${repeated.requestId}`
        : sql`f.uploaded_by = ${repeated.uploadedBy}`,
    )
  return sql`f.owner = ${owner} AND ${IS_UNFINISHED} AND (
    f.active_at < ${now - PAUSED_MS} OR (f.in_parts = 0 AND f.state = 'uploading' AND f.writable_until < ${now})
    OR (${isRepeated ?? sql`1 = 0`}))`
}

export async function sumWhere(db: Connection, condition: Sql): Promise<{ files: number; bytes: number }> {
  const [row] = await db.query(
    sql`SELECT count(*) AS files, sum(f.bytes) AS bytes FROM bucketdrop_files f WHERE ${condition}`,
  )
  return { files: Number(row?.files), bytes: Number(row?.bytes ?? 0) }
}
