// Joins quotas to an upload's steps. For a caller without a quota, they make no extra requests.

import { BucketdropError } from '@bucketdrop/signing-client'
import { mapInParallel } from '../../common/parallel.ts'
import { checkFile } from '../../objects/file-types.ts'
import { badRequest, quotaExceeded, toWireError } from '../../protocol/errors.ts'
import type { Reserved, Ticket } from '../../tokens/tokens.ts'
import { endsUpload } from '../../upload/confirm.ts'
import type { Failure, Feature, ProposedFile, StartedFile } from '../../upload/steps.ts'
import type { Uses } from '../services.ts'
import { type Account, userAccounts } from './accounts.ts'
import { freeBytesToShow, reclaimSpace } from './free-space.ts'
import { noteUrls } from './live-urls.ts'
import { deleteReservations, isReserved, quotaStore, type ReservedTicket } from './records.ts'
import { cancelReserved, checkRenewal, isInProgress, type ReleaseContext, releasingAfter } from './release.ts'
import { reserve } from './reserve.ts'

/** What a file request adds to the quota of its creator. */
export interface RequestQuota {
  accounts(): Promise<Account[]>
  /** Called for an upload that was begun, but then did not fit in the quota. */
  onRefused(ticket: ReservedTicket): Promise<unknown>
}

interface FreeSpace {
  accounts: Account[]
  freeBytes: number
}

/** Runs a step of an upload, and releases its reserved space if the step fails for good. */
export async function releasingIfOver<Result>(
  context: ReleaseContext,
  ticket: Ticket,
  step: () => Promise<Result>,
): Promise<Result> {
  try {
    return await step()
  } catch (error) {
    if (isReserved(ticket) && endsUpload(error)) await cancelReserved(context, ticket).catch(context.report)
    throw error
  }
}

/** The refusal of a file that does not fit. A guest learns the request's own figure, and never its creator's. */
async function noRoom(
  context: ReleaseContext,
  request: RequestQuota | undefined,
  { size, freeBytes }: { size: number; freeBytes: number },
): Promise<BucketdropError> {
  if (!request) return quotaExceeded(freeBytes)
  const ofRequest = await freeBytesToShow(context, await request.accounts())
  if (ofRequest !== undefined && size > ofRequest) return quotaExceeded(ofRequest)
  return new BucketdropError(
    'quota_exceeded',
    'There is no room for this file. Tell the person who asked for it.',
  )
}

/** Reserves space for the files that were begun, and takes back those that do not fit. */
async function reserveAll(
  context: ReleaseContext,
  results: (StartedFile | Failure)[],
  { accounts, time }: { accounts: Account[]; time: Reserved['time'] },
  request: RequestQuota | undefined,
): Promise<(StartedFile | Failure)[]> {
  const { report, store } = context
  const inOrder = results.flatMap((result) =>
    // A file request may reissue an earlier ticket, whose space is already reserved.
    'ticket' in result && isReserved(result.ticket) && result.ticket.reserved.time === time
      ? result.ticket
      : [],
  )
  if (!inOrder.length) return results
  const discard = (unwanted: ReservedTicket[]) =>
    mapInParallel(unwanted, async (ticket) => {
      if (ticket.kind === 'parts') await store.abortUpload(ticket)
      await request?.onRefused(ticket)
    }).catch(report)
  const refused = await reserve(context, accounts, inOrder).catch(async (error) => {
    await discard(inOrder)
    throw error
  })
  await discard([...refused.keys()])
  return mapInParallel(results, async (result) => {
    if (!('ticket' in result)) return result
    const freeBytes = refused.get(result.ticket as ReservedTicket)
    if (freeBytes === undefined) return result
    const { size } = result.ticket.file
    return { error: toWireError(await noRoom(context, request, { size, freeBytes }), report) }
  })
}

export const quotas =
  (context: ReleaseContext & Uses<'user' | 'request'>, request?: RequestQuota): Feature =>
  (next) => {
    const time = Date.now()
    // The URLs of an upload by the app's own code never leave the process.
    const isByServer = !context.request
    let batch: ProposedFile[] = []
    // Started by the first file, so that a failure is reported for each file and not for the whole batch.
    let finding: Promise<FreeSpace> | undefined

    async function findFreeSpace({ limits }: ProposedFile): Promise<FreeSpace> {
      const accounts = [
        ...(await userAccounts(context, limits.bytesLeft)),
        ...((await request?.accounts()) ?? []),
      ]
      const wanted = batch.map(({ description }) => description)
      let freeBytes = Number.POSITIVE_INFINITY
      for (const account of accounts)
        freeBytes = Math.min(freeBytes, await reclaimSpace(context, account, wanted))
      return { accounts, freeBytes }
    }

    return {
      async describe() {
        // The sender of a file request must not see its creator's quota.
        const ofRequest = await request?.accounts()
        const described = await next.describe()
        const hasQuota = described.bytesLeft !== undefined || Boolean(ofRequest?.length)
        return {
          ...described,
          bytesLeft: await freeBytesToShow(
            context,
            ofRequest ?? (await userAccounts(context, described.bytesLeft)),
          ),
          multipartThreshold: hasQuota ? 0 : described.multipartThreshold,
        }
      },

      async beginAll(files) {
        batch = files
        const results = await next.beginAll(files)
        if (!finding || results.every((result) => 'error' in result)) return results
        return reserveAll(context, results, { accounts: (await finding).accounts, time }, request)
      },

      async begin(file) {
        finding ??= findFreeSpace(file)
        const { accounts, freeBytes } = await finding
        if (!accounts.length) return next.begin(file)
        const { description, limits, inTicket } = file
        // Refuse early only if the file cannot fit, whatever happens to uploads in progress. If it breaks another
        // limit too, report that limit.
        const cannotFit =
          description.size > 0 && accounts.some(({ bytesLeft }) => description.size > bytesLeft)
        if (cannotFit)
          throw (
            checkFile(description, limits) ??
            (await noRoom(context, request, { size: description.size, freeBytes }))
          )
        const reserved = { accounts: accounts.map(({ name }) => name), time }
        return next.begin({ ...file, prefersParts: true, inTicket: { ...inTicket, reserved } })
      },

      async allowRenewal(ticket) {
        await checkRenewal(context, ticket)
        await next.allowRenewal(ticket)
      },

      async allowCopies(ticket, copies) {
        if (ticket.reserved && !isByServer) {
          // An empty file reserves nothing, so there could be any number of them.
          if (!isReserved(ticket)) throw badRequest('An empty file cannot have copies.')
          // Noted first, so that a cancel either sees the note or is seen here.
          await noteUrls(context, ticket, copies)
          if (!(await isInProgress(context, ticket)))
            throw badRequest('This upload is over, so it takes no more copies.')
        }
        await next.allowCopies(ticket, copies)
      },

      confirm: (ticket, claim) => releasingIfOver(context, ticket, () => next.confirm(ticket, claim)),

      async finish(ticket, file, claim) {
        if (isReserved(ticket) && ticket.kind !== 'parts' && !isByServer) await noteUrls(context, ticket)
        return releasingAfter(context, ticket, () => next.finish(ticket, file, claim))
      },

      // A stored object is deleted only under a quota, because otherwise nothing shows whether it was confirmed.
      async abort(ticket) {
        if (!isReserved(ticket)) return next.abort(ticket)
        try {
          if (!(await cancelReserved(context, ticket))) await next.abort(ticket)
        } finally {
          // Nobody has the ticket to try again with. What the app may have recorded is left to a sweep.
          if (isByServer) await deleteReservations(quotaStore(context), ticket)
        }
      },
    }
  }
