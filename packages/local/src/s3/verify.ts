// Deliberately independent of @bucketdrop/presign, so that the signer and this verifier check each other.
import { hmac } from '@noble/hashes/hmac.js'
import { sha1 } from '@noble/hashes/legacy.js'
import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js'
import { denied, expired, S3Error } from './s3-xml.ts'

export interface Account {
  bucket: string
  region: string
  accessKeyId: string
  secretAccessKey: string
  maxExpiresIn: number
}

export interface Received {
  method: string
  url: URL
  key: string
  /** With `host` and `content-length`, which a service worker does not see. */
  headers: Map<string, string>
}

const MAX_SKEW_MS = 15 * 60_000
const V2_SIGNED_PARAMETER =
  /^(acl|cors|delete|lifecycle|location|partNumber|policy|tagging|torrent|uploadId|uploads|versionId|response-.+)$/

const V4 = { prefix: 'X-Amz-', algorithm: 'AWS4-HMAC-SHA256', seed: 'AWS4', scopeEnd: 's3/aws4_request' }
const OSS = {
  prefix: 'x-oss-',
  algorithm: 'OSS4-HMAC-SHA256',
  seed: 'aliyun_v4',
  scopeEnd: 'oss/aliyun_v4_request',
}
type Dialect = typeof V4

export const toBase64 = (bytes: Uint8Array): string => btoa(String.fromCharCode(...bytes))

const percentEncode = (text: string): string =>
  Array.from(utf8ToBytes(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('')

const strictEncode = (text: string): string => text.replace(/[^\w.~-]+/g, percentEncode)

const strictPath = (path: string): string => path.split('/').map(strictEncode).join('/')
const sorted = (pairs: Iterable<[string, string]>): [string, string][] =>
  [...pairs].sort(([a], [b]) => Number(a > b) - Number(a < b))

function expectSignature(given: string | null | undefined, expected: string): void {
  if (given !== expected) {
    throw new S3Error(403, 'SignatureDoesNotMatch', 'The signature does not match the request.')
  }
}

function expectKey(account: Account, id: string | null | undefined): void {
  if (id !== account.accessKeyId) throw new S3Error(403, 'InvalidAccessKeyId', 'No such access key.')
}

const nodeCrypto = globalThis.process?.getBuiltinModule?.('node:crypto')

const sha256Hex = (text: string): string =>
  nodeCrypto?.createHash('sha256').update(text).digest('hex') ?? bytesToHex(sha256(utf8ToBytes(text)))

const hmacHex = (key: Uint8Array, text: string): string =>
  nodeCrypto?.createHmac('sha256', key).update(text).digest('hex') ??
  bytesToHex(hmac(sha256, key, utf8ToBytes(text)))

/** Deriving a key takes longer than the rest of a check, and most requests need the same key as the one before. */
let latest: { secret: string; scope: string; key: Uint8Array } | undefined

function signingKey(secret: string, scope: string): Uint8Array {
  if (latest?.secret !== secret || latest.scope !== scope) {
    let key: Uint8Array = utf8ToBytes(secret)
    for (const part of scope.split('/')) key = hmac(sha256, key, utf8ToBytes(part))
    latest = { secret, scope, key }
  }
  return latest.key
}

function scopedSigner(account: Account, dialect: Dialect, credential: string, timestamp: string) {
  const scope = `${timestamp.slice(0, 8)}/${account.region}/${dialect.scopeEnd}`
  expectKey(account, credential.split('/')[0])
  if (credential !== `${account.accessKeyId}/${scope}`) {
    throw new S3Error(400, 'AuthorizationQueryParametersError', `The credential's scope must be ${scope}.`)
  }
  const key = signingKey(dialect.seed + account.secretAccessKey, scope)
  return { scope, sign: (text: string) => hmacHex(key, text) }
}

/** A V4 signature in the Authorization header, under the names that it would have in a query. */
function headerParameters({ headers }: Received): Map<string, string> | undefined {
  const [algorithm, ...fields] = (headers.get('authorization') ?? '').split(/[ ,]+/)
  if (algorithm !== V4.algorithm) return undefined
  return new Map(fields.map((field) => field.split('=') as [string, string]))
    .set('Date', headers.get('x-amz-date') ?? '')
    .set('Expires', String(MAX_SKEW_MS / 1000))
}

function verifyV4(account: Account, request: Received, dialect: Dialect): void {
  const { method, url, key, headers } = request
  const inHeader = headerParameters(request)
  const isOss = dialect === OSS
  const nameOf = (name: string): string => dialect.prefix + (isOss ? name.toLowerCase() : name)
  const parameter = (name: string): string =>
    (inHeader ? inHeader.get(name) : url.searchParams.get(nameOf(name))) ?? ''
  const timestamp = parameter('Date')
  const { scope, sign } = scopedSigner(account, dialect, parameter('Credential'), timestamp)

  const lifetime = Number(parameter('Expires'))
  if (!(lifetime >= 1 && lifetime <= account.maxExpiresIn)) {
    throw new S3Error(
      400,
      'AuthorizationQueryParametersError',
      `The lifetime must be from 1 to ${account.maxExpiresIn} seconds.`,
    )
  }
  const signedAt = Date.parse(timestamp.replace(/^(....)(..)(..T..)(..)/, '$1-$2-$3:$4:'))
  if (!(Date.now() < signedAt + lifetime * 1000)) throw expired()
  if (signedAt > Date.now() + MAX_SKEW_MS) throw denied('Request is not valid yet')

  const list = parameter(isOss ? 'Additional-Headers' : 'SignedHeaders')
  const signed = new Set(list.split(';').filter(Boolean))
  for (const name of headers.keys()) {
    if (isOss && /^(content-type$|content-md5$|x-oss-)/.test(name)) signed.add(name)
    if (!isOss && (name === 'host' || name.startsWith('x-amz-')) && !signed.has(name))
      throw denied(`The ${name} header is not signed.`)
  }
  const headerValue = (name: string): string =>
    (isOss ? headers.get(name) : headers.get(name)?.replace(/\s+/g, ' ')) ?? ''
  const query = [...url.searchParams]
    .filter(([name]) => name !== nameOf('Signature'))
    .map(([name, value]): [string, string] => [strictEncode(name), strictEncode(value)])

  const canonical = [
    method,
    strictPath(isOss ? `/${account.bucket}/${key}` : decodeURIComponent(url.pathname)),
    sorted(query)
      .map(([name, value]) => (isOss && !value ? name : `${name}=${value}`))
      .join('&'),
    [...signed]
      .sort()
      .map((name) => `${name}:${headerValue(name)}\n`)
      .join(''),
    list,
    'UNSIGNED-PAYLOAD',
  ].join('\n')
  const digest = sha256Hex(canonical)
  expectSignature(parameter('Signature'), sign([dialect.algorithm, timestamp, scope, digest].join('\n')))
}

function signV2(account: Account, { method, url, headers }: Received, time: string): string {
  const amz = sorted([...headers, ...url.searchParams].filter(([name]) => name.startsWith('x-amz-')))
  const subResources = sorted([...url.searchParams].filter(([name]) => V2_SIGNED_PARAMETER.test(name)))
    .map(([name, value]) => (value ? `${name}=${value}` : name))
    .join('&')
  const path = url.hostname.startsWith(`${account.bucket}.`)
    ? `/${account.bucket}${url.pathname}`
    : url.pathname
  const lines = [
    method,
    headers.get('content-md5') ?? '',
    headers.get('content-type') ?? '',
    time,
    ...amz.map(([name, value]) => `${name}:${value}`),
    path + (subResources && `?${subResources}`),
  ]
  return toBase64(hmac(sha1, utf8ToBytes(account.secretAccessKey), utf8ToBytes(lines.join('\n'))))
}

/** Throws an `S3Error` unless the request has a valid, unexpired signature in one of the three schemes. */
export function verifyRequest(account: Account, request: Received): void {
  const { headers } = request
  const query = request.url.searchParams
  const [, headerId, headerSignature] = /^AWS ([^:]+):(.+)$/.exec(headers.get('authorization') ?? '') ?? []

  if (query.get('X-Amz-Algorithm') === V4.algorithm || headerParameters(request))
    verifyV4(account, request, V4)
  else if (query.get('x-oss-signature-version') === OSS.algorithm) verifyV4(account, request, OSS)
  else if (query.has('AWSAccessKeyId')) {
    const expires = query.get('Expires') ?? ''
    expectKey(account, query.get('AWSAccessKeyId'))
    if (!(Date.now() < Number(expires) * 1000)) throw expired()
    expectSignature(query.get('Signature'), signV2(account, request, expires))
  } else if (headerId) {
    const date = headers.get('x-amz-date') ?? headers.get('date') ?? ''
    expectKey(account, headerId)
    if (!(Math.abs(Date.now() - Date.parse(date)) <= MAX_SKEW_MS)) {
      throw new S3Error(403, 'RequestTimeTooSkewed', "The request's time is too far from the store's.")
    }
    expectSignature(headerSignature, signV2(account, request, headers.has('x-amz-date') ? '' : date))
  } else throw denied('The request is not signed.')
}

/** Checks a POST form's fields, whose names are in lower case, against its signed policy. */
export function verifyForm(account: Account, fields: Map<string, string>, size: number): void {
  const field = (name: string): string => (name === 'bucket' ? account.bucket : (fields.get(name) ?? ''))
  const { sign } = scopedSigner(account, V4, field('x-amz-credential'), field('x-amz-date'))
  expectSignature(field('x-amz-signature'), sign(field('policy')))

  const policy = JSON.parse(
    new TextDecoder().decode(Uint8Array.from(atob(field('policy')), (byte) => byte.charCodeAt(0))),
  )
  if (!(Date.now() < Date.parse(policy.expiration)))
    throw denied('Invalid according to Policy: Policy expired.')
  const covered = new Set(['policy', 'x-amz-signature'])
  for (const condition of policy.conditions) {
    const [operator, left, right] = Array.isArray(condition)
      ? condition
      : ['eq', ...Object.entries(condition).flat()]
    if (operator === 'content-length-range') {
      if (size < left) throw new S3Error(400, 'EntityTooSmall', 'The file is smaller than the policy allows.')
      if (size > right) throw new S3Error(400, 'EntityTooLarge', 'The file is larger than the policy allows.')
      continue
    }
    const name = left.replace(/^\$/, '').toLowerCase()
    covered.add(name)
    if (operator === 'eq' ? field(name) !== right : !field(name).startsWith(right))
      throw denied(`The policy does not allow this ${name}.`)
  }
  for (const name of fields.keys())
    if (!covered.has(name)) throw denied(`The policy does not cover the field ${name}.`)
}
