// Counts the downloads of a link, and checks that its files are still the ones that were shared.

import { mapInParallel } from '../../common/parallel.ts'
import type { DownloadRecord, LinkedFile } from '../../links/link-record.ts'
import { ClosedLink, type DownloadState, type UsedDownload, type Visit } from '../../links/visit.ts'
import { noDownloadsLeft, notFound, Refusal } from '../../protocol/errors.ts'
import type { ObjectInfo } from '../../store/look-up.ts'
import { differs } from '../../store/store.ts'
import { openSlots } from '../state/slots.ts'
import { addToTally } from '../state/tally.ts'
import { useGuess } from './guesses.ts'
import { downloadSlots, downloadsLeft } from './records/counting.ts'
import { countPrefix, referencePrefix } from './records/layout.ts'
import { checkCountsFor, type Links } from './records/link-store.ts'
import { filesHeldBy, takeSlotOnce } from './records/receiver-slots.ts'
import { liveRecord } from './records/records.ts'
import { readSummary } from './records/summaries.ts'

type DownloadVisit = Visit<DownloadRecord> & { links: Links }

/** How far the store's clock may be ahead of ours. */
const CLOCK_TOLERANCE_MS = 5000

/** Throws a `ClosedLink` unless `shareKey` still allows every file that was shared by key. */
async function checkStillShared({ options, maker }: DownloadVisit, files: LinkedFile[]): Promise<void> {
  const allowed = await mapInParallel(
    files.filter(({ byKey }) => byKey),
    async ({ key }) => {
      try {
        return await options.shareKey?.(key, maker)
      } catch (error) {
        // A Refusal's message is meant for the link's creator, so the receiver must not see it.
        if (error instanceof Refusal) return false
        throw error
      }
    },
  )
  if (allowed.some((answer) => answer !== true)) throw new ClosedLink('revoked')
}

/** Whether this is the object that the link was made for. */
async function isLinkedObject(
  { links, link, record }: DownloadVisit,
  file: LinkedFile,
  object: ObjectInfo,
): Promise<boolean> {
  if (object.uploadId !== file.uploadId || object.size !== file.size || differs(object, file.md5))
    return false
  if (file.etag && object.etag) return file.etag === object.etag
  if (file.uploadId) return true
  // Version 1 records have no ETag. For an object that the app wrote itself, check that it has not been modified
  // since the link was created.
  const created = (await readSummary(links, record.owner, link))?.created ?? Number.NaN
  return !(object.modified > created + CLOCK_TOLERANCE_MS)
}

/** Returns undefined if the linked object was deleted or replaced. */
async function findObject(visit: DownloadVisit, file: LinkedFile): Promise<ObjectInfo | undefined> {
  const object = await visit.store.head(file.key)
  return object && (await isLinkedObject(visit, file, object)) ? object : undefined
}

async function findGone(visit: DownloadVisit): Promise<number[]> {
  const { files } = visit.record
  // A file that cannot be checked stays listed, so that one failed request does not cost the whole page.
  const isGone = await mapInParallel(files, (file) =>
    findObject(visit, file).then(
      (object) => !object,
      (error) => visit.report(error),
    ),
  )
  return [...files.keys()].filter((index) => isGone[index] === true)
}

/** Returns true if the receiver already holds a slot, so that none was taken. */
async function takeSlot(
  visit: DownloadVisit,
  index: number,
  key: string,
  receiver: string | undefined,
): Promise<boolean> {
  const { links, link, record } = visit
  const checkCounts = async (): Promise<void> =>
    checkCountsFor(visit, 'maxDownloads', (await referencePrefix(key)) + link)
  if (receiver) {
    const outcome = await takeSlotOnce({ store: links.store, link, record, receiver }, index, checkCounts)
    if (outcome === 'full') throw noDownloadsLeft()
    return outcome === 'held'
  }
  const slots = await openSlots(links.store, downloadSlots(link, record, index))
  if (await slots.hasFreeSlot()) {
    await checkCounts()
    if (await slots.claim()) return false
  }
  throw noDownloadsLeft()
}

async function useDownload(
  visit: DownloadVisit,
  index: number,
  receiver: string | undefined,
): Promise<UsedDownload> {
  const { links, link, record, report } = visit
  const file = record.files[index] as LinkedFile
  await checkStillShared(visit, [file])
  const object = await findObject(visit, file)
  if (!object) throw notFound()

  const isRepeat = Boolean(record.maxDownloads) && (await takeSlot(visit, index, file.key, receiver))
  // The tally tells a sweep that a download URL is still valid. If writing it fails, the download must still
  // work.
  if (!isRepeat) await addToTally(links.store, `${countPrefix(record.owner, link)}${index}-`).catch(report)
  // Check again, because the link may have ended meanwhile. A sweep at that moment would have seen no tally, and
  // freed its slots.
  await liveRecord(links, link, report)
  return { storedType: object.type, isRepeat }
}

export const downloadStateOf = (visit: DownloadVisit): DownloadState => ({
  async downloadsLeft() {
    await checkStillShared(visit, visit.record.files)
    return downloadsLeft(visit.links.store, visit.link, visit.record)
  },
  findRepeatable: (receiver) =>
    filesHeldBy({ store: visit.links.store, link: visit.link, record: visit.record, receiver }),
  findGone: () => findGone(visit),
  useDownload: (index, receiver) => useDownload(visit, index, receiver),
  useGuess: (guess) => useGuess(visit.links, visit.link, guess),
})
