import { BucketdropError } from '@bucketdrop/signing-client'
import type { FailedRequest } from './uppy-transport.ts'

const retryable = { retryable: true }

/** A bucket with object lock takes no bytes without a checksum. */
export class ChecksumRequiredError extends BucketdropError {
  constructor() {
    super(
      'bucket_denied',
      'This bucket demands a checksum, as object lock does. Let the signer sign Content-MD5.',
    )
  }
}

export function errorOfFailure({ status, body = '' }: FailedRequest): BucketdropError {
  const code = /<Code>(\w+)</.exec(body)?.[1] ?? ''
  if (status === 0)
    return new BucketdropError('network', 'The connection to the storage service was lost.', retryable)
  if (status === 429 || code === 'SlowDown')
    return new BucketdropError('rate_limited', 'The storage service is busy.', retryable)
  if (
    (status >= 500 && status !== 501) ||
    status === 408 ||
    ['RequestTimeout', 'IncompleteBody', 'ClientDisconnect'].includes(code)
  ) {
    return new BucketdropError('bucket_unavailable', `The storage service answered ${status}.`, retryable)
  }
  if (code === 'NoSuchUpload')
    return new BucketdropError('upload_gone', 'The bucket no longer has this upload.')
  if (code === 'BadDigest' || code === 'InvalidDigest') {
    return new BucketdropError('checksum_mismatch', 'The file was damaged on its way.', retryable)
  }
  if (status === 400 && /<Message>[^<]*(Content-MD5[^<]* required|required[^<]* Content-MD5)/i.test(body))
    return new ChecksumRequiredError()
  // After a lost response, the existing object may be our own upload. The signer can check that.
  if (status === 412 || status === 409)
    return new BucketdropError('key_taken', 'A file is stored there already.', retryable)
  // Only in these two elements: a signature error quotes the request, file name included.
  if (/<(Code|Message)>[^<]*expired/i.test(body))
    return new BucketdropError('expired', 'The upload URL has expired.', retryable)
  const reason = `${status} ${code}`.trim()
  const cure =
    status === 413 ? "Raise its proxy's limit on the size of a request" : 'Check its keys and policy'
  return new BucketdropError('bucket_denied', `The storage service refused the file (${reason}). ${cure}.`)
}

export async function corsError(url: string): Promise<BucketdropError> {
  // Only a developer ever needs it, so users do not download it.
  await import('./cors-advice.ts').then(
    ({ adviseCors }) => adviseCors(url),
    () => {},
  )
  return new BucketdropError(
    'cors',
    'The storage service never answered. Its CORS settings are the likely cause.',
  )
}
