// Lists folders and files. A file that the user may not view is left out.

import type { LibraryAnswers } from '@bucketdrop/signing-client/internal'
import { mapInParallel } from '../../common/parallel.ts'
import type { FileRow } from '../../database/file-row.ts'
import {
  browseFiles,
  browseFolders,
  filesInside,
  type Position,
  positionOf,
  wordsOf,
} from '../../database/library/browse.ts'
import { andAbove, andBelow, foldersAmong, pathTo } from '../../database/library/folders.ts'
import { may } from '../common/access.ts'
import {
  badCursor,
  type LibraryContext,
  noSuchFolder,
  type RequestFor,
  rowAt,
  toLibraryFile,
  toLibraryFolder,
} from './context.ts'

const PAGE_SIZE = 100
const CONTENTS_PAGE_SIZE = 500
/** If `can` hides this many files in a row, the page ends early, with a cursor. */
const MAX_ASKED = 2000

async function viewable(context: LibraryContext, rows: FileRow[]): Promise<FileRow[]> {
  const allowed = await mapInParallel(rows, (row) => may(context, context.user, 'view', row))
  return rows.filter((_, index) => allowed[index])
}

/** A cursor has its row's position, so it outlasts the row. For a hidden file it has only the ID. */
const cursorAt = (table: 'folder' | 'file', [value, id]: Position): string => `${table}:${id}:${value}`

async function readCursor(
  context: LibraryContext,
  request: RequestFor<'browse'>,
): Promise<{ folder?: Position; file?: Position }> {
  const { cursor, sort } = request
  if (cursor === undefined) return {}
  const [, table, id, value = ''] = /^(folder|file):([\w-]+):(.*)$/s.exec(cursor) ?? []
  if (!table || !id) return { file: positionOf(await rowAt(context, cursor), request) }
  const isNumber = sort === 'date' || (sort === 'size' && table === 'file')
  if (isNumber && !/^\d{1,15}$/.test(value)) throw badCursor()
  return { [table]: [isNumber ? Number(value) : value, id] }
}

async function pageOfFiles(
  context: LibraryContext,
  request: RequestFor<'browse'>,
  limit: number,
  start?: Position,
) {
  const found: FileRow[] = []
  let last: FileRow | undefined
  for (let asked = 0; asked < MAX_ASKED; ) {
    // One row more than the page shows whether there is another page.
    const count = Math.max(limit + 1, asked)
    const after = last ? positionOf(last, request) : start
    const rows = await browseFiles(context.db, context.library, request, count, after)
    found.push(...(await viewable(context, rows)))
    if (found.length > limit || rows.length < count)
      return { rows: found.slice(0, limit), hasMore: found.length > limit }
    asked += count
    last = rows.at(-1)
  }
  return { rows: found, hasMore: true, skippedTo: last?.id }
}

export async function browse(
  context: LibraryContext,
  request: RequestFor<'browse'>,
): Promise<LibraryAnswers['browse']> {
  const { db, library } = context
  const { folder, kind, limit = PAGE_SIZE } = request
  const path = folder ? pathTo(folder, await foldersAmong(db, andAbove(library, folder))) : []
  if (folder && !path.length) throw noSuchFolder()
  const after = await readCursor(context, request)
  // Under a filter, folders are there to be opened. They are not what a search for one kind of file wants.
  const hasFolders = !after.file && !(kind && wordsOf(request.search).length)
  const folders = hasFolders ? await browseFolders(db, library, request, limit, after.folder) : []
  const page = { path: path.map(toLibraryFolder), folders: folders.map(toLibraryFolder) }
  const lastFolder = folders[limit - 1]
  if (lastFolder) return { ...page, files: [], cursor: cursorAt('folder', positionOf(lastFolder, request)) }

  const { rows, hasMore, skippedTo } = await pageOfFiles(context, request, limit - folders.length, after.file)
  return {
    ...page,
    files: rows.map((row) => toLibraryFile(context, row)),
    cursor: hasMore
      ? (skippedTo ?? cursorAt('file', positionOf(rows.at(-1) as FileRow, request)))
      : undefined,
  }
}

/** All that is inside some folders, for a zip or a link. */
export async function listContents(
  context: LibraryContext,
  { folders, cursor }: RequestFor<'listContents'>,
): Promise<LibraryAnswers['listContents']> {
  const { db, library } = context
  const known = await foldersAmong(db, andBelow(library, folders))
  if (folders.some((id) => !known.has(id))) throw noSuchFolder()
  const after = cursor === undefined ? undefined : await rowAt(context, cursor)
  const rows = await filesInside(db, library, [...known.keys()], CONTENTS_PAGE_SIZE, after)
  return {
    files: (await viewable(context, rows)).map((row) => ({
      ...toLibraryFile(context, row),
      path: [...pathTo(row.folderId ?? '', known), row].map(({ name }) => name).join('/'),
    })),
    cursor: rows[CONTENTS_PAGE_SIZE - 1]?.id,
  }
}
