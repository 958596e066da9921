// Computes an account's free space, and reclaims space from abandoned uploads.

import type { FileDescription } from '@bucketdrop/signing-client'
import { shuffled } from '../../common/shuffled.ts'
import { discardCopies } from '../../copies/remove.ts'
import { cleanName } from '../../objects/names.ts'
import type { Account } from './accounts.ts'
import {
  listReservations,
  quotaStore,
  type Reservation,
  type ReservedTicket,
  sizeOf,
  ticketOf,
} from './records.ts'
import { cancelReserved, cancelUnreadable, type ReleaseContext } from './release.ts'

/**
 * An upload that has stored nothing can be cancelled after `IDLE_MS`. If the same file is begun again, as
 * after a lost response, it can be after `REPEATED_MS`.
 */
const IDLE_MS = 900_000
const REPEATED_MS = 20_000
/** Any upload can be cancelled once it has stored nothing new for this long. */
const ABANDONED_MS = 86_400_000
/** These limit the work done in one call. */
const MAX_FAILED_CHECKS = 3
const MAX_CHECKS = 50

const ageOf = ({ time }: { time: number }): number => Date.now() - time

async function isAbandoned(
  { store }: ReleaseContext,
  ticket: ReservedTicket,
  wanted: FileDescription[],
): Promise<boolean> {
  const { file, reserved } = ticket
  const parts = ticket.kind === 'parts' ? await store.listParts(ticket) : null
  if (parts?.length)
    return ageOf({ time: Math.max(reserved.time, ...parts.map(({ time }) => time || 0)) }) > ABANDONED_MS
  if (!parts && (await store.peek(ticket.key))?.uploadId === file.id) return ageOf(reserved) > ABANDONED_MS
  return (
    ageOf(reserved) > IDLE_MS ||
    wanted.some(({ name, size }) => size === file.size && cleanName(name) === file.name)
  )
}

const isExpired = ({ until }: Reservation): boolean => until !== undefined && until < Date.now()

/** Returns whether the reservation's space is free again. */
async function reclaim(
  services: ReleaseContext,
  reservation: Reservation,
  wanted: FileDescription[],
): Promise<boolean> {
  const ticket = await ticketOf(services, reservation)
  if (isExpired(reservation)) {
    if (ticket) await discardCopies(services, ticket)
    await quotaStore(services).delete(reservation.key)
    return true
  }
  if (!ticket) return ageOf(reservation) > ABANDONED_MS && cancelUnreadable(services, reservation)
  return (await isAbandoned(services, ticket, wanted)) && cancelReserved(services, ticket)
}

/** Returns the free bytes. If these files do not fit, it first cancels abandoned uploads. */
export async function reclaimSpace(
  services: ReleaseContext,
  account: Account,
  wanted: FileDescription[],
): Promise<number> {
  const held = await listReservations(quotaStore(services), account.name)
  const needed = wanted.reduce((sum, { size }) => sum + (size <= account.bytesLeft ? size : 0), 0)
  let freeBytes = account.bytesLeft - sizeOf(held)

  const isRepeated = (one: Reservation): boolean =>
    ageOf(one) > REPEATED_MS && wanted.some(({ size }) => size === one.size)
  const uploads = held.filter(({ until }) => !until)
  // Shuffled, so that a few uploads that are still running are not checked first every time.
  const idle = shuffled(uploads.filter((one) => ageOf(one) > IDLE_MS))
  const candidates = new Set([
    ...held.filter(isExpired),
    ...uploads.filter(isRepeated),
    ...idle.filter((one) => ageOf(one) > ABANDONED_MS),
    ...idle,
  ])
  let failures = 0
  for (const reservation of [...candidates].slice(0, MAX_CHECKS)) {
    if (freeBytes >= needed || failures === MAX_FAILED_CHECKS) break
    if (await reclaim(services, reservation, wanted)) freeBytes += reservation.size
    else failures++
  }
  return freeBytes
}

/**
 * The free bytes to report in `describe`. Space held by abandoned uploads counts as free, because `begin`
 * will reclaim it.
 */
export async function freeBytesToShow(
  services: ReleaseContext,
  accounts: Account[],
): Promise<number | undefined> {
  const rooms = accounts.map(async ({ name, bytesLeft }) => {
    const held = await listReservations(quotaStore(services), name)
    return (
      bytesLeft - sizeOf(held.filter((one) => (one.until ? !isExpired(one) : ageOf(one) <= ABANDONED_MS)))
    )
  })
  return accounts.length ? Math.max(0, Math.min(...(await Promise.all(rooms)))) : undefined
}
