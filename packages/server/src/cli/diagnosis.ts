import { randomUUID } from 'node:crypto'
import type { Bucket } from '@bucketdrop/presign'
import { PROXY_LIMIT, StoreError, storeCaller } from '../store/call.ts'
import { UnreadableError } from '../store/look-up.ts'

const UNREACHABLE = 'Check S3_ENDPOINT, and that the store is running.'
const WRONG_REGION = 'The bucket is in another region. Correct S3_REGION and S3_ENDPOINT.'
const BAD_CERTIFICATE =
  "The store's certificate is not trusted. Browsers will refuse it too; install a valid one."

const CAUSES = new Map([
  [
    'SignatureDoesNotMatch',
    'The secret key is wrong. Copy S3_SECRET_ACCESS_KEY again. If it is right, a proxy may be changing the Host header.',
  ],
  [
    'InvalidAccessKeyId',
    'The store does not know this access key. Check S3_ACCESS_KEY_ID, and that S3_ENDPOINT is the store that issued it.',
  ],
  [
    'Unauthorized',
    'The store does not accept this key. Check S3_ACCESS_KEY_ID, that its token has not expired, and that S3_ENDPOINT has the same account.',
  ],
  [
    'PublicEndpointForbidden',
    "This bucket may not be used at the provider's public host. Bind a domain of your own to it, and give that as customDomain (S3_CUSTOM_DOMAIN).",
  ],
  ['InvalidRegion', WRONG_REGION],
  ['AuthorizationHeaderMalformed', WRONG_REGION],
  ['ExpiredToken', 'The temporary credentials have expired. Fetch new ones.'],
  ['NoSuchBucket', 'The bucket does not exist. Create it, or correct S3_BUCKET.'],
  [
    'AccessDenied',
    "These keys are not allowed to do this. Give them that permission in the store's console. Garage also gives this answer for a wrong key or secret, and for S3_SIGNATURE=v2.",
  ],
  ['RequestTimeTooSkewed', "This machine's clock is wrong. Turn on time synchronisation."],
  ['PermanentRedirect', WRONG_REGION],
  ['AuthorizationQueryParametersError', WRONG_REGION],
  [
    'NotImplemented',
    "The store lacks a feature that this request uses. See the store's section in Bucketdrop's manual, at docs/reference/providers.md.",
  ],
  ['ECONNREFUSED', `Nothing listens at this address. ${UNREACHABLE}`],
  ['ENOTFOUND', `The host name does not resolve. ${UNREACHABLE}`],
  ['ERR_SSL_WRONG_VERSION_NUMBER', 'The store speaks plain HTTP. Start S3_ENDPOINT with http://.'],
  ['ERR_SSL_PACKET_LENGTH_TOO_LONG', 'The store speaks plain HTTP. Start S3_ENDPOINT with http://.'],
  ['DEPTH_ZERO_SELF_SIGNED_CERT', BAD_CERTIFICATE],
  ['CERT_HAS_EXPIRED', BAD_CERTIFICATE],
  ['ERR_TLS_CERT_ALTNAME_INVALID', 'The certificate does not cover this host. Try S3_ADDRESSING=path.'],
])

const HINTED_CAUSES: Partial<Record<NonNullable<StoreError['hint']>, string>> = {
  KMS: "These keys may not use the bucket's KMS key. Allow them kms:GenerateDataKey and kms:Decrypt.",
  'download cap': "The account's download cap is used up. Raise it in the store's console.",
  'wrong region': WRONG_REGION,
  'native CORS rules':
    "The bucket has rules from B2's own console or API, and so takes none through S3. Remove them there and run this again, or add s3_put, s3_post and s3_get with any header to them, with: b2 bucket update --cors-rules",
}

const NO_CORS_CALLS =
  'This store takes no CORS rules through S3, so allow the origin in its own settings. Swift: cors_allow_origin, and cors_preflight_allow_origin under [filter:s3api], in proxy-server.conf. MinIO: MINIO_API_CORS_ALLOW_ORIGIN. Then run: bucketdrop doctor'

/** Our own codes, for an answer that is not S3's. */
const NOT_S3 = ['', 'UnexpectedAnswer', 'MissingResult', 'MissingUploadId', 'MissingLength']

/** Throws unless the address answers as S3, and knows the keys and the bucket. */
export async function checkKeys(bucket: Bucket): Promise<void> {
  // Requesting a missing key proves as much as a listing would, and needs fewer permissions.
  const outcome = await storeCaller(bucket)('GetObject', {
    method: 'GET',
    key: `bucketdrop-doctor/${randomUUID()}`,
  }).then(
    () => new StoreError('GetObject', 200, 'UnexpectedAnswer'),
    (error) => error,
  )
  if (outcome.code !== 'NoSuchKey' && outcome.code !== 'AccessDenied') throw outcome
}

/** Describes a failure's cause and how to fix it. Pass `isS3` if the address is already known to be an S3 API. */
export function explain(error: unknown, isS3 = false): string {
  if (!(error instanceof StoreError)) return error instanceof Error ? error.message : String(error)
  if (
    error.summary.includes('BucketCors') &&
    ([405, 501].includes(error.status) || error.code === 'NotImplemented')
  )
    return `${NO_CORS_CALLS} (${error.summary})`
  if (error.status === 413) return `${PROXY_LIMIT} (${error.summary})`
  const hinted = error.hint && HINTED_CAUSES[error.hint]
  if (hinted) return `${hinted} (${error.summary})`
  if (error instanceof UnreadableError) return error.message
  const fallback = !error.status
    ? `The store did not answer. ${UNREACHABLE}`
    : isS3 || !NOT_S3.includes(error.code)
      ? "The store refused this request, or failed to carry it out. Its log may say why. Bucketdrop's manual lists what each store lacks, at docs/reference/providers.md."
      : 'Check that S3_ENDPOINT is the address of the S3 API, and not of a web console.'
  return `${CAUSES.get(error.code) ?? fallback} (${error.summary})`
}
