/**
 * What quotas keep in the bucket. Ids are hashed and tickets encrypted, and nothing needs an atomic `create`.
 * The digit is the format's version.
 *
 *   quota1/open/<account>/<time>.<file>.<size>   space reserved by an upload in progress. The value is its ticket
 *   quota1/open/<account>/<time>.<file>.<size>.<until>   space for the copies of a file that is gone
 *   quota1/file/<file>/<time>.<random>.ended     the upload was cancelled, so its ticket no longer works
 *   quota1/file/<file>/<time>.hook.<random>      onUploaded has been called, and may have recorded the file
 */

import { hashOf } from '../../common/ids.ts'
import { createCipher } from '../../tokens/cipher.ts'
import type { PartsTicket, Reserved, Ticket, WholeTicket } from '../../tokens/tokens.ts'
import type { Uses } from '../services.ts'
import { namesUnder, type RecordStore } from '../state/record-store.ts'

export type ReservedTicket = (WholeTicket | PartsTicket) & { reserved: Reserved }

export interface Reservation {
  key: string
  /** Milliseconds since the epoch. */
  time: number
  size: number
  /** From `hashOf` of the upload's id. */
  file: string
  /** Set if the space is for the copies of a file that is gone. Their URLs work until then. */
  until?: number
}

export const OPEN_FOLDER = 'quota1/open/'
export const FILE_FOLDER = 'quota1/file/'

/** Whether the ticket has reserved space. An empty file reserves none. */
export const isReserved = (ticket: Ticket): ticket is ReservedTicket =>
  ticket.kind !== 'link' && Boolean(ticket.reserved) && ticket.file.size > 0

/**
 * The records are in the bucket, because that is all that a user's endpoints are sure to share. Earlier releases
 * kept them in `links.store`, so they are still read and deleted there.
 */
export function quotaStore({
  options: { links },
  bucketRecords,
}: Uses<'options' | 'bucketRecords'>): RecordStore {
  const shared = bucketRecords('links')
  const earlier = typeof links === 'object' && links.store
  if (!earlier) return shared
  return {
    create: shared.create,
    get: async (key) => (await shared.get(key)) ?? earlier.get(key),
    delete: (key) => Promise.all([shared.delete(key), earlier.delete(key)]),
    async *list(prefix) {
      const names = await Promise.all([namesUnder(shared, prefix), namesUnder(earlier, prefix)])
      for (const name of new Set(names.flat())) yield prefix + name
    },
  }
}

export const notesPrefix = async ({ file }: ReservedTicket): Promise<string> =>
  `${FILE_FOLDER}${await hashOf(file.id)}/`

export async function reservationKey(account: string, { reserved, file }: ReservedTicket): Promise<string> {
  return `${OPEN_FOLDER}${account}/${reserved.time}.${await hashOf(file.id)}.${file.size}`
}

export const reservationKeys = (ticket: ReservedTicket): Promise<string[]> =>
  Promise.all(ticket.reserved.accounts.map((account) => reservationKey(account, ticket)))

/** The oldest first, in an order on which all instances agree. */
export async function listReservations(store: RecordStore, account: string): Promise<Reservation[]> {
  const prefix = `${OPEN_FOLDER}${account}/`
  return (await namesUnder(store, prefix)).sort().map((name) => {
    const [time, file = '', size, until] = name.split('.')
    return {
      key: prefix + name,
      time: Number(time),
      size: Number(size) || 0,
      file,
      until: Number(until) || undefined,
    }
  })
}

export const sizeOf = (reservations: Reservation[]): number =>
  reservations.reduce((sum, { size }) => sum + size, 0)

export type QuotaServices = Uses<'options' | 'bucketRecords' | 'settings'>

export async function writeReservations(services: QuotaServices, ticket: ReservedTicket): Promise<void> {
  for (const key of await reservationKeys(ticket))
    await quotaStore(services).create(key, await createCipher(services.settings).encrypt(key, ticket))
}

/** Undefined if it is gone, or under a secret that this endpoint lacks. */
export async function ticketOf(
  services: QuotaServices,
  { key }: { key: string },
): Promise<ReservedTicket | undefined> {
  const text = await quotaStore(services).get(key)
  return text ? createCipher(services.settings).decrypt(key, text) : undefined
}

export async function holdsSpace(store: RecordStore, ticket: ReservedTicket): Promise<boolean> {
  const [key = ''] = await reservationKeys(ticket)
  return Boolean(await store.get(key))
}

export async function deleteReservations(store: RecordStore, ticket: ReservedTicket): Promise<void> {
  for (const key of await reservationKeys(ticket)) await store.delete(key)
}
