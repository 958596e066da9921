import { PresignError } from '@bucketdrop/presign'
import { mapInParallel } from '../../common/parallel.ts'
import { isReservedKey } from '../../objects/reserved-keys.ts'
import { StoreError } from '../../store/call.ts'
import type { ListedObject } from '../../store/listings.ts'
import type { Note } from '../file-notes.ts'
import type { Services } from '../services.ts'
import { isStorageFull } from '../storage-full.ts'
import type { LinkCheck } from './linked-files.ts'
import type { SweepOptions } from './options.ts'
import type { Owners } from './owners.ts'
import type { Progress } from './progress.ts'
import { noteFailed, noteKept, type SweepReport } from './report.ts'

/** The state of one sweep. */
export interface Run {
  services: Services
  given: SweepOptions
  checkLinks: LinkCheck
  owners: Owners
  /** When it began, in seconds since the epoch. */
  now: number
  /** Milliseconds since the epoch. */
  cutoff: number
  inTwoSteps: boolean
  /** The notes as they were when the sweep began. */
  notes: Map<string, Note[]>
  progress: Progress
  /** How many files the next step takes. */
  stepSize: number
  /** Whether `inUse` has shown that it knows the app's files. */
  isAnswerTrusted: boolean
  /** How many items in a row have failed because the bucket did not answer. */
  unanswered: number
  report: SweepReport
}

const MAX_UNANSWERED = 6

/** Runs `work` for each item, and passes a failure to `onFailure`. It rejects only if the bucket seems to be down. */
export async function forEachUnlessDown<Item>(
  run: Run,
  items: Item[],
  work: (item: Item) => Promise<void>,
  onFailure: (error: unknown, item: Item) => void = run.services.report,
): Promise<void> {
  await mapInParallel(items, async (item) => {
    try {
      await work(item)
      run.unanswered = 0
    } catch (error) {
      onFailure(error, item)
      if (
        error instanceof StoreError &&
        error.transient &&
        !isStorageFull(error) &&
        ++run.unanswered >= MAX_UNANSWERED
      )
        throw error
    }
  })
}

/** Runs `work` for each entry. A failure is reported, and stops the other entries only if the bucket is down. */
export function forEachEntry<Entry extends ListedObject>(
  run: Run,
  entries: Entry[],
  work: (entry: Entry) => Promise<void>,
): Promise<void> {
  return forEachUnlessDown(run, entries, work, (error, { key }) => {
    // We cannot have written a key that we cannot sign.
    if (error instanceof PresignError && error.code === 'invalid_key')
      return noteKept(run.report, key, 'not_an_upload')
    run.services.report(error)
    noteFailed(run.report, key, error)
  })
}

/**
 * Splits entries into used and unused by calling `inUse`. If that call fails, all of them are reported as
 * failed.
 */
export async function splitByUse<Entry extends ListedObject>(
  { services, given, report }: Run,
  entries: Entry[],
  ask: (inUse: SweepOptions['inUse'], keys: string[]) => Promise<Set<string>>,
): Promise<{ used: Entry[]; unused: Entry[] }> {
  const keys = entries.map(({ key }) => key)
  try {
    const needed = keys.length ? await ask(given.inUse, keys) : new Set()
    const used = entries.filter(({ key }) => needed.has(key))
    report.inUse += used.length
    return { used, unused: entries.filter(({ key }) => !needed.has(key)) }
  } catch (error) {
    services.report(error)
    for (const key of keys) noteFailed(report, key, error)
    return { used: [], unused: [] }
  }
}

/** `users/1` must not reach into `users/12/`. */
export const isInOtherFolder = (prefix: string, key: string): boolean =>
  /[\p{L}\p{N}]$/u.test(prefix) && key.slice(prefix.length).indexOf('/') > 0

/** Returns the entries that are old enough and may be ours. The others are counted in the report. */
export function candidates<Entry extends ListedObject>(
  { given: { prefix }, cutoff, report }: Run,
  page: Entry[],
  mayBeOurs: (key: string) => boolean = () => true,
): Entry[] {
  return page.filter(({ key, time }) => {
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
