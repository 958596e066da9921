import { PresignError } from '@bucketdrop/presign'
import { inParallel } from '../../common/parallel.ts'
import type { ListedObject } from '../../store/listings.ts'
import type { Note } from '../file-notes.ts'
import type { Services } from '../services.ts'
import type { LinkCheck } from './linked-files.ts'
import type { SweepOptions } from './options.ts'
import type { Owners } from './owners.ts'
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
  /** The key hashes of files that were found in use or were deleted. */
  inUseOrGone: Set<string>
  report: SweepReport
}

/** Runs `work` for each entry. A failure is reported, and does not stop the other entries. */
export function forEachEntry<Entry extends ListedObject>(
  { services, report }: Run,
  entries: Entry[],
  work: (entry: Entry) => Promise<void>,
): Promise<void> {
  return inParallel(entries, (entry) =>
    work(entry).catch((error) => {
      // We cannot have written a key that we cannot sign.
      if (error instanceof PresignError && error.code === 'invalid_key')
        return noteKept(report, entry.key, 'not_an_upload')
      services.report(error)
      return noteFailed(report, entry.key, error)
    }),
  )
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
