import type { RowRequest } from '@bucketdrop/signing-client/internal'
import { list, token, versioned } from './fields.ts'
import { libraryRequest } from './parse-library-request.ts'
import { phoneRequest } from './parse-phone-request.ts'

/** Undefined for an action that `createSignerEndpoint` has too. */
export function rowRequest(value: unknown, maxBatch: number): RowRequest | undefined {
  const body = versioned(value)
  const { action } = body
  return action === 'refresh'
    ? { action, receipts: list(body.receipts, 'receipts', token, maxBatch) }
    : (phoneRequest(body) ?? libraryRequest(body))
}
