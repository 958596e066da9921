import { BucketdropError } from '@bucketdrop/signing-client'
import { randomId } from '../../../common/ids.ts'
import type { EndpointOptions } from '../../../config/options.ts'
import type { Settings } from '../../../config/settings.ts'
import { type Links as LinkSettings, readLinkSettings } from '../../../links/links.ts'
import { type StoreCall, StoreError } from '../../../store/call.ts'
import { createOnlyHeaders } from '../../../store/create-only.ts'
import { createCipher } from '../../../tokens/cipher.ts'
import { bucketRecordStore } from '../../state/bucket-store.ts'
import type { RecordStore } from '../../state/record-store.ts'
import { createIsAtomic } from '../../state/slots.ts'
import { PROBE_FOLDER } from './layout.ts'
import type { LinkStorage } from './records.ts'

/** The `links` option, with the store that keeps the links. */
export interface Links extends LinkSettings, LinkStorage {
  store: RecordStore
  /** The same as `store`, unless the app has given its own. */
  inBucket: RecordStore
  /** Whether the store is expected to have an atomic `create`, which exact limits need. */
  mayCount(): Promise<boolean>
  /**
   * Tests that `create` is atomic right now, and throws if not. To save two requests, pass a key that exists
   * and whose value does not matter.
   */
  checkCounts(option: string, existingKey?: string): Promise<void>
}

export function setUpLinks(options: EndpointOptions, settings: Settings, call: StoreCall): Links | undefined {
  const given = readLinkSettings(options, settings)
  return given && withStore(given, options, settings, call)
}

function withStore(
  linkOptions: LinkSettings,
  { bucket }: EndpointOptions,
  settings: Settings,
  call: StoreCall,
): Links {
  const inBucket = bucketRecordStore(bucket, call, 'links')
  const store = linkOptions.store ?? inBucket
  let wasAtomic: boolean | undefined
  const isSaidToCount = async (): Promise<boolean> =>
    Boolean(linkOptions.store ?? (await createOnlyHeaders(bucket, call)))

  async function provesAtomic(existingKey: string | undefined): Promise<boolean> {
    if (!linkOptions.store && bucket.facts.alwaysCreateOnly) return true
    const tested = (whenThrottled: 'wait' | 'throw') =>
      linkOptions.store ?? bucketRecordStore(bucket, call, 'links', whenThrottled)
    try {
      if (existingKey) return await createIsAtomic(tested('throw'), existingKey)
    } catch (error) {
      // All users of a link share that key, and some stores accept only one write per second to a key. If
      // throttled, use a new key.
      if (!(error instanceof StoreError && error.throttled)) throw error
    }
    const key = `${PROBE_FOLDER}/${Date.now()}-${randomId()}`
    const isAtomic = await createIsAtomic(tested('wait'), key)
    await store.delete(key)
    return isAtomic
  }

  return {
    ...linkOptions,
    store,
    inBucket,
    cipher: createCipher(settings),
    mayCount: async () => wasAtomic ?? isSaidToCount(),
    async checkCounts(option, existingKey) {
      const isAtomic = (await isSaidToCount()) && (await provesAtomic(existingKey))
      wasAtomic = isAtomic
      if (isAtomic) return
      throw new BucketdropError(
        'unsupported',
        `${option} cannot be exact here, because the store lets a write overwrite an existing key, as some do once versioning is on. Leave it out, or give the endpoint a links.store whose create is atomic.`,
      )
    },
  }
}

/**
 * Throws if the link's limit cannot be enforced exactly. The visitor gets a short message, and `onError` gets
 * the cause and the fix.
 */
export async function checkCountsFor(
  { links, report }: { links: Links; report(error: unknown): void },
  option: string,
  existingKey: string,
): Promise<void> {
  try {
    await links.checkCounts(option, existingKey)
  } catch (error) {
    if (!(error instanceof BucketdropError)) throw error
    report(error)
    throw new BucketdropError(
      'unsupported',
      "This link's limit cannot be counted now. Tell the person who sent it.",
    )
  }
}
