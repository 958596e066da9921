import type { Bucket, PresignRequest } from '@bucketdrop/presign'
import type { SignedRequest } from '@bucketdrop/signing-client'
import { OCTET_STREAM, rangeOf } from '@bucketdrop/signing-client/internal'
import { secondsUntil } from '../common/time.ts'
import type { Uses } from '../config/services.ts'
import { objectHeaders } from '../objects/object-headers.ts'
import { uploadGone } from '../protocol/errors.ts'
import { layoutOf, type PartsTicket, type WholeTicket } from '../tokens/tokens.ts'
import { fixedEncoding } from './content-encoding.ts'

/**
 * Signs the request for each extra host. With no extra hosts it returns nothing, so that responses have no
 * empty list.
 */
async function onOtherHosts(
  { extras }: Bucket,
  sign: (extra: Bucket) => Promise<{ url: string }>,
): Promise<Pick<SignedRequest, 'otherUrls'>> {
  if (!extras?.length) return {}
  return { otherUrls: (await Promise.all(extras.map(sign))).map(({ url }) => url) }
}

/** An upload, signed for each of the bucket's hosts with the same key and headers. */
export async function signForBrowser(bucket: Bucket, request: PresignRequest): Promise<SignedRequest> {
  const { url, headers, expiresAt } = await bucket.presign(request)
  // Browsers set Content-Length themselves, and do not let scripts set it.
  const { 'content-length': _, ...sendable } = headers
  const others = await onOtherHosts(bucket, (extra) => extra.presign(request))
  return { url, ...others, headers: sendable, expiresIn: secondsUntil(expiresAt) }
}

export const isChecksumOptional = async ({ settings, store }: Uses<'settings' | 'store'>): Promise<boolean> =>
  !settings.needsChecksum && store.provesCreateOnly()

/** The request that stores a whole file. */
export async function signWhole(
  context: Uses<'bucket' | 'options' | 'settings' | 'store'>,
  { kind, key, file, md5, headers }: WholeTicket,
): Promise<SignedRequest> {
  const { bucket, settings } = context
  const expiresIn = settings.uploadExpiresIn
  const signedHeaders = { ...fixedEncoding(context), ...objectHeaders(context, file, headers) }
  // On some stores a used form can put other bytes in place of those that were checked.
  const asForm = kind === 'form' && !settings.isContentChecked
  // Without the field, confirming still compares the checksum with the ETag.
  if (md5 && (!asForm || bucket.facts.formChecksum !== false)) signedHeaders['content-md5'] = md5

  if (asForm) {
    const size = { min: file.size, max: file.size }
    const form = { key, expiresIn, size, fields: signedHeaders }
    const { url, fields, expiresAt } = await bucket.presignPost(form)
    // A policy names no host, so one set of fields serves them all.
    const others = await onOtherHosts(bucket, (extra) => extra.presignPost(form))
    return { url, ...others, fields, expiresIn: secondsUntil(expiresAt) }
  }
  // The store has stopped enforcing create-only writes since the ticket was made, so nothing would protect the
  // object.
  if (!md5 && !(await isChecksumOptional(context))) throw uploadGone()
  Object.assign(signedHeaders, await context.store.createOnlyHeaders())
  signedHeaders['content-length'] = String(file.size)
  return signForBrowser(bucket, { method: 'PUT', key, expiresIn, headers: signedHeaders })
}

export async function signPart(
  { bucket, settings }: Uses<'bucket' | 'settings'>,
  ticket: PartsTicket,
  { part, count, md5 }: { part: number; count?: number; md5?: string },
): Promise<SignedRequest> {
  const { start, end } = rangeOf(layoutOf(ticket), part, count)
  return signForBrowser(bucket, {
    method: 'PUT',
    key: ticket.key,
    expiresIn: settings.uploadExpiresIn,
    query: { partNumber: String(part), uploadId: ticket.uploadId },
    headers: {
      'content-length': String(end - start),
      'content-type': OCTET_STREAM,
      'content-md5': md5,
    },
  })
}
