/**
 * An upload releases its reserved space in one of two ways: the app records the file, or the upload is
 * cancelled. Each path writes its own note and then reads the other's, so a file is never both recorded and
 * deleted.
 */

import { randomId } from '../../common/ids.ts'
import { discardCopies } from '../../copies/remove.ts'
import { newUploadId } from '../../objects/upload-id.ts'
import { Refusal, uploadGone } from '../../protocol/errors.ts'
import { TICKET_LIFETIME } from '../../protocol/limits.ts'
import { discard, uploadIdHeader } from '../../store/store.ts'
import type { Ticket } from '../../tokens/tokens.ts'
import type { Uses } from '../services.ts'
import { namesUnder } from '../state/record-store.ts'
import {
  deleteReservations,
  isReserved,
  notesPrefix,
  quotaStore,
  type ReservedTicket,
  reservationKeys,
} from './records.ts'

export type ReleaseContext = Uses<'bucket' | 'bucketRecords' | 'options' | 'settings' | 'store' | 'report'>

/** A presigned PUT cannot be withdrawn, so under a quota its URL is renewed only for this long. */
const RENEWAL_MS = 3_600_000

const isEnded = (note: string): boolean => note.endsWith('.ended')

/** Throws unless a whole PUT may have a new URL. */
export async function checkRenewal(
  services: Uses<'bucketRecords' | 'options'>,
  ticket: Ticket,
): Promise<void> {
  if (!isReserved(ticket)) return
  if (ticket.reserved.time + RENEWAL_MS < Date.now()) throw uploadGone()
  if ((await namesUnder(quotaStore(services), await notesPrefix(ticket))).some(isEnded)) throw uploadGone()
}

/** Deletes what the upload has stored, and returns whether it is now unable to store anything more. */
async function removeBytes(
  services: ReleaseContext,
  ticket: ReservedTicket,
  endedAt: number,
): Promise<boolean> {
  const { bucket, settings, store } = services
  const { key, file } = ticket
  if (ticket.kind === 'parts') await store.abortUpload(ticket)
  const object = await store.peek(key)
  if (object?.uploadId === file.id) await discard(store, key, object)
  await discardCopies(services, ticket)
  const lastSigned = Math.min(endedAt, ticket.reserved.time + RENEWAL_MS)
  if (ticket.kind === 'parts' || lastSigned + settings.uploadExpiresIn * 1000 < Date.now()) return true

  // The URL still works, so block it with an empty object, which makes a create-only PUT fail. A sweep deletes
  // that object later.
  if (ticket.kind === 'form' || !key.includes(file.id) || !(await store.provesCreateOnly())) return false
  if (object && object.uploadId !== file.id) return true
  return store.create(key, '', { ...ticket.headers, [uploadIdHeader(bucket)]: newUploadId(services) })
}

/**
 * Cancels an unconfirmed upload, and returns whether its space is free again. It does nothing to a confirmed
 * file.
 */
export async function cancelReserved(services: ReleaseContext, ticket: ReservedTicket): Promise<boolean> {
  const records = quotaStore(services)
  const [key = ''] = await reservationKeys(ticket)
  if (!(await records.get(key))) return false
  const prefix = await notesPrefix(ticket)
  const own = `${prefix}${Date.now()}.${randomId()}.ended`
  await records.create(own, '1')
  const notes = await namesUnder(records, prefix)
  // A confirm deletes the reservation before it deletes its note, so one of these two checks detects it.
  if (!notes.every(isEnded) || !(await records.get(key))) {
    await records.delete(own)
    // The app may have recorded the file, so only a sweep may delete it. Its space is released when its ticket
    // expires.
    if (ticket.reserved.time + TICKET_LIFETIME * 1000 > Date.now()) return false
  } else {
    const endedAt = Math.min(Date.now(), ...notes.map((note) => Number.parseInt(note, 10)))
    if (!(await removeBytes(services, ticket, endedAt))) return false
  }
  await deleteReservations(records, ticket)
  return true
}

/** Runs `callOnUploaded` and then releases the reserved space, because the app now counts the file itself. */
export async function releasingAfter<Result>(
  services: ReleaseContext,
  ticket: Ticket,
  callOnUploaded: () => Promise<Result>,
): Promise<Result> {
  if (!isReserved(ticket)) return callOnUploaded()
  const records = quotaStore(services)
  const prefix = await notesPrefix(ticket)
  const own = `${Date.now()}.hook.${randomId()}`
  await records.create(prefix + own, '1')
  const notes = await namesUnder(records, prefix)
  if (notes.some(isEnded)) {
    await records.delete(prefix + own)
    throw uploadGone()
  }
  const result = await callOnUploaded().catch(async (error) => {
    // After any other failure, the hook may have recorded the file.
    if (error instanceof Refusal) await records.delete(prefix + own)
    throw error
  })
  await deleteReservations(records, ticket)
  for (const note of new Set([own, ...notes])) await records.delete(prefix + note)
  return result
}
