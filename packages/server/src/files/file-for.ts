import type { Appearance, UploadedFile } from '@bucketdrop/signing-client'
import { nameOfObject } from '../access/lasting-url.ts'
import { DAY, nowInSeconds } from '../common/time.ts'
import type { Uses } from '../config/services.ts'
import { findAppearance } from '../copies/find.ts'
import { needsUploadId } from '../objects/copy-keys.ts'
import { typeOf } from '../objects/file-types.ts'
import { checkKey, idOfKey } from '../objects/keys.ts'
import { cleanName } from '../objects/names.ts'
import { readAppearance } from '../protocol/appearance.ts'
import { notFound } from '../protocol/errors.ts'
import type { GrantedFile } from '../tokens/grants.ts'
import { DEFAULT_RECEIPT_LIFE } from '../tokens/grants.ts'

/** The parts of a file's appearance that the app saved. Null, as from a database, is treated as undefined. */
type KeptAppearance = { [Name in keyof Appearance]?: Appearance[Name] | null }

/**
 * The options of `endpoint.fileFor`. Pass `image`, `copies`, `placeholder` and `duration` too if you saved
 * them. Otherwise they are loaded only when `fileFor` asks the bucket about the file.
 */
export interface FileForOptions extends KeptAppearance {
  /** The object's path in the bucket. */
  key: string
  /**
   * The file name to show. Defaults to the key's last segment, or to the uploaded name if the object stores
   * one.
   */
  name?: string
  /**
   * The size in bytes. Pass both `size` and `type` to save a request to the bucket. The request is still made
   * if `expiresIn` is over a day, or if the endpoint has both `allowView` and a `key` hook.
   */
  size?: number
  /** The media type, such as `image/png`. Defaults to the stored object's type. */
  type?: string
  /** How long the receipt is valid, in seconds. Defaults to one day, and may be at most 365 days. */
  expiresIn?: number
  /** Lets this user delete the object, if the endpoint's `allowDelete` also allows it. Defaults to false. */
  allowDelete?: boolean
}

const MAX_EXPIRES_IN = 365 * DAY

function fail(message: string): never {
  throw new TypeError(`fileFor: ${message}`)
}

/** Null, as from a database, is treated as undefined. */
function checkOptions({ bucket, options }: Uses<'bucket' | 'options'>, given: FileForOptions): void {
  if (typeof given !== 'object' || !given) fail('it takes the user, and then { key }.')
  const { key, name, size, type, expiresIn = DEFAULT_RECEIPT_LIFE, allowDelete } = given
  checkKey(bucket, key)
  if (typeof (name ?? '') !== 'string' || typeof (type ?? '') !== 'string')
    fail('name and type must be strings.')
  if (!Number.isSafeInteger(size ?? 0) || (size ?? 0) < 0)
    fail(`size must be a whole number of bytes; it is the ${typeof size} ${size}.`)
  if (!Number.isInteger(expiresIn) || expiresIn < 1 || expiresIn > MAX_EXPIRES_IN)
    fail(`expiresIn must be a whole number of seconds from 1 to ${MAX_EXPIRES_IN}; it is ${expiresIn}.`)
  if (!Array.isArray(given.copies ?? []) || given.copies?.some((copy) => !Number.isInteger(copy?.width)))
    fail('copies must be the list that the file came with, as in [{ width: 320 }].')
  if (typeof (allowDelete ?? false) !== 'boolean') fail('allowDelete must be true or false.')
  if (allowDelete && !options.allowDelete)
    fail("allowDelete needs the endpoint's allowDelete option too. Turn that on.")
}

export async function fileFor(
  services: Uses<'bucket' | 'fileNotes' | 'lastingUrls' | 'options' | 'settings' | 'store' | 'report'>,
  seal: (file: GrantedFile) => Promise<string>,
  given: FileForOptions,
): Promise<UploadedFile> {
  checkOptions(services, given)
  const { key, expiresIn = DEFAULT_RECEIPT_LIFE } = given
  const isDescribed = typeof given.size === 'number' && typeof given.type === 'string'
  const kept = readAppearance(given)
  const needsCopyKeys = kept.copies && services.options.publicUrl && needsUploadId(key)
  const needsLookUp = !isDescribed || needsCopyKeys || services.lastingUrls.needsLookUp(key, given.type ?? '')
  const object = needsLookUp ? await services.store.head(key) : undefined
  if (object === null) throw notFound()

  const { allowView, publicUrl } = services.options
  const name =
    given.name || !(allowView || publicUrl) ? cleanName(given.name || key) : nameOfObject(key, object)
  const size = object?.size ?? given.size ?? 0
  const type = typeOf({ name, type: given.type ?? object?.type ?? '' })
  // If this fails, the file can still be shown through its receipt.
  const url = await services.lastingUrls.make({ key, name, type }, object).catch(services.report)
  const found =
    object && !kept.copies && (await findAppearance(services, { key, uploadId: object.uploadId }, type))
  const file = { key, name, size, type, ...(url && { url }), ...found, ...kept }
  const issued = nowInSeconds()
  const expires = issued + expiresIn
  const deletable = given.allowDelete === true
  const seen = object && { uploadId: object.uploadId, type: object.type.slice(0, 255) }
  const id = await idOfKey(services.bucket, key)
  const held = (await services.fileNotes.hold(key, { expires, expiresIn }, object)) || undefined
  const receipt = await seal({ id, ...file, grant: { issued, expires, deletable, seen, held } })
  const withUrls = await services.lastingUrls.withCopyUrls(file, object?.uploadId)
  return { ...withUrls, receipt, expiresAt: new Date(expires * 1000).toISOString(), deletable }
}
