/** Each reason for keeping a file, with the count that it adds to and its explanation. */
const REASONS = {
  waiting: ['waiting', 'It is unused. A later sweep will delete it, if it is still unused after a day.'],
  held: ['waiting', 'It is unused, but a receipt from fileFor is still valid.'],
  not_an_upload: ['notOurs', 'Nothing shows that this library wrote it.'],
  other_owner: ['notOurs', 'An endpoint with another secret or name uploaded it. See alsoOwners.'],
  other_folder: ['notOurs', "It is in another folder. Make the prefix a folder's full name, with its slash."],
  unmarked: ['inDoubt', "It has no owner's mark, and another owner uploads here too. See alsoOwners."],
  links_unknown: ['inDoubt', "A link may need it. Give this endpoint the same links option as the app's."],
  none_in_use: ['inDoubt', 'inUse returned none of many files. Check its database, or set allowNoneInUse.'],
  wrong_clock: ['inDoubt', "This host's clock and the store's differ. Set them right."],
  unknown_age: ['tooRecent', 'The store does not say when it was uploaded.'],
} as const

type KeptReason = keyof typeof REASONS

interface KeptFile {
  /** The file's path in the bucket. */
  key: string
  /** A code for why the file was kept. */
  reason: KeptReason
  /** The reason in words, with what to do about it. */
  message: string
  /** For the reason `other_owner`: the value to put in `alsoOwners`, if this sweep should include such files. */
  owner?: string
}

/** What a sweep did, or with `dryRun` would have done. */
export interface SweepReport {
  /** True if nothing was changed. */
  dryRun: boolean
  /** How many objects and multipart uploads were listed. */
  scanned: number
  /** How many files were deleted. */
  deleted: number
  /** The total size of the deleted files, in bytes. */
  deletedBytes: number
  /** How many unfinished multipart uploads were aborted. */
  aborted: number
  /** How many expired, revoked or used-up links had their records deleted. */
  deadLinks: number
  /** How many files were kept because `inUse` returned them, or because a working link contains them. */
  inUse: number
  /** How many files were kept because they are newer than `olderThan`. */
  tooRecent: number
  /** How many files were kept because nothing shows that this endpoint uploaded them. */
  notOurs: number
  /** How many unused files were left for a later sweep, because an open page may still use them. */
  waiting: number
  /** How many files were kept because something looks wrong. `kept` has the reasons. */
  inDoubt: number
  /** How many files were kept for each reason. It leaves out files that are in use, are too new, or failed. */
  kept: Partial<Record<KeptReason, number>>
  /**
   * How many files failed because of an error in `inUse`, the bucket or `onDeleted`. Each error is passed to
   * `onError`.
   */
  failed: number
  /** The first 100 files of each outcome. */
  samples: {
    /** The keys of deleted files. */
    deleted: string[]
    /** The keys of aborted multipart uploads. */
    aborted: string[]
    /** The keys that failed, with each error's message. */
    failed: { key: string; reason: string }[]
    /** Kept files, up to 100 for each reason. */
    kept: KeptFile[]
  }
}

const MAX_SAMPLES = 100

export const emptyReport = (dryRun: boolean): SweepReport => ({
  dryRun,
  scanned: 0,
  deleted: 0,
  deletedBytes: 0,
  aborted: 0,
  deadLinks: 0,
  inUse: 0,
  tooRecent: 0,
  notOurs: 0,
  waiting: 0,
  inDoubt: 0,
  kept: {},
  failed: 0,
  samples: { deleted: [], aborted: [], failed: [], kept: [] },
})

export function noteDone(report: SweepReport, what: 'deleted' | 'aborted', key: string): void {
  if (++report[what] <= MAX_SAMPLES) report.samples[what].push(key)
}

export function noteKept(report: SweepReport, key: string, reason: KeptReason, owner?: string): void {
  const [total, message] = REASONS[reason]
  const count = (report.kept[reason] ?? 0) + 1
  report[total]++
  report.kept[reason] = count
  if (count <= MAX_SAMPLES) report.samples.kept.push({ key, reason, message, ...(owner && { owner }) })
}

export function noteFailed(report: SweepReport, key: string, error: unknown): void {
  if (++report.failed <= MAX_SAMPLES)
    report.samples.failed.push({ key, reason: error instanceof Error ? error.message : String(error) })
}
