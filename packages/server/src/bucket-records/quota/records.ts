/**
 * What quotas keep in the link store. Ids are hashed and tickets encrypted, and nothing needs an atomic `create`.
 * The digit is the format's version.
 *
 *   quota1/open/<account>/<time>.<file>.<size>   space reserved by an upload in progress. The value is its ticket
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
}

export const OPEN_FOLDER = 'quota1/open/'
export const FILE_FOLDER = 'quota1/file/'

/** Whether the ticket has reserved space. An empty file reserves none. */
export const isReserved = (ticket: Ticket): ticket is ReservedTicket =>
  ticket.kind !== 'link' && Boolean(ticket.reserved) && ticket.file.size > 0

export function quotaStore({
  options: { links },
  bucketRecords,
}: Uses<'options' | 'bucketRecords'>): RecordStore {
  return (typeof links === 'object' && links.store) || bucketRecords('links')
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
    const [time, , size] = name.split('.')
    return { key: prefix + name, time: Number(time), size: Number(size) || 0 }
  })
}

export const sizeOf = (reservations: Reservation[]): number =>
  reservations.reduce((sum, { size }) => sum + size, 0)

type QuotaServices = Uses<'options' | 'bucketRecords' | 'settings'>

export async function writeReservations(services: QuotaServices, ticket: ReservedTicket): Promise<void> {
  for (const key of await reservationKeys(ticket))
    await quotaStore(services).create(key, await createCipher(services.settings).encrypt(key, ticket))
}

/** Undefined if it is gone, or under a secret that this endpoint lacks. */
export async function ticketOf(
  services: QuotaServices,
  { key }: Reservation,
): Promise<ReservedTicket | undefined> {
  const text = await quotaStore(services).get(key)
  return text ? createCipher(services.settings).decrypt(key, text) : undefined
}

export async function deleteReservations(store: RecordStore, ticket: ReservedTicket): Promise<void> {
  for (const key of await reservationKeys(ticket)) await store.delete(key)
}
