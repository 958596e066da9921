import { type Appearance, BucketdropError } from '@bucketdrop/signing-client'
import type { Uses } from '../config/services.ts'
import { typeOf } from '../objects/file-types.ts'
import { checkKey } from '../objects/keys.ts'
import { cleanName } from '../objects/names.ts'
import type { ObjectInfo } from '../store/look-up.ts'
import { differs } from '../store/store.ts'
import { isObjectOf } from './same-object.ts'

/** The services needed to find a file from its receipt or its key. */
export type FileAccess = Uses<'bucket' | 'options' | 'store' | 'receipts' | 'user'> & {
  /** Throws if an object that is shared by its key has content that the endpoint refuses. */
  checkSharedObject?: (key: string, object: ObjectInfo) => Promise<void>
}

interface Shared extends Appearance {
  key: string
  name: string
  type: string
  object: ObjectInfo | null
  md5?: string
  /** The latest time at which a link to it may expire, in seconds since the epoch. */
  until?: number
  /** `shareKey` allowed it, not a receipt. */
  byKey?: true
}

async function byReceipt({ store, receipts }: Uses<'store' | 'receipts'>, token: string): Promise<Shared> {
  const receipt = await receipts.open(token)
  const found = await store.head(receipt.key)
  const object = found && isObjectOf(receipt, found) ? found : null
  if ('grant' in receipt) return { ...receipt, object, until: receipt.grant.expires }
  return {
    ...receipt,
    object: object?.size === receipt.size && !differs(object, receipt.md5) ? object : null,
  }
}

export async function checkSharedKey(
  { bucket, options, user }: Uses<'bucket' | 'options' | 'user'>,
  key: string,
): Promise<void> {
  checkKey(bucket, key)
  if ((await options.shareKey?.(key, user)) !== true)
    throw new BucketdropError('forbidden', 'You may not share this file.')
}

async function byKey(context: FileAccess, key: string): Promise<Shared> {
  await checkSharedKey(context, key)
  const object = await context.store.head(key)
  if (object) await context.checkSharedObject?.(key, object)
  const name = cleanName(key)
  return { key, name, type: typeOf({ name, type: object?.type ?? '' }), object, byKey: true }
}

export const findShared = (
  context: FileAccess,
  { receipt, key = '' }: { receipt?: string; key?: string },
): Promise<Shared> => (receipt === undefined ? byKey(context, key) : byReceipt(context, receipt))
