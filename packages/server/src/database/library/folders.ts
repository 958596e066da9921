/**
 * Folders. Whatever changes them, or a file's folder, first takes the library's lock, so each change sees the whole
 * tree as the last one left it. That lock comes before those of files.
 */

import type { Row } from '../../common/database.ts'
import type { Connection } from '../connection.ts'
import { foldName, sortName } from '../name-keys.ts'
import { givenRows, isIn, lockName, raw, type Sql, sql } from '../sql.ts'

/** One owner's files of one route. */
export interface Library {
  owner: string
  route: string
}

export interface FolderRow {
  id: string
  parentId: string
  name: string
  createdAt: number
}

/** Stands for the top of a library, where NULL would escape the unique index. */
export const TOP = ''

export const folderRowOf = (row: Row): FolderRow => ({
  id: row.id as string,
  parentId: row.parent_id as string,
  name: row.name as string,
  createdAt: Number(row.created_at),
})

export const lockLibrary = ({ owner, route }: Library): Sql => lockName(`library ${route} ${owner}`)

export const isOf = ({ owner, route }: Library, table: string): Sql =>
  sql`${raw(table)}.owner = ${owner} AND ${raw(table)}.route = ${route}`

export const folderExists = (library: Library, id: string | Sql): Sql =>
  sql`(${id} = '' OR EXISTS (SELECT 1 FROM bucketdrop_folders e WHERE e.id = ${id} AND ${isOf(library, 'e')}))`

/** Selects the IDs of these folders and of all that are inside them. */
export const andBelow = (library: Library, ids: string[]): Sql => sql`
  WITH RECURSIVE below (id) AS (
    SELECT d.id FROM bucketdrop_folders d WHERE d.id ${isIn(ids)} AND ${isOf(library, 'd')}
    UNION SELECT d.id FROM below JOIN bucketdrop_folders d ON d.parent_id = below.id AND ${isOf(library, 'd')}
  ) SELECT id FROM below`

/** Selects the IDs of a folder and of all that it is inside. */
export const andAbove = (library: Library, id: string): Sql => sql`
  WITH RECURSIVE above (id, parent_id) AS (
    SELECT d.id, d.parent_id FROM bucketdrop_folders d WHERE d.id = ${id} AND ${isOf(library, 'd')}
    UNION SELECT d.id, d.parent_id FROM above JOIN bucketdrop_folders d ON d.id = above.parent_id
  ) SELECT id FROM above`

export async function foldersAmong(db: Connection, ids: Sql): Promise<Map<string, FolderRow>> {
  const rows = await db.query(sql`SELECT * FROM bucketdrop_folders WHERE id IN (${ids})`)
  return new Map(rows.map(folderRowOf).map((row) => [row.id, row]))
}

/** The folders that lead to `id`, as far up as `known` has them. */
export function pathTo(id: string, known: Map<string, FolderRow>): FolderRow[] {
  const path: FolderRow[] = []
  for (let row = known.get(id); row; row = known.get(row.parentId)) path.unshift(row)
  return path
}

const NEW_FOLDER = {
  id: 'text',
  parent_id: 'text',
  name: 'text',
  folded_name: 'text',
  sort_name: 'text',
} as const

/**
 * Adds each folder unless its parent has one of that name, and returns the folders that then have these names.
 * One whose parent is gone is left out.
 */
export async function addFolders(
  db: Connection,
  library: Library,
  folders: Omit<FolderRow, 'createdAt'>[],
): Promise<FolderRow[]> {
  const given = givenRows(
    NEW_FOLDER,
    folders.map(({ id, parentId, name }) => ({
      id,
      parent_id: parentId,
      name,
      folded_name: foldName(name),
      sort_name: sortName(name),
    })),
  )
  const names = raw(Object.keys(NEW_FOLDER).join(', '))
  const rows = await db.batch([
    lockLibrary(library),
    sql`INSERT INTO bucketdrop_folders (owner, route, created_at, ${names})
      SELECT ${library.owner}, ${library.route}, ${Date.now()}, ${names} FROM ${given}
      WHERE ${folderExists(library, raw('given.parent_id'))} ON CONFLICT DO NOTHING`,
    sql`SELECT d.* FROM ${given} JOIN bucketdrop_folders d
      ON ${isOf(library, 'd')} AND d.parent_id = given.parent_id AND d.name = given.name`,
  ])
  return rows.map(folderRowOf)
}

/** Deletes every folder of an owner. */
export async function deleteFoldersOf(db: Connection, owner: string): Promise<void> {
  await db.query(sql`DELETE FROM bucketdrop_folders WHERE owner = ${owner}`)
}
