// Signs further URLs only while an upload's row says that it is going on.

import { memoize } from '../../common/memoize.ts'
import { noteSigning } from '../../database/change-state.ts'
import { type FileRow, IS_UNFINISHED } from '../../database/file-row.ts'
import { findFile } from '../../database/find-files.ts'
import { reserveCopies, sizeOf, usedBy } from '../../database/reserve.ts'
import { sql } from '../../database/sql.ts'
import { copyKey } from '../../objects/copy-keys.ts'
import { badRequest, uploadGone } from '../../protocol/errors.ts'
import type { Ticket } from '../../tokens/tokens.ts'
import { endsUpload } from '../../upload/confirm.ts'
import type { Feature } from '../../upload/steps.ts'
import { purgeAll, removeRows } from '../common/remove.ts'
import type { Setup } from '../common/setup.ts'
import { type RowContext, writableUntil } from './context.ts'
import { noRoom, quotaOf } from './space.ts'

export const idOf = (ticket: Ticket): string => (ticket.kind === 'link' ? ticket.id : ticket.file.id)

/** Ends an upload that has not become a file, and deletes what it has stored. */
export async function cancel(
  setup: Setup,
  row: FileRow | undefined,
  only: typeof IS_UNFINISHED = IS_UNFINISHED,
): Promise<void> {
  if (row) await purgeAll(setup, await removeRows(setup, [row], { only }))
}

export const sendingRows =
  (context: RowContext): Feature =>
  (next) => {
    const { bucket, db, guest } = context
    // A batch often has many parts of one file.
    const isGoingOn = memoize((id) => noteSigning(db, id, writableUntil(context)))

    return {
      async sign(ticket, item) {
        // The parts may have been joined by a confirm whose answer was lost.
        if (ticket.kind === 'parts' && !(await isGoingOn(ticket.file.id))) {
          const state = (await findFile(db, ticket.file.id))?.state
          if (state === 'checking' || state === 'processing' || state === 'ready') return { stored: true }
          throw uploadGone()
        }
        return next.sign(ticket, item)
      },

      async allowRenewal(ticket) {
        if (!(await isGoingOn(ticket.file.id))) throw uploadGone()
      },

      async allowCopies({ key, file }, copies) {
        const wanted = copies.map(({ width, size, md5 }) => ({
          key: copyKey(bucket, { key, uploadId: file.id }, width),
          width,
          size,
          md5,
        }))
        // It goes round again only after another call has changed the row or the owner's space.
        for (;;) {
          const row = await findFile(db, file.id)
          if (row?.state !== 'uploading')
            throw badRequest('This upload has ended, so it takes no more copies.')
          const earlier = (width: number) => row.copies.find((copy) => copy.width === width)
          if (
            wanted.some(
              ({ width, size, md5 }) =>
                earlier(width) && (earlier(width)?.md5 !== md5 || earlier(width)?.size !== size),
            )
          )
            throw badRequest('Other copies were signed for this file already, and a copy cannot be replaced.')
          const added = wanted.filter(({ width }) => !earlier(width))
          const quota = await quotaOf(context, row.owner)
          if (await reserveCopies(db, row, added, { quota, writableUntil: writableUntil(context) })) return
          const freeBytes = (quota ?? Infinity) - (await usedBy(db, { owner: row.owner })).bytes
          if (added.length && sizeOf(added) > freeBytes) throw noRoom(freeBytes, Boolean(guest))
        }
      },

      parts: (ticket) =>
        next.parts(ticket).catch(async (error) => {
          if (ticket.kind === 'parts' && endsUpload(error))
            await cancel(context, await findFile(db, idOf(ticket)))
          throw error
        }),

      // A file that `onUploaded` is looking at may already be in the app's hands.
      abort: async (ticket) => cancel(context, await findFile(db, idOf(ticket)), sql`state = 'uploading'`),
    }
  }
