// Puts the files of an earlier visit back into a list.

import { BucketdropError, type Outcome, type Signer, type UploadedFile } from '@bucketdrop/signing-client'
import type { UploadItem } from '../types.ts'
import type { KeepContext } from './keep-context.ts'
import type { KeptFile } from './kept-records.ts'
import { type Reopened, reopen } from './sources.ts'

/** A kept file as it is now. */
export interface Found extends Reopened {
  kept: KeptFile
  /** Why a finished file can no longer be used. */
  error?: BucketdropError
}

const isGone = (outcome: Outcome<UploadedFile> | undefined): outcome is BucketdropError =>
  outcome instanceof BucketdropError && ['not_found', 'forbidden'].includes(outcome.code)

/** A finished file stays as it was saved if the signer cannot say what has become of it. */
export async function findAgain(files: KeptFile[], signer: Signer, maxBatch: number): Promise<Found[]> {
  const results = files.flatMap(({ result }) => result ?? [])
  const outcomes = new Map<UploadedFile | undefined, Outcome<UploadedFile> | undefined>()
  while (results.length) {
    const batch = results.splice(0, Math.max(1, maxBatch))
    const answers = await signer.refresh?.(batch).catch(() => undefined)
    for (const [index, result] of batch.entries()) outcomes.set(result, answers?.[index])
  }
  return Promise.all(
    files.map(async (kept) => {
      if (!kept.result) return { kept, ...(await reopen(kept)) }
      const now = outcomes.get(kept.result)
      if (isGone(now)) return { kept, error: now }
      return {
        kept: !now || now instanceof BucketdropError ? kept : { ...kept, result: { ...kept.result, ...now } },
      }
    }),
  )
}

function listFinished({ list, options }: KeepContext, row: UploadItem, result: UploadedFile): void {
  const { table } = list
  const item: UploadItem = { ...row, status: 'done', bytesUploaded: row.size, result }
  table.set(item)
  // A field for a single file answers by removing its old one.
  list.events.emit('uploaded', result, item)
  const { maxFiles: limit = Number.POSITIVE_INFINITY } = options()
  if (table.counts.done <= limit) return
  const error = new BucketdropError('too_many_files', `No more than ${limit} can be added.`, { limit })
  table.set({ ...row, status: 'rejected', error })
}

/** Gives the file a row, and returns the row's ID. A file that the list has already gets none. */
export function listAgain(context: KeepContext, { kept, file, handle, error }: Found): string | undefined {
  const { list } = context
  const { table } = list
  const { name, size, type, path, meta, result, storedBytes: bytesUploaded = 0 } = kept
  if (file) {
    const { isChanged } = list
    const [id = ''] = list.add([{ file, path, meta }])
    // The user has done nothing yet, so `defaultFiles` that are still loading must be shown.
    list.isChanged = isChanged
    if (kept.isPaused) list.act(id, ['queued'], 'pause')
    table.update(id, { bytesUploaded })
    return id
  }
  if (result && table.ids().some((id) => table.get(id)?.result?.key === result.key)) return undefined
  const row: UploadItem = {
    id: `kept-${kept.id}`,
    status: 'interrupted',
    name,
    size,
    type,
    path,
    bytesUploaded,
  }
  if (error) table.set({ ...row, status: 'rejected', error })
  else if (result) listFinished(context, row, result)
  else table.set(handle ? { ...row, status: 'paused' } : row)
  return row.id
}
