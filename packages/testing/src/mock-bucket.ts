import {
  type Account,
  createOperations,
  keyOf,
  type Operation,
  operationOf,
  refusalOf,
  S3Error,
  verifyForm,
  verifyRequest,
} from '@bucketdrop/local/internal'
import { type Bucket, oss, r2, s3, yandex } from '@bucketdrop/server'
import { bucketStorage, type Uploads } from './bucket-storage.ts'
import { addDomPolyfills } from './dom-polyfills.ts'
import { createFaults, type Fault, type Faults, withFault } from './faults.ts'
import { readForm } from './form-body.ts'
import { applyQuirks, type BufferedCall, type Quirk, writesObject } from './quirks.ts'
import { memoryStorage, type Storage } from './storage.ts'
import { withVersions } from './versions.ts'

/** The options of `createMockBucket`. */
export interface MockBucketOptions {
  /**
   * The provider whose signature and limits `mock.bucket` uses. The mock accepts every kind of signature.
   * Defaults to `s3`.
   */
  provider?: 's3' | 's3-v2' | 'oss' | 'yandex' | 'r2'
  /** The mock's address. Defaults to `http://mock-bucket.localhost`. */
  url?: string
  /** Further addresses of the same mock, which become the bucket's `extraEndpoints`. */
  extraUrls?: readonly string[]
  /**
   * The smallest part size, in bytes. Lower it to test multipart uploads with small files. Defaults to the
   * provider's, which is usually 5 MiB.
   */
  minPartSize?: number
  /** Behaviours of particular stores and bucket policies to simulate. Defaults to none. */
  quirks?: readonly Quirk[]
}

/** One request that the mock bucket answered. */
export interface LoggedRequest {
  /** The S3 operation. */
  operation: Operation
  /** The object's key. Empty for a request to the bucket itself. */
  key: string
  /** The part number, for a part of a multipart upload. */
  part?: number
  /** The HTTP status of the response, or 0 if the connection was cut. */
  status: number
  /** The index in `urls` of the host that received it. It is set only if the mock has several hosts. */
  host?: number
}

/** A host that is `down` cuts each connection, and a `silent` one never answers. */
export type HostState = 'up' | 'down' | 'silent'

/** A fake S3 bucket for tests. You can inspect its contents and make its requests fail. */
export interface MockBucket {
  /** The mock's main address. */
  readonly url: string
  /** `url`, and then the address of each extra host. */
  readonly urls: readonly string[]
  /** A `Bucket` that signs URLs for this mock. Pass it to `createSignerEndpoint`. */
  readonly bucket: Bucket
  /**
   * The last 10,000 requests that the mock answered. It leaves out CORS preflights, and the request that
   * opens a connection early.
   */
  readonly requests: readonly LoggedRequest[]
  /** Set it to false to simulate a bucket that has no CORS rule. Defaults to true. */
  cors: boolean
  /** The active quirks. You can change them at any time. */
  readonly quirks: Set<Quirk>
  /** Handles one S3 request. It returns `Response.error()` to simulate a cut connection. */
  fetch(request: Request): Promise<Response>
  /** Returns the keys of all stored objects. */
  keys(): string[]
  /** Returns an object's bytes, or undefined if it does not exist. */
  read(key: string): Promise<Uint8Array | undefined>
  /** Returns how many versions of an object are stored, including hidden versions but not delete markers. */
  versionCount(key: string): number
  /** The keys of multipart uploads that are neither completed nor aborted. */
  openUploads(): string[]
  /** Discards all unfinished multipart uploads, as a lifecycle rule would. */
  forgetUploads(): void
  /**
   * Makes requests fail. It returns a function that removes the fault.
   *
   * @example
   * createMockBucket().inject({ on: 'upload', kind: 'reset', times: 2 })
   */
  inject(fault: Fault): () => void
  /** Removes all injected faults, and sets every host to `up`. */
  clearFaults(): void
  /**
   * Sets whether the host at this index in `urls` answers requests, including preflights. Unanswered requests
   * are not logged.
   */
  setHost(index: number, state: HostState): void
}

const MAX_LOG = 10_000
const faultTables = new WeakMap<MockBucket, Faults>()

/** The mock endpoint takes its faults from its bucket, so that there is one place to inject them. */
export const faultsOf = (mock: MockBucket): Faults | undefined => faultTables.get(mock)

const partDroppers = new WeakMap<MockBucket, (target: URL) => void>()

/** For a request whose body broke off, and which therefore never reaches `fetch`. */
export const noteBrokenBody = (mock: MockBucket, target: URL): void => partDroppers.get(mock)?.(target)

/** Which of the mock's hosts a URL leads to, in either style, or -1. */
export const hostIndex = ({ urls, bucket }: MockBucket, { host }: URL): number =>
  urls.map((url) => new URL(url).host).findIndex((own) => host === own || host === `${bucket.name}.${own}`)

const credentials = { accessKeyId: 'MOCKACCESSKEY', secretAccessKey: 'mock-secret-key' }

function signerFor(
  endpoint: string,
  { provider = 's3', minPartSize, quirks, extraUrls }: MockBucketOptions,
): Bucket {
  // Without quirks the create-only probe is turned off, so that the log shows only the test's own requests.
  const facts = { minPartSize, probeCreateOnly: quirks?.length ? undefined : false }
  const settings = {
    bucket: 'uploads',
    region: 'us-east-1',
    endpoint,
    extraEndpoints: extraUrls,
    credentials,
    facts,
  }
  if (provider === 'r2') return r2({ ...settings, accountId: 'mock' })
  return provider === 's3-v2' ? s3({ ...settings, signature: 'v2' }) : { s3, oss, yandex }[provider](settings)
}

async function verifiedForm(account: Account, request: Request): Promise<BufferedCall> {
  const { fields, file } = await readForm(request)
  if (!file) throw new S3Error(400, 'MalformedPOSTRequest', 'The form has no file.')
  verifyForm(account, fields, file.length)
  return { key: fields.get('key') ?? '', query: new URLSearchParams(), headers: fields, body: file }
}

async function verifiedCall(
  account: Account,
  request: Request,
  url: URL,
  key: string,
): Promise<BufferedCall> {
  const body = new Uint8Array(await request.arrayBuffer())
  const headers = new Map(request.headers).set('host', url.host).set('content-length', String(body.length))
  verifyRequest(account, { method: request.method, url, key, headers })
  return { key, query: url.searchParams, headers, body }
}

export function mockBucketOn(plainStorage: Storage, options: MockBucketOptions): MockBucket {
  addDomPolyfills()
  const { url = 'http://mock-bucket.localhost' } = options
  const bucket = signerFor(url, options)
  const account = {
    ...credentials,
    bucket: bucket.name,
    region: bucket.region,
    maxExpiresIn: bucket.facts.maxExpiresIn,
  }
  const quirks = new Set(options.quirks)
  if (options.provider === 'r2') quirks.add('failed-resend-drops-part')
  const storage = withVersions(plainStorage, () => {
    if (quirks.has('versioning-suspended')) return 'suspended'
    return quirks.has('versioned') || quirks.has('versioned-overwrites') ? 'on' : 'off'
  })
  const uploads: Uploads = new Map()
  const operations = createOperations(bucketStorage(storage, uploads), bucket.facts.minPartSize)
  const faults = createFaults()
  const requests: LoggedRequest[] = []
  const writeTimes = new Map<string, number>()

  const urls = [url, ...(options.extraUrls ?? [])]
  const hostStates = new Map<number, HostState>()

  function dropPart({ searchParams: query }: URL): void {
    if (quirks.has('failed-resend-drops-part'))
      uploads.get(query.get('uploadId') ?? '')?.parts.delete(Number(query.get('partNumber')))
  }

  async function serve(request: Request): Promise<Response> {
    const target = new URL(request.url)
    let key = keyOf(target, account.bucket)
    const operation = operationOf(request.method, key, target.searchParams)
    if (!operation)
      throw new S3Error(501, 'NotImplemented', 'The mock bucket serves objects and multipart uploads only.')

    // A page that connects ahead must not use up a test's fault, or show in its log.
    if (key === '.bucketdrop/connect' && operation === 'head' && !target.search)
      throw new S3Error(403, 'AccessDenied', 'The request is not signed.')

    // Writes of the endpoint's own records do not count as uploads.
    const isUpload = ['put', 'part', 'form'].includes(operation) && !key.startsWith('.bucketdrop/')
    const fault = faults.take(operation, isUpload ? 'upload' : '')
    const response = await withFault(fault, request, async () => {
      try {
        const call = await (operation === 'form'
          ? verifiedForm(account, request)
          : verifiedCall(account, request, target, key))
        key = call.key
        applyQuirks(quirks, {
          operation,
          call,
          exists: storage.objects.has(key),
          isHidden: storage.isHidden(key),
          isBusy: Date.now() - (writeTimes.get(key) ?? 0) < 1000,
        })
        if (quirks.has('one-write-a-second') && writesObject(operation)) writeTimes.set(key, Date.now())
        if (fault === 'corrupt') call.body[0] = ~(call.body[0] ?? 0)
        if (operation === 'objects' && call.query.has('versions'))
          return new Response(storage.listVersions(call.query.get('prefix') ?? ''))
        const answer = await operations[operation]({ ...call, body: [call.body] })
        if (operation === 'delete' && storage.isHidden(key)) answer.headers.set('x-amz-delete-marker', 'true')
        return answer
      } catch (error) {
        const isLate = operation === 'complete' && quirks.has('late-refusals') && error instanceof S3Error
        return refusalOf(isLate ? new S3Error(200, error.code, error.message) : error)
      }
    })
    const part = Number(target.searchParams.get('partNumber')) || undefined
    const { status } = response
    if (operation === 'part' && (status === 400 || (status === 0 && fault !== 'lost-reply'))) dropPart(target)
    const host = urls.length > 1 && { host: hostIndex(mock, target) }
    if (requests.push({ operation, key, part, status, ...host }) > MAX_LOG) requests.shift()
    return response
  }

  const mock: MockBucket = {
    url,
    urls,
    bucket,
    requests,
    cors: true,
    quirks,
    versionCount: storage.versionCount,
    async fetch(request) {
      const state = hostStates.get(hostIndex(mock, new URL(request.url))) ?? 'up'
      if (state !== 'up')
        return withFault(state === 'down' ? 'reset' : 'stall', request, () => serve(request))
      const preflight = request.method === 'OPTIONS'
      if (preflight && !mock.cors)
        return new S3Error(403, 'AccessForbidden', 'CORS is not enabled for this bucket.').toResponse()
      const response = preflight ? new Response(null) : await serve(request).catch(refusalOf)
      // As on Swift, where the browser then sees only a failed request.
      const hidesCause = response.status === 501 && quirks.has('refuses-create-only')
      if (!mock.cors || response.type === 'error' || hidesCause) return response
      response.headers.set('access-control-allow-origin', '*')
      response.headers.set('access-control-expose-headers', 'ETag')
      if (preflight) {
        response.headers.set('access-control-allow-methods', 'GET, HEAD, PUT, POST, DELETE')
        response.headers.set(
          'access-control-allow-headers',
          request.headers.get('access-control-request-headers') ?? '',
        )
        response.headers.set('access-control-max-age', '3600')
      }
      return response
    },
    keys: () => [...storage.objects.keys()],
    async read(key) {
      const object = storage.objects.get(key)
      return object && new Uint8Array(await object.body.arrayBuffer())
    },
    openUploads: () => [...uploads.values()].map((upload) => upload.key),
    forgetUploads: () => uploads.clear(),
    inject: faults.add,
    clearFaults() {
      faults.clear()
      hostStates.clear()
    },
    setHost(index, state) {
      if (!urls[index])
        throw new RangeError(`The mock has no host ${index}. Its hosts are 0 to ${urls.length - 1}.`)
      hostStates.set(index, state)
    },
  }
  faultTables.set(mock, faults)
  partDroppers.set(mock, dropPart)
  return mock
}

/**
 * Creates an S3 bucket in memory. Like a real store, it checks signatures, expiry, signed headers and
 * Content-MD5.
 *
 * @example
 * const mock = createMockBucket()
 * const signer = mockSigner({ bucket: mock })
 */
export function createMockBucket(options: MockBucketOptions = {}): MockBucket {
  return mockBucketOn(memoryStorage(), options)
}
