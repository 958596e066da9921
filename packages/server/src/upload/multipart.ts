import type { Bucket } from '@bucketdrop/presign'
import { BucketdropError, type StoredParts } from '@bucketdrop/signing-client'
import { cover, mostMerged, partCount, rangeOf } from '@bucketdrop/signing-client/internal'
import type { Uses } from '../config/services.ts'
import { badRequest, keyTaken, uploadGone } from '../protocol/errors.ts'
import { StoreError } from '../store/call.ts'
import type { Part } from '../store/parts.ts'
import { layoutOf, type PartsTicket, type Ticket } from '../tokens/tokens.ts'

/** Stores that were seen to refuse merged parts, though their facts did not say so. */
const wantEqualParts = new WeakSet<Bucket>()

export const mergesParts = ({ bucket, settings }: Uses<'bucket' | 'settings'>): boolean =>
  !settings.isPartSizeExact && !bucket.facts.equalParts && !wantEqualParts.has(bucket)

/**
 * For each stored part, the number of planned parts that it covers. A part whose size the ticket does not
 * allow is left out.
 */
function countsOf(ticket: PartsTicket, parts: Part[]): Map<number, number> {
  const layout = layoutOf(ticket)
  const counts = new Map<number, number>()
  for (const { number, size } of parts) {
    const count = Math.ceil(size / layout.partSize)
    const { start, end } = rangeOf(layout, number, count)
    if (count > 0 && count <= mostMerged(layout, number) && size === end - start) counts.set(number, count)
  }
  return counts
}

/**
 * A late request can store a merged part that overlaps a part that was then sent singly. Ceph cannot complete
 * an upload without using every stored part. So the merged part counts as missing, and the browser replaces
 * it with a shorter one.
 */
function withoutOverlaps(counts: Map<number, number>): Map<number, number> {
  const overlaps = (part: number, count: number): boolean =>
    count > 1 && (counts.has(part + count - 1) || overlaps(part, count - 1))
  return new Map([...counts].filter(([part, count]) => !overlaps(part, count)))
}

const incomplete = (): BucketdropError =>
  new BucketdropError(
    'upload_incomplete',
    'Some parts have not reached the bucket. Send them and confirm again.',
  )

export async function storedParts({ store }: Uses<'store'>, ticket: Ticket): Promise<StoredParts> {
  if (ticket.kind !== 'parts') throw badRequest('This file is sent in a single request, so it has no parts.')
  const parts = await store.listParts(ticket)
  if (parts) {
    const counts = withoutOverlaps(countsOf(ticket, parts))
    const merged = ticket.runs && Object.fromEntries([...counts].filter(([, count]) => count > 1))
    return { parts: [...counts.keys()], counts: merged }
  }
  // The upload may be gone because it was completed and the reply was lost.
  if ((await store.peek(ticket.key))?.uploadId !== ticket.file.id) throw uploadGone()
  return {
    parts: Array.from({ length: partCount(layoutOf(ticket)) }, (_, index) => index + 1),
    joined: ticket.runs && true,
  }
}

/** The browser starts again with equal parts. */
async function giveUpMerging(
  { bucket, store, report }: Uses<'bucket' | 'store' | 'report'>,
  ticket: PartsTicket,
  refusal: StoreError,
): Promise<never> {
  wantEqualParts.add(bucket)
  report(
    new Error(
      `${refusal.summary}. The store seems to need equal parts. Give its provider facts: { equalParts: true }.`,
    ),
  )
  await store.abortUpload(ticket)
  throw uploadGone()
}

/**
 * Completes the multipart upload if it is still open. The caller must then check the object to learn the
 * outcome.
 */
export async function completeParts(
  context: Uses<'bucket' | 'store' | 'report'>,
  ticket: PartsTicket,
  isSecondTry = false,
): Promise<void> {
  const { store } = context
  const parts = await store.listParts(ticket)
  if (!parts) return
  const counts = countsOf(ticket, parts)
  if (counts.size < parts.length) {
    await store.abortUpload(ticket)
    throw new BucketdropError(
      'size_mismatch',
      'The parts are not of the announced size, so the upload was discarded.',
    )
  }
  const usable = withoutOverlaps(counts)
  if (cover(layoutOf(ticket), (part) => usable.get(part)).missing.length) throw incomplete()

  // Some stores ignore the create-only header here. So if another upload could have the same key, check for an
  // existing object too.
  const contested = !ticket.key.includes(ticket.file.id)
  const existing = contested ? await store.peek(ticket.key) : null
  if (existing && existing.uploadId !== ticket.file.id) {
    await store.abortUpload(ticket)
    throw keyTaken()
  }
  try {
    await store.completeUpload(ticket, parts, contested ? await store.createOnlyHeaders() : null)
  } catch (error) {
    if (!(error instanceof StoreError)) throw error
    const isMerged = parts.length < partCount(layoutOf(ticket))
    // The first refusal may be of a part that was replaced since it was listed.
    if (isMerged && /^(InvalidPart|InvalidRequest|InvalidArgument|EntityToo)/.test(error.code))
      return isSecondTry ? giveUpMerging(context, ticket, error) : completeParts(context, ticket, true)
    if (error.code === 'InvalidPart') throw incomplete()
    // An earlier attempt, or somebody else, got there first.
    const isOvertaken = /^(PreconditionFailed|ConditionalRequestConflict|NoSuchUpload)$/.test(error.code)
    if (!isOvertaken && ![404, 409, 412].includes(error.status)) throw error
  }
}
