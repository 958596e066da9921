// A request's `maxTotalSize`. Each received file leaves `place/<link>/size/<file>.<bytes>`.
// `place/<link>/all-taken` says that received files and uploads in progress have once taken all of the space.

import type { RequestRecord } from '../../../links/link-record.ts'
import type { Account } from '../../quota/accounts.ts'
import { listReservations, quotaStore, sizeOf } from '../../quota/records.ts'
import type { Uses } from '../../services.ts'
import { namesUnder, type RecordStore } from '../../state/record-store.ts'
import { fullKey, requestPrefix } from '../records/layout.ts'

interface LiveRequest {
  links: { store: RecordStore }
  link: string
  record: RequestRecord
}

const sizePrefix = (link: string): string => `${requestPrefix(link)}size/`
const allTakenKey = (link: string): string => `${requestPrefix(link)}all-taken`

async function bytesLeftOf({ links, link, record }: LiveRequest): Promise<number> {
  if (!record.maxTotalSize) return Number.POSITIVE_INFINITY
  const names = await namesUnder(links.store, sizePrefix(link))
  return names.reduce((left, name) => left - Number(name.split('.')[1]), record.maxTotalSize)
}

export async function requestAccounts(
  request: LiveRequest & Uses<'bucketRecords' | 'options'>,
): Promise<Account[]> {
  const { links, link, record } = request
  if (!record.maxTotalSize) return []
  // It runs after space is reserved, so the last file that fits sees that nothing will be left.
  async function readAgain(): Promise<number> {
    const reserved = sizeOf(await listReservations(quotaStore(request), link))
    const bytesLeft = await bytesLeftOf(request)
    if (bytesLeft <= reserved) await links.store.create(allTakenKey(link), '1')
    return bytesLeft
  }
  return [{ name: link, bytesLeft: await bytesLeftOf(request), readAgain }]
}

export async function countReceivedBytes(
  { links, link, record }: LiveRequest,
  file: { id: string; size: number },
): Promise<void> {
  if (record.maxTotalSize && file.size)
    await links.store.create(`${sizePrefix(link)}${file.id}.${file.size}`, '1')
}

export const isOutOfBytes = async (request: LiveRequest): Promise<boolean> =>
  (await bytesLeftOf(request)) <= 0

/** Leaves a mark among the owner's keys, so that listing links needs no further call. */
export async function markIfOutOfBytes(request: LiveRequest): Promise<void> {
  const { links, link, record } = request
  // Adding up the sizes lists every file, so only the last uploads do it.
  if (!record.maxTotalSize || !(await links.store.get(allTakenKey(link)))) return
  if (await isOutOfBytes(request)) await links.store.create(fullKey(record.owner, link), '1')
}
