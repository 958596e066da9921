import type { CopiesToSign, SignedCopies } from '@bucketdrop/signing-client'
import type { Uses } from '../config/services.ts'
import { copyKey } from '../objects/copy-keys.ts'
import { COPY_TYPES, copyHeaders, maxCopySize, maxCopySizeFor } from '../objects/copy-rules.ts'
import type { IncomingFile } from '../objects/file.ts'
import { badRequest } from '../protocol/errors.ts'
import type { UploadTicket } from '../tokens/tokens.ts'
import { leavesNoObject } from '../upload/confirm.ts'
import type { Feature } from '../upload/steps.ts'
import { signForBrowser } from '../upload/upload-requests.ts'
import { mayHaveCopies } from './accept.ts'
import { discardCopies } from './remove.ts'

function checkCopies(widths: number[], file: IncomingFile, copies: CopiesToSign['copies']): void {
  const unused = new Set(widths)
  for (const { width, size, type } of copies) {
    if (!unused.delete(width))
      throw badRequest(`Each width must be one of [${widths.join(', ')}], and come only once.`)
    if (!COPY_TYPES.includes(type)) throw badRequest(`A copy's type must be one of ${COPY_TYPES.join(', ')}.`)
    const most = maxCopySizeFor(file, width)
    if (size > most) throw badRequest(`This file's copy of ${width} pixels may have at most ${most} bytes.`)
  }
}

/** Each width has one key, so reusing a ticket cannot store more data. */
async function signCopies(
  { bucket, settings, store }: Uses<'bucket' | 'settings' | 'store'>,
  ticket: UploadTicket,
  copies: CopiesToSign['copies'],
): Promise<SignedCopies> {
  // Copies get no upload id, so that a sweep by an earlier release does not delete them.
  const shared = { ...copyHeaders(ticket.headers), ...(await store.createOnlyHeaders()) }
  const requests = copies.map(({ width, size, type, md5 }) =>
    signForBrowser(bucket, {
      method: 'PUT',
      key: copyKey(bucket, { key: ticket.key, uploadId: ticket.file.id }, width),
      expiresIn: settings.uploadExpiresIn,
      headers: { ...shared, 'content-type': type, 'content-length': String(size), 'content-md5': md5 },
    }),
  )
  return { requests: await Promise.all(requests) }
}

/** Lets the browser upload small copies beside a picture, a video or a PDF. */
export const smallCopies =
  (context: Uses<'bucket' | 'settings' | 'store'>): Feature =>
  (next, whole) => {
    const widths = context.settings.copies
    if (!widths) return {}
    return {
      describe: async () => ({
        ...(await next.describe()),
        copies: widths.map((width) => ({ width, maxSize: maxCopySize(width) })),
      }),

      async signCopies(ticket, copies) {
        if (!mayHaveCopies(ticket))
          throw badRequest(
            "Only a picture or a video can have copies. If its key contains an upload's id, that must be its own.",
          )
        checkCopies(widths, ticket.file, copies)
        await whole.allowCopies(ticket, copies)
        return signCopies(context, ticket, copies)
      },
    }
  }

/** Deletes the copies of an upload that was cancelled or refused. It finds them by listing the bucket. */
export const discardingCopies =
  (context: Uses<'bucket' | 'options' | 'store' | 'report'>): Feature =>
  (next) => ({
    check: (ticket) =>
      next.check(ticket).catch(async (error) => {
        if (ticket.kind !== 'link' && leavesNoObject(error)) await discardCopies(context, ticket)
        throw error
      }),

    async abort(ticket) {
      await next.abort(ticket)
      if (ticket.kind !== 'link') await discardCopies(context, ticket)
    },
  })
