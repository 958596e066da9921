import { BucketdropError } from '@bucketdrop/signing-client'
import { isObjectOf, uploadIdOf } from '../access/same-object.ts'
import type { Uses } from '../config/services.ts'
import { removeWithCopies } from '../copies/remove.ts'
import { UnreadableError } from '../store/look-up.ts'
import { type DeleteRecords, removeObject } from './delete-object.ts'

export async function deleteFile(
  context: Uses<'bucket' | 'options' | 'store' | 'receipts' | 'user' | 'report'> & {
    deleteRecords: DeleteRecords
  },
  token: string,
): Promise<object> {
  const { deleteRecords, options, store } = context
  const { allowDelete } = options
  const receipt = await context.receipts.open(token)
  const { id, key, name, size, type } = receipt
  const file = { id, key, name, size, type }
  const receiptAllows = !('grant' in receipt) || receipt.grant.deletable
  const allowed =
    receiptAllows &&
    (typeof allowDelete === 'function' ? await allowDelete({ ...file }, context.user) : allowDelete)
  if (allowed !== true) throw new BucketdropError('forbidden', 'Deleting this file is not allowed.')

  const object = await store.head(key).catch(async (error) => {
    // A key that contains the file's id cannot belong to another file, so it is safe to delete without reading
    // it.
    if (!(error instanceof UnreadableError && key.includes(id)) || options.deleteVersions) throw error
    await store.remove(key)
    if (!error.mayBeMissing) context.report(error)
    return null
  })
  // The key has another object now. If that is an empty one from a failed attempt, the hook is still owed.
  const isReplaced = object && !isObjectOf(receipt, object)
  if (isReplaced && (object.size || !(await deleteRecords.unreported(key)))) return {}
  // Without a quota, it does no harm if users put back what they deleted themselves.
  const isFinal = 'grant' in receipt || Boolean(options.limits)
  if (!isReplaced)
    await deleteRecords.deleting({ key, object, isFinal }, () =>
      object
        ? removeObject(context, key, object)
        : // An earlier attempt may have deleted the file and then failed before deleting its copies.
          removeWithCopies(context, { key, uploadId: uploadIdOf(receipt), type }, async () => {}),
    )
  // Called even if the object was already gone, because the hook may have failed on the first attempt.
  await deleteRecords.reporting(key, { uploadId: id, size, type }, async () =>
    options.onDeleted?.(file, context.user),
  )
  return {}
}
