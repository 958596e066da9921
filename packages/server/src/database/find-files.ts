import type { Connection } from './connection.ts'
import { FILE_COLUMNS, type FileRow, fileRowOf, IS_LISTED, IS_UNFINISHED } from './file-row.ts'
import { afterCursor, newestFirst, type Page, type PageQuery, pageOf } from './pages.ts'
import { allOf, isIn, NOTHING, type Sql, sql } from './sql.ts'

export const isFileId = (text: unknown): text is string =>
  typeof text === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text)

export async function filesWhere(db: Connection, condition: Sql, order: Sql = NOTHING): Promise<FileRow[]> {
  const rows = await db.query(sql`SELECT ${FILE_COLUMNS} FROM bucketdrop_files f WHERE ${condition} ${order}`)
  return rows.map(fileRowOf)
}

export const findFile = async (db: Connection, id: unknown): Promise<FileRow | undefined> =>
  isFileId(id) ? (await filesWhere(db, sql`f.id = ${id}`))[0] : undefined

export const findFileAt = async (db: Connection, key: string): Promise<FileRow | undefined> =>
  (await filesWhere(db, sql`f.object_key = ${key}`))[0]

export async function findFiles(db: Connection, ids: readonly unknown[]): Promise<Map<unknown, FileRow>> {
  const valid = ids.filter(isFileId)
  const rows = valid.length ? await filesWhere(db, sql`f.id ${isIn(valid)}`) : []
  return new Map(rows.map((row) => [row.id, row]))
}

export async function listFiles(
  db: Connection,
  { owner, route, requestId }: { owner: string; route?: string; requestId?: string },
  page: PageQuery,
): Promise<Page<FileRow>> {
  const condition = allOf(
    sql`f.owner = ${owner}`,
    route !== undefined && sql`f.route = ${route}`,
    requestId !== undefined && sql`f.request_id = ${requestId}`,
    IS_LISTED,
    afterCursor('f', page.cursor),
  )
  return pageOf(await filesWhere(db, condition, newestFirst('f', page)), page)
}

export interface Totals {
  /** Uploads in progress are included. */
  bytes: number
  files: number
  unfinishedBytes: number
  unfinishedFiles: number
}

export async function totalsOf(db: Connection, owner: string): Promise<Totals> {
  const [row] = await db.query(sql`
    SELECT o.bytes, o.files, u.* FROM bucketdrop_owners o, (
      SELECT sum(bytes) AS unfinished_bytes, count(*) AS unfinished_files
      FROM bucketdrop_files WHERE owner = ${owner} AND ${IS_UNFINISHED}
    ) u WHERE o.owner = ${owner}`)
  return {
    bytes: Number(row?.bytes ?? 0),
    files: Number(row?.files ?? 0),
    unfinishedBytes: Number(row?.unfinished_bytes ?? 0),
    unfinishedFiles: Number(row?.unfinished_files ?? 0),
  }
}
