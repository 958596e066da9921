// Counts what guests send to a file request, and records what has arrived. A guest acts as the request's creator.

import { identityOf } from '../../access/endpoint-identity.ts'
import { mayMakeUploadLinks } from '../../access/upload-links.ts'
import { nowInSeconds } from '../../common/time.ts'
import type { SignerCaller } from '../../config/services.ts'
import { discardCopies } from '../../copies/remove.ts'
import { emit } from '../../links/events.ts'
import type { RequestRecord } from '../../links/link-record.ts'
import { asSent, checkAgainstRequest, guestTickets, requestRules } from '../../links/request-steps.ts'
import { ClosedLink, type RequestState, type Visit } from '../../links/visit.ts'
import { badRequest, quotaExceeded, uploadGone } from '../../protocol/errors.ts'
import { TICKET_LIFETIME } from '../../protocol/limits.ts'
import { createGrants } from '../../tokens/grants.ts'
import { holderOf } from '../../tokens/holder.ts'
import { receiptsFor, type Ticket, type UploadTicket } from '../../tokens/tokens.ts'
import { endsUpload } from '../../upload/confirm.ts'
import type { Feature } from '../../upload/steps.ts'
import { signWhole } from '../../upload/upload-requests.ts'
import { refusingDeleted } from '../deletes/deleted-files.ts'
import { signerPipeline } from '../pipeline.ts'
import { quotas, releasingIfOver } from '../quota/upload-steps.ts'
import type { Services } from '../services.ts'
import { isUsedUp } from './records/counting.ts'
import { addFileReferences } from './records/file-references.ts'
import { usesPrefix } from './records/layout.ts'
import { checkCountsFor, type Links } from './records/link-store.ts'
import { type Admission, openAdmission } from './requests/admission.ts'
import { type FileLimit, fileLimitOf } from './requests/file-limit.ts'
import { noteReceived } from './requests/received.ts'
import { freeingIfRefused } from './requests/refusals.ts'
import { countReceivedBytes, isOutOfBytes, markIfOutOfBytes, requestAccounts } from './requests/total-size.ts'

type RequestVisit = Visit<RequestRecord> & Services & { links: Links }
type SenderContext = RequestVisit & SignerCaller & { fileLimit: FileLimit | undefined }

/** Whether every slot is taken by a file that has finished uploading. */
async function isFinished(context: SenderContext, fileLimit: FileLimit): Promise<boolean> {
  // Version 1 did not list its unfinished uploads.
  if (context.record.version === 1) return isUsedUp(context.links.store, context.link, context.record)
  const slots = await fileLimit.slots()
  if ((await slots.hasFreeSlot()) || (await fileLimit.listOpen()).length) return false
  // If it is cheap, count the received files too. A process may have taken a slot and died before it recorded its
  // upload.
  return !slots.all() || isUsedUp(context.links.store, context.link, context.record)
}

/** Frees the slot of an upload that can no longer become an object. */
async function free(context: SenderContext, ticket: Ticket): Promise<void> {
  const { fileLimit, store } = context
  if (!fileLimit || ticket.kind !== 'parts') return
  await store.abortUpload(ticket)
  if ((await store.peek(ticket.key))?.uploadId !== ticket.file.id)
    await fileLimit.settle(ticket.file.id, 'freed')
  await discardCopies(context, ticket)
}

async function freeingIfOver<T>(context: SenderContext, ticket: Ticket, step: () => Promise<T>): Promise<T> {
  try {
    return await step()
  } catch (error) {
    if (endsUpload(error)) await free(context, ticket)
    throw error
  }
}

/** Counts a file under the request's limits. It joins before quotas, so a file is counted while its space is held. */
const requestLimits =
  (context: SenderContext): Feature =>
  (next) => {
    const { id, links, record, fileLimit, store, tickets } = context
    // Created when the first file needs it, so that a failure is reported for each file and not for the whole
    // batch.
    let opening: Promise<Admission | undefined> | undefined
    async function open(): Promise<Admission | undefined> {
      if (!fileLimit) return undefined
      await checkCountsFor(context, 'maxFiles', `${fileLimit.prefix}proof`)
      return openAdmission(fileLimit, { id, records: links.store, store })
    }

    return {
      async begin(file) {
        opening ??= open()
        const admission = await opening
        const { description } = file
        checkAgainstRequest(record, description)
        // An empty file would fit, but a request that is listed as used up must take nothing more.
        if (!description.size && (await isOutOfBytes(context))) throw quotaExceeded(0)
        if (!admission) return next.begin(file)

        const repeated = await admission.ensureFreeSlot(description)
        if (repeated) {
          const ticket = { ...repeated, expires: nowInSeconds() + TICKET_LIFETIME }
          return {
            ticket,
            begun: { ticket: await tickets.seal(ticket), request: await signWhole(context, ticket) },
          }
        }
        const started = await next.begin({ ...file, prefersParts: true })
        await admission.take(description, started.ticket).catch(async (error) => {
          if (started.ticket.kind === 'parts') await store.abortUpload(started.ticket)
          throw error
        })
        return started
      },

      async finish(ticket, file, claim) {
        const callOnUploaded = () => next.finish(ticket, file, claim)
        const handed = await (fileLimit
          ? freeingIfRefused(links, fileLimit.prefix, file.id, callOnUploaded)
          : callOnUploaded())
        await countReceivedBytes(context, file)
        return handed
      },
    }
  }

/** Records each file that arrives, and frees the slot of one that never will. */
const receivedFiles =
  (context: SenderContext): Feature =>
  (next) => {
    const { links, link, fileLimit, record, report, store } = context
    const useKey = ({ file }: UploadTicket): string => usesPrefix(record.owner, link) + file.id
    const countCopies = fileLimit?.copyAdmission()
    return {
      async describe() {
        const described = await next.describe()
        return {
          ...described,
          maxFiles: fileLimit && (await isFinished(context, fileLimit)) ? 0 : record.maxFiles,
          // With `maxFiles`, use multipart uploads. A presigned PUT cannot be withdrawn, but parts become an object
          // only when we join them. So a cancelled file can free its slot.
          multipartThreshold: fileLimit ? 0 : described.multipartThreshold,
        }
      },

      async allowCopies(ticket, copies) {
        // A reissued ticket can outlast the record of which copies were signed.
        if (await links.store.get(useKey(ticket)))
          throw badRequest('This file has been received, so it takes no more copies.')
        await countCopies?.()
        await next.allowCopies(ticket, copies)
      },

      async confirm(ticket, claim) {
        if (ticket.kind === 'link') throw uploadGone()
        const sent = asSent(ticket)
        // The hook has accepted this file already, and a sender must not be able to run it again and again.
        if (await links.store.get(useKey(ticket))) return sent
        const { data: _, ...received } = await freeingIfOver(context, ticket, () =>
          next.confirm(ticket, claim),
        )
        await markIfOutOfBytes(context).catch(report)
        await addFileReferences(links, { link, expires: record.expires, keys: [ticket.key] }, report)
        if (
          await noteReceived(links, useKey(ticket), {
            ...received,
            path: ticket.file.path,
            senderName: ticket.file.senderName,
          })
        )
          await emit(context, { type: 'received', file: sent })
        return sent
      },

      async check(ticket) {
        const file = await next.check(ticket)
        if ((await fileLimit?.settle(file.id, 'kept')) !== 'freed') return file
        await store.remove(ticket.key)
        await discardCopies(context, { key: ticket.key, file })
        throw uploadGone()
      },

      parts: (ticket) =>
        freeingIfOver(context, ticket, () => releasingIfOver(context, ticket, () => next.parts(ticket))),

      async abort(ticket) {
        await next.abort(ticket)
        await free(context, ticket)
      },
    }
  }

export async function requestStateOf(visit: RequestVisit): Promise<RequestState> {
  const { bucket, options, links, link, record, maker } = visit
  const grants = createGrants(links.sealer, identityOf(options))
  const fileLimit = fileLimitOf(links, link, record)
  const context: SenderContext = {
    ...visit,
    endpointName: record.endpoint,
    user: maker,
    tickets: guestTickets(visit),
    receipts: receiptsFor(links.sealer, holderOf(bucket.name, maker), record.endpoint, grants),
    fileLimit,
  }
  if (!(await mayMakeUploadLinks(context))) throw new ClosedLink('revoked')
  return {
    isFull: async () => (fileLimit ? isFinished(context, fileLimit) : false),
    pipeline: () =>
      signerPipeline(context, [
        refusingDeleted(context),
        requestRules(visit),
        requestLimits(context),
        quotas(context, {
          accounts: () => requestAccounts(context),
          onRefused: async ({ file }) => fileLimit?.settle(file.id, 'freed'),
        }),
        receivedFiles(context),
      ]),
  }
}
