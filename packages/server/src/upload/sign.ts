import type { SignItem, SignResult } from '@bucketdrop/signing-client'
import { mostMerged, partCount } from '@bucketdrop/signing-client/internal'
import type { Uses } from '../config/services.ts'
import { badRequest, keyTaken } from '../protocol/errors.ts'
import { layoutOf, type Ticket, type WholeTicket } from '../tokens/tokens.ts'
import { signPart, signWhole } from './upload-requests.ts'

export async function sign(
  context: Uses<'bucket' | 'options' | 'settings' | 'store'>,
  ticket: Ticket,
  item: SignItem,
  allowRenewal: (ticket: WholeTicket) => Promise<void>,
): Promise<SignResult> {
  if (ticket.kind === 'link') throw badRequest('An upload link cannot be renewed. Make a new one.')

  if (ticket.kind === 'parts') {
    const { part = 0, count = 1, md5 } = item
    const most = mostMerged(layoutOf(ticket), part)
    if (!most) throw badRequest(`part must be from 1 to ${partCount(layoutOf(ticket))}.`)
    if (count > most) throw badRequest(`count may be at most ${most} for this part.`)
    return { request: await signPart(context, ticket, { part, count, md5 }) }
  }

  if (item.part) throw badRequest('This file is sent in a single request, so it has no parts.')
  // This detects a PUT that succeeded but whose response was lost. It also stops a used ticket from getting
  // another URL.
  const existing = await context.store.peek(ticket.key)
  if (existing?.uploadId === ticket.file.id) return { stored: true }
  await allowRenewal(ticket)
  if (existing) throw keyTaken()
  return { request: await signWhole(context, ticket) }
}
