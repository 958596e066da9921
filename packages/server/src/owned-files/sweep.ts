import { DAY } from '../common/time.ts'
import { clearCounters } from '../database/counters.ts'
import type { FileRow } from '../database/file-row.ts'
import { filesWhere } from '../database/find-files.ts'
import { deleteLinksEndedBy } from '../database/links.ts'
import { allOf, type Sql, sql } from '../database/sql.ts'
import { isDueForPurge, isIdleSince, isNoneOf, isUnder, isUnused, sumWhere } from '../database/unused.ts'
import type { UploadsUser } from './common/options.ts'
import { purgeAll, removeRows } from './common/remove.ts'
import type { Setup } from './common/setup.ts'

/** The options of `uploads.sweep`. */
export interface UploadsSweepOptions {
  /** For how many seconds a file must have been unused. Defaults to a week. */
  olderThan?: number
  /** Starts no more work after this many seconds. The next sweep goes on from there. Defaults to no limit. */
  timeLimit?: number
  /** Only counts what would be deleted. Defaults to false. */
  dryRun?: boolean
}

/** What `uploads.sweep` has done. */
export interface UploadsSweepReport {
  /** How many unused files it deleted. */
  deleted: number
  /** How many abandoned uploads it cancelled. */
  aborted: number
  /** How many bytes that freed. */
  bytes: number
  /** How many files it could not delete from the bucket. `onError` has the causes, and the next sweep tries again. */
  failed: number
  /** False if it left work for the next sweep. */
  finished: boolean
}

const BATCH_SIZE = 32

function checkOptions(given: UploadsSweepOptions): void {
  const { olderThan = 0, timeLimit = 0, dryRun = false, ...others } = given
  const [unknown] = Object.keys(others)
  if (unknown)
    throw new TypeError(
      `sweep: there is no option ${unknown}. The options are olderThan, timeLimit and dryRun.`,
    )
  for (const [name, value] of Object.entries({ olderThan, timeLimit }))
    if (!Number.isFinite(value) || value < 0)
      throw new TypeError(`sweep: ${name} must be a number of seconds, 0 or more.`)
  if (typeof dryRun !== 'boolean') throw new TypeError('sweep: dryRun must be true or false.')
}

function unusedSince({ routes }: Setup, cutoff: number): Sql {
  // A route that is not named here may be a library in another version of the app.
  const sweptRoutes = [...routes.values()].filter(({ rules }) => !rules.library).map(({ name }) => name)
  return isUnused(sweptRoutes, cutoff)
}

/** Deletes a file now, if a sweep would delete it later. This is what taking a file off a form may do. */
export async function deleteIfUnused(setup: Setup, row: FileRow, user: UploadsUser): Promise<void> {
  const only = allOf(isUnder(setup.prefix), unusedSince(setup, Date.now()))
  await purgeAll(setup, await removeRows(setup, [row], { user, only }))
}

export async function sweep(setup: Setup, given: UploadsSweepOptions = {}): Promise<UploadsSweepReport> {
  checkOptions(given)
  const { db, prefix, settings } = setup
  const { olderThan = 7 * DAY, timeLimit = Infinity, dryRun } = given
  const [now, startedAt] = [Date.now(), performance.now()]
  const cutoff = Math.max(0, Math.floor(now - olderThan * 1000))
  const [unused, idle] = [unusedSince(setup, cutoff), isIdleSince(cutoff)]
  if (dryRun) {
    const [files, uploads] = [
      await sumWhere(db, allOf(isUnder(prefix), unused)),
      await sumWhere(db, allOf(isUnder(prefix), idle)),
    ]
    return {
      deleted: files.files,
      aborted: uploads.files,
      bytes: files.bytes + uploads.bytes,
      failed: 0,
      finished: true,
    }
  }

  const report = { deleted: 0, aborted: 0, bytes: 0, failed: 0, finished: true }
  const batchSize = Math.min(BATCH_SIZE, settings.maxBatch)
  let hasWorked = false

  /** What is done no longer meets its condition, so a sweep that was stopped needs no saved place. */
  async function each(condition: Sql, mark: (rows: FileRow[]) => Promise<FileRow[]>): Promise<void> {
    const passed: string[] = []
    // A whole batch of failures means that the bucket is down.
    for (let failures = 0; failures < batchSize; ) {
      const rows = await filesWhere(
        db,
        allOf(isUnder(prefix), condition, isNoneOf(passed)),
        sql`LIMIT ${batchSize}`,
      )
      if (!rows.length) return
      // Each sweep does at least one batch, however short its time.
      if (hasWorked && performance.now() - startedAt >= timeLimit * 1000) break
      hasWorked = true
      const marked = await mark(rows)
      const failed = await purgeAll(setup, marked)
      failures += failed.length
      report.failed += failed.length
      passed.push(
        ...rows
          .filter((row) => !marked.some(({ id }) => id === row.id))
          .concat(failed)
          .map(({ id }) => id),
      )
    }
    report.finished = false
  }

  const removing = (only: Sql, count: 'deleted' | 'aborted') => async (rows: FileRow[]) => {
    // The condition is checked again under the row's lock, which settles a race with `attach`.
    const removed = await removeRows(setup, rows, { only, skipsLocked: true })
    report[count] += removed.length
    for (const { bytes } of removed) report.bytes += bytes
    return removed
  }

  await each(isDueForPurge(now), async (rows) => rows)
  await each(idle, removing(idle, 'aborted'))
  await each(unused, removing(unused, 'deleted'))
  // A file counts as used until its link ended, so the link's row must outlast that question.
  await deleteLinksEndedBy(db, Math.min(cutoff, now - 7 * DAY * 1000))
  await clearCounters(db)
  return { ...report, finished: report.finished && !report.failed }
}
