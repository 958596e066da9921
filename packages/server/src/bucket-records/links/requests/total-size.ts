// A request's `maxTotalSize`. Each received file leaves `place/<link>/size/<file>.<bytes>`.

import type { RequestRecord } from '../../../links/link-record.ts'
import type { Account } from '../../quota/accounts.ts'
import { namesUnder, type RecordStore } from '../../state/record-store.ts'
import { fullKey, requestPrefix } from '../records/layout.ts'

interface LiveRequest {
  links: { store: RecordStore }
  link: string
  record: RequestRecord
}

const sizePrefix = (link: string): string => `${requestPrefix(link)}size/`

export async function requestAccounts({
  links,
  link,
  record: { maxTotalSize },
}: LiveRequest): Promise<Account[]> {
  if (!maxTotalSize) return []
  const readAgain = async (): Promise<number> =>
    (await namesUnder(links.store, sizePrefix(link))).reduce(
      (left, name) => left - Number(name.split('.')[1]),
      maxTotalSize,
    )
  return [{ name: link, bytesLeft: await readAgain(), readAgain }]
}

export async function countReceivedBytes(
  { links, link, record }: LiveRequest,
  file: { id: string; size: number },
): Promise<void> {
  if (record.maxTotalSize && file.size)
    await links.store.create(`${sizePrefix(link)}${file.id}.${file.size}`, '1')
}

export const isOutOfBytes = async (request: LiveRequest): Promise<boolean> =>
  (await requestAccounts(request)).some(({ bytesLeft }) => bytesLeft <= 0)

/** Leaves a mark among the owner's keys, so that listing links needs no further call. */
export async function markIfOutOfBytes(request: LiveRequest): Promise<void> {
  const { links, link, record } = request
  if (await isOutOfBytes(request)) await links.store.create(fullKey(record.owner, link), '1')
}
