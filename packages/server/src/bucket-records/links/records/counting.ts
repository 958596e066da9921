import type { DownloadRecord, LinkRecord } from '../../../links/link-record.ts'
import { namesUnder, type RecordStore } from '../../state/record-store.ts'
import type { SlotRange } from '../../state/slots.ts'
import { readTally, type Tally } from '../../state/tally.ts'
import { claimPrefix, countPrefix, usesPrefix } from './layout.ts'

/**
 * Up to this many, all of a link's downloads fit in one page of a listing, so the link's page can show exact
 * counts.
 */
const MAX_LISTED_DOWNLOADS = 500

const countsInBlocks = ({ version, maxDownloads = 0, files }: DownloadRecord): boolean =>
  version > 1 && maxDownloads * files.length > MAX_LISTED_DOWNLOADS

export function downloadSlots(link: string, record: DownloadRecord, file: number): SlotRange {
  const inBlocks = countsInBlocks(record)
  const prefix = inBlocks ? `${claimPrefix(link)}${file}/` : `${usesPrefix(record.owner, link)}${file}-`
  return { prefix, limit: record.maxDownloads ?? 0, inBlocks }
}

export const downloadTally = async (store: RecordStore, owner: string, link: string): Promise<Tally> =>
  readTally(await namesUnder(store, countPrefix(owner, link)))

/** For each file, how many downloads are left. Undefined where there is no limit. */
export async function downloadsLeft(
  store: RecordStore,
  link: string,
  record: DownloadRecord,
): Promise<number[] | undefined> {
  const { maxDownloads, owner } = record
  if (!maxDownloads) return undefined
  const inBlocks = countsInBlocks(record)
  const names = await namesUnder(store, (inBlocks ? countPrefix : usesPrefix)(owner, link))
  return record.files.map((_, file) => {
    const own = names.filter((name) => name.startsWith(`${file}-`))
    return Math.max(0, maxDownloads - (inBlocks ? readTally(own).count : own.length))
  })
}

export async function isUsedUp(store: RecordStore, link: string, record: LinkRecord): Promise<boolean> {
  const most = record.kind === 'request' ? record.maxFiles : (record.maxDownloads ?? 0) * record.files.length
  if (!most) return false
  // A download is tallied after it takes its slot. Using the tally means that a link is never reported as used up
  // before its last download is recorded.
  if (record.kind === 'download' && record.version > 1)
    return (await downloadTally(store, record.owner, link)).count >= most
  return (await namesUnder(store, usesPrefix(record.owner, link))).length >= most
}
