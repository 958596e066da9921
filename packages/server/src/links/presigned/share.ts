import type { WireLink, WireRequest } from '@bucketdrop/signing-client/internal'
import { type FileAccess, findShared } from '../../access/find-shared.ts'
import { nowInSeconds } from '../../common/time.ts'
import type { Uses } from '../../config/services.ts'
import { servingQuery } from '../../objects/object-headers.ts'
import { withTextEncoding } from '../../objects/text-encoding.ts'
import { notFound } from '../../protocol/errors.ts'
import { toWireLink } from '../../protocol/wire-link.ts'
import { presignedLifetime } from '../policy.ts'

export async function share(
  context: FileAccess & Uses<'settings'>,
  request: Extract<WireRequest, { action: 'share' }>,
): Promise<WireLink> {
  const { bucket } = context
  const { key, name, type, object, until } = await findShared(context, request)
  if (!object) throw notFound()
  const files = [{ key, name, type, size: object.size }]
  const expiresIn = await presignedLifetime(context, { kind: 'download', files }, request.expiresIn)

  const serving = servingQuery(context, { name, type, storedType: object.type }, request.disposition)
  const query = await withTextEncoding(context.store, key, serving)
  const now = nowInSeconds()
  const lifetime = until ? Math.max(1, Math.min(expiresIn, until - now)) : expiresIn
  return toWireLink(
    await bucket.presign({ method: 'GET', key, expiresIn: lifetime, query, now: new Date(now * 1000) }),
  )
}
