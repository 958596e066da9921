import { BucketdropError, type Json } from '@bucketdrop/signing-client'
import { fromBase64, toHex } from '../common/encoding.ts'
import type { Uses } from '../config/services.ts'
import { badRequest, keyTaken, Refusal, uploadGone } from '../protocol/errors.ts'
import { differs, discard } from '../store/store.ts'
import type { Ticket } from '../tokens/tokens.ts'
import { refuseAddedEncoding } from './content-encoding.ts'
import { completeParts } from './multipart.ts'
import { lookUpUploaded } from './object-reader.ts'
import type { ArrivedFile } from './steps.ts'

export const formChecksum = (ticket: Ticket): string | undefined =>
  ticket.kind === 'form' && ticket.md5 ? toHex(fromBase64(ticket.md5)) : undefined

export async function checkStored(
  context: Uses<'bucket' | 'options' | 'store' | 'report'>,
  ticket: Ticket,
): Promise<ArrivedFile> {
  if (ticket.kind === 'link') throw uploadGone()
  const { store } = context
  const { key, file } = ticket
  if (ticket.kind === 'parts') await completeParts(context, ticket)

  const object = await lookUpUploaded(context, 'head', key)
  if (!object && ticket.kind === 'parts') throw uploadGone()
  if (!object)
    throw new BucketdropError(
      'upload_incomplete',
      'The file has not reached the bucket. Send it and confirm again.',
    )
  if (object.uploadId !== file.id) throw keyTaken()

  // The endpoint itself sets the headers of a multipart upload.
  if (ticket.kind !== 'parts') await refuseAddedEncoding(store, key, object, ticket.headers)
  // V2 cannot sign a length.
  if (object.size !== file.size) {
    await discard(store, key, object)
    throw new BucketdropError('size_mismatch', 'The file is not of the announced size, so it was removed.')
  }
  // Not every store checks a form's Content-MD5 field.
  if (differs(object, formChecksum(ticket))) {
    await discard(store, key, object)
    throw new BucketdropError(
      'checksum_mismatch',
      'The file was damaged on its way, so it was removed. Send it again.',
    )
  }
  // SeaweedFS stores such a key under a normalized one. A sweep would ask the app about the normalized key, and
  // so delete the file.
  const tidied = key.replace(/[/\\]+/g, '/').replace(/^\//, '')
  if (tidied && tidied !== key && (await store.peek(tidied))?.uploadId === file.id) {
    await discard(store, key, object)
    context.report(
      new Error('This store renames a key with "//", "\\" or a leading slash. Have the key hook avoid them.'),
    )
    throw badRequest('The file cannot be stored under this name or path.')
  }
  return { ...file, object, md5: ticket.kind === 'put' && !ticket.md5 ? object.md5 : undefined }
}

/** After these errors, the upload has no object and never will. */
const DISCARDED = ['upload_gone', 'size_mismatch', 'key_taken', 'bad_request']

const removals = new WeakSet<Error>()

/** Marks an error as thrown after a check had refused the object and deleted it. */
export function afterRemoval(refusal: Error): Error {
  // The app may throw one Refusal from several hooks, so only a copy of it is marked.
  const thrown = refusal instanceof Refusal ? new Refusal(refusal.message, { cause: refusal }) : refusal
  removals.add(thrown)
  return thrown
}

/** Whether this error of the `check` step means that the upload has no object. */
export const leavesNoObject = (error: unknown): boolean =>
  error instanceof Error &&
  (removals.has(error) || (error instanceof BucketdropError && DISCARDED.includes(error.code)))

/** Whether this error means that the upload can never succeed. */
export const endsUpload = (error: unknown): boolean => error instanceof Refusal || leavesNoObject(error)

/** A hook may return whatever its database driver did. That must not fail a file that is already stored. */
export function asJson(value: unknown, report: (error: unknown) => void): Json | undefined {
  try {
    return value === undefined ? undefined : JSON.parse(JSON.stringify(value))
  } catch (cause) {
    report(
      new TypeError('onUploaded returned a value that is not JSON, so the browser did not get it.', {
        cause,
      }),
    )
    return undefined
  }
}
