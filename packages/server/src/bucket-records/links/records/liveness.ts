import { REPEAT_SECONDS } from '@bucketdrop/signing-client/internal'
import { DOWNLOAD_URL_LIFETIME } from '../../../protocol/limits.ts'
import { namesUnder } from '../../state/record-store.ts'
import { downloadTally, isUsedUp } from './counting.ts'
import { receiversPrefix, recordKey, revokedKey } from './layout.ts'
import { ELSEWHERE, type LinkStorage, openRecord } from './records.ts'

/** Includes a margin for clock differences. */
const URL_MAY_WORK_MS = (DOWNLOAD_URL_LIFETIME + 30) * 1000

/** `elsewhere` is a link in the app's own store, of which the bucket knows only the expiry. */
export type Liveness = 'live' | 'dead' | 'elsewhere'

/**
 * A link is dead once it has ended and its last download URL has expired. A dead link never becomes live
 * again.
 */
export async function livenessOf(storage: LinkStorage, link: string): Promise<Liveness> {
  const { store } = storage
  async function afterEnd(owner: string | null | undefined): Promise<Liveness> {
    const lastTime = owner ? (await downloadTally(store, owner, link)).lastTime : 0
    const sinceExpiry = Date.now() - lastTime - URL_MAY_WORK_MS
    if (sinceExpiry < 0) return 'live'
    // A repeated download is not tallied.
    const mayBeRepeated =
      sinceExpiry < REPEAT_SECONDS * 1000 && (await namesUnder(store, receiversPrefix(link))).length > 0
    return mayBeRepeated ? 'live' : 'dead'
  }

  const text = await store.get(recordKey(link))
  if (typeof text !== 'string') return afterEnd(await store.get(revokedKey(link)))
  const { expires, record } = await openRecord(storage, link, text)
  if (expires + URL_MAY_WORK_MS <= Date.now()) return 'dead'
  // A record that cannot be decrypted may belong to another endpoint or a later release, so treat it as live
  // until it expires.
  if (!record) return text.endsWith(`.${ELSEWHERE}`) ? 'elsewhere' : 'live'
  // A full request still lists its files for its creator, who may have no other record of them.
  const listsFiles = record.kind === 'request' && record.version > 1
  const hasEnded = expires <= Date.now() || (!listsFiles && (await isUsedUp(store, link, record)))
  return hasEnded ? afterEnd(record.owner) : 'live'
}
