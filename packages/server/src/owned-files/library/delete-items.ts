import { BucketdropError } from '@bucketdrop/signing-client'
import type { LibraryAnswers } from '@bucketdrop/signing-client/internal'
import type { FileRow } from '../../database/file-row.ts'
import { deleteEmptyFolders } from '../../database/library/changes.ts'
import { raw } from '../../database/sql.ts'
import { purgeAll, removeRows } from '../common/remove.ts'
import { allowedFiles } from './chosen-files.ts'
import type { LibraryContext, RequestFor } from './context.ts'

/** The objects of any further files are left to the sweep, so that a large folder goes in one request. */
const MAX_PURGED = 500

/** An `attach` that is under way changes the first of these, so the delete waits for it and then leaves the file. */
const IS_DETACHED = raw(
  'f.unused_since IS NOT NULL AND NOT EXISTS (SELECT 1 FROM bucketdrop_attachments a WHERE a.file_id = f.id)',
)

const inUse = (): BucketdropError =>
  new BucketdropError(
    'forbidden',
    'Some of these files are attached to a record. Pass evenIfAttached to delete them.',
  )

/** Deletes nothing unless the user may delete everything. */
export async function deleteItems(
  context: LibraryContext,
  request: RequestFor<'deleteItems'>,
): Promise<LibraryAnswers['deleteItems']> {
  const { db, library, prefix, user } = context
  const { folders, dryRun, evenIfAttached } = request
  const found = { count: 0, attached: 0 }
  for await (const rows of allowedFiles(context, 'delete', request)) {
    found.count += rows.length
    found.attached += rows.filter(({ records }) => records.length).length
  }
  if (dryRun) return found
  if (found.attached && !evenIfAttached) throw inUse()

  const toPurge: FileRow[] = []
  for await (const rows of allowedFiles(context, 'delete', request)) {
    const removed = await removeRows(context, rows, { user, only: evenIfAttached ? undefined : IS_DETACHED })
    // The sweep deletes nothing outside the prefix.
    for (const row of removed)
      if (toPurge.length < MAX_PURGED || !row.key.startsWith(prefix)) toPurge.push(row)
  }
  const isWhole = !folders || (await deleteEmptyFolders(db, library, folders))
  await purgeAll(context, toPurge)
  if (isWhole) return found
  throw new BucketdropError('key_taken', 'A file was added or attached meanwhile, so its folder was kept.')
}
