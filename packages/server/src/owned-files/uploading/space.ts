// Decides which files of a batch may begin: under the rate limit, the owner's quota and a request's limits.

import { BucketdropError } from '@bucketdrop/signing-client'
import { hashOf } from '../../common/ids.ts'
import { count } from '../../database/counters.ts'
import { filesWhere } from '../../database/find-files.ts'
import {
  type Account,
  isRequestOpen,
  type NewFile,
  reserveFiles,
  type Used,
  usedBy,
} from '../../database/reserve.ts'
import { sql } from '../../database/sql.ts'
import { givesWay } from '../../database/unused.ts'
import { ClosedLink } from '../../links/visit.ts'
import { quotaExceeded } from '../../protocol/errors.ts'
import { purgeAll, removeRows } from '../common/remove.ts'
import type { Setup } from '../common/setup.ts'

export type Refusals = Map<NewFile, BucketdropError>

/** The most abandoned uploads that one call clears away. */
const MAX_CLEARED = 100
/**
 * Deleting a file frees its space at once, although its upload URL could store it again for some minutes. Such
 * bytes are bounded by the quota, or by this if the quota is smaller.
 */
const LEAST_REPLAY_ALLOWANCE = 256 * 1024 ** 2

export async function quotaOf({ given: { quota } }: Setup, owner: string): Promise<number | undefined> {
  const bytes = typeof quota === 'function' ? await quota(owner) : quota
  // A database may return a number as a string or null. Guessing what it means could remove the quota.
  if (bytes !== undefined && (typeof bytes !== 'number' || Number.isNaN(bytes)))
    throw new TypeError(
      `quota must return a number of bytes, or undefined for no limit. It returned the ${typeof bytes} ${bytes}.`,
    )
  return bytes === undefined || bytes > Number.MAX_SAFE_INTEGER ? undefined : Math.max(0, Math.floor(bytes))
}

/** A guest must not learn the figures of the owner's account. */
export const noRoom = (freeBytes: number, isGuest: boolean): BucketdropError =>
  isGuest
    ? new BucketdropError(
        'quota_exceeded',
        'There is no room for this file. Tell the person who asked for it.',
      )
    : quotaExceeded(freeBytes)

function rateLimited(message: string, waitMs: number): BucketdropError {
  const retryAfter = Math.max(1, Math.ceil(waitMs / 1000))
  return new BucketdropError('rate_limited', `${message} Try again in ${retryAfter} seconds.`, {
    retryable: true,
    retryAfter,
  })
}

/** Counts the files against `rateLimit`, and refuses those past it. `sender` names a user or a request. */
export async function limitRate(
  { db, given: { rateLimit } }: Setup,
  sender: string,
  files: NewFile[],
): Promise<Refusals> {
  if (!rateLimit || !files.length) return new Map()
  // Hashed, so that erasing an owner leaves no row that names them.
  const { uses, resetsAt } = await count(db, `rate ${await hashOf(sender)}`, files.length, rateLimit.seconds)
  const allowed = Math.max(0, rateLimit.files - (uses - files.length))
  const refusal = rateLimited('Too many files were begun in a short time.', resetsAt - Date.now())
  return new Map(files.slice(allowed).map((file) => [file, refusal]))
}

/** Takes the files in order, so a small file passes a large one that does not fit. */
function refusalsFor(files: NewFile[], { quota, request }: Account, used: Used): Refusals {
  const { maxFiles = Infinity, maxTotalSize = Infinity } = request ?? {}
  let [freeBytes, requestBytes, requestFiles] = [
    (quota ?? Infinity) - used.bytes,
    maxTotalSize - used.requestBytes,
    maxFiles - used.requestFiles,
  ]
  const refusals: Refusals = new Map()
  for (const file of files) {
    if (requestFiles < 1)
      refusals.set(
        file,
        new BucketdropError('too_many_files', `This link takes at most ${maxFiles} files.`, {
          limit: maxFiles,
        }),
      )
    else if (file.size > requestBytes) refusals.set(file, quotaExceeded(requestBytes))
    else if (file.size > Math.max(0, freeBytes)) refusals.set(file, noRoom(freeBytes, Boolean(request)))
    else {
      freeBytes -= file.size
      requestBytes -= file.size
      requestFiles--
    }
  }
  return refusals
}

/** Cancels the owner's abandoned uploads, and returns whether there were any. */
async function clearAbandoned(setup: Setup, owner: string, wanted: NewFile[]): Promise<boolean> {
  const names = wanted.map(({ size, name }) => `${size} ${name}`)
  const only = givesWay(owner, { uploadedBy: wanted[0]?.uploadedBy, requestId: wanted[0]?.requestId, names })
  const removed = await removeRows(setup, await filesWhere(setup.db, only, sql`LIMIT ${MAX_CLEARED}`), {
    only,
  })
  await purgeAll(setup, removed)
  return removed.length > 0
}

/** Makes sure that deleted files whose URLs have expired are gone, and returns whether there were any. */
async function purgeDue(setup: Setup, owner: string): Promise<boolean> {
  const due = sql`f.owner = ${owner} AND f.prefix = ${setup.prefix} AND f.purge_at <= ${Date.now()}`
  const rows = await filesWhere(setup.db, due, sql`ORDER BY f.bytes DESC LIMIT ${MAX_CLEARED}`)
  return (await purgeAll(setup, rows)).length < rows.length
}

/** Adds a row for each file that fits, and returns why the others do not. */
export async function reserve(setup: Setup, account: Account, files: NewFile[]): Promise<Refusals> {
  const { db, settings } = setup
  const { owner, quota, request } = account
  const limit = Math.min(quota ?? Infinity, request?.maxTotalSize ?? Infinity)
  const isLimited = limit < Infinity || request?.maxFiles !== undefined
  const none = { bytes: 0, replayableBytes: 0, requestFiles: 0, requestBytes: 0 }
  // It goes round again only after somebody has taken or freed space, so it never waits and always ends.
  for (;;) {
    const used = isLimited ? await usedBy(db, account) : none
    if (used.replayableBytes > Math.max(quota ?? limit, LEAST_REPLAY_ALLOWANCE)) {
      if (await purgeDue(setup, owner)) continue
      const refusal = rateLimited(
        'Too much was uploaded and deleted again in a short time.',
        settings.uploadExpiresIn * 1000,
      )
      return new Map(files.map((file) => [file, refusal]))
    }
    const refusals = refusalsFor(files, account, used)
    if (refusals.size && (await clearAbandoned(setup, owner, [...refusals.keys()]))) continue
    const fitting = files.filter((file) => !refusals.has(file))
    if (!fitting.length || (await reserveFiles(db, account, fitting))) return refusals
    if (request && !(await isRequestOpen(db, request.id))) throw new ClosedLink('revoked')
  }
}
