import { filesWhere } from '../database/find-files.ts'
import { deleteFoldersOf } from '../database/library/folders.ts'
import { deleteLinksOf } from '../database/links.ts'
import { forgetOwner } from '../database/remove-files.ts'
import { allOf, sql } from '../database/sql.ts'
import { isNoneOf } from '../database/unused.ts'
import { nameIn } from './common/access.ts'
import { isListed } from './common/owned-file.ts'
import { purgeAll, removeRows } from './common/remove.ts'
import type { Setup } from './common/setup.ts'

/** What one run of `uploads.erase` has removed. */
export interface EraseReport {
  /** How many files. */
  files: number
  /** How many unfinished uploads. */
  uploads: number
  /** How many bytes both had, small copies included. */
  bytes: number
  /** How many links and file requests. */
  links: number
  /** How many files were stored under another `prefix`. Their objects are left to that prefix's sweep. */
  underOtherPrefix: number
}

const BATCH_SIZE = 100

export async function erase(setup: Setup, given: string | number): Promise<EraseReport> {
  const { db, prefix } = setup
  const owner = nameIn(given, 'erase: the owner')
  // Links go first, so that no guest adds a file meanwhile.
  const report = {
    files: 0,
    uploads: 0,
    bytes: 0,
    links: await deleteLinksOf(db, owner),
    underOtherPrefix: 0,
  }
  const failed: string[] = []
  const next = () =>
    filesWhere(db, allOf(sql`f.owner = ${owner}`, isNoneOf(failed)), sql`LIMIT ${BATCH_SIZE}`)
  // A whole batch of failures means that the bucket is down.
  for (let rows = await next(); rows.length && failed.length < BATCH_SIZE; rows = await next()) {
    const removed = await removeRows(setup, rows)
    for (const { id, bytes } of removed) {
      report[isListed(rows.find((row) => row.id === id)) ? 'files' : 'uploads']++
      report.bytes += bytes
    }
    const toPurge = [...removed, ...rows.filter(({ state }) => state === 'deleted' || state === 'hidden')]
    report.underOtherPrefix += toPurge.filter((row) => row.prefix !== prefix).length
    failed.push(...(await purgeAll(setup, toPurge, { isErased: true })).map(({ id }) => id))
  }
  if (failed.length)
    throw new Error(
      `erase could not delete ${failed.length} files from the bucket. onError has the causes. Call erase again.`,
    )
  report.links += await deleteLinksOf(db, owner)
  await deleteFoldersOf(db, owner)
  await forgetOwner(db, owner)
  return report
}
