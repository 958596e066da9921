// A folder has no rules of its own. What a user may do with it is what they may do with every file inside it.

import type { LibraryItems } from '@bucketdrop/signing-client/internal'
import { mapInParallel } from '../../common/parallel.ts'
import type { FileRow } from '../../database/file-row.ts'
import { findFiles } from '../../database/find-files.ts'
import { filesInside } from '../../database/library/browse.ts'
import { andBelow, foldersAmong } from '../../database/library/folders.ts'
import { demand } from '../common/access.ts'
import { isListed } from '../common/owned-file.ts'
import { isInLibrary, type LibraryContext } from './context.ts'

const BATCH_SIZE = 500

/**
 * Yields these files and all that are inside these folders, each once, in batches. It throws at the first one that
 * the user may not `action`. An ID from outside the library is skipped, as if it had been deleted.
 */
export async function* allowedFiles(
  context: LibraryContext,
  action: 'edit' | 'delete',
  { files = [], folders = [] }: LibraryItems,
): AsyncGenerator<FileRow[]> {
  const { db, library, user } = context
  async function allowed(rows: FileRow[]): Promise<FileRow[]> {
    await mapInParallel(rows, (row) => demand(context, user, action, row))
    return rows
  }
  const inside = folders.length ? await foldersAmong(db, andBelow(library, folders)) : new Map()
  const named = [...(await findFiles(db, files)).values()]
  yield allowed(
    named.filter((row) => isInLibrary(context, row) && isListed(row) && !inside.has(row.folderId)),
  )
  let last: FileRow | undefined
  while (inside.size) {
    const rows = await filesInside(db, library, [...inside.keys()], BATCH_SIZE, last)
    yield allowed(rows)
    last = rows[BATCH_SIZE - 1]
    if (!last) return
  }
}

export async function demandEdit(context: LibraryContext, items: LibraryItems): Promise<void> {
  // Without `can` there is nobody to ask, and a large folder need not be read.
  if (context.given.can) for await (const _ of allowedFiles(context, 'edit', items));
}
