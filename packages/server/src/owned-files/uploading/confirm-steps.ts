// Turns an upload whose object has arrived into a file.

import { type Appearance, BucketdropError, type Json, type UploadedFile } from '@bucketdrop/signing-client'
import { withReader } from '../../content/read-object.ts'
import { mayHaveCopies } from '../../copies/accept.ts'
import { markStored, startChecking, stopChecking } from '../../database/change-state.ts'
import type { FileRow } from '../../database/file-row.ts'
import { findFile } from '../../database/find-files.ts'
import { readAppearance } from '../../protocol/appearance.ts'
import { Refusal, toWireError, uploadGone } from '../../protocol/errors.ts'
import { discard } from '../../store/store.ts'
import { asJson, endsUpload } from '../../upload/confirm.ts'
import { parseMeta } from '../../upload/meta.ts'
import type { ArrivedFile, Feature, UploadSteps } from '../../upload/steps.ts'
import { may, ownerOf, userFor } from '../common/access.ts'
import { emit, outcomeOf } from '../common/events.ts'
import type { UploadsUser } from '../common/options.ts'
import { isListed, toOwnedFile, toPageFile } from '../common/owned-file.ts'
import { purgeAll } from '../common/remove.ts'
import type { RowContext } from './context.ts'
import { cancel, idOf } from './sending-steps.ts'

/** After this long, a run of `onUploaded` that has not ended is taken to have crashed. The page waits as long. */
const CHECKING_MS = 180_000

/** The picture's details as the browser gave them, without the copies that have not arrived. */
async function acceptCopies(
  { store, report }: RowContext,
  row: FileRow,
  claim: Appearance,
): Promise<Appearance> {
  const claimed = row.copies.filter(({ width }) => claim.copies?.some((copy) => copy.width === width))
  const arrived = await Promise.all(
    claimed
      .map(async ({ key, size }) => {
        const object = await store.peek(key)
        // V2 cannot sign a length.
        const isAsSigned = object?.size === size && !object.encoding
        if (object && !isAsSigned) await discard(store, key, object)
        return isAsSigned
      })
      .map((check) => check.catch(report)),
  )
  return readAppearance({ ...claim, copies: claimed.filter((_, index) => arrived[index]) })
}

/** An upload stays with the owner that began it, although its user may have switched to another meanwhile. */
async function uploaderOf(context: RowContext, row: FileRow): Promise<UploadsUser> {
  const { guest, owner, request, user } = context
  if (guest || owner === row.owner || !request) return user
  const member = await userFor(context, request, row.owner)
  if (!member) throw new BucketdropError('forbidden', 'You may no longer add files where this upload began.')
  if (ownerOf(member) === row.owner) return member
  return Object.assign(Object.create(Object.getPrototypeOf(user)), user, { owner: row.owner })
}

async function runOnUploaded(
  context: RowContext,
  row: FileRow,
  arrived: ArrivedFile,
  user: UploadsUser,
): Promise<Json | undefined> {
  const { db, report, route, url } = context
  try {
    const { detectedType, object } = arrived
    const file = {
      ...toOwnedFile(url, row),
      meta: await parseMeta(context, row.meta),
      ...(detectedType && { detectedType }),
    }
    const result = await withReader(context, row.key, object, 'onUploaded', async (read) =>
      route.rules.onUploaded?.(
        { ...file, status: route.rules.processing ? 'processing' : 'ready', read },
        user,
      ),
    )
    return asJson(result, report)
  } catch (error) {
    if (!(error instanceof Refusal)) await stopChecking(db, row.id).catch(report)
    throw error
  }
}

/** `onStored` is called once for each upload that becomes a file. */
export function confirmingRows(
  context: RowContext,
  onStored?: (row: FileRow) => Promise<void>,
): { feature: Feature; finish: UploadSteps['finish'] } {
  const { db, report, route, settings, url } = context
  const confirming = new Map<string, { row: FileRow; user: UploadsUser }>()

  async function answerWith(row: FileRow | undefined, user: UploadsUser): Promise<UploadedFile> {
    if (row?.state === 'rejected') throw new Refusal(row.reason)
    if (isListed(row)) return { ...toPageFile(url, row), deletable: await may(context, user, 'delete', row) }
    if (row?.state === 'checking' || row?.state === 'uploading')
      throw new BucketdropError('server_error', 'This file is still being checked. Try again shortly.', {
        retryable: true,
        retryAfter: 2,
      })
    // Its upload URL may have stored the object again.
    if (row?.state === 'deleted') await purgeAll(context, [row])
    throw uploadGone()
  }

  return {
    feature: (next) => ({
      async confirm(ticket, claim) {
        const row = await findFile(db, idOf(ticket))
        if (!row) throw uploadGone()
        const user = await uploaderOf(context, row)
        if (row.state !== 'uploading' && row.state !== 'checking') return answerWith(row, user)
        confirming.set(row.id, { row, user })
        return next.confirm(ticket, claim).catch(async (error) => {
          if (endsUpload(error)) await cancel(context, row).catch(report)
          const { id, name, size, type, owner, createdAt } = row
          const outcome = outcomeOf(toWireError(error, () => {}))
          await emit(
            context,
            { user, since: createdAt },
            { ...outcome, owner, file: { id, name, size, type, route: route.name } },
          )
          throw error
        })
      },
    }),

    async finish(ticket, arrived, claim) {
      const { row, user } = confirming.get(arrived.id) as { row: FileRow; user: UploadsUser }
      const appearance =
        settings.copies && mayHaveCopies(ticket) ? await acceptCopies(context, row, claim ?? {}) : {}
      const { onUploaded, processing } = route.rules
      // Only one of two confirms at the same moment runs the hook.
      if (onUploaded && !(await startChecking(db, row.id, Date.now() - CHECKING_MS, appearance)))
        return answerWith(await findFile(db, row.id), user)
      const data = onUploaded && (await runOnUploaded(context, { ...row, appearance }, arrived, user))
      const stored = await markStored(db, row, {
        state: processing ? 'processing' : 'ready',
        data,
        appearance,
      })
      // A quick job may have finished the file while the hook was still running.
      if (isListed(stored.row) && (stored.isFirst || onUploaded)) {
        const file = toOwnedFile(url, stored.row)
        await emit(context, { user, since: row.createdAt }, { type: 'uploaded', owner: row.owner, file })
        await onStored?.(stored.row)
      }
      return answerWith(stored.row, user)
    },
  }
}
