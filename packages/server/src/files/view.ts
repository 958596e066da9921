import type { Disposition } from '@bucketdrop/signing-client'
import { OCTET_STREAM, type WireLink, type WireRequest } from '@bucketdrop/signing-client/internal'
import { checkSharedKey, type FileAccess } from '../access/find-shared.ts'
import { isObjectOf, uploadIdOf } from '../access/same-object.ts'
import type { Uses } from '../config/services.ts'
import { findAppearance, withUploadId } from '../copies/find.ts'
import { canNameCopies, copyKey } from '../objects/copy-keys.ts'
import { COPY_QUERY, chooseCopy } from '../objects/copy-rules.ts'
import { typeOf } from '../objects/file-types.ts'
import { servingQuery } from '../objects/object-headers.ts'
import { withTextEncoding } from '../objects/text-encoding.ts'
import { eachItem } from '../protocol/each-item.ts'
import { notFound } from '../protocol/errors.ts'
import { toWireLink } from '../protocol/wire-link.ts'
import type { Store } from '../store/store.ts'
import type { GrantedFile } from '../tokens/grants.ts'
import type { Receipt } from '../tokens/tokens.ts'
import { queryForKey } from './download-url.ts'
import { viewPeriods } from './view-period.ts'

interface Viewed {
  key: string
  query: Record<string, string | undefined>
  until?: number
}

const MAX_REMEMBERED = 5000
/**
 * Caches the keys that are known to contain their own upload's id. Dropping an entry only costs another
 * request.
 */
const uniqueKeys = new WeakMap<Store, Set<string>>()

function rememberUnique(store: Store, key: string): void {
  const keys = uniqueKeys.get(store) ?? new Set()
  if (keys.size >= MAX_REMEMBERED) keys.clear()
  uniqueKeys.set(store, keys.add(key))
}

/** Whether another upload could have taken this key after a delete. */
function mayBeReused({ options, store }: Uses<'options' | 'store'>, receipt: Receipt | GrantedFile): boolean {
  const { key } = receipt
  if (!('grant' in receipt)) return !key.includes(receipt.id)
  const uploadId = receipt.grant.seen?.uploadId
  if (uploadId) return !key.includes(uploadId)
  return Boolean(options.key) && !uniqueKeys.get(store)?.has(key)
}

function knownStoredType(receipt: Receipt | GrantedFile): string | undefined {
  if ('grant' in receipt) return receipt.grant.seen?.type
  return receipt.viaLink ? OCTET_STREAM : receipt.type
}

async function byReceipt(
  context: Uses<'bucket' | 'options' | 'store' | 'receipts'>,
  token: string,
  disposition: Disposition,
  width: number | undefined,
): Promise<Viewed> {
  const { bucket, store, receipts } = context
  const receipt = await receipts.open(token)
  const { key, name, type } = receipt
  let storedType = knownStoredType(receipt)
  let uploadId = uploadIdOf(receipt)
  // This store serves the stored type, which may be HTML whatever type the app gave.
  const needsType = storedType === undefined && disposition === 'inline' && !bucket.facts.responseContentType
  if (needsType || mayBeReused(context, receipt)) {
    const object = await store.head(key)
    if (!object || !isObjectOf(receipt, object)) throw notFound()
    if (object.uploadId && key.includes(object.uploadId)) rememberUnique(store, key)
    storedType = object.type
    uploadId = object.uploadId
  }
  const until = 'grant' in receipt ? receipt.grant.expires : undefined
  const copy = width && chooseCopy(receipt, width)
  const original = copy && (await withUploadId(context, { key, uploadId }))
  if (original && canNameCopies(original))
    return { key: copyKey(bucket, original, copy), query: COPY_QUERY, until }
  return {
    key,
    query: servingQuery(context, { name, type, storedType: storedType ?? OCTET_STREAM }, disposition),
    until,
  }
}

async function byKey(
  context: FileAccess & Uses<'settings' | 'report'>,
  key: string,
  disposition: Disposition,
  width: number | undefined,
): Promise<Viewed> {
  await checkSharedKey(context, key)
  if (context.checkSharedObject) {
    // A URL for a missing object would show whatever is uploaded next.
    const object = await context.store.head(key)
    if (!object) throw notFound()
    await context.checkSharedObject(key, object)
  }
  if (width && context.settings.copies) {
    const type = typeOf({ name: key, type: '' })
    const original = await withUploadId(context, { key })
    const copy = chooseCopy({ ...(await findAppearance(context, original, type)), type }, width)
    if (copy) return { key: copyKey(context.bucket, original, copy), query: COPY_QUERY }
  }
  return { key, query: await queryForKey(context, { key, disposition }) }
}

export async function view(
  context: FileAccess & Uses<'settings' | 'report'>,
  { files, disposition = 'inline', fresh, width: asked }: Extract<WireRequest, { action: 'view' }>,
): Promise<object> {
  const periodFor = await viewPeriods(context, fresh)
  // A download is always the original.
  const width = disposition === 'inline' ? asked : undefined
  return eachItem(context.report, files, async (file): Promise<WireLink> => {
    const { key, query, until } = await (file.receipt === undefined
      ? byKey(context, file.key ?? '', disposition, width)
      : byReceipt(context, file.receipt, disposition, width))
    const { now, expiresIn, maxAge } = periodFor(until)
    const cached = {
      ...(await withTextEncoding(context.store, key, query)),
      'response-cache-control': `private, max-age=${maxAge}`,
    }
    return toWireLink(await context.bucket.presign({ method: 'GET', key, now, expiresIn, query: cached }))
  })
}
