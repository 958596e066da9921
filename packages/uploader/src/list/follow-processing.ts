import { BucketdropError, type Signer, type UploadedFile } from '@bucketdrop/signing-client'
import { watchProcessing } from '@bucketdrop/signing-client/internal'
import type { UploadItem } from '../types.ts'
import type { Events } from './events.ts'
import type { FileTable } from './file-table.ts'

interface List {
  table: FileTable
  events: Events
}

/** The ids of each table's rows that are being watched. */
const watched = new WeakMap<FileTable, Set<string>>()

function show({ table, events }: List, id: string, file: UploadedFile): void {
  const error =
    file.status === 'rejected' &&
    new BucketdropError(file.reason ? 'refused' : 'not_found', file.reason || 'This file was deleted.')
  // Without a result, the file is not submitted, and cannot be opened.
  table.update(id, error ? { status: 'rejected', result: undefined, error } : { result: file })
  const item = table.get(id) as UploadItem
  events.emit('processed', file, item)
  if (error) events.emit('failed', error, item)
}

/** Keeps the rows of files that are being processed up to date, for as long as somebody listens. */
export function followProcessing(list: List, signer: () => Signer): void {
  const { table, events } = list
  const ids = watched.get(table) ?? new Set()
  watched.set(table, ids)
  for (const { id, result: file } of table.snapshot().files) {
    if (file?.status !== 'processing' || ids.has(id)) continue
    const isWanted = (): boolean => {
      const isHeard = table.listeners.size || events.listeners.processed?.size
      if (isHeard && table.get(id)?.result?.status === 'processing') return true
      ids.delete(id)
      return false
    }
    ids.add(id)
    const onEnd = (ended: UploadedFile): void => {
      ids.delete(id)
      show(list, id, ended)
    }
    if (isWanted()) watchProcessing({ file, signer, isWanted, onEnd })
  }
}
