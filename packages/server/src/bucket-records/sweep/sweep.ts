import { mapInParallel } from '../../common/parallel.ts'
import { DAY } from '../../common/time.ts'
import { isReservedKey } from '../../objects/reserved-keys.ts'
import { ownersIn, UPLOAD_ID } from '../../objects/upload-id.ts'
import { TICKET_LIFETIME } from '../../protocol/limits.ts'
import type { StoreCall } from '../../store/call.ts'
import { type ListedObject, type ListedUpload, storeTime } from '../../store/listings.ts'
import { MIN_TWO_STEP_AGE, readNotes } from '../file-notes.ts'
import { clearInspectionRecords } from '../inspection-records.ts'
import type { Links } from '../links/records/link-store.ts'
import type { Services } from '../services.ts'
import { sweepLinks } from './dead-links.ts'
import { askInUse } from './in-use.ts'
import { createLinkCheck } from './linked-files.ts'
import { checkOptions, type SweepOptions } from './options.ts'
import { clearExpiredCopyChecksums, clearingOrphans } from './orphaned-copies.ts'
import { createOwners, recordRotation } from './owners.ts'
import { clearQuotaRecords } from './quota-records.ts'
import { emptyReport, noteDone, noteKept, type SweepReport } from './report.ts'
import { forEachEntry, isInOtherFolder, type Run, splitByUse } from './run.ts'
import { clearObsoleteNotes, sweepObjects } from './unused-objects.ts'

/** For a form that is submitted some hours after its file was confirmed, and for clocks that differ. */
const MARGIN = DAY
const MAX_CLOCK_DIFFERENCE_MS = 900_000
/** A Date header is rounded down, and takes time to arrive. */
const DATE_HEADER_LAG_MS = 10_000
const KEY_WITH_ID = new RegExp(UPLOAD_ID)
const DEFAULT_KEY = new RegExp(`^${UPLOAD_ID}/[\\p{L}\\p{M}\\p{N}._-]+$`, 'u')

/** Yields the entries of each page that are old enough and may be ours. The others are counted in the report. */
async function* candidates<Entry extends ListedObject>(
  { given: { prefix }, cutoff, report }: Run,
  pages: AsyncIterable<Entry[]>,
  mayBeOurs: (key: string) => boolean = () => true,
): AsyncGenerator<Entry[]> {
  for await (const page of pages) {
    yield page.filter(({ key, time }) => {
      if (isReservedKey(key)) return false
      report.scanned++
      if (Number.isNaN(cutoff)) noteKept(report, key, 'wrong_clock')
      else if (Number.isNaN(time)) noteKept(report, key, 'unknown_age')
      else if (time > cutoff) report.tooRecent++
      // The prefix is checked again, in case something on the way has dropped it from the request.
      else if (!key.startsWith(prefix) || isInOtherFolder(prefix, key)) noteKept(report, key, 'other_folder')
      else if (!key || !mayBeOurs(key)) noteKept(report, key, 'not_an_upload')
      else return true
      return false
    })
  }
}

async function abortUpload(run: Run, { key, uploadId, time }: ListedUpload): Promise<void> {
  const { services, owners, report } = run
  const owner = await owners.otherIn(key)
  if (owner) return noteKept(report, key, 'other_owner', owner)
  // Once its ticket has expired, nobody can finish it, whoever began it.
  const mayGoOn = time > (run.now - MIN_TWO_STEP_AGE) * 1000
  if (mayGoOn && !ownersIn(key).length && (await owners.mayNotOwnUnmarked()))
    return noteKept(report, key, 'unmarked')
  // Without its id, the same request would delete the object at this key.
  if (!uploadId)
    throw new Error('The store listed a multipart upload without its id, so it cannot be aborted.')
  if (!report.dryRun) await services.store.abortUpload({ key, uploadId })
  noteDone(report, 'aborted', key)
}

/** SeaweedFS does not say when an upload began. Its newest part is no older than that, so it is safe to go by. */
async function* datedUploads({ services, given }: Run): AsyncGenerator<ListedUpload[]> {
  for await (const page of services.store.uploadPages(given.prefix)) {
    yield await mapInParallel(page, async (upload) => {
      if (!Number.isNaN(upload.time) || !upload.uploadId) return upload
      // After a failure the age stays unknown, so the upload is kept and reported.
      const parts = await services.store.listParts(upload).catch(() => null)
      return parts?.length ? { ...upload, time: Math.max(...parts.map(({ time }) => time)) } : upload
    })
  }
}

async function sweepUploads(run: Run): Promise<void> {
  const { options } = run.services
  const {
    prefix,
    // No store shows the metadata of an unfinished upload, so only its key can show whose it is. An id within the
    // prefix is ignored, because it is a user's or a record's id.
    ownsMultipart = (key) =>
      options.key ? KEY_WITH_ID.test(key.slice(prefix.length)) : DEFAULT_KEY.test(key),
  } = run.given
  for await (const page of candidates(run, datedUploads(run), (key) => ownsMultipart(key) === true)) {
    const { unused } = await splitByUse(run, page, askInUse)
    await forEachEntry(run, unused, (upload) => abortUpload(run, upload))
  }
}

/** The earlier of our time and the store's, in milliseconds. NaN where they differ so much that one is wrong. */
async function agreedTime(services: Services, call: StoreCall, prefix: string): Promise<number> {
  const theirs = await storeTime(call, prefix)
  const ours = Date.now()
  if (Number.isNaN(theirs)) return ours
  const difference = Math.abs(ours - theirs)
  if (difference <= MAX_CLOCK_DIFFERENCE_MS) return Math.min(ours, theirs + DATE_HEADER_LAG_MS)
  services.report(
    new Error(
      `sweep: this host's clock and the store's differ by ${Math.round(difference / 60_000)} minutes, so nothing was deleted. Set the clocks right.`,
    ),
  )
  return Number.NaN
}

export async function sweep(
  services: Services,
  { call, links }: { call: StoreCall; links: Links | undefined },
  given: SweepOptions,
): Promise<SweepReport> {
  checkOptions(given)
  const {
    prefix,
    dryRun = false,
    // The store's limit and not `maxLinkExpiresIn`, which may be longer on the endpoint that made the links.
    olderThan = TICKET_LIFETIME + services.bucket.facts.maxExpiresIn + MARGIN,
  } = given
  const now = await agreedTime(services, call, prefix)
  const inTwoSteps = olderThan >= MIN_TWO_STEP_AGE
  const notes = await readNotes(services).catch((error) => {
    // A sweep in one step only tidies the notes, and its keys may be limited to its prefix.
    if (inTwoSteps) throw error
    services.report(error)
    return new Map()
  })
  const run: Run = {
    services,
    given,
    checkLinks: createLinkCheck(services, links),
    owners: createOwners(services, prefix, given.alsoOwners ?? []),
    now: now / 1000,
    cutoff: now - olderThan * 1000,
    inTwoSteps,
    notes,
    inUseOrGone: new Set(),
    report: emptyReport(dryRun),
  }
  const isClockRight = !Number.isNaN(now)
  if (!dryRun) await recordRotation(services)
  try {
    await sweepObjects(run, candidates(run, clearingOrphans(run, services.store.objectPages(prefix))))
  } finally {
    // Runs after a failed listing too, because a file that was found in use must lose its `unused` note.
    if (isClockRight && !dryRun) await clearObsoleteNotes(run)
  }
  await sweepUploads(run)
  if (isClockRight && !dryRun) await clearExpiredCopyChecksums(run)
  if (isClockRight && !dryRun) await clearInspectionRecords(services, run.now)
  // Only these two options can lead to such records.
  if ((services.options.limits || links) && isClockRight && !dryRun)
    await clearQuotaRecords(services).catch(services.report)
  if (links && isClockRight) await sweepLinks(links, run.report, services.report)
  return run.report
}
