// A record says that these bytes have passed `inspect`. The app may already be using the file, so a repeated
// confirm must not inspect it again. Otherwise a hook that refuses duplicates, or a newer scanner, could get it
// deleted.

import { hashOf } from '../common/ids.ts'
import { mapInParallel } from '../common/parallel.ts'
import { RESERVED_FOLDER } from '../objects/reserved-keys.ts'
import { TICKET_LIFETIME } from '../protocol/limits.ts'
import type { ObjectInfo } from '../store/look-up.ts'
import type { Uses } from './services.ts'

const FOLDER = 'inspected'
// The digit is the format's version.
const PREFIX = 'pass1/'

export async function inspectionRecordOf(
  { bucketRecords }: Uses<'bucketRecords'>,
  id: string,
  { etag, size }: ObjectInfo,
): Promise<{ exists(): Promise<boolean>; write(): Promise<unknown> }> {
  const records = bucketRecords(FOLDER)
  // An upload link can store other bytes under the same id.
  const key = `${PREFIX}${id}.${(await hashOf(`${etag} ${size}`)).slice(0, 16)}`
  return { exists: async () => Boolean(await records.get(key)), write: async () => records.create(key, '1') }
}

/** Deletes the records of files whose tickets have all expired. `now` is in seconds. It never rejects. */
export async function clearInspectionRecords(
  { bucket, options, report, store }: Uses<'bucket' | 'options' | 'report' | 'store'>,
  now: number,
): Promise<void> {
  // An upload link's ticket lasts the longest.
  const cutoff = (now - TICKET_LIFETIME - bucket.facts.maxExpiresIn) * 1000
  const prefix = `${RESERVED_FOLDER}/${FOLDER}/${PREFIX}`
  try {
    for await (const page of store.objectPages(prefix)) {
      const obsolete = page.filter(({ key, time }) => key.startsWith(prefix) && time < cutoff)
      await mapInParallel(obsolete, ({ key }) => store.remove(key))
    }
  } catch (error) {
    // The credentials may be limited to the sweep's prefix.
    if (options.inspect) report(error)
  }
}
