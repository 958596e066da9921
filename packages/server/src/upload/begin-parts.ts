import type { PartWishes } from '@bucketdrop/signing-client'
import { partCount } from '@bucketdrop/signing-client/internal'
import type { Uses } from '../config/services.ts'
import { layoutOf, type PartsTicket } from '../tokens/tokens.ts'
import { mergesParts } from './multipart.ts'
import { clampPartSize, planPartSize, planRuns } from './part-plan.ts'
import type { StartedFile } from './steps.ts'
import { signPart } from './upload-requests.ts'

export async function beginParts(
  context: Uses<'bucket' | 'settings' | 'tickets'>,
  opened: Omit<PartsTicket, 'partSize'>,
  preferences: PartWishes = {},
): Promise<StartedFile> {
  const { bucket, settings, tickets } = context
  const { size } = opened.file
  const merges = preferences.merge && mergesParts(context)
  const requestedSize = settings.isPartSizeExact
    ? undefined
    : (preferences.even?.size ?? (merges ? undefined : preferences.size))
  const partSize = planPartSize(
    size,
    requestedSize ? clampPartSize(requestedSize, settings.partSize, bucket.facts) : settings.partSize,
    bucket.facts,
  )
  const ticket = { ...opened, partSize, runs: merges ? planRuns(size, partSize, bucket.facts) : undefined }
  // The hashes are of parts of the size that the page expected.
  const expected = preferences.even ?? { size: settings.partSize, first: preferences.first }
  const first = partSize === expected.size ? expected.first?.slice(0, partCount(layoutOf(ticket))) : undefined
  const begun = {
    ticket: await tickets.seal(ticket),
    partSize,
    runs: ticket.runs,
    requests:
      first &&
      (await Promise.all(first.map(({ md5 }, index) => signPart(context, ticket, { part: index + 1, md5 })))),
  }
  return { ticket, begun }
}
