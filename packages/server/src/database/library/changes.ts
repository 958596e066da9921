// Renames, moves and deletes. Each is one batch under the library's lock, and happens whole or not at all.

import type { Connection } from '../connection.ts'
import { IS_LISTED } from '../file-row.ts'
import { foldName, sortName } from '../name-keys.ts'
import { givenRows, isIn, onPostgres, raw, type Sql, sql } from '../sql.ts'
import { andAbove, andBelow, folderExists, isOf, type Library, lockLibrary } from './folders.ts'

/** Why a change was not made. */
export type Obstacle = 'missing' | 'nameTaken' | 'intoItself'

const named = (name: string): Sql =>
  sql`name = ${name}, folded_name = ${foldName(name)}, sort_name = ${sortName(name)}`

/** In the order in which every other batch locks them. */
const lockFiles = (condition: Sql): Sql =>
  onPostgres(sql`SELECT f.id FROM bucketdrop_files f WHERE ${condition} ORDER BY f.id FOR NO KEY UPDATE`)

export async function setFileName(db: Connection, id: string, name: string): Promise<Obstacle | undefined> {
  const changed = await db.query(
    sql`UPDATE bucketdrop_files SET ${named(name)} WHERE id = ${id} AND ${IS_LISTED} RETURNING id`,
  )
  return changed.length ? undefined : 'missing'
}

export async function setFolderName(
  db: Connection,
  library: Library,
  id: string,
  name: string,
): Promise<Obstacle | undefined> {
  const isIt = sql`d.id = ${id} AND ${isOf(library, 'd')}`
  const [row] = await db.batch([
    lockLibrary(library),
    sql`UPDATE bucketdrop_folders AS d SET ${named(name)} WHERE ${isIt} AND NOT EXISTS (
      SELECT 1 FROM bucketdrop_folders o WHERE ${isOf(library, 'o')} AND o.parent_id = d.parent_id AND o.name = ${name})`,
    sql`SELECT d.name FROM bucketdrop_folders d WHERE ${isIt}`,
  ])
  if (!row) return 'missing'
  return row.name === name ? undefined : 'nameTaken'
}

export async function moveItems(
  db: Connection,
  library: Library,
  { files, folders, to }: { files: string[]; folders: string[]; to: string },
): Promise<Obstacle | undefined> {
  // A move that is allowed leaves this as it was, so every statement of the batch gets the same answer.
  const obstacle = sql`(CASE
    WHEN NOT ${folderExists(library, to)} THEN 'missing'
    WHEN EXISTS (SELECT 1 FROM (${andAbove(library, to)}) up WHERE up.id ${isIn(folders)}) THEN 'intoItself'
    WHEN EXISTS (SELECT 1 FROM bucketdrop_folders o WHERE ${isOf(library, 'o')}
      AND (o.parent_id = ${to} OR o.id ${isIn(folders)}) GROUP BY o.name HAVING count(*) > 1) THEN 'nameTaken'
    END)`
  const chosen = sql`f.id ${isIn(files)} AND ${isOf(library, 'f')} AND ${IS_LISTED}`
  const [row] = await db.batch([
    lockLibrary(library),
    lockFiles(chosen),
    sql`UPDATE bucketdrop_files AS f SET folder_id = ${to} WHERE ${chosen} AND ${obstacle} IS NULL`,
    sql`UPDATE bucketdrop_folders AS m SET parent_id = ${to}
      WHERE m.id ${isIn(folders)} AND ${isOf(library, 'm')} AND ${obstacle} IS NULL`,
    sql`SELECT ${obstacle} AS obstacle`,
  ])
  return (row?.obstacle ?? undefined) as Obstacle | undefined
}

/** Puts new files into their folders. One whose folder has been deleted meanwhile stays at the top. */
export async function placeFiles(
  db: Connection,
  library: Library,
  places: { id: string; folder: string }[],
): Promise<void> {
  await db.batch([
    lockLibrary(library),
    lockFiles(sql`f.id ${isIn(places.map(({ id }) => id))}`),
    sql`UPDATE bucketdrop_files AS f SET folder_id = given.folder
      FROM ${givenRows({ id: 'text', folder: 'text' }, places)}
      WHERE f.id = given.id AND ${folderExists(library, raw('given.folder'))}`,
  ])
}

/**
 * Deletes folders with all their subfolders, and returns false instead if a file is still listed in one. Uploads
 * that are on their way into them arrive at the top.
 */
export async function deleteEmptyFolders(db: Connection, library: Library, ids: string[]): Promise<boolean> {
  const inside = (table: string): Sql =>
    sql`${isOf(library, table)} AND ${raw(table)}.folder_id IN (${andBelow(library, ids)})`
  const left = await db.batch([
    lockLibrary(library),
    lockFiles(inside('f')),
    sql`UPDATE bucketdrop_files AS f SET folder_id = '' WHERE ${inside('f')}
      AND NOT EXISTS (SELECT 1 FROM bucketdrop_files g WHERE ${inside('g')} AND g.${IS_LISTED})`,
    sql`DELETE FROM bucketdrop_folders WHERE id IN (${andBelow(library, ids)})
      AND NOT EXISTS (SELECT 1 FROM bucketdrop_files g WHERE ${inside('g')})`,
    sql`SELECT d.id FROM bucketdrop_folders d WHERE d.id ${isIn(ids)} AND ${isOf(library, 'd')}`,
  ])
  return !left.length
}
