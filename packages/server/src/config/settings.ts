import type { Bucket } from '@bucketdrop/presign'
import { MAX_BATCH, MAX_COPIES, MAX_COPY_WIDTH } from '../protocol/limits.ts'
import { isHosted } from '../store/hosted-bucket.ts'
import type { Secrets } from '../tokens/seal.ts'
import type { EndpointOptions, Limits, UserLimits } from './options.ts'

/** The options, checked and with their defaults. */
export interface Settings extends Secrets {
  origins: string[]
  maxBatch: number
  /** The widths of small copies, the narrowest first. */
  copies: number[] | undefined
  uploadExpiresIn: number
  maxLinkExpiresIn: number
  multipartThreshold: number
  partSize: number
  /** True if the part size is fixed, so the browser may not change it. */
  isPartSizeExact: boolean
  /** The app looks at each file's bytes, so a used upload URL must not be able to change them. */
  isContentChecked: boolean
  /**
   * Every upload needs a checksum. After a delete, a URL without one can store other bytes at the key. Those bytes
   * would skip the content checks, and a lasting URL would show them.
   */
  needsChecksum: boolean
}

export interface ResolvedLimits extends UserLimits {
  maxSize: number
}

/** The smallest part that S3 accepts. On a fast connection the browser merges parts. */
const DEFAULT_PART_SIZE = 5 * 1024 ** 2

const DEFAULT_MAX_SIZE = 5 * 1024 ** 3
const ACCEPT_PATTERN = /^\s*(\.[^\s,/]+|[\w.+*-]+\/[\w.+*-]+)\s*$/

export function fail(message: string): never {
  throw new TypeError(`createSignerEndpoint: ${message}`)
}

/** The local bucket's secret is made at its first use, so that building an app writes nothing. */
function secretsOf({ bucket, secret }: EndpointOptions): () => Settings['secrets'] {
  if (isHosted(bucket) && ![secret].flat().some(Boolean)) return () => [bucket.hosted.secret()]
  const given = readSecrets(secret)
  return () => given
}

function checkUrl(url: string | undefined): void {
  if (url === undefined || (/^(https?:\/)?\/[^/?#\\][^?#]*$/i.test(url) && URL.canParse(url, 'http://a')))
    return
  fail('url must be the address of the endpoint, with no query, as in "https://app.example/api/uploads".')
}

function readSecrets(secret: EndpointOptions['secret']): Settings['secrets'] {
  const advice = 'Make one with: openssl rand -base64 32'
  const [current, ...older] = [secret].flat().map((value) => (typeof value === 'string' ? value.trim() : ''))
  if (!current)
    fail(`secret is missing. If it comes from an environment variable, check that it is set. ${advice}`)
  // An older secret's variable is unset for most of an app's life.
  const secrets: Settings['secrets'] = [current, ...older.filter(Boolean)]
  if (secrets.some((value) => value.length < 32 || new Set(value).size < 8 || /^(.{1,8})\1+$/.test(value))) {
    fail(`secret is too weak: it needs at least 32 random characters. ${advice}`)
  }
  return secrets
}

export function wholeNumber(name: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value
  fail(`${name} must be a whole number from ${min} to ${max}; it is ${value}.`)
}

function readOrigin(origin: string): string {
  if (/^https?:\/\/[^/*]+\/?$/i.test(origin) && URL.canParse(origin)) return new URL(origin).origin
  fail(`allowedOrigins takes exact origins such as "https://app.example"; it has "${origin}".`)
}

function readCopies(copies: EndpointOptions['copies']): Settings['copies'] {
  if (copies === undefined) return undefined
  if (!Array.isArray(copies) || copies.length > MAX_COPIES)
    fail(`copies must list at most ${MAX_COPIES} widths in pixels, as in [320, 1280].`)
  const widths = copies.map((width) => wholeNumber('each width in copies', width, 16, MAX_COPY_WIDTH))
  return [...new Set(widths)].sort((a, b) => a - b)
}

export const isAcceptList = (accept: readonly string[]): boolean =>
  Array.isArray(accept) && accept.length > 0 && accept.every((one) => ACCEPT_PATTERN.test(one))

export function resolveLimits(bucket: Bucket, base: Limits, forUser?: UserLimits): ResolvedLimits {
  const maxSize = forUser?.maxSize ?? base.maxSize ?? DEFAULT_MAX_SIZE
  const accept = forUser?.accept ?? base.accept
  if (typeof maxSize !== 'number' || !(maxSize >= 0))
    fail(`maxSize must be a number of bytes; it is ${maxSize}.`)
  if (accept !== undefined && !isAcceptList(accept)) {
    fail(`accept must list types or extensions, as in ['image/*', '.pdf']. Leave it out to accept any file.`)
  }
  const bytesLeft = forUser?.bytesLeft
  // A database may return a sum as a string or null. Guessing what it means could remove the quota.
  if (bytesLeft !== undefined && (typeof bytesLeft !== 'number' || Number.isNaN(bytesLeft)))
    fail(`limits must return bytesLeft as a number; it is the ${typeof bytesLeft} ${bytesLeft}.`)
  return {
    maxSize: Math.floor(Math.min(maxSize, bucket.facts.maxObjectSize)),
    accept,
    bytesLeft:
      bytesLeft === undefined || bytesLeft === Number.POSITIVE_INFINITY
        ? undefined
        : Math.max(0, Math.floor(bytesLeft)),
  }
}

export function readSettings(options: EndpointOptions): Settings {
  if (typeof options?.bucket?.presign !== 'function') {
    fail('bucket must come from a provider, as in aws({ bucket, region, credentials }).')
  }
  if (typeof options.authorize !== 'function') {
    fail('authorize is required. It takes the Request and returns { id } for a user who may upload, or null.')
  }
  if (options.meta !== undefined && typeof options.meta?.['~standard']?.validate !== 'function') {
    fail('meta must be a Standard Schema, such as z.object({ album: z.string() }) from Zod 3.24 or later.')
  }
  const { facts, signature } = options.bucket
  if (options.postForms && !isHosted(options.bucket) && !(facts.postForms && signature === 'v4')) {
    fail(`postForms is not offered for ${facts.label} with ${signature}. Remove it.`)
  }
  resolveLimits(options.bucket, options)
  checkUrl(options.url)
  const { allowView, publicUrl } = options
  if (allowView !== undefined && typeof allowView !== 'function')
    fail('allowView must be a function, as in (key, user) => Boolean(user).')
  if (
    publicUrl !== undefined &&
    typeof publicUrl !== 'function' &&
    !/^https?:\/\/[^/?#][^?#]*$/i.test(publicUrl)
  )
    fail('publicUrl must be a whole address with no query, as in "https://cdn.example".')
  const secrets = secretsOf(options)
  const { threshold = DEFAULT_PART_SIZE * 2, partSize = DEFAULT_PART_SIZE } = options.multipart ?? {}
  return {
    get secrets() {
      return secrets()
    },
    origins: (options.allowedOrigins ?? []).map(readOrigin),
    maxBatch: wholeNumber('maxBatch', options.maxBatch ?? MAX_BATCH, 1, MAX_BATCH),
    copies: readCopies(options.copies),
    uploadExpiresIn: wholeNumber('uploadExpiresIn', options.uploadExpiresIn ?? 900, 1, facts.maxExpiresIn),
    maxLinkExpiresIn: wholeNumber(
      'maxLinkExpiresIn',
      options.maxLinkExpiresIn ?? facts.maxExpiresIn,
      1,
      facts.maxExpiresIn,
    ),
    multipartThreshold: wholeNumber('multipart.threshold', threshold, 0, facts.maxPutSize),
    // Parts for the local bucket pass through the app, and Next.js middleware truncates a body at 10 MiB.
    isPartSizeExact: options.multipart?.partSize !== undefined || isHosted(options.bucket),
    isContentChecked: readsContent(options),
    needsChecksum: Boolean(allowView) || readsContent(options),
    partSize: wholeNumber('multipart.partSize', partSize, facts.minPartSize, facts.maxPartSize),
  }
}

export const readsContent = ({ checkContent, inspect }: EndpointOptions): boolean =>
  Boolean(checkContent || inspect)
