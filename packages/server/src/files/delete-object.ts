import type { Uses } from '../config/services.ts'
import { removeWithCopies } from '../copies/remove.ts'
import type { StoredFile } from '../objects/file.ts'
import { typeOf } from '../objects/file-types.ts'
import { checkKey, idOfKey } from '../objects/keys.ts'
import { cleanName } from '../objects/names.ts'
import { type ObjectInfo, UnreadableError } from '../store/look-up.ts'

/** What `onDeleted` is told about an object. */
export type DeletedObject = Pick<ObjectInfo, 'uploadId' | 'size' | 'type'>

/** What the endpoint remembers of deletes, so that a file stays deleted and a failed delete can be repeated. */
export interface DeleteRecords {
  /** Runs `remove`. If the delete `isFinal`, the upload's ticket and URLs cannot bring the file back. */
  deleting(
    target: { key: string; object: ObjectInfo | null; isFinal: boolean },
    remove: () => Promise<void>,
  ): Promise<void>
  /** The object that an earlier call deleted at this key, if that call failed before `onDeleted` returned. */
  unreported(key: string): Promise<DeletedObject | undefined>
  /** Runs `callHook`. If that fails, the object stays unreported. */
  reporting(key: string, object: DeletedObject, callHook: () => Promise<unknown>): Promise<void>
}

export function removeObject(
  services: Uses<'bucket' | 'options' | 'store'>,
  key: string,
  object: ObjectInfo | null,
): Promise<void> {
  const { options, store } = services
  return removeWithCopies(services, { key, uploadId: object?.uploadId, type: object?.type }, () =>
    object && options.deleteVersions ? store.erase(key, object) : store.remove(key),
  )
}

/** Calls `onDeleted` for a delete that the app's own code requested. */
export async function callOnDeleted(
  { bucket, options }: Uses<'bucket' | 'options'>,
  key: string,
  object: DeletedObject,
): Promise<void> {
  if (!options.onDeleted) return
  const name = cleanName(key)
  const id = object.uploadId ?? (await idOfKey(bucket, key))
  const file: StoredFile = { id, key, name, size: object.size, type: typeOf({ name, type: object.type }) }
  await options.onDeleted(file, undefined)
}

export async function deleteObject(
  services: Uses<'bucket' | 'options' | 'store'> & { deleteRecords: DeleteRecords },
  key: string,
): Promise<void> {
  const { bucket, deleteRecords, options, store } = services
  checkKey(bucket, key)
  const object = await store.peek(key).catch((error) => {
    // Credentials that may delete need not be able to read.
    if (error instanceof UnreadableError && !options.deleteVersions && !options.onDeleted) return null
    throw error
  })
  // An earlier attempt that failed has left nothing at the key, or an empty object that blocks the upload's URL.
  const deleted = object?.size ? object : ((await deleteRecords.unreported(key)) ?? object)
  await deleteRecords.deleting({ key, object, isFinal: true }, () => removeObject(services, key, object))
  // Not called for a missing object. Otherwise a hook that deletes a file's thumbnail would recurse forever.
  if (deleted) await deleteRecords.reporting(key, deleted, () => callOnDeleted(services, key, deleted))
}
