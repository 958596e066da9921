import type { Row } from '../common/database.ts'
import type { DownloadRecord, RequestRecord } from '../links/link-record.ts'
import type { Connection } from './connection.ts'
import { FILE_COLUMNS, type FileRow, fileRowOf, numberIn, textIn } from './file-row.ts'
import { afterCursor, newestFirst, type Page, type PageQuery, pageOf } from './pages.ts'
import { allOf, fromJson, givenRows, isIn, NOTHING, onPostgres, type Sql, sql } from './sql.ts'

/** What a link keeps as JSON. `maker` has only the id, unless a request's hooks will need the whole user. */
export type KeptSettings = Pick<
  DownloadRecord,
  'maker' | 'password' | 'maxDownloads' | 'sender' | 'title' | 'message'
> &
  Pick<RequestRecord, 'maxFiles' | 'maxSize' | 'maxTotalSize' | 'accept' | 'phone'>

export interface NewLink {
  id: string
  owner: string
  /** `phone` is a request for the maker's own files. It is never listed. */
  kind: 'download' | 'request' | 'phone'
  /** The route that a request uploads through. */
  route?: string
  settings: KeptSettings
  createdAt: number
  expiresAt: number
}

export interface LinkRow extends NewLink {
  maker: string
  revokedAt?: number
  receivedFiles: number
  receivedBytes: number
  /** In the order in which they were shared. A deleted file leaves its place without a `file`. */
  places: { file?: FileRow; downloads: number }[]
}

const linkRowOf = (row: Row): LinkRow => ({
  id: row.id as string,
  owner: row.owner as string,
  maker: row.maker as string,
  kind: row.kind as LinkRow['kind'],
  route: textIn(row.route),
  settings: fromJson(row.settings) as KeptSettings,
  createdAt: Number(row.created_at),
  expiresAt: Number(row.expires_at),
  revokedAt: numberIn(row.revoked_at),
  receivedFiles: Number(row.received_files),
  receivedBytes: Number(row.received_bytes),
  places: [],
})

async function linksWhere(db: Connection, condition: Sql, order: Sql = NOTHING): Promise<LinkRow[]> {
  const links = (await db.query(sql`SELECT l.* FROM bucketdrop_links l WHERE ${condition} ${order}`)).map(
    linkRowOf,
  )
  const withFiles = new Map(links.filter(({ kind }) => kind === 'download').map((link) => [link.id, link]))
  if (!withFiles.size) return links
  const places = await db.query(sql`
    SELECT ${FILE_COLUMNS}, lf.link_id, lf.downloads FROM bucketdrop_link_files lf
    LEFT JOIN bucketdrop_files f ON f.id = lf.file_id
    WHERE lf.link_id ${isIn([...withFiles.keys()])} ORDER BY lf.place`)
  for (const row of places)
    withFiles.get(row.link_id as string)?.places.push({
      file: row.state === 'ready' ? fileRowOf(row) : undefined,
      downloads: Number(row.downloads),
    })
  return links
}

export const findLink = async (db: Connection, id: string): Promise<LinkRow | undefined> =>
  (await linksWhere(db, sql`l.id = ${id}`))[0]

/** Lists the links that are not revoked and still have a file. */
export async function listLinks(
  db: Connection,
  { owner, maker, fileId }: { owner: string; maker?: string; fileId?: string },
  page: PageQuery,
): Promise<Page<LinkRow>> {
  const condition = allOf(
    sql`l.owner = ${owner} AND l.revoked_at IS NULL`,
    maker !== undefined && sql`l.maker = ${maker}`,
    fileId === undefined
      ? sql`(l.kind = 'request' OR EXISTS (
          SELECT 1 FROM bucketdrop_link_files lf WHERE lf.link_id = l.id AND lf.file_id IS NOT NULL))`
      : sql`l.id IN (SELECT link_id FROM bucketdrop_link_files WHERE file_id = ${fileId})`,
    afterCursor('l', page.cursor),
  )
  return pageOf(await linksWhere(db, condition, newestFirst('l', page)), page)
}

/** Adds a link, unless one of its files has been removed. It changes each file's row, as attaching does. */
export async function addLink(db: Connection, link: NewLink, fileIds: string[]): Promise<boolean> {
  const { id, owner, kind, route, settings, createdAt, expiresAt } = link
  const files = sql`id ${isIn(fileIds)}`
  const isAdded = sql`EXISTS (SELECT 1 FROM bucketdrop_links WHERE id = ${id})`
  const given = givenRows(
    { id: 'text', place: 'bigint' },
    fileIds.map((fileId, place) => ({ id: fileId, place })),
  )
  const added = await db.batch([
    onPostgres(sql`SELECT id FROM bucketdrop_files WHERE ${files} ORDER BY id FOR NO KEY UPDATE`),
    sql`UPDATE bucketdrop_files SET unused_since = ${createdAt} WHERE ${files} AND unused_since IS NOT NULL`,
    sql`INSERT INTO bucketdrop_links
        (id, owner, maker, kind, route, settings, created_at, expires_at, ends_at, received_files, received_bytes)
      SELECT ${id}, ${owner}, ${String(settings.maker.id)}, ${kind}, ${route}, ${JSON.stringify(settings)},
        ${createdAt}, ${expiresAt}, ${expiresAt}, 0, 0
      WHERE (SELECT count(*) FROM bucketdrop_files WHERE ${files} AND state = 'ready') = ${fileIds.length}`,
    sql`INSERT INTO bucketdrop_link_files (link_id, place, file_id, downloads)
      SELECT ${id}, place, id, 0 FROM ${given} WHERE ${isAdded}`,
    sql`SELECT id FROM bucketdrop_links WHERE id = ${id}`,
  ])
  return added.length > 0
}

/** The new `ends_at` of a link that ends at this time, unless it has ended before. */
export const endingAt = (time: number): Sql =>
  sql`ends_at = CASE WHEN ends_at < ${time} THEN ends_at ELSE ${time} END`

/** Moves the end of a link that still works. */
export async function extendLink(db: Connection, id: string, expiresAt: number): Promise<void> {
  await db.query(sql`UPDATE bucketdrop_links SET expires_at = ${expiresAt}, ends_at = ${expiresAt}
    WHERE id = ${id} AND ends_at > ${Date.now()} AND revoked_at IS NULL`)
}

/** False if it was revoked already. */
export async function markRevoked(db: Connection, id: string): Promise<boolean> {
  const now = Date.now()
  const changed = await db.query(
    sql`UPDATE bucketdrop_links SET revoked_at = ${now}, ${endingAt(now)} WHERE id = ${id} AND revoked_at IS NULL RETURNING id`,
  )
  return changed.length > 0
}

async function deleteLinks(db: Connection, condition: Sql): Promise<number> {
  const chosen = sql`SELECT id FROM bucketdrop_links WHERE ${condition}`
  const deleted = await db.batch([
    // In the order in which deleting a file locks them.
    onPostgres(
      sql`SELECT place FROM bucketdrop_link_files WHERE link_id IN (${chosen}) ORDER BY link_id, place FOR UPDATE`,
    ),
    // The app may have turned SQLite's foreign keys off.
    sql`DELETE FROM bucketdrop_link_files WHERE link_id IN (${chosen})`,
    sql`DELETE FROM bucketdrop_links WHERE id IN (${chosen} ${onPostgres(sql`ORDER BY id FOR UPDATE`)}) RETURNING kind`,
  ])
  return deleted.length
}

export const deleteLinksOf = (db: Connection, owner: string): Promise<number> =>
  deleteLinks(db, sql`owner = ${owner}`)

/** A request that has merely expired stays while it has files, because its row leads to them. */
export const deleteLinksEndedBy = (db: Connection, cutoff: number): Promise<number> =>
  deleteLinks(
    db,
    sql`ends_at <= ${cutoff} AND (revoked_at IS NOT NULL OR kind = 'phone' OR NOT EXISTS (
      SELECT 1 FROM bucketdrop_files f WHERE f.request_id = bucketdrop_links.id))`,
  )
