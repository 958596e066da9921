import type { LinkRecord, NewRecord } from '../../../links/link-record.ts'
import { ClosedLink } from '../../../links/visit.ts'
import type { Cipher } from '../../../tokens/cipher.ts'
import type { RecordStore } from '../../state/record-store.ts'
import { recordKey, revokedKey } from './layout.ts'

// The digit is the format's version: `l2.<expiry>.<encrypted JSON>`. The expiry is not encrypted, so that any
// sweep can read it.
const VERSION = 2
const RECORD = /^(l([12])\.(\d{1,16}))\.([\w-]+)$/
/**
 * Replaces the encrypted JSON in the placeholder record that the bucket has for a link in the app's own
 * store.
 */
export const ELSEWHERE = 'elsewhere'

/** Where links are kept, and what encrypts them. */
export interface LinkStorage {
  store: RecordStore
  cipher: Cipher
}

export const placeholderRecord = (expires: number): string => `l${VERSION}.${expires}.${ELSEWHERE}`

export async function writeRecord(
  { store, cipher }: LinkStorage,
  link: string,
  record: NewRecord,
): Promise<void> {
  const head = `l${VERSION}.${record.expires}`
  const isStored = await store.create(recordKey(link), `${head}.${await cipher.encrypt(link + head, record)}`)
  if (isStored !== true)
    throw new TypeError("The link store's create must return true for a key that is new.")
}

/** There is no `record` if the text is damaged, from a later release, or under a secret that this endpoint lacks. */
export async function openRecord(
  { cipher }: LinkStorage,
  link: string,
  text: string,
): Promise<{ expires: number; record?: LinkRecord }> {
  const [, head, version, expires, body] = RECORD.exec(text) ?? []
  if (!body) return { expires: Number.POSITIVE_INFINITY }
  const content = await cipher.decrypt<NewRecord>(link + head, body)
  return { expires: Number(expires), record: content && { ...content, version: Number(version) } }
}

export async function readRecord(
  storage: LinkStorage,
  link: string,
): Promise<LinkRecord | 'missing' | 'expired' | 'unreadable'> {
  const text = await storage.store.get(recordKey(link))
  if (typeof text !== 'string') return 'missing'
  const { expires, record } = await openRecord(storage, link, text)
  return expires <= Date.now() ? 'expired' : (record ?? 'unreadable')
}

/** Reads a link's record, even if the link has expired. */
export async function readAnyRecord(storage: LinkStorage, link: string): Promise<LinkRecord | undefined> {
  const text = await storage.store.get(recordKey(link))
  return typeof text === 'string' ? (await openRecord(storage, link, text)).record : undefined
}

export const wasRevoked = async ({ store }: LinkStorage, link: string): Promise<boolean> =>
  typeof (await store.get(revokedKey(link))) === 'string'

export async function liveRecord(
  links: LinkStorage,
  link: string,
  report: (error: unknown) => void,
): Promise<LinkRecord> {
  const record = await readRecord(links, link)
  if (typeof record === 'object') return record
  if (record === 'expired') throw new ClosedLink('expired')
  if (record === 'unreadable')
    report(
      new Error(
        "A link's record cannot be decrypted. It is damaged, or was made under a secret that is no longer listed.",
      ),
    )
  throw new ClosedLink((await wasRevoked(links, link)) ? 'revoked' : 'unknown')
}
