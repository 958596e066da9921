// Whatever frees space must work when there is none left, although it normally writes a record first.

import { StoreError } from '../store/call.ts'
import type { Feature } from '../upload/steps.ts'
import type { Uses } from './services.ts'

/** The local bucket's codes, and Ceph's. MinIO answers with the status 507. */
const FULL_CODES = ['ENOSPC', 'EDQUOT', 'QuotaExceeded']

export const isStorageFull = (error: unknown): boolean =>
  error instanceof StoreError && (error.status === 507 || FULL_CODES.includes(error.code))

/** If a cancellation cannot be recorded, deletes the upload's parts to make room, and tries again. */
export const cancellingWhenFull =
  ({ store }: Uses<'store'>): Feature =>
  (next) => ({
    async abort(ticket) {
      try {
        await next.abort(ticket)
      } catch (error) {
        if (ticket.kind !== 'parts' || !isStorageFull(error)) throw error
        await store.abortUpload(ticket)
        await next.abort(ticket)
      }
    },
  })
