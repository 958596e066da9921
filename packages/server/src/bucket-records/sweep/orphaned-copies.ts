// Copies are normally deleted with their file. This deletes the rest, whose file was never uploaded or was
// deleted by other means.

import { memoize } from '../../common/memoize.ts'
import { removeCopy } from '../../copies/remove.ts'
import { type CopyKey, copyPrefix, parseCopyKey } from '../../objects/copy-keys.ts'
import { maxCopySize } from '../../objects/copy-rules.ts'
import { isRefusal, type ListedObject } from '../../store/listings.ts'
import type { ObjectInfo } from '../../store/look-up.ts'
import { clearCopyChecksums } from '../signed-checksums.ts'
import { forEachEntry, isInOtherFolder, type Run } from './run.ts'

async function findOriginal(
  { services: { bucket, store } }: Run,
  { prefix, stem, isCut }: CopyKey,
): Promise<ObjectInfo | null> {
  if (!isCut) return store.head(stem)
  for await (const page of store.objectPages(stem))
    for (const { key } of page) if (copyPrefix(bucket, key) === prefix) return store.head(key)
  return null
}

/**
 * Deletes the orphaned copies among these entries. The report mentions a copy only if deleting it fails.
 * `listed` has the copy prefixes of files that were just listed, which saves a request for each.
 */
export async function clearOrphans(run: Run, entries: ListedObject[], listed: Set<string>): Promise<void> {
  const { services, given, owners, cutoff } = run
  const old = entries.filter(
    ({ key, time }) => time <= cutoff && key.startsWith(given.prefix) && !isInOtherFolder(given.prefix, key),
  )
  const originalOf = memoize((prefix) => findOriginal(run, parseCopyKey(`${prefix}json`) as CopyKey))

  async function isOrphan({ prefix, uploadId }: CopyKey): Promise<boolean> {
    if (!uploadId && listed.has(prefix)) return false
    const original = await originalOf(prefix)
    return !original || Boolean(uploadId && original.uploadId && original.uploadId !== uploadId)
  }

  await forEachEntry(run, old, async ({ key, size = 0 }) => {
    const copy = parseCopyKey(key)
    if (!copy) return
    // V2 cannot sign a length, and confirming looks only at the copies that it is told of.
    const isOversized = copy.width !== undefined && size > maxCopySize(copy.width)
    if ((isOversized || (await isOrphan(copy))) && !(await owners.otherIn(key)))
      await removeCopy(services, key)
  })
}

export async function clearExpiredCopyChecksums({ services, now }: Run): Promise<void> {
  await clearCopyChecksums(services, now).catch((error) => {
    // The credentials may be limited to the sweep's prefix.
    if (services.settings.copies || !isRefusal(error)) services.report(error)
  })
}
