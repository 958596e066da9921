import type { Appearance } from '@bucketdrop/signing-client'
import type { Uses } from '../config/services.ts'
import { canHaveCopies, copyKey, needsUploadId, type Original } from '../objects/copy-keys.ts'
import { isCopiedType } from '../objects/copy-rules.ts'
import { readAppearance } from '../protocol/appearance.ts'
import { isRefusal } from '../store/listings.ts'
import type { Store } from '../store/store.ts'

const MAX_REMEMBERED = 5000
/** A cache. Dropping an entry only costs another request. */
const remembered = new WeakMap<Store, Map<string, Appearance>>()

/** Reads the appearance that was stored when the file was confirmed. Undefined if there is none. */
export async function storedAppearance(
  { bucket, store }: Uses<'bucket' | 'store'>,
  original: Original,
): Promise<Appearance | undefined> {
  // Without permission to list, AWS answers 403 for a missing object.
  const text = await store
    .read(copyKey(bucket, original, 'json'))
    .catch((error) => (isRefusal(error) ? undefined : Promise.reject(error)))
  try {
    return text ? readAppearance(JSON.parse(text)) : undefined
  } catch {
    return {}
  }
}

/**
 * Returns a file's appearance. It never changes, so each process reads it once. After a failure it returns an
 * empty one.
 */
export async function findAppearance(
  services: Uses<'bucket' | 'settings' | 'store' | 'report'>,
  original: Original,
  type: string,
): Promise<Appearance> {
  const { bucket, settings, store } = services
  const { key, uploadId } = original
  if (!settings.copies || !isCopiedType(type)) return {}
  if (uploadId ? !canHaveCopies(key, uploadId) : needsUploadId(key)) return {}
  const known = remembered.get(store) ?? new Map<string, Appearance>()
  remembered.set(store, known)
  const name = copyKey(bucket, original, 'json')
  try {
    const appearance = known.get(name) ?? (await storedAppearance(services, original))
    if (known.size >= MAX_REMEMBERED) known.clear()
    // A missing appearance is not cached, because the file may be about to be confirmed.
    if (appearance) known.set(name, appearance)
    return appearance ?? {}
  } catch (error) {
    services.report(error)
    return {}
  }
}

/** Fetches the upload's id from the bucket, if the copies' keys contain it and it is not known yet. */
export async function withUploadId({ store }: Uses<'store'>, { key, uploadId }: Original): Promise<Original> {
  const needsLookUp = uploadId === undefined && needsUploadId(key)
  return { key, uploadId: needsLookUp ? ((await store.peek(key))?.uploadId ?? null) : uploadId }
}
