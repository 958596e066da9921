import type { Appearance, Copy } from '@bucketdrop/signing-client'
import type { Uses } from '../config/services.ts'
import { canHaveCopies, copyKey } from '../objects/copy-keys.ts'
import { COPY_TYPES, copyHeaders, isCopiedType, maxCopySizeFor } from '../objects/copy-rules.ts'
import { readAppearance } from '../protocol/appearance.ts'
import { discard } from '../store/store.ts'
import type { PartsTicket, Ticket, WholeTicket } from '../tokens/tokens.ts'
import { storedAppearance } from './find.ts'

type AcceptContext = Uses<'bucket' | 'settings' | 'store' | 'report'>

export const mayHaveCopies = (ticket: Ticket): ticket is WholeTicket | PartsTicket =>
  ticket.kind !== 'link' && isCopiedType(ticket.file.type) && canHaveCopies(ticket.key, ticket.file.id)

async function hasArrived(
  { bucket, store }: AcceptContext,
  { key: fileKey, file }: WholeTicket | PartsTicket,
  { width }: Copy,
): Promise<boolean> {
  const key = copyKey(bucket, { key: fileKey, uploadId: file.id }, width)
  const object = await store.peek(key)
  if (!object) return false
  // V2 cannot sign a length.
  if (object.size <= maxCopySizeFor(file, width) && COPY_TYPES.includes(object.type) && !object.encoding)
    return true
  await discard(store, key, object)
  return false
}

async function accept(
  services: AcceptContext,
  ticket: WholeTicket | PartsTicket,
  claim: Appearance,
): Promise<Appearance> {
  const { bucket, report, settings, store } = services
  const original = { key: ticket.key, uploadId: ticket.file.id }
  const wanted = (claim.copies ?? []).filter(({ width }) => settings.copies?.includes(width))
  const [earlier, ...arrived] = await Promise.all([
    storedAppearance(services, original),
    ...wanted.map((copy) => hasArrived(services, ticket, copy).catch(report)),
  ])
  if (earlier) return earlier

  const accepted = readAppearance({ ...claim, copies: wanted.filter((_, index) => arrived[index]) })
  const headers = { ...copyHeaders(ticket.headers), 'content-type': 'application/json' }
  const isFirst = await store
    .create(copyKey(bucket, original, 'json'), JSON.stringify(accepted), headers)
    .catch(report)
  return (isFirst === false && (await storedAppearance(services, original))) || accepted
}

/**
 * Returns the file's appearance as the browser reported it, without any copies that are missing from the
 * bucket. The first result is stored, so confirming again changes nothing. It never rejects.
 */
export async function acceptAppearance(
  services: AcceptContext,
  ticket: Ticket,
  claim?: Appearance | null,
): Promise<Appearance> {
  if (!services.settings.copies || !mayHaveCopies(ticket)) return {}
  return accept(services, ticket, claim ?? {}).catch((error) => {
    services.report(error)
    return {}
  })
}
