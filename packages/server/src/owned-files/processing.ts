// What the app's own jobs do with a stored file.

import { type Appearance, BucketdropError } from '@bucketdrop/signing-client'
import { md5Of } from '../common/encoding.ts'
import { type ByteRange, readObject } from '../content/read-object.ts'
import { markFinished, markStored, setAppearance } from '../database/change-state.ts'
import type { FileRow } from '../database/file-row.ts'
import { findFile } from '../database/find-files.ts'
import { reserveCopies } from '../database/reserve.ts'
import { sql } from '../database/sql.ts'
import { COPY_TYPES } from '../objects/copy-rules.ts'
import { cleanLine } from '../objects/names.ts'
import { COPY_MARK } from '../objects/reserved-keys.ts'
import { readAppearance } from '../protocol/appearance.ts'
import { MAX_COPIES, MAX_COPY_WIDTH, MAX_MESSAGE_LENGTH } from '../protocol/limits.ts'
import { asJson } from '../upload/confirm.ts'
import { noSuchFile } from './common/access.ts'
import { emit } from './common/events.ts'
import { idIn, isStored, type OwnedFile, toOwnedFile } from './common/owned-file.ts'
import { purgeAll, removeRows } from './common/remove.ts'
import type { Setup } from './common/setup.ts'

/** What `uploads.addCopies` takes. */
export interface NewCopies extends Pick<Appearance, 'image' | 'placeholder'> {
  /** Each copy's width in pixels, and its JPEG, PNG or WebP. A width that the file has already is skipped. */
  copies: readonly { width: number; blob: Blob }[]
}

export async function storedRow({ db }: Setup, file: unknown): Promise<FileRow> {
  const row = await findFile(db, idIn(file))
  if (isStored(row)) return row
  throw noSuchFile()
}

export async function read(
  setup: Setup,
  file: unknown,
  range?: ByteRange,
): Promise<ReadableStream<Uint8Array>> {
  const { key } = await storedRow(setup, file)
  const object = await setup.store.head(key)
  if (!object) throw noSuchFile()
  return readObject(setup, key, object, range, new AbortController().signal)
}

export async function finish(setup: Setup, file: unknown, result: unknown): Promise<OwnedFile> {
  const { db, report, url } = setup
  const row = await storedRow(setup, file)
  const data = asJson(result, report)
  // A quick job may get here while `onUploaded`, which started it, is still running.
  if (row.state === 'checking') await markStored(db, row, { state: 'processing' })
  await markFinished(db, row.id, data)
  return toOwnedFile(url, await storedRow(setup, row.id))
}

export async function reject(setup: Setup, file: unknown, message: string): Promise<void> {
  const reason = typeof message === 'string' && cleanLine(message, MAX_MESSAGE_LENGTH)
  if (!reason) throw new TypeError('reject takes the id, and then a message that tells the user why.')
  const row = await findFile(setup.db, idIn(file))
  if (!row) throw noSuchFile()
  const removed = await removeRows(setup, [row], { reason, only: sql`state IN ('checking', 'processing')` })
  await purgeAll(setup, removed)
  const { id, name, size, type, route, owner, createdAt } = row
  const error = { code: 'refused', message: reason }
  if (removed.length)
    return emit(
      setup,
      { since: createdAt },
      { type: 'refused', owner, file: { id, name, size, type, route }, error },
    )
  const state = (await findFile(setup.db, id))?.state
  if (state === 'ready')
    throw new BucketdropError('bad_request', 'This file is no longer being processed. Delete it instead.')
  if (state !== 'rejected') throw noSuchFile()
}

function checkCopies(given: NewCopies): void {
  const { copies } = given ?? {}
  const isValid = ({ width, blob }: NewCopies['copies'][number]): boolean =>
    Number.isInteger(width) && width >= 16 && width <= MAX_COPY_WIDTH && COPY_TYPES.includes(blob?.type)
  if (!Array.isArray(copies) || copies.length > MAX_COPIES || !copies.every(isValid))
    throw new TypeError(
      `addCopies takes { copies }: at most ${MAX_COPIES} of { width, blob }. A width is from 16 to ${MAX_COPY_WIDTH}, and a blob's type is one of ${COPY_TYPES.join(', ')}.`,
    )
}

/** The copies count towards the quota, which does not refuse them. */
export async function addCopies(setup: Setup, file: unknown, given: NewCopies): Promise<OwnedFile> {
  checkCopies(given)
  const { call, db, prefix, store, url } = setup
  let row = await storedRow(setup, file)
  if (row.prefix !== prefix) throw new TypeError('addCopies: this file was stored under another prefix.')
  const accepted = () => row.appearance?.copies?.map(({ width }) => width) ?? []
  for (const { width, blob } of given.copies) {
    if (accepted().includes(width)) continue
    if (accepted().length >= MAX_COPIES)
      throw new TypeError(`addCopies: a file can have at most ${MAX_COPIES} copies.`)
    const body = new Uint8Array(await blob.arrayBuffer())
    const md5 = md5Of(body)
    // The checksum is in the key, so a copy that a browser was allowed to send cannot take its place.
    const key = `${prefix}${row.id}${COPY_MARK}1.${width}.${md5.replace(/\W/g, '').slice(0, 8)}`
    // The row names the key before the object exists, so that deleting the file always finds it.
    const copy = { key, width, size: body.length, md5 }
    while (!row.copies.some((one) => one.key === key)) {
      await reserveCopies(db, row, [copy], { writableUntil: 0 })
      row = await storedRow(setup, row.id)
    }
    if (!(await store.peek(key)))
      await call('PutObject', {
        method: 'PUT',
        key,
        body,
        headers: { ...(await store.createOnlyHeaders()), 'content-type': blob.type, 'content-md5': md5 },
      })
    row = {
      ...row,
      appearance: readAppearance({
        ...row.appearance,
        copies: [...accepted(), width].map((one) => ({ width: one })),
      }),
    }
    if (await setAppearance(db, row.id, row.appearance ?? {})) continue
    // The file was deleted while its copy was on its way.
    await store.remove(key)
    throw noSuchFile()
  }
  const { image, placeholder } = readAppearance(given)
  await setAppearance(db, row.id, {
    ...row.appearance,
    ...(image && { image }),
    ...(placeholder && { placeholder }),
  })
  return toOwnedFile(url, await storedRow(setup, row.id))
}
