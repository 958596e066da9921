// A store keeps the Content-Encoding of a PUT even if it was not signed, and browsers then unpack the file. The
// receiver would get other bytes, and more of them, than the endpoint checked and counted.

import type { Uses } from '../config/services.ts'
import { badRequest } from '../protocol/errors.ts'
import type { ObjectInfo } from '../store/look-up.ts'
import { discard, type Store } from '../store/store.ts'

/** Deletes the object and throws, if it has an encoding that is not among the signed headers. */
export async function refuseAddedEncoding(
  store: Store,
  key: string,
  object: ObjectInfo,
  signed: Record<string, string> = {},
): Promise<void> {
  if (!object.encoding || object.encoding === signed['content-encoding']?.trim()) return
  await discard(store, key, object)
  throw badRequest(
    'The file was sent with a Content-Encoding header, so it was removed. Send it without one.',
  )
}

/**
 * The header to sign, so that a used URL cannot add an encoding after the content was checked. It is left out
 * where a CORS rule names each header, because existing rules would refuse it, and where a second PUT always
 * fails.
 */
export function fixedEncoding({ bucket, settings }: Uses<'bucket' | 'settings'>): Record<string, string> {
  const { corsWildcard, alwaysCreateOnly } = bucket.facts
  const isNeeded = settings.isContentChecked && corsWildcard !== false && !alwaysCreateOnly
  return isNeeded && bucket.signature !== 'v2' ? { 'content-encoding': 'identity' } : {}
}
