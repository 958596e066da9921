import { limitsOf, type Uses } from '../config/services.ts'
import type { StoredFile } from '../objects/file.ts'
import { checkFile } from '../objects/file-types.ts'
import { readAppearance } from '../protocol/appearance.ts'
import type { GrantedFile, Grants } from '../tokens/grants.ts'
import { DEFAULT_RECEIPT_LIFE } from '../tokens/grants.ts'
import { type EndpointUser, hasId, holderOf } from '../tokens/holder.ts'
import type { Sealer } from '../tokens/seal.ts'
import { type Receipt, readReceipt } from '../tokens/tokens.ts'
import { isObjectOf, uploadIdOf } from './same-object.ts'

/** The options of `endpoint.verifyReceipt`. */
export interface VerifyReceiptOptions {
  /**
   * Also asks the bucket, and returns null if the file has been deleted. Use it whenever you save the key.
   * Defaults to false.
   */
  checkExists?: boolean
}

interface Seals {
  sealer: Sealer
  grants: Grants
}

async function openOwn(
  { bucket, options }: Uses<'bucket' | 'options'>,
  { sealer, grants }: Seals,
  token: string,
  user: EndpointUser,
): Promise<Receipt | GrantedFile | null> {
  const holder = holderOf(bucket.name, user)
  const receipt = await readReceipt(sealer, holder, token)
  if (!receipt) return grants.verify(holder, token)
  // Outside a request, an endpoint without a name does not know its path. So it accepts a receipt from any
  // unnamed endpoint, if the file is within its own limits.
  const isOurs = options.name
    ? receipt.endpoint === options.name
    : receipt.endpoint.startsWith('/') && !checkFile(receipt, await limitsOf({ bucket, options, user }))
  return isOurs ? receipt : null
}

/**
 * True for a long-lived receipt without a `held` note. Sweeps do not know about it, so its file may have been
 * deleted.
 */
const mayOutliveFile = ({ grant }: GrantedFile): boolean =>
  grant.expires - grant.issued > DEFAULT_RECEIPT_LIFE && !grant.held

/** Returns the receipt's file, or null unless the receipt is this user's and from this endpoint. */
export async function verifyReceipt(
  services: Uses<'bucket' | 'fileNotes' | 'lastingUrls' | 'options'>,
  seals: Seals,
  token: unknown,
  user: EndpointUser,
  given?: VerifyReceiptOptions,
): Promise<StoredFile | null> {
  const checkExists = given?.checkExists ?? false
  if (typeof checkExists !== 'boolean')
    throw new TypeError('verifyReceipt: checkExists must be true or false.')
  if (typeof token !== 'string' || !hasId(user)) return null
  const receipt = await openOwn(services, seals, token, user)
  if (!receipt) return null
  const { id, key, name, size, type, url } = receipt

  if (checkExists || ('grant' in receipt && mayOutliveFile(receipt))) {
    const object = await services.fileNotes.headToSave(key)
    if (!object || !isObjectOf(receipt, object)) return null
  }
  const file = { id, key, name, size, type, ...(url && { url }), ...readAppearance(receipt) }
  return services.lastingUrls.withCopyUrls(file, uploadIdOf(receipt))
}
