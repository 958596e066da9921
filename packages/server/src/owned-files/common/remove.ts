import { inParallel } from '../../common/parallel.ts'
import type { FileRow } from '../../database/file-row.ts'
import { markPurged, markRemoved, type Removal } from '../../database/remove-files.ts'
import { isRefusal } from '../../store/listings.ts'
import { isHidden, removeOrHide, removeVersions } from '../../store/versions.ts'
import { emit } from './events.ts'
import type { UploadsUser } from './options.ts'
import { toOwnedFile } from './owned-file.ts'
import type { Setup } from './setup.ts'

/** A PUT that began just before its URL expired may take this long to arrive. */
const SLOW_PUT_MS = 3_600_000

async function abortParts({ store }: Setup, { key, inParts, uploadId }: FileRow): Promise<void> {
  if (uploadId) return store.abortUpload({ key, uploadId })
  if (!inParts || uploadId === '') return
  try {
    // The bucket may have opened an upload whose id never reached the row.
    for await (const page of store.uploadPages(key))
      for (const upload of page) if (upload.key === key && upload.uploadId) await store.abortUpload(upload)
  } catch (error) {
    // No URL was signed for it, so it holds no bytes.
    if (!isRefusal(error)) throw error
  }
}

/**
 * Deletes the objects of a file whose row is marked as removed. It leaves those of another prefix, so a copy of
 * production's rows cannot delete production's files.
 */
export async function purge(
  setup: Setup,
  row: FileRow,
  { isErased = row.owner === '' }: { isErased?: boolean } = {},
): Promise<void> {
  const { call, db, options, prefix } = setup
  const now = Date.now()
  if (row.prefix !== prefix) return markPurged(db, row, { againAt: now, hasVersions: false, isErased })
  await abortParts(setup, row)
  const againAt = [row.writableUntil, row.writableUntil + SLOW_PUT_MS].find((time) => time > now)
  // The file's own key goes last, so that after a failure it still shows that versions are left.
  const keys = [...row.copies, row].map(({ key }) => key)
  let hasVersions = false
  for (const key of keys) if (await removeOrHide(call, key)) hasVersions = true
  if (!hasVersions && (isErased || againAt === undefined)) hasVersions = await isHidden(call, row.key)
  if (hasVersions && (isErased || options.deleteVersions)) {
    for (const key of keys) await removeVersions(call, key)
    hasVersions = false
  }
  await markPurged(db, row, { againAt, hasVersions, isErased })
}

/** Returns the rows whose objects could not be deleted. Each failure goes to `onError`. */
export async function purgeAll(
  setup: Setup,
  rows: FileRow[],
  how?: { isErased: boolean },
): Promise<FileRow[]> {
  const failed: FileRow[] = []
  await inParallel(rows, (row) =>
    purge(setup, row, how).catch((error) => {
      setup.report(error)
      failed.push(row)
    }),
  )
  return failed
}

/** Marks these rows as removed if `only` still holds, and tells `onEvent`. The caller then purges those returned. */
export async function removeRows(
  setup: Setup,
  rows: FileRow[],
  { user, ...how }: Omit<Removal, 'owner' | 'ids'> & { user?: UploadsUser } = {},
): Promise<FileRow[]> {
  const since = Date.now()
  const removed: FileRow[] = []
  // One owner at a time, so that no transaction locks two owners.
  for (const owner of new Set(rows.map((row) => row.owner))) {
    const ids = rows.filter((row) => row.owner === owner).map(({ id }) => id)
    removed.push(...(await markRemoved(setup.db, { ...how, owner, ids })))
  }
  // An upload that never became a file is not a deleted file.
  const deleted = rows.filter(
    (row) =>
      ['processing', 'ready', 'rejected'].includes(row.state) &&
      removed.some(({ id, state }) => id === row.id && state === 'deleted'),
  )
  await inParallel(deleted, (row) =>
    emit(setup, { user, since }, { type: 'deleted', owner: row.owner, file: toOwnedFile(setup.url, row) }),
  )
  return removed
}

/** Deletes a file for good. If the bucket fails, the file is gone all the same, and the sweep deletes its objects. */
export async function deleteFile(setup: Setup, row: FileRow, user?: UploadsUser): Promise<void> {
  const [removed = row] = await removeRows(setup, [row], { user })
  if (removed.state !== 'deleted') return
  // The sweep deletes nothing outside the prefix, so the caller must know to try again.
  if (row.key.startsWith(setup.prefix)) await purgeAll(setup, [removed])
  else await purge(setup, removed)
}
