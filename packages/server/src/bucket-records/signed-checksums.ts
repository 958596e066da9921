/**
 * A ticket can be reused, so we record which checksum was signed for each copy's width. The record is empty,
 * with its data in its key: `pin1/<upload id>/<ticket's expiry>_<width>-<md5>_<width>-<md5>`.
 */

import type { CopiesToSign } from '@bucketdrop/signing-client'
import { fromBase64, toHex } from '../common/encoding.ts'
import { mapInParallel } from '../common/parallel.ts'
import { badRequest } from '../protocol/errors.ts'
import type { Feature } from '../upload/steps.ts'
import { isChecksumOptional } from '../upload/upload-requests.ts'
import type { Uses } from './services.ts'
import { namesUnder } from './state/record-store.ts'

// The digit is the format's version.
const FOLDER = 'pin1/'

/**
 * Returns false if a different checksum was already signed for one of these widths. Each caller lists after
 * it writes, so of two concurrent callers, at least one sees the other. No create-only write is needed.
 */
async function recordCopyChecksums(
  { bucketRecords }: Uses<'bucketRecords'>,
  { expires, file }: { expires: number; file: { id: string } },
  copies: CopiesToSign['copies'],
): Promise<boolean> {
  const records = bucketRecords('copies')
  const prefix = `${FOLDER}${file.id}/`
  const wanted = copies.map(({ width, md5 }) => `${width}-${toHex(fromBase64(md5))}`)
  const read = async () => (await namesUnder(records, prefix)).flatMap((name) => name.split('_').slice(1))
  const agree = (recorded: string[]): boolean =>
    recorded.every(
      (entry) => wanted.includes(entry) || !copies.some(({ width }) => entry.startsWith(`${width}-`)),
    )

  const recorded = await read()
  if (!agree(recorded)) return false
  if (wanted.every((entry) => recorded.includes(entry))) return true
  await records.create(prefix + [expires, ...wanted].join('_'), '')
  return agree(await read())
}

/** Refuses to sign other bytes for a copy that has been signed. */
export const fixedCopies =
  (context: Uses<'bucketRecords' | 'options' | 'settings' | 'store'>): Feature =>
  (next) => ({
    async allowCopies(ticket, copies) {
      await next.allowCopies(ticket, copies)
      // A create-only PUT protects a copy only until it is deleted. After that, a public URL would show whatever
      // was uploaded next.
      const mustRecord = context.options.publicUrl || !(await isChecksumOptional(context))
      if (mustRecord && !(await recordCopyChecksums(context, ticket, copies)))
        throw badRequest('Other copies were signed for this file already, and a copy cannot be replaced.')
    },
  })

/** Deletes the records of tickets that expired before `time`, in seconds since the epoch. */
export async function clearCopyChecksums(
  { bucketRecords }: Uses<'bucketRecords'>,
  time: number,
): Promise<void> {
  const records = bucketRecords('copies')
  const obsolete = (await namesUnder(records, FOLDER)).filter(
    (name) => Number(/\/(\d+)_/.exec(name)?.[1]) < time,
  )
  await mapInParallel(obsolete, async (name) => records.delete(FOLDER + name))
}
