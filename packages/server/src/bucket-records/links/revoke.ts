import { emit } from '../../links/events.ts'
import type { LinkRecord } from '../../links/link-record.ts'
import type { Uses } from '../services.ts'
import { recordKey, revokedKey } from './records/layout.ts'
import type { Links } from './records/link-store.ts'
import { removeSummary } from './records/summaries.ts'

interface Target {
  id: string
  link: string
  owner: string
  /** If it is missing, no `revoked` event is sent. */
  record?: LinkRecord
}

/** Revokes a link without checking permissions. If it fails halfway, calling it again finishes the work. */
export async function endLink(
  links: Links,
  services: Uses<'options' | 'report' | 'request'>,
  { id, link, owner, record }: Target,
): Promise<void> {
  const markRevoked = async () => links.store.create(revokedKey(link), owner)
  let isFirst = false
  let isMarked = true
  try {
    isFirst = await markRevoked()
  } catch {
    // A store that is full can still delete, and that is what ends the link.
    isMarked = false
  }
  try {
    await links.store.delete(recordKey(link))
    if (!isMarked) {
      isFirst = true
      await markRevoked().catch(services.report)
    }
    // Last, so that a link stays in the list for as long as it works.
    await removeSummary(links, owner, link)
  } finally {
    // Emit even after a failure, because a retry will not be the first call and so will not emit.
    if (isFirst && record) await emit({ ...services, links, id, record }, { type: 'revoked' })
  }
}
