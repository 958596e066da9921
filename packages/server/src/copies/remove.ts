import { mapInParallel } from '../common/parallel.ts'
import type { Uses } from '../config/services.ts'
import {
  canHaveCopies,
  canNameCopies,
  copyKey,
  copyPrefix,
  type Original,
  parseCopyKey,
} from '../objects/copy-keys.ts'
import { isCopiedType } from '../objects/copy-rules.ts'
import { isRefusal } from '../store/listings.ts'
import { storedAppearance, withUploadId } from './find.ts'

type RemoveContext = Uses<'bucket' | 'options' | 'store'>

/**
 * For credentials that may not list. Guesses the keys from the widths that the file was confirmed with, and
 * from the current `copies` option.
 */
async function likelyKeys(services: RemoveContext, given: Original): Promise<string[]> {
  const original = await withUploadId(services, given)
  if (!canNameCopies(original)) return []
  const stored = await storedAppearance(services, original)
  if (!stored && !services.options.copies) return []
  const widths = [...(stored?.copies ?? []).map(({ width }) => width), ...(services.options.copies ?? [])]
  return [...new Set(widths), 'json' as const].map((part) => copyKey(services.bucket, original, part))
}

/**
 * Lists the keys of a file's copies, whatever the `copies` option is now. Without `uploadId`, it includes the
 * copies of every upload to that key. Call it before deleting the file, because another upload may then reuse
 * the key.
 */
export async function listCopies(
  services: RemoveContext,
  original: Original & { type?: string },
): Promise<string[]> {
  const { key, uploadId, type } = original
  if (uploadId && type && !isCopiedType(type)) return []
  const prefix = copyPrefix(services.bucket, key)
  const keys: string[] = []
  try {
    for await (const page of services.store.objectPages(prefix)) keys.push(...page.map((entry) => entry.key))
  } catch (error) {
    if (isRefusal(error)) return likelyKeys(services, original)
    throw error
  }
  return keys.filter((listed) => {
    const copy = parseCopyKey(listed)
    return copy?.prefix === prefix && (!uploadId || (copy.uploadId ?? uploadId) === uploadId)
  })
}

export async function removeCopy({ options, store }: Uses<'options' | 'store'>, key: string): Promise<void> {
  const object = options.deleteVersions && (await store.peek(key))
  await (object ? store.erase(key, object) : store.remove(key))
}

/** Deletes the file before its copies, so that a failure never leaves a file whose copies are missing. */
export async function removeWithCopies(
  services: RemoveContext,
  original: Original & { type?: string },
  removeFile: () => Promise<unknown>,
): Promise<void> {
  const copies = await listCopies(services, original)
  await removeFile()
  await mapInParallel(copies, (key) => removeCopy(services, key))
}

/** For an upload that was cancelled or refused. It never rejects, since a sweep clears what is left. */
export async function discardCopies(
  services: RemoveContext & Uses<'report'>,
  { key, file: { id, type } }: { key: string; file: { id: string; type: string } },
): Promise<void> {
  try {
    const copies = await listCopies(services, { key, uploadId: id, type })
    if (!copies.length || !canHaveCopies(key, id)) return
    // The ticket does not show whether its file was confirmed, and the app may have overwritten the file since.
    // So keep the copies if the file exists.
    const object = await services.store.peek(key)
    if (object && (object.uploadId ?? id) === id) return
    await mapInParallel(copies, (copy) => removeCopy(services, copy))
  } catch (error) {
    services.report(error)
  }
}
