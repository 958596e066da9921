/**
 * An upload releases its reserved space in one of two ways: the app records the file, or the upload is
 * cancelled. Each path writes its own note and then reads the other's, so a file is never both recorded and
 * deleted.
 */

import { randomId } from '../../common/ids.ts'
import { mapInParallel } from '../../common/parallel.ts'
import { discardCopies } from '../../copies/remove.ts'
import { newUploadId } from '../../objects/upload-id.ts'
import { Refusal, uploadGone } from '../../protocol/errors.ts'
import { TICKET_LIFETIME } from '../../protocol/limits.ts'
import { isRefusal } from '../../store/listings.ts'
import { discard, uploadIdHeader } from '../../store/store.ts'
import type { EndpointUser } from '../../tokens/holder.ts'
import type { Ticket } from '../../tokens/tokens.ts'
import type { Uses } from '../services.ts'
import { namesUnder } from '../state/record-store.ts'
import { userAccountName } from './accounts.ts'
import { liveUrlsAt, reserveForCopies, WHOLE_FILE } from './live-urls.ts'
import {
  deleteReservations,
  FILE_FOLDER,
  holdsSpace,
  isReserved,
  listReservations,
  notesPrefix,
  quotaStore,
  type Reservation,
  type ReservedTicket,
  ticketOf,
  writeReservations,
} from './records.ts'

export type ReleaseContext = Uses<'bucket' | 'bucketRecords' | 'options' | 'settings' | 'store' | 'report'>

/** A presigned PUT cannot be withdrawn, so under a quota its URL is renewed only for this long. */
const RENEWAL_MS = 3_600_000

const isEnded = (note: string): boolean => note.endsWith('.ended')

/** Whether the upload has been neither confirmed nor cancelled. */
export async function isInProgress(
  services: Uses<'bucketRecords' | 'options'>,
  ticket: ReservedTicket,
): Promise<boolean> {
  const records = quotaStore(services)
  if ((await namesUnder(records, await notesPrefix(ticket))).some(isEnded)) return false
  return holdsSpace(records, ticket)
}

/** Throws unless a whole PUT may have a new URL. */
export async function checkRenewal(
  services: Uses<'bucketRecords' | 'options'>,
  ticket: Ticket,
): Promise<void> {
  if (!isReserved(ticket)) return
  if (ticket.reserved.time + RENEWAL_MS < Date.now()) throw uploadGone()
  if (!(await isInProgress(services, ticket))) throw uploadGone()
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
  if (!(await holdsSpace(records, ticket))) return false
  const prefix = await notesPrefix(ticket)
  const own = `${prefix}${Date.now()}.${randomId()}.ended`
  await records.create(own, '1')
  const notes = await namesUnder(records, prefix)
  // If the app has recorded the file and deleted it since, there is nothing left to protect.
  const mayBeRecorded =
    !notes.every(isEnded) && (await services.store.head(ticket.key))?.uploadId === ticket.file.id
  // A confirm deletes the reservation before it deletes its note, so one of these two checks detects it.
  if (mayBeRecorded || !(await holdsSpace(records, ticket))) {
    await records.delete(own)
    // The app may have recorded the file, so only a sweep may delete it. Its space is released when its ticket
    // expires.
    if (ticket.reserved.time + TICKET_LIFETIME * 1000 > Date.now()) return false
  } else {
    const endedAt = Math.min(Date.now(), ...notes.filter(isEnded).map((note) => Number.parseInt(note, 10)))
    await reserveForCopies(services, ticket)
    if (!(await removeBytes(services, ticket, endedAt))) return false
  }
  await deleteReservations(records, ticket)
  return true
}

/**
 * Frees the space of an upload whose ticket is under a secret that this endpoint lacks. Its key is unknown, so its
 * bytes are left to a sweep. Another endpoint may have that secret, so the upload is ended first.
 */
export async function cancelUnreadable(
  services: ReleaseContext,
  { key, file, time }: Reservation,
): Promise<boolean> {
  const records = quotaStore(services)
  if (!(await records.get(key))) return false
  const prefix = `${FILE_FOLDER}${file}/`
  const own = `${prefix}${Date.now()}.${randomId()}.ended`
  await records.create(own, '1')
  if (!(await namesUnder(records, prefix)).every(isEnded) || !(await records.get(key))) {
    await records.delete(own)
    if (time + TICKET_LIFETIME * 1000 > Date.now()) return false
  }
  await records.delete(key)
  return true
}

/**
 * Stops the URLs of a deleted file from storing bytes that nobody counts. Returns whether it found a URL for the
 * file itself, which is then blocked or holds its space, as after a cancel.
 */
export async function releaseDeleted(services: ReleaseContext, key: string): Promise<boolean> {
  const live = await liveUrlsAt(services, key).catch((error) => {
    // Credentials that may not list cannot be running a quota.
    if (isRefusal(error)) return []
    throw error
  })
  for (const urls of live) {
    const ticket = await ticketOf(services, urls)
    if (!ticket) continue
    if (urls.content === WHOLE_FILE) {
      await writeReservations(services, ticket)
      await cancelReserved(services, ticket)
    } else await reserveForCopies(services, ticket)
  }
  return live.some(({ content }) => content === WHOLE_FILE)
}

/**
 * Cancels the uploads of a revoked request's guests, who can neither finish nor cancel them. It never rejects,
 * because what it misses is reclaimed like any abandoned upload.
 */
export async function cancelGuestUploads(
  services: ReleaseContext,
  maker: EndpointUser,
  requestId: string,
): Promise<void> {
  if (!services.options.limits) return
  try {
    const held = await listReservations(quotaStore(services), await userAccountName(services, maker))
    await mapInParallel(held, async (reservation) => {
      const ticket = reservation.until ? undefined : await ticketOf(services, reservation)
      if (ticket?.file.requestId === requestId) await cancelReserved(services, ticket)
    })
  } catch (error) {
    if (!isRefusal(error)) services.report(error)
  }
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
