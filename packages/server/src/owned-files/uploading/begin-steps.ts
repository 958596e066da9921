// Gives each upload a row and its space before the bucket is asked for anything.

import { inParallel } from '../../common/parallel.ts'
import { noteUploadId } from '../../database/change-state.ts'
import { markRemoved } from '../../database/remove-files.ts'
import { type NewFile, usedBy } from '../../database/reserve.ts'
import { givesWay, sumWhere } from '../../database/unused.ts'
import { eachItem } from '../../protocol/each-item.ts'
import { uploadGone } from '../../protocol/errors.ts'
import type { AdmittedFile, Failure, Feature, StartedFile } from '../../upload/steps.ts'
import { emit, outcomeOf } from '../common/events.ts'
import { placeUploads } from '../library/place-uploads.ts'
import { type RowContext, writableUntil } from './context.ts'
import { limitRate, quotaOf, reserve } from './space.ts'

async function rowFor(context: RowContext, { file, inParts, description }: AdmittedFile): Promise<NewFile> {
  const { route, prefix, options, user, guest, isFromPhone } = context
  const isOwn = !guest || isFromPhone
  return {
    ...file,
    meta: description.meta,
    route: route.name,
    state: 'uploading',
    prefix,
    key: (await options.key?.(file, user)) as string,
    copies: [],
    uploadedBy: isOwn ? String(user.id) : undefined,
    requestId: guest?.id,
    isKept: !isOwn,
    inParts,
    createdAt: Date.now(),
    writableUntil: writableUntil(context),
  }
}

/** Space that abandoned uploads hold counts as free, because `begin` takes it back. */
async function freeBytes(context: RowContext): Promise<number | undefined> {
  const { db, owner, guest } = context
  // A guest is told only the request's own limit.
  const limit = guest ? guest.maxTotalSize : await quotaOf(context, owner)
  if (limit === undefined) return undefined
  const used = await usedBy(db, { owner, request: guest })
  if (guest) return Math.max(0, limit - used.requestBytes)
  return Math.max(0, limit - used.bytes + (await sumWhere(db, givesWay(owner))).bytes)
}

export const beginningRows =
  (context: RowContext): Feature =>
  (next, whole) => {
    const { db, owner, guest, report, route, store, user, rateName } = context

    async function reserveAll(rows: NewFile[]): Promise<Map<NewFile, unknown>> {
      try {
        const limited = rateName ? await limitRate(context, rateName, rows) : new Map()
        const wanted = rows.filter((row) => !limited.has(row))
        if (!wanted.length) return limited
        const account = { owner, quota: await quotaOf(context, owner), request: guest }
        return new Map([...limited, ...(await reserve(context, account, wanted))])
      } catch (error) {
        return new Map(rows.map((row) => [row, error]))
      }
    }

    async function place(files: { file: AdmittedFile; row: NewFile }[], refusals: Map<NewFile, unknown>) {
      const places = files.map(({ file, row }) => ({
        id: row.id,
        path: row.path,
        folder: file.description.folder,
      }))
      try {
        await placeUploads(db, { owner, route: route.name }, places)
      } catch (error) {
        for (const { row } of files) refusals.set(row, error)
        await markRemoved(db, { owner, ids: places.map(({ id }) => id) }).catch(report)
      }
    }

    return {
      describe: async () => ({ ...(await next.describe()), bytesLeft: await freeBytes(context) }),

      // All files are admitted first, so that the batch takes its space in one transaction.
      async beginAll(files) {
        const since = Date.now()
        const { results: admitted } = await eachItem(report, files, async (proposed) => {
          const file = await whole.admit(proposed)
          return { file, row: await rowFor(context, file) }
        })
        const refusals = await reserveAll(admitted.flatMap((one) => ('error' in one ? [] : one.row)))
        const reserved = admitted.flatMap((one) => ('error' in one || refusals.has(one.row) ? [] : one))
        // A guest does not arrange the owner's library.
        if (route.rules.library && !guest) await place(reserved, refusals)
        const { results } = await eachItem(report, admitted, async (one): Promise<StartedFile | Failure> => {
          if ('error' in one) return one
          if (refusals.has(one.row)) throw refusals.get(one.row)
          return whole.start(one.file)
        })
        await inParallel(files, async ({ description: { name, size, type } }, index) => {
          const result = results[index] as StartedFile | Failure
          if (!('error' in result)) return
          const file = { name, size, type, route: route.name }
          await emit(context, { user, since }, { ...outcomeOf(result.error), owner, file })
        })
        return results
      },

      async start(file) {
        const { id } = file.file
        try {
          const started = await next.start(file)
          const { ticket } = started
          if (ticket.kind !== 'parts' || (await noteUploadId(db, id, ticket.uploadId))) return started
          await store.abortUpload(ticket)
          throw uploadGone()
        } catch (error) {
          // Frees the space. The sweep looks for an upload that the bucket may have opened.
          await markRemoved(db, { owner, ids: [id] }).catch(report)
          throw error
        }
      },
    }
  }
