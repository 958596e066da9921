import { mapInParallel } from '../../common/parallel.ts'
import { DAY } from '../../common/time.ts'
import { URLS_FOLDER } from '../quota/live-urls.ts'
import { FILE_FOLDER, OPEN_FOLDER, quotaStore } from '../quota/records.ts'
import type { Uses } from '../services.ts'
import { namesUnder } from '../state/record-store.ts'

/** By then the ticket has expired, and a daily sweep has dealt with the object. */
const LIFE_MS = 30 * DAY * 1000

export async function clearQuotaRecords(services: Uses<'bucketRecords' | 'options'>): Promise<void> {
  const store = quotaStore(services)
  for (const folder of [OPEN_FOLDER, FILE_FOLDER, URLS_FOLDER]) {
    const isOld = (name: string): boolean =>
      Number.parseInt(name.split('/')[1] ?? '', 10) + LIFE_MS < Date.now()
    await mapInParallel((await namesUnder(store, folder)).filter(isOld), async (name) =>
      store.delete(folder + name),
    )
  }
}
