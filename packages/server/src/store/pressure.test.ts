// Stores and hosts that limit how much, how often or how we may write.
import { inspect } from 'node:util'
import { httpSigner } from '@bucketdrop/signing-client'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createMockBucket } from '../../../testing/src/mock-bucket.ts'
import { doctor } from '../cli/doctor.ts'
import { writePolicyFinding } from '../cli/write-policy.ts'
import { s3 } from '../index.ts'
import { send, setUp, unwrap } from '../test-support/client.ts'
import { codeOf, countOf, setUpLinks, times } from '../test-support/link-client.ts'

afterEach(() => vi.useRealTimers())

const credentials = { accessKeyId: 'MOCKACCESSKEY', secretAccessKey: 'mock-secret-key' }
const inParts = { parts: {}, md5: undefined }

function start(mockOptions, options) {
  const mock = createMockBucket(mockOptions)
  vi.stubGlobal('fetch', (url, init) => mock.fetch(new Request(url, init)))
  const bucketWith = (settings) =>
    s3({ endpoint: mock.url, bucket: 'uploads', region: 'us-east-1', credentials, ...settings })
  return { mock, bucketWith, ...setUpLinks(mock.bucket, options) }
}

/** Runs the clock forward whenever the work is waiting, and says how long it took on that clock. */
async function timed(work) {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout'] })
  const began = Date.now()
  let ended = 0
  const result = work().finally(() => {
    ended = Date.now()
  })
  while (!ended) {
    await new Promise(setImmediate)
    if (!ended) await vi.advanceTimersToNextTimerAsync()
  }
  return { result: await result, ms: ended - began }
}

describe('one write a second to a key', () => {
  test.each(['r2', 's3'])('%s: racing downloads and senders keep to their limits', async (provider) => {
    const { ann, post, sender, errors } = start({ provider, quirks: ['one-write-a-second'] })
    const { result } = await timed(async () => {
      const files = [await ann.upload('one')]
      const { url } = await ann.createLink({ files, expiresIn: 600, maxDownloads: 5 })
      const { upload } = sender((await ann.createRequest({ expiresIn: 600, maxFiles: 3 })).url)
      return [
        countOf(await times(30, async () => (await post(url, { file: 0 })).status)),
        countOf(await times(10, (index) => codeOf(upload('one', { name: `${index}.txt` })))),
      ]
    })
    expect([...result, errors()]).toEqual([{ 303: 5, 410: 25 }, { ok: 3, too_many_files: 7 }, []])
  })

  test('a store that is always create-only gets no key written twice', async () => {
    const { ann, download, mock } = start({ provider: 'r2', quirks: ['one-write-a-second'] })
    const files = [await ann.upload('one', { md5: undefined })]
    const { url } = await ann.createLink({ files, expiresIn: 600, maxDownloads: 2 })
    expect([await download(url), await download(url)]).toEqual(['one', 'one'])
    expect(mock.requests.filter(({ status }) => status === 429 || status === 412)).toEqual([])
  })

  test('on an unknown store, being throttled proves nothing', async () => {
    const { ann, mock, download } = start({ quirks: ['one-write-a-second'] })
    expect(await codeOf(ann.begin('one', { md5: undefined }))).toBe('bad_request')
    const { result } = await timed(async () => {
      const { url } = await ann.createLink({
        files: [await ann.upload('one')],
        expiresIn: 600,
        maxDownloads: 5,
      })
      mock.quirks.add('versioned-overwrites')
      return times(3, () => codeOf(download(url)))
    })
    expect(result).toEqual(Array(3).fill('unsupported'))
  })
})

describe('a store that asks us to slow down', () => {
  test.each([
    ['throttled', 3000],
    ['slow-down', 4000],
  ])('%s twice is waited out for at least %i ms', async (kind, least) => {
    const { ann, mock } = start()
    mock.inject({ on: 'get', kind, times: 2 })
    const { result, ms } = await timed(() => codeOf(ann.upload('one')))
    expect([result, ms >= least, ms <= least * 1.5]).toEqual(['ok', true, true])
  })

  test.each([() => '30', () => new Date(Date.now() + 30_000).toUTCString()])(
    'a long Retry-After is passed on to the browser',
    async (header) => {
      const { mock } = start()
      const file = await setUp(mock.bucket).ann.upload('one')
      const fetch = vi.fn(async () => new Response('', { status: 503, headers: { 'retry-after': header() } }))
      const { ann } = setUp(mock.bucket, { fetch })
      const failure = { code: 'bucket_unavailable', retryAfter: expect.closeTo(30, -1) }
      await expect(ann.confirm(file.ticket)).rejects.toMatchObject(failure)
      await expect(ann.download(file)).rejects.toMatchObject(failure)
      expect(fetch).toHaveBeenCalledTimes(2)
    },
  )
})

describe('a policy that demands If-None-Match', () => {
  test('lets every write through', async () => {
    const { ann, download, sender, mock, errors } = start({ quirks: ['demands-create-only'] })
    const files = [await ann.upload('one'), await ann.upload('two', { md5: undefined })]
    const { url } = await ann.createLink({ files, expiresIn: 600, maxDownloads: 1 })
    const { upload } = sender((await ann.createRequest({ expiresIn: 600, maxFiles: 5 })).url)
    for (const name of ['a', 'b', 'c', 'd']) await upload('three', { ...inParts, name })
    expect([await download(url, 1), errors()]).toEqual(['two', []])
    // Each of the two instances learns it from one denial at most.
    expect(mock.requests.filter(({ status }) => status === 403).length).toBeLessThanOrEqual(2)
  })

  test('is named by the doctor, with the writes that cannot pass it', async () => {
    const { mock, bucketWith } = start({ quirks: ['demands-create-only'] })
    const withoutHeader = bucketWith({ facts: { createOnlyHeaders: null } })
    expect(await writePolicyFinding(mock.bucket)).toMatch(/^note.*postForms.*s3:ObjectCreationOperation/s)
    expect(await writePolicyFinding(withoutHeader)).toMatch(/^WARN.*S3_CREATE_ONLY/s)
    mock.quirks.clear()
    expect(await writePolicyFinding(mock.bucket)).toBeUndefined()
    mock.inject({ on: 'put', kind: 'denied', times: 2 })
    expect([await writePolicyFinding(mock.bucket), mock.keys()]).toEqual([undefined, []])
  })
})

test('the doctor passes a store with both limits on writes, and names the policy', async () => {
  const { mock } = start({ quirks: ['demands-create-only', 'one-write-a-second'] })
  const lines = []
  expect(await doctor(mock.bucket, [], (line) => lines.push(line))).toBe(true)
  expect(lines.join('\n')).toMatch(/second PUT to the same key was refused.*demands If-None-Match/s)
  expect(mock.keys()).toEqual([])
})

test('keys that end before their expiration are fetched again, but not for every refusal', async () => {
  const { mock, bucketWith } = start()
  const source = vi.fn(() => ({
    ...credentials,
    sessionToken: 't',
    expiration: new Date(Date.now() + 3.6e6),
  }))
  const { ann } = setUp(bucketWith({ credentials: source }))
  mock.inject({ on: 'get', kind: 'expired-token' })
  await ann.upload('one')
  expect(source).toHaveBeenCalledTimes(2)
  mock.inject({ on: 'get', kind: 'expired-token', times: 2 })
  expect([await codeOf(ann.upload('one')), source.mock.calls.length]).toEqual(['bucket_denied', 2])
})

describe('maxBatch', () => {
  const quota = { limits: () => ({ bytesLeft: 1000 }) }
  const copies = { copies: [320, 640] }
  const described = (count) =>
    Array.from({ length: count }, (_, index) => ({ name: `${index}.png`, type: '', size: 1, parts: {} }))

  test('is announced, and bounds each batch of users and senders', async () => {
    const { ann, sender, fetch } = start({}, { maxBatch: 2 })
    const { url } = await ann.createRequest({ expiresIn: 60, accept: ['.a', '.b', '.c'] })
    expect([await ann.describe(), await sender(url).signer.describe()]).toMatchObject([
      { maxBatch: 2 },
      { maxBatch: 2 },
    ])
    const three = (item) => Array(3).fill(item)
    const uploads = [
      { action: 'begin', files: described(3) },
      { action: 'sign', items: three({ ticket: 't' }) },
      { action: 'confirm', tickets: three('t') },
    ]
    const stored = ['view', 'createLink'].map((action) => ({
      action,
      files: three({ key: 'k' }),
      expiresIn: 60,
    }))
    for (const [address, bodies] of [
      [url, uploads],
      [url.split('?')[0], [...uploads, ...stored]],
    ])
      for (const body of bodies) {
        const headers = { 'content-type': 'application/json', 'x-user': 'ann' }
        const response = await fetch(address, {
          method: 'POST',
          headers,
          body: JSON.stringify({ version: 1, ...body }),
        })
        expect((await response.json()).error).toMatchObject({ code: 'request_too_large', limit: 2 })
      }
  })

  test.each([0, 101, 1.5, '10'])('refuses %j', (maxBatch) => {
    expect(() => start({}, { maxBatch })).toThrow('maxBatch must be a whole number from 1 to 100')
  })

  test.each([
    ['a user', 10, {}],
    ['a sender', 3, {}],
    ['a user', 4, quota],
    ['a sender', 2, quota],
    ['a user', 5, copies],
    ['a sender', 2, copies],
    ['a user', 2, { ...quota, ...copies }],
    ['a sender', 1, { ...quota, ...copies }],
  ])(
    "the manual's value for %s, %i, keeps each call within 50 subrequests (%#)",
    async (who, maxBatch, more) => {
      let calls = 0
      const counted = (url, init) => ++calls && fetch(url, init)
      const options = {
        maxBatch,
        fetch: counted,
        multipart: { threshold: 0 },
        key: (file) => file.name,
        ...more,
      }
      const { ann, userId, fetch: toEndpoint } = start({ quirks: ['versioned'] }, options)
      const costs = []
      async function measured(work) {
        calls = 0
        const result = await work()
        costs.push(calls)
        return result
      }
      const request = await ann.createRequest({ expiresIn: 60, maxFiles: 1000 })
      const signer = httpSigner(who === 'a user' ? request.url.split('?')[0] : request.url, {
        fetch: toEndpoint,
        headers: { 'x-user': userId },
      })
      const tickets = (await measured(() => signer.begin(described(maxBatch)))).map(({ ticket }) => ticket)
      for (const ticket of tickets) await send(unwrap(await signer.sign([{ ticket, part: 1 }])).request, 'a')
      const appearance = { image: { width: 900, height: 900 }, copies: [{ width: 320 }, { width: 640 }] }
      const files = await measured(() => signer.confirm(tickets, Array(maxBatch).fill(appearance)))
      expect(files.map(({ size }) => size)).toEqual(Array(maxBatch).fill(1))
      if (who === 'a user') await measured(() => ann.createLink({ files, expiresIn: 60, maxDownloads: 5 }))
      expect(Math.min(...costs)).toBeGreaterThan(0)
      expect(Math.max(...costs)).toBeLessThanOrEqual(50)
    },
  )

  test("is named as the cure when the host's limit is reached", async () => {
    const fetch = vi.fn(() => Promise.reject(new Error('Too many subrequests.')))
    const { ann, errors } = start({}, { fetch })
    expect(await codeOf(ann.upload('one'))).toBe('bucket_unavailable')
    expect([errors().map(String), fetch.mock.calls.length]).toEqual([
      [expect.stringContaining('maxBatch')],
      1,
    ])
  })
})

test('a call that gets no answer keeps its cause, without the signed URL', async () => {
  const fetch = async (url) => {
    const cause = Object.assign(new Error('certificate has expired'), { code: 'CERT_HAS_EXPIRED', url })
    throw new TypeError(`request to ${url} failed`, { cause })
  }
  const { ann, errors } = start({}, { fetch })
  expect(await codeOf(ann.upload('one'))).toBe('bucket_unavailable')
  expect(errors()[0].cause).toMatchObject({
    message: 'request to [hidden] failed',
    cause: { message: 'certificate has expired', code: 'CERT_HAS_EXPIRED' },
  })
  expect(inspect(errors(), { depth: 9 })).not.toMatch(/X-Amz/i)
})
