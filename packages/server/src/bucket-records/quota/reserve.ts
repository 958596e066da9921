/**
 * Reserves space under a quota. A call writes its reservations, lists all reservations, and returns its
 * tickets only if everything listed fits. Of several concurrent calls, the last to write sees all the others,
 * so the limit holds without an atomic write.
 *
 * If not everything fits, the oldest reservations win. The newer calls delete theirs, and the older calls
 * wait for that.
 */

import { mapInParallel } from '../../common/parallel.ts'
import type { Uses } from '../services.ts'
import type { Account } from './accounts.ts'
import {
  deleteReservations,
  listReservations,
  quotaStore,
  type ReservedTicket,
  reservationKey,
  sizeOf,
  writeReservations,
} from './records.ts'

type ReserveContext = Uses<'bucketRecords' | 'options' | 'settings'>

/** The waits between checks. In the last check, a call keeps only what fits beside all other reservations. */
const WAITS_MS = [50, 100, 200, 400, 800, 1600]

interface FitCheck {
  /** The tickets that do not fit, each with the bytes that were free for it. */
  refused: Map<ReservedTicket, number>
  /** Whether the rest fit beside all other reservations. */
  fits: boolean
}

async function checkFit(
  services: ReserveContext,
  account: Account,
  tickets: ReservedTicket[],
  isLast: boolean,
): Promise<FitCheck> {
  const own = new Map(
    await Promise.all(
      tickets.map(async (ticket) => [await reservationKey(account.name, ticket), ticket] as const),
    ),
  )
  const listed = await listReservations(quotaStore(services), account.name)
  // Read after the listing. A file that is confirmed in between is then counted twice, which is safer than
  // missing it.
  const bytesLeft = await account.readAgain()
  const others = listed.filter(({ key }) => !own.has(key))
  const firstOwn = [...own.keys()].sort()[0] ?? ''

  let freeBytes = bytesLeft
  for (const { key, size } of others) if (isLast || (key < firstOwn && size <= freeBytes)) freeBytes -= size
  const refused = new Map<ReservedTicket, number>()
  let taken = 0
  for (const ticket of tickets) {
    if (taken + ticket.file.size <= freeBytes) taken += ticket.file.size
    else refused.set(ticket, freeBytes - taken)
  }
  return { refused, fits: !taken || taken + sizeOf(others) <= bytesLeft }
}

/**
 * Returns the tickets that did not fit, each with the bytes that were free. Their reservations have been
 * deleted.
 */
export async function reserve(
  services: ReserveContext,
  accounts: Account[],
  tickets: ReservedTicket[],
): Promise<Map<ReservedTicket, number>> {
  const withdraw = (some: ReservedTicket[]) =>
    mapInParallel(some, (ticket) => deleteReservations(quotaStore(services), ticket))
  const refused = new Map<ReservedTicket, number>()
  try {
    await mapInParallel(tickets, (ticket) => writeReservations(services, ticket))
    for (const account of accounts) {
      for (const [round, wait] of [...WAITS_MS, 0].entries()) {
        const rest = tickets.filter((ticket) => !refused.has(ticket))
        if (!rest.length) break
        const found = await checkFit(services, account, rest, !wait)
        // The first check may have counted a file twice, so it refuses nothing.
        if (round) {
          for (const [ticket, freeBytes] of found.refused) refused.set(ticket, freeBytes)
          await withdraw([...found.refused.keys()])
        }
        if (found.fits && (round || !found.refused.size)) break
        await new Promise((resolve) => setTimeout(resolve, wait))
      }
    }
  } catch (error) {
    await withdraw(tickets).catch(() => {})
    throw error
  }
  return refused
}
