/**
 * A presigned PUT cannot be withdrawn. So under a quota we note the URLs that could store bytes after their file
 * is cancelled or deleted. Each value is the encrypted ticket, and the digit is the format's version.
 *
 *   urls1/<key>/<expiry>.<file>.put                          the URL of a confirmed file that was sent whole
 *   urls1/<key>/<expiry>.<file>.<width>-<size>_<width>-<size>   the URLs of small copies
 */

import type { CopiesToSign } from '@bucketdrop/signing-client'
import { hashOf } from '../../common/ids.ts'
import { createCipher } from '../../tokens/cipher.ts'
import { namesUnder } from '../state/record-store.ts'
import { OPEN_FOLDER, type QuotaServices, quotaStore, type ReservedTicket } from './records.ts'

export const URLS_FOLDER = 'urls1/'
export const WHOLE_FILE = 'put'

interface LiveUrls {
  key: string
  /** Milliseconds since the epoch. */
  until: number
  /** From `hashOf` of the upload's id. */
  file: string
  content: string
}

const prefixOf = async (key: string): Promise<string> => `${URLS_FOLDER}${await hashOf(key)}/`

/** Notes the URLs of these copies, or without them the URL of the file itself. */
export async function noteUrls(
  services: QuotaServices,
  ticket: ReservedTicket,
  copies?: CopiesToSign['copies'],
): Promise<void> {
  const until = Date.now() + services.settings.uploadExpiresIn * 1000
  const content = copies?.map(({ width, size }) => `${width}-${size}`).join('_') ?? WHOLE_FILE
  const key = `${await prefixOf(ticket.key)}${until}.${await hashOf(ticket.file.id)}.${content}`
  await quotaStore(services).create(key, await createCipher(services.settings).encrypt(key, ticket))
}

/** The noted URLs that still work, of every upload to this key. */
export async function liveUrlsAt(services: QuotaServices, key: string): Promise<LiveUrls[]> {
  const prefix = await prefixOf(key)
  return (await namesUnder(quotaStore(services), prefix))
    .map((name) => {
      const [until, file = '', content = ''] = name.split('.')
      return { key: prefix + name, until: Number(until), file, content }
    })
    .filter(({ until }) => until > Date.now())
}

/** Reserves the bytes that the URLs of an upload's copies can still store, until those URLs expire. */
export async function reserveForCopies(services: QuotaServices, ticket: ReservedTicket): Promise<void> {
  const file = await hashOf(ticket.file.id)
  const signed = (await liveUrlsAt(services, ticket.key)).filter(
    (urls) => urls.file === file && urls.content !== WHOLE_FILE,
  )
  if (!signed.length) return
  // Each width has one key, so signing it again adds nothing.
  const sizes = new Map<number, number>()
  for (const copy of signed.flatMap(({ content }) => content.split('_'))) {
    const [width = 0, size = 0] = copy.split('-').map(Number)
    sizes.set(width, Math.max(size, sizes.get(width) ?? 0))
  }
  const size = [...sizes.values()].reduce((sum, one) => sum + one)
  const until = Math.max(...signed.map((urls) => urls.until))
  for (const account of ticket.reserved.accounts) {
    const key = `${OPEN_FOLDER}${account}/${ticket.reserved.time}.${file}.${size}.${until}`
    await quotaStore(services).create(key, await createCipher(services.settings).encrypt(key, ticket))
  }
}
