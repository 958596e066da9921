import { memoize } from '../../common/memoize.ts'
import { createCipher } from '../../tokens/cipher.ts'
import { referencePrefix } from '../links/records/layout.ts'
import { livenessOf } from '../links/records/liveness.ts'
import type { LinkStorage } from '../links/records/records.ts'
import type { Uses } from '../services.ts'
import { namesUnder, type RecordStore } from '../state/record-store.ts'

/** `unknown`: the app keeps links where this endpoint cannot read them. */
export type LinkCheck = (key: string) => Promise<'linked' | 'unlinked' | 'unknown'>

/** Tells one sweep which files a link still needs. The bucket is read even where this endpoint has no `links`. */
export function createLinkCheck(
  { bucketRecords, settings }: Uses<'bucketRecords' | 'settings'>,
  links: (LinkStorage & { inBucket: RecordStore }) | undefined,
): LinkCheck {
  const cipher = links?.cipher ?? createCipher(settings)
  const stores = new Set(links ? [links.store, links.inBucket] : [bucketRecords('links')])
  const sources = [...stores].map((store) => ({
    store,
    livenessOfLink: memoize((link) => livenessOf({ store, cipher }, link)),
  }))

  return async (key) => {
    const prefix = await referencePrefix(key)
    // The app's own store comes first, and overrides the bucket's placeholder for the same link.
    const checked = new Set<string>()
    let isUnknown = false
    for (const { store, livenessOfLink } of sources) {
      for (const link of await namesUnder(store, prefix)) {
        if (checked.has(link)) continue
        checked.add(link)
        const liveness = await livenessOfLink(link)
        if (liveness === 'live') return 'linked'
        isUnknown ||= liveness === 'elsewhere'
      }
    }
    return isUnknown ? 'unknown' : 'unlinked'
  }
}
