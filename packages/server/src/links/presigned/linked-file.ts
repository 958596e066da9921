import { BucketdropError } from '@bucketdrop/signing-client'
import { nameFromDisposition } from '@bucketdrop/signing-client/internal'
import { limitsOf, type Uses } from '../../config/services.ts'
import type { IncomingFile } from '../../objects/file.ts'
import { checkFile, typeOf } from '../../objects/file-types.ts'
import { cleanName } from '../../objects/names.ts'
import type { ObjectInfo } from '../../store/look-up.ts'
import { discard } from '../../store/store.ts'
import type { LinkTicket } from '../../tokens/tokens.ts'
import { refuseAddedEncoding } from '../../upload/content-encoding.ts'
import { metaOfUploadLink } from '../../upload/meta.ts'
import { lookUpUploaded } from '../../upload/object-reader.ts'
import type { Feature } from '../../upload/steps.ts'

/**
 * A presigned upload link cannot limit what is sent, so the limits are checked when its creator confirms the
 * file.
 */
async function collectLinkedFile(
  context: Uses<'bucket' | 'options' | 'report' | 'store' | 'user'>,
  { id, key }: LinkTicket,
): Promise<IncomingFile & { object: ObjectInfo; md5?: string }> {
  const { options, store, user } = context
  // The link's creator polls for the file, so usually nothing is there yet.
  const object = await lookUpUploaded(context, 'peek', key)
  if (!object) throw new BucketdropError('upload_incomplete', 'Nothing has been sent through this link yet.')
  await refuseAddedEncoding(store, key, object)

  const meta = await metaOfUploadLink(context)
  const name = cleanName(nameFromDisposition(object.disposition) ?? 'file')
  const file: IncomingFile = { id, name, size: object.size, type: typeOf({ name, type: '' }) }
  if (meta !== undefined) file.meta = meta
  const refusal = checkFile(file, await limitsOf(context))
  if (refusal) {
    await discard(store, key, object)
    throw refusal
  }
  // A refusal here does not delete the file. On a repeated call, a quota check in the hook would already be
  // counting this file.
  await options.beforeUpload?.(file, user)
  return { ...file, object, md5: object.md5 }
}

/** Lets the creator of a presigned upload link confirm the file that was sent to it. */
export const linkedFiles =
  (context: Uses<'bucket' | 'options' | 'report' | 'store' | 'user'>): Feature =>
  (next) => ({
    check: (ticket) => (ticket.kind === 'link' ? collectLinkedFile(context, ticket) : next.check(ticket)),
  })
