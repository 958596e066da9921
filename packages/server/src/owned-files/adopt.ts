import { BucketdropError } from '@bucketdrop/signing-client'
import { nameOfObject } from '../access/lasting-url.ts'
import { storedAppearance } from '../copies/find.ts'
import type { FileRow, StoredCopy } from '../database/file-row.ts'
import { findFileAt } from '../database/find-files.ts'
import { markPurged } from '../database/remove-files.ts'
import { reserveFiles } from '../database/reserve.ts'
import { canNameCopies, copyKey } from '../objects/copy-keys.ts'
import { isCopiedType } from '../objects/copy-rules.ts'
import { typeOf } from '../objects/file-types.ts'
import { checkKey } from '../objects/keys.ts'
import { cleanName } from '../objects/names.ts'
import { newUploadId } from '../objects/upload-id.ts'
import { notFound } from '../protocol/errors.ts'
import type { ObjectInfo } from '../store/look-up.ts'
import { nameIn } from './common/access.ts'
import { isStored, type OwnedFile, toOwnedFile } from './common/owned-file.ts'
import { routeNamed, type Setup } from './common/setup.ts'

/** The options of `uploads.adopt`. */
export interface AdoptOptions<RouteName extends string = string> {
  /** Who the file belongs to. It counts towards their quota, which does not refuse it. */
  owner: string | number
  /** The route that decides who may view it. The route's rules and hooks for uploads are not applied. */
  route?: RouteName
  /** Defaults to the name that the object was stored with, or else to the end of its key. */
  name?: string
}

/** The small copies that `createSignerEndpoint` has stored beside the object, and its list of them. */
async function earlierCopies(
  setup: Setup,
  key: string,
  object: ObjectInfo,
): Promise<Pick<FileRow, 'appearance' | 'copies'>> {
  const { bucket, store } = setup
  const original = { key, uploadId: object.uploadId }
  const appearance =
    isCopiedType(object.type) && canNameCopies(original) && (await storedAppearance(setup, original))
  if (!appearance) return { copies: [] }
  const copies: StoredCopy[] = []
  for (const { width } of appearance.copies ?? []) {
    const found = await store.peek(copyKey(bucket, original, width))
    if (found) copies.push({ key: copyKey(bucket, original, width), width, size: found.size })
  }
  return {
    appearance: {
      ...appearance,
      copies: copies.length ? copies.map(({ width = 0 }) => ({ width })) : undefined,
    },
    copies: [...copies, { key: copyKey(bucket, original, 'json'), size: 0 }],
  }
}

export async function adopt(setup: Setup, key: string, options: AdoptOptions): Promise<OwnedFile> {
  const { bucket, db, prefix, store, url } = setup
  checkKey(bucket, key)
  const owner = nameIn(options?.owner, 'adopt: the owner')
  const route = routeNamed(setup, 'adopt', options.route).name

  let row = await findFileAt(db, key)
  if (!row || row.state === 'hidden') {
    const object = await store.head(key)
    if (!object) throw notFound()
    // The key of a deleted file has been written again.
    if (row) await markPurged(db, row, { hasVersions: false })
    const name = options.name ? cleanName(options.name) : nameOfObject(key, object)
    // Such a store serves the stored type whatever we ask for, so that type decides whether the file may be shown.
    const type = bucket.facts.responseContentType ? typeOf({ name, type: object.type }) : object.type
    const file = { id: newUploadId(setup), route, prefix, key, name, size: object.size, type }
    const createdAt = Math.min(object.modified || Infinity, Date.now())
    const fixed = { state: 'ready', isKept: false, inParts: false, writableUntil: 0 } as const
    await reserveFiles(db, { owner }, [
      { ...file, ...fixed, createdAt, ...(await earlierCopies(setup, key, object)) },
    ]).catch(
      // Another call may have adopted it meanwhile.
      async (error) => (await findFileAt(db, key)) ?? Promise.reject(error),
    )
    row = await findFileAt(db, key)
  }
  if (!isStored(row))
    throw new BucketdropError(
      'not_found',
      'This object belongs to a file that was deleted, or is still being uploaded.',
    )
  if (row.owner !== owner || row.route !== route)
    throw new BucketdropError('key_taken', 'This object is already a file of another owner or route.')
  return toOwnedFile(url, row)
}
