import { BucketdropError } from '@bucketdrop/signing-client'
import { isObjectOf, uploadIdOf } from '../access/same-object.ts'
import type { Uses } from '../config/services.ts'
import { removeWithCopies } from '../copies/remove.ts'
import { UnreadableError } from '../store/look-up.ts'
import { removeObject } from './delete-object.ts'

export async function deleteFile(
  context: Uses<'bucket' | 'options' | 'store' | 'receipts' | 'user' | 'report'>,
  token: string,
): Promise<object> {
  const { options, store } = context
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
  if (object && !isObjectOf(receipt, object)) return {}
  if (object) await removeObject(context, key, object)
  // An earlier attempt may have deleted the file and then failed before deleting its copies.
  else await removeWithCopies(context, { key, uploadId: uploadIdOf(receipt), type }, async () => {})
  // Called even if the object was already gone, because the hook may have failed on the first attempt.
  await options.onDeleted?.(file, context.user)
  return {}
}
