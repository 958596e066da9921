// Reads a library a page at a time. Each page starts after a row, so a late page costs as little as the first.

import type { LibraryQuery } from '@bucketdrop/signing-client'
import type { Connection } from '../connection.ts'
import { type FileRow, IS_LISTED } from '../file-row.ts'
import { filesWhere } from '../find-files.ts'
import { foldName, sortName } from '../name-keys.ts'
import { allOf, byDialect, isIn, joined, raw, type Sql, sql } from '../sql.ts'
import { type FolderRow, folderRowOf, isOf, type Library, TOP } from './folders.ts'

/** The value by which a row is sorted, and its ID. */
export type Position = [value: string | number, id: string]

const COLUMNS = { name: 'sort_name', date: 'created_at', size: 'size' }
const MAX_WORDS = 10

const TYPES: Record<NonNullable<LibraryQuery['kind']>, string[]> = {
  image: ['image/%'],
  video: ['video/%'],
  audio: ['audio/%'],
  document: [
    'text/%',
    ...['pdf', 'rtf', 'msword', 'epub+zip', 'vnd.ms-excel%', 'vnd.ms-powerpoint%', 'vnd.ms-word%'],
    ...['vnd.openxmlformats-%', 'vnd.oasis.opendocument.%', 'vnd.apple.pages', 'vnd.apple.numbers'],
    'vnd.apple.keynote',
  ],
  archive: ['zip', 'gzip', 'zstd', 'vnd.rar', 'x-tar', 'x-gzip', 'x-xz', 'x-bzip2', 'x-%-compressed'],
}

const isOfKind = (kind: keyof typeof TYPES): Sql =>
  sql`(${joined(
    ' OR ',
    TYPES[kind].map((type) => raw(`f.type LIKE '${type.includes('/') ? '' : 'application/'}${type}'`)),
  )})`

export const wordsOf = (search = ''): string[] =>
  foldName(search.replace(/\s/g, ' ')).split(' ').filter(Boolean).slice(0, MAX_WORDS)

/** Unlike LIKE, these have no wildcards. */
const contains = (word: string): Sql =>
  byDialect({
    postgres: sql`strpos(f.folded_name, ${word}) > 0`,
    sqlite: sql`instr(f.folded_name, ${word}) > 0`,
  })

/** A folder has no size, so in that order the folders go by name. */
const folderOrder = (query: LibraryQuery): LibraryQuery =>
  query.sort === 'size' ? { ...query, sort: 'name', descending: false } : query

export function positionOf(row: FileRow | FolderRow, { sort }: LibraryQuery): Position {
  if (sort === 'date') return [row.createdAt, row.id]
  return [sort === 'size' && 'size' in row ? row.size : sortName(row.name), row.id]
}

function pageFor(library: Library, query: LibraryQuery, parent: string, limit: number, after?: Position) {
  const { folder = TOP, sort = 'name', descending } = query
  const words = wordsOf(query.search)
  const column = raw(`f.${COLUMNS[sort]}`)
  const direction = raw(descending ? 'DESC' : 'ASC')
  return {
    condition: allOf(
      isOf(library, 'f'),
      ...(words.length ? words.map(contains) : [sql`f.${raw(parent)} = ${folder}`]),
      after && sql`(${column}, f.id) ${raw(descending ? '<' : '>')} (${after[0]}, ${after[1]})`,
    ),
    order: sql`ORDER BY ${column} ${direction}, f.id ${direction} LIMIT ${limit}`,
  }
}

export async function browseFolders(
  db: Connection,
  library: Library,
  query: LibraryQuery,
  limit: number,
  after?: Position,
): Promise<FolderRow[]> {
  const { condition, order } = pageFor(library, folderOrder(query), 'parent_id', limit, after)
  return (await db.query(sql`SELECT * FROM bucketdrop_folders f WHERE ${condition} ${order}`)).map(
    folderRowOf,
  )
}

export function browseFiles(
  db: Connection,
  library: Library,
  query: LibraryQuery,
  limit: number,
  after?: Position,
): Promise<FileRow[]> {
  const { condition, order } = pageFor(library, query, 'folder_id', limit, after)
  const wanted = allOf(condition, IS_LISTED, query.kind && isOfKind(query.kind))
  // A search may sort every file, which is several times as quick without the rest of each row.
  return filesWhere(db, sql`f.id IN (SELECT f.id FROM bucketdrop_files f WHERE ${wanted} ${order})`, order)
}

/** The files that are directly in these folders. */
export const filesInside = (
  db: Connection,
  library: Library,
  folders: string[],
  limit: number,
  after?: Pick<FileRow, 'id' | 'folderId' | 'createdAt'>,
): Promise<FileRow[]> =>
  filesWhere(
    db,
    allOf(
      isOf(library, 'f'),
      sql`f.folder_id ${isIn(folders)}`,
      IS_LISTED,
      after &&
        sql`(f.folder_id, f.created_at, f.id) > (${after.folderId ?? TOP}, ${after.createdAt}, ${after.id})`,
    ),
    sql`ORDER BY f.folder_id, f.created_at, f.id LIMIT ${limit}`,
  )
