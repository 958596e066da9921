import { waitBriefly } from '../common/time.ts'
import type { LinkDetails, LinkEvent, LinkEventDetails } from '../config/link-options.ts'
import type { Uses } from '../config/services.ts'
import { describeFile, detailsOf } from './details.ts'
import type { NewRecord } from './link-record.ts'
import type { Links } from './links.ts'

/** The part of a `Visit` that an event needs. */
type Source = Uses<'options' | 'report' | 'request'> & { links: Links; id: string; record: NewRecord }

/** Calls `links.onEvent`. It never rejects. */
export async function emit(source: Source, details: LinkEventDetails): Promise<void> {
  const { links, report, request } = source
  if (!links.onEvent) return
  async function callHook(): Promise<void> {
    const { maker, ...link }: LinkDetails = detailsOf(source)
    // The caller's file may hold a receipt, which must stay out of logs.
    const what = 'file' in details ? { ...details, file: describeFile(details.file) } : details
    await links.onEvent?.({ ...what, link, maker, request } satisfies LinkEvent)
  }
  await waitBriefly(callHook().catch(report))
}
