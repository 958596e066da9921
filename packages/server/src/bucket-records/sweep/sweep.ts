import { mapInParallel } from '../../common/parallel.ts'
import { DAY } from '../../common/time.ts'
import { ownersIn, UPLOAD_ID } from '../../objects/upload-id.ts'
import { TICKET_LIFETIME } from '../../protocol/limits.ts'
import type { StoreCall } from '../../store/call.ts'
import { isRefusal, type ListedUpload, storeTime } from '../../store/listings.ts'
import { clearDeleteRecords } from '../deletes/deleted-files.ts'
import { MIN_TWO_STEP_AGE, readNotes } from '../file-notes.ts'
import { clearInspectionRecords } from '../inspection-records.ts'
import type { Links } from '../links/records/link-store.ts'
import { recordRotation } from '../secret-changes.ts'
import type { Services } from '../services.ts'
import { sweepLinks } from './dead-links.ts'
import { askInUse } from './in-use.ts'
import { createLinkCheck } from './linked-files.ts'
import { checkOptions, type SweepOptions } from './options.ts'
import { clearExpiredCopyChecksums } from './orphaned-copies.ts'
import { createOwners } from './owners.ts'
import { sweepObjects } from './pass.ts'
import { NO_PROGRESS, openProgress, startPosition } from './progress.ts'
import { clearQuotaRecords } from './quota-records.ts'
import { emptyReport, noteDone, noteKept, type SweepReport } from './report.ts'
import { candidates, forEachEntry, type Run, splitByUse } from './run.ts'
import { clearObsoleteNotes } from './unused-objects.ts'

/** For a form that is submitted some hours after its file was confirmed, and for clocks that differ. */
const MARGIN = DAY
const MAX_CLOCK_DIFFERENCE_MS = 900_000
/** A Date header is rounded down, and takes time to arrive. */
const DATE_HEADER_LAG_MS = 10_000
const KEY_WITH_ID = new RegExp(UPLOAD_ID)
const DEFAULT_KEY = new RegExp(`^${UPLOAD_ID}/[\\p{L}\\p{M}\\p{N}._-]+$`, 'u')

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
  for await (const page of datedUploads(run)) {
    const ours = candidates(run, page, (key) => ownsMultipart(key) === true)
    const { unused } = await splitByUse(run, ours, askInUse)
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

async function sweepAllButObjects(run: Run, links: Links | undefined): Promise<void> {
  const { services, now, report } = run
  await sweepUploads(run)
  if (Number.isNaN(now)) return
  if (!report.dryRun) {
    await clearObsoleteNotes(run)
    await clearExpiredCopyChecksums(run)
    await clearInspectionRecords(services, now)
    await clearDeleteRecords(services, now).catch((error) => isRefusal(error) || services.report(error))
    // Only these two options can lead to such records.
    if (services.options.limits || links) await clearQuotaRecords(services).catch(services.report)
  }
  if (links) await sweepLinks(run, links)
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
  const progress = dryRun || Number.isNaN(now) ? NO_PROGRESS : await openProgress(services, given)
  const run: Run = {
    services,
    given,
    checkLinks: createLinkCheck(services, links),
    owners: createOwners(services, prefix, given.alsoOwners ?? []),
    now: now / 1000,
    cutoff: now - olderThan * 1000,
    inTwoSteps,
    notes,
    progress,
    stepSize: 2,
    isAnswerTrusted: given.allowNoneInUse === true,
    unanswered: 0,
    report: emptyReport(dryRun),
  }
  if (!dryRun) await recordRotation(services)

  // The work is a circle: the objects, and then all the rest. A sweep goes round once, from where the last one stopped.
  const position = (await progress.read()) ?? startPosition()
  const { after, isDone, unusedCount } = position
  if (!isDone) await sweepObjects(run, call, position)
  // If the rest is stopped, it gets the whole of the next sweep, but not of the one after that.
  await progress.save({ ...startPosition(position.usedKey), isDone: !isDone })
  await sweepAllButObjects(run, links)
  if (isDone || after)
    await sweepObjects(run, call, startPosition(position.usedKey), {
      lastKey: isDone ? undefined : after,
      unusedBeyond: position.unusedCount - unusedCount,
    })
  await progress.clear()
  return run.report
}
