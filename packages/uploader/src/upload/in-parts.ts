import type { SignResult, StoredParts } from '@bucketdrop/signing-client'
import { OCTET_STREAM, type PartLayout, rangeOf } from '@bucketdrop/signing-client/internal'
import { browserNoticesChanges, checkUnchanged, hasContent } from '../files/file-changes.ts'
import { typeOf } from '../files/file-types.ts'
import { hashRange } from '../files/read-file.ts'
import type { RecordedFile } from '../resume/interrupted.ts'
import type { Session } from '../resume/session.ts'
import { unlessAborted } from '../unless-aborted.ts'
import type { Sender } from '../wire/sender.ts'
import type { Timed } from '../wire/signer-calls.ts'
import type { Job } from './job.ts'
import type { PlannedPart } from './part-planner.ts'
import { sendParts } from './send-parts.ts'
import { finalRanges, missingParts, recordedRanges } from './sent-parts.ts'
import type { Attempt, Report, Services } from './services.ts'

const layoutOf = ({ size }: Blob, { partSize = size, runs }: Session): PartLayout => ({
  size,
  partSize,
  runs,
})

export const recordedFile = ({ file, path, meta, queueId }: Job): RecordedFile => ({
  name: file.name,
  size: file.size,
  type: typeOf(file),
  path,
  meta: JSON.stringify(meta),
  queueId,
})

/** If an unfinished upload has this file's content, attaches it to the job and returns its stored parts. */
export function adopt(
  job: Job,
  { interrupted, signer }: Pick<Services, 'interrupted' | 'signer'>,
  { retry, signal }: Attempt,
): Promise<StoredParts | undefined> {
  return interrupted.adopt(recordedFile(job), async (session) => {
    // Names, sizes and dates can lie, so every part that may have been sent is compared by content.
    if (!(await hasContent(job.file, recordedRanges(layoutOf(job.file, session), session), signal)))
      return undefined
    signal.throwIfAborted()
    // From here on the upload is this file's, so a pause keeps it and a cancel aborts it.
    job.session = session
    return retry(signal, () => signer().parts(session.ticket)).catch((error) => {
      if (signal.aborted) return { parts: [] }
      job.session = undefined
      throw error
    })
  })
}

export interface PartsStart {
  session: Session
  checksum: boolean
  mayResend?: boolean
  /** The parts in the bucket, where that is known without asking. */
  stored?: StoredParts
  /** The first parts' URLs, where they came with the ticket. */
  signed?: Timed<SignResult>[]
}

/** Gets all of a file's parts into the bucket. */
export async function sendInParts(
  job: Job,
  { session, checksum, mayResend, stored, signed = [] }: PartsStart,
  { signer, calls, sender, partsAhead, interrupted, hasQuota }: Services,
  { retry, signal }: Attempt,
  report: Pick<Report, 'startAt' | 'progress' | 'hiddenStart'>,
): Promise<void> {
  const { file } = job
  const { ticket, hashes, counts } = session
  const layout = layoutOf(file, session)
  const needsHashes = checksum || !browserNoticesChanges()
  const record = (): void => interrupted.save(session, recordedFile(job))
  const sizeOf = ({ start, end }: { start: number; end: number }): number => end - start

  await interrupted.hold(session, signal)
  // The upload already uses quota, and after a reload that can only be freed through its record.
  if (hasQuota()) record()
  const inBucket = stored ?? (await retry(signal, () => signer().parts(ticket)))
  const missing = missingParts(layout, session, inBucket, needsHashes)
  let bytes = missing.reduce((left, part) => left - sizeOf(rangeOf(layout, part)), file.size)
  session.storedBytes = bytes
  report.startAt(bytes)

  async function sendPart(
    { part, count }: PlannedPart,
    partSignal: AbortSignal,
    send: Sender['send'],
  ): Promise<void> {
    const { start, end } = rangeOf(layout, part, count)
    const known = count === (counts[part] ?? 1) ? hashes[part - 1] : undefined
    const md5 =
      known ?? (needsHashes ? await unlessAborted(hashRange(file, start, end), partSignal) : undefined)
    hashes[part - 1] = md5
    if (count > 1) counts[part] = count
    else delete counts[part]
    // Recorded before it is sent: after a reload, a stored part is trusted only if its hash is on record.
    record()
    let counted = 0
    await send(
      {
        kind: 'part',
        file,
        range: { start, end, md5 },
        body: file.slice(start, end),
        type: OCTET_STREAM,
        signed: signed[part - 1],
        async sign(failures, urgent) {
          // A store may reject an unknown upload without CORS headers, which looks like a lost connection.
          // `parts` finds out.
          if (failures > 1) await signer().parts(ticket)
          const item = { ticket, part, count: count > 1 ? count : undefined, md5: checksum ? md5 : undefined }
          return calls.sign.add(item, urgent || count > 1)
        },
        onHiddenStart: report.hiddenStart,
        onProgress(partBytes) {
          bytes += partBytes - counted
          counted = partBytes
          report.progress(bytes)
        },
      },
      retry,
      partSignal,
    )
    session.storedBytes += end - start
    record()
  }

  await sendParts(
    { layout, missing, presigned: signed.length, sender, mayResend, ahead: partsAhead, sendPart },
    signal,
  )
}

export const checkParts = (file: Blob, session: Session, signal: AbortSignal): Promise<void> =>
  checkUnchanged(file, finalRanges(layoutOf(file, session), session), signal)
