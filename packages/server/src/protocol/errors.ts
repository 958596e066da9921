import { BucketdropError, type ErrorCode } from '@bucketdrop/signing-client'
import { formatsFor, type WireError } from '@bucketdrop/signing-client/internal'
import { StoreError } from '../store/call.ts'

/**
 * Throw it from a hook to refuse an action. The user sees its message.
 *
 * @example
 * throw new Refusal('Verify your email address before you upload.')
 */
export class Refusal extends Error {
  /** Always `'Refusal'`. */
  override readonly name = 'Refusal'
}

const STATUSES: Partial<Record<ErrorCode, number>> = {
  unauthorized: 401,
  refused: 403,
  forbidden: 403,
  invalid_ticket: 403,
  receipt_expired: 403,
  wrong_password: 403,
  not_found: 404,
  key_taken: 409,
  upload_gone: 410,
  link_closed: 410,
  link_used_up: 410,
  request_too_large: 413,
  rate_limited: 429,
  server_error: 500,
  bucket_denied: 502,
  bucket_unavailable: 503,
}

export const statusOf = (error: WireError): number => STATUSES[error.code] ?? 400

export const badRequest = (message: string): BucketdropError => new BucketdropError('bad_request', message)

export const tooLarge = (message: string, limit: number): BucketdropError =>
  new BucketdropError('request_too_large', message, { limit })

export const keyTaken = (): BucketdropError =>
  new BucketdropError('key_taken', 'A file with this name exists already. Rename this one and try again.')

export const notFound = (): BucketdropError =>
  new BucketdropError('not_found', 'This file is no longer in the bucket.')

export const noDownloadsLeft = (): BucketdropError =>
  new BucketdropError('link_used_up', 'No downloads of this file are left. Ask for a new link.')

export const uploadGone = (): BucketdropError =>
  new BucketdropError('upload_gone', 'The bucket no longer has this upload. Start it again.')

export function quotaExceeded(freeBytes: number): BucketdropError {
  const limit = Math.max(0, freeBytes)
  return new BucketdropError(
    'quota_exceeded',
    `There is no room for this file: ${formatsFor('en').size(limit)} left. Choose a smaller one, or delete some files.`,
    { limit },
  )
}

/**
 * Converts an error to what the caller may see. An unexpected error is passed to `report`, and the caller
 * gets a general message.
 */
export function toWireError(error: unknown, report: (error: unknown) => void): WireError {
  if (error instanceof Refusal) return { code: 'refused', message: error.message, retryable: false }
  if (error instanceof BucketdropError) {
    const { code, message, retryable, retryAfter, limit } = error
    return { code, message, retryable, retryAfter, limit }
  }
  report(error)
  if (!(error instanceof StoreError)) {
    return { code: 'server_error', message: 'The upload server failed. Try again later.', retryable: true }
  }
  return error.transient
    ? {
        code: 'bucket_unavailable',
        message: 'The storage service is not answering. Try again later.',
        retryable: true,
        retryAfter: error.retryAfter,
      }
    : {
        code: 'bucket_denied',
        message: "The storage service refused the server's request. Tell the site's owner.",
        retryable: false,
      }
}
