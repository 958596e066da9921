import type { FileAccess } from '../access/find-shared.ts'
import { nameOfObject } from '../access/lasting-url.ts'
import { readsContent } from '../config/settings.ts'
import { checkObject } from '../content/check.ts'
import { typeOf } from '../objects/file-types.ts'
import { markedIdIn } from '../objects/upload-id.ts'
import { notFound } from '../protocol/errors.ts'
import type { ObjectInfo } from '../store/look-up.ts'
import { lookUpUploaded } from '../upload/object-reader.ts'
import { inspectionRecordOf } from './inspection-records.ts'
import type { Uses } from './services.ts'

type CheckContext = Uses<'bucket' | 'bucketRecords' | 'options' | 'report' | 'store' | 'user'>

/**
 * A key does not show that its upload was confirmed. So an upload that is shared by key must pass `checkContent`
 * and `inspect` now, unless a record says that it has. A refused file is kept, because the app may be using it.
 */
async function check(context: CheckContext, key: string, found: ObjectInfo): Promise<void> {
  // On some stores, a file from an upload link has its id only in its key.
  const id = found.uploadId ?? markedIdIn(key)
  if (!id) return
  const object = context.options.checkContent ? await lookUpUploaded(context, 'head', key) : found
  if (!object || object.etag !== found.etag) throw notFound()

  const name = nameOfObject(key, object)
  const file = { id, key, name, size: object.size, type: typeOf({ name, type: object.type }) }
  const { refusal } = await checkObject(context, file, object, async (...given) => ({
    ...(await inspectionRecordOf(context, ...given)),
    // The hook has not seen the upload's `meta`, so confirming must still run it.
    write: async () => {},
  }))
  if (refusal) throw refusal
}

export const sharedObjectCheck = (context: CheckContext): FileAccess['checkSharedObject'] =>
  readsContent(context.options) ? (key, object) => check(context, key, object) : undefined
