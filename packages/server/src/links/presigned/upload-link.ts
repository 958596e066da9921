import { BucketdropError } from '@bucketdrop/signing-client'
import { OCTET_STREAM, type WireLink } from '@bucketdrop/signing-client/internal'
import { mayMakeUploadLinks } from '../../access/upload-links.ts'
import { nowInSeconds } from '../../common/time.ts'
import { limitsOf, type Uses } from '../../config/services.ts'
import type { IncomingFile } from '../../objects/file.ts'
import { defaultKey } from '../../objects/names.ts'
import { hookHeaders } from '../../objects/object-headers.ts'
import { refuseReserved } from '../../objects/reserved-keys.ts'
import { newUploadId } from '../../objects/upload-id.ts'
import { TICKET_LIFETIME } from '../../protocol/limits.ts'
import { toWireLink } from '../../protocol/wire-link.ts'
import { uploadIdHeader } from '../../store/store.ts'
import { metaOfUploadLink } from '../../upload/meta.ts'
import { presignedLifetime } from '../policy.ts'

export async function createUploadLink(
  context: Uses<'bucket' | 'options' | 'settings' | 'store' | 'tickets' | 'user'>,
  asked: number,
): Promise<WireLink & { ticket: string }> {
  const { bucket, options, tickets, user } = context
  if (!(await mayMakeUploadLinks(context)))
    throw new BucketdropError('forbidden', 'Upload links are not allowed here.')
  const expiresIn = await presignedLifetime(context, { kind: 'request', files: [] }, asked)
  const { maxSize, accept, bytesLeft } = await limitsOf(context)
  if (bytesLeft !== undefined)
    throw new BucketdropError(
      'forbidden',
      'An upload link cannot enforce a quota. Ask for files with a request instead.',
    )

  // Nothing is known about the file yet, so the hooks get a placeholder.
  const file: IncomingFile = { id: newUploadId(context), name: 'file', size: 0, type: OCTET_STREAM }
  const meta = await metaOfUploadLink(context)
  if (meta !== undefined) file.meta = meta
  const chosen = (await options.key?.(file, user)) ?? defaultKey(file)
  // The object may have no upload id in its metadata, so the key must contain the id.
  const key = chosen.includes(file.id) ? chosen : `${chosen}-${file.id}`
  refuseReserved(key)
  const fromHook = Object.entries(hookHeaders(bucket, await options.object?.(file, user)) ?? {}).filter(
    ([name]) => name.startsWith(bucket.facts.headerPrefix),
  )
  const createOnly = (await context.store.createOnlyHeaders()) ?? {}
  // The sender has only the URL, so the store's own headers go in its query if that is safe. The other headers
  // are signed, and their values go in the URL's fragment: a store that ignored an encryption parameter would
  // store the file unencrypted. Swift ignores all such parameters. We recognise Swift because it refuses the
  // create-only header.
  const readsQuery = !bucket.facts.createOnlyHeaders || Object.keys(createOnly).length > 0
  const fitsQuery = (name: string): boolean =>
    bucket.facts.headersInQuery ?? (readsQuery && !name.includes('server-side-'))
  const query = Object.fromEntries(fromHook.filter(([name]) => fitsQuery(name)))
  // The upload id lets a sweep delete the file. It is skipped if it would need a header, which every sender would
  // have to add.
  if (fitsQuery(uploadIdHeader(bucket))) query[uploadIdHeader(bucket)] = file.id
  const demanded = fromHook.filter(([name]) => !fitsQuery(name))
  const headers = { ...createOnly, ...Object.fromEntries(demanded), 'content-type': OCTET_STREAM }
  const signed = await bucket.presign({ method: 'PUT', key, expiresIn, headers, query })

  const hints = new URLSearchParams({
    bucketdrop: '1',
    maxSize: String(Math.min(maxSize, bucket.facts.maxPutSize)),
  })
  if (accept) hints.set('accept', accept.join())
  for (const name of Object.keys(createOnly)) hints.append('header', name)
  for (const [name, value] of demanded) hints.set(name, value)

  const expires = nowInSeconds() + expiresIn + TICKET_LIFETIME
  const ticket = await tickets.seal({ kind: 'link', id: file.id, key, expires })
  return { ...toWireLink({ ...signed, url: `${signed.url}#${hints}` }), ticket }
}
