import { afterAll, afterEach, describe, expect, test, vi } from 'vitest'
import { mockSigner } from '../../../testing/src/mock-signer.ts'
import { startMockServer } from '../../../testing/src/node.ts'
import { BucketdropError, s3 } from '../index.ts'
import { setUp, unwrap } from '../test-support/client.ts'
import { directTo } from '../test-support/direct.ts'
import { storedSuite } from '../test-support/stored-suite.ts'

const [mock, oss] = await Promise.all([startMockServer(), startMockServer({ provider: 'oss' })])
const { bucket } = mock
afterAll(() => Promise.all([mock.close(), oss.close()]))
afterEach(() => vi.useRealTimers())

storedSuite('mock s3', bucket)
storedSuite('mock oss', oss.bucket)

const [ANN, BOB] = [{ id: 'ann' }, { id: 'bob' }]
const HOUR = 3600
const described = { key: 'old/a.png', size: 5, type: 'image/png' }
const refusedWith = (promise, code) => expect(promise).rejects.toMatchObject({ code })
const viewOf = async (client, file, options) => unwrap(await client.view([file], options))
const setClock = (seconds) =>
  vi.useFakeTimers({ now: Date.UTC(2030, 0, 1) + seconds * 1000, toFake: ['Date'] })

async function getsNothing(client, file, code) {
  await refusedWith(viewOf(client, file), code)
  await refusedWith(client.download(file), code)
  await refusedWith(client.delete(file), code)
}

describe('fileFor', () => {
  test('with size and type, neither it nor view calls the bucket, and the limits do not apply', async () => {
    const { endpoint, bob } = setUp(bucket, { maxSize: 1, accept: ['.pdf'] })
    const before = mock.requests.length
    const file = await endpoint.fileFor(BOB, described)
    await viewOf(bob, file)
    expect(await endpoint.verifyReceipt(file.receipt, BOB)).toEqual({
      ...described,
      name: 'a.png',
      id: expect.any(String),
    })
    expect(mock.requests).toHaveLength(before)
  })

  test('the id follows from the key', async () => {
    const { endpoint, ann } = setUp(bucket)
    const { key } = await ann.upload('hello')
    const idOf = async (user, file) =>
      (await endpoint.verifyReceipt((await endpoint.fileFor(user, file)).receipt, user)).id
    const id = await idOf(ANN, { key })
    expect(id).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/)
    expect(await idOf(BOB, { ...described, key })).toBe(id)
    expect(await idOf(ANN, described)).not.toBe(id)
  })

  test('another user gets nothing', async () => {
    const { endpoint, ann } = setUp(bucket, { allowDelete: true })
    const file = await endpoint.fileFor(BOB, { ...described, allowDelete: true })
    await getsNothing(ann, file, 'forbidden')
    expect(await endpoint.verifyReceipt(file.receipt, ANN)).toBeNull()
  })

  test.each([
    [{ name: 'a' }, { name: 'b' }],
    [{ name: '/api/uploads' }, {}],
    [{}, { name: '/api/uploads' }],
  ])('the endpoint %j gives nothing at %j', async (ours, theirs) => {
    const file = await setUp(bucket, { ...ours, allowDelete: true }).endpoint.fileFor(BOB, {
      ...described,
      allowDelete: true,
    })
    const other = setUp(bucket, { ...theirs, allowDelete: true })
    await getsNothing(other.bob, file, 'forbidden')
    expect(await other.endpoint.verifyReceipt(file.receipt, BOB)).toBeNull()
  })

  test('an unnamed endpoint is known by its options, and a change in them drops no file silently', async () => {
    const file = await setUp(bucket, { maxSize: 9 }).endpoint.fileFor(BOB, described)
    await viewOf(setUp(bucket, { maxSize: 9 }).bob, file)
    for (const options of [{ maxSize: 10 }, { maxSize: 9, key: (file) => file.id }]) {
      const other = setUp(bucket, options)
      await getsNothing(other.bob, file, 'forbidden')
      await refusedWith(other.endpoint.verifyReceipt(file.receipt, BOB), 'receipt_expired')
    }
  })

  test('an expired receipt gets nothing, and no link outlives it', async () => {
    const { endpoint, ann, bob } = setUp(bucket, { allowDelete: true })
    setClock(0)
    const file = await endpoint.fileFor(BOB, { key: (await ann.upload('hello')).key, allowDelete: true })
    expect(file.expiresAt).toBe('2030-01-02T00:00:00.000Z')
    expect((await bob.share({ file, expiresIn: 48 * HOUR })).expiresAt).toEqual(new Date(file.expiresAt))
    for (const left of [2 * HOUR, HOUR, 601, 1]) {
      setClock(24 * HOUR - left)
      const { expiresIn } = await viewOf(bob, file)
      expect(expiresIn).toBeLessThanOrEqual(left + 60)
      expect(expiresIn).toBeGreaterThan(left / 4)
    }
    setClock(24 * HOUR)
    await getsNothing(bob, file, 'receipt_expired')
    await expect(endpoint.verifyReceipt(file.receipt, BOB)).rejects.toBeInstanceOf(BucketdropError)
    await refusedWith(endpoint.verifyReceipt(file.receipt, BOB), 'receipt_expired')
    expect(await endpoint.verifyReceipt(file.receipt, ANN)).toBeNull()
  })

  test("deleting needs both the receipt's leave and the endpoint's", async () => {
    const { endpoint, ann, bob } = setUp(bucket, { allowDelete: (_, user) => user.id === 'bob' })
    const { key } = await ann.upload('hello')
    await refusedWith(bob.delete(await endpoint.fileFor(BOB, { key })), 'forbidden')
    await refusedWith(ann.delete(await endpoint.fileFor(ANN, { key, allowDelete: true })), 'forbidden')
    expect(mock.keys()).toContain(key)
    await bob.delete(await endpoint.fileFor(BOB, { key, allowDelete: true }))
    expect(mock.keys()).not.toContain(key)
  })

  test("no receipt reaches the file that has taken its object's key", async () => {
    const onDeleted = vi.fn()
    const { endpoint, ann, bob } = setUp(bucket, { key: () => 'contested.txt', allowDelete: true, onDeleted })
    setClock(0)
    const own = await ann.upload('hello')
    const files = [
      own,
      await endpoint.fileFor(ANN, { key: own.key, allowDelete: true }),
      await endpoint.fileFor(ANN, { ...own, allowDelete: true }),
    ]
    for (const file of files) await viewOf(ann, file)
    await ann.delete(own)
    setClock(60)
    const taken = await bob.upload('jello')
    for (const file of files) {
      await refusedWith(viewOf(ann, file), 'not_found')
      await refusedWith(ann.download(file), 'not_found')
      await ann.delete(file)
    }
    expect(await bob.read(taken)).toBe('jello')
    expect(onDeleted).toHaveBeenCalledOnce()
  })

  test.each([
    [{ key: undefined }, /not a valid key/],
    [{ key: 'a/../b' }, /segment/],
    [{ size: '5' }, /size must be/],
    [{ expiresIn: 0 }, /expiresIn must be/],
    [{ allowDelete: true }, /endpoint's allowDelete/],
  ])('%j is refused', (change, message) =>
    expect(setUp(bucket).endpoint.fileFor(BOB, { ...described, ...change })).rejects.toThrow(message),
  )

  // Pages hold receipts like these. Never make them anew: a failure here means that a release breaks theirs.
  test('version 1 still opens', async () => {
    const { default: samples } = await import('../test-support/grants-v1.json')
    vi.useFakeTimers({ now: new Date(samples.madeAt), toFake: ['Date'] })
    for (const { options, receipt } of samples.grants) {
      const { endpoint, bob } = setUp(bucket, options)
      expect(await endpoint.verifyReceipt(receipt, BOB)).toEqual({
        ...described,
        name: 'a.png',
        id: samples.id,
      })
      await viewOf(bob, { receipt })
      expect((await endpoint.verifyReceipt((await endpoint.fileFor(BOB, described)).receipt, BOB)).id).toBe(
        samples.id,
      )
    }
  })
})

describe('view', () => {
  const urlAt = async (seconds, { on = bucket, expiresIn, ...how } = {}) => {
    setClock(seconds)
    const { endpoint, bob } = setUp(on)
    return viewOf(bob, await endpoint.fileFor(BOB, { ...described, expiresIn }), how)
  }

  test('a URL stays the same for an hour on any instance, and has an hour left', async () => {
    const [first, last, next] = [await urlAt(1), await urlAt(HOUR - 1), await urlAt(HOUR)]
    expect(last).toEqual({ url: first.url, expiresAt: new Date('2030-01-01T02:00:00Z'), expiresIn: HOUR + 1 })
    expect(next.url).not.toBe(first.url)
    expect((await urlAt(100, { expiresIn: 600 })).url).toBe((await urlAt(1, { expiresIn: 600 })).url)
    expect(await urlAt(100, { fresh: true })).toMatchObject({
      url: expect.stringContaining('T000140Z'),
      expiresIn: 2 * HOUR,
    })
  })

  test.each([1, 61, 600])('maxLinkExpiresIn: %i holds', async (maxLinkExpiresIn) => {
    setClock(1234)
    const { bob } = setUp(bucket, { maxLinkExpiresIn, shareKey: () => true })
    const { expiresIn } = await viewOf(bob, { key: 'a.png' })
    expect(expiresIn).toBeLessThanOrEqual(maxLinkExpiresIn)
    expect(expiresIn).toBeGreaterThanOrEqual(maxLinkExpiresIn / 2)
  })

  test('temporary keys are renewed in time, and sign nothing from before they were seen', async () => {
    const credentials = () => ({
      accessKeyId: 'a',
      secretAccessKey: 'b',
      sessionToken: `t${Date.now()}`,
      expiration: new Date(Date.now() + 900_000),
    })
    const on = s3({ bucket: 'uploads', region: 'us-east-1', endpoint: mock.url, credentials })
    const first = await urlAt(600, { on })
    expect(first).toMatchObject({ url: expect.stringContaining('T001000Z'), expiresIn: 900 })
    expect((await urlAt(900, { on })).url).toBe(first.url)
    expect(await urlAt(1800, { on })).toMatchObject({
      url: expect.stringContaining('T003000Z'),
      expiresIn: 900,
    })
  })

  test('each file is judged alone, and a key that holds its id costs at most one look', async () => {
    const { endpoint, ann, bob } = setUp(bucket, {
      key: (file) => `k/${file.id}`,
      shareKey: (key) => key.startsWith('public/'),
    })
    const picture = { name: 'a.png', type: 'image/png' }
    const [own, others] = [await ann.upload('a', picture), await bob.upload('b', picture)]
    const given = await endpoint.fileFor(ANN, others)
    await viewOf(ann, given)
    const before = mock.requests.length
    const results = await ann.view([
      own,
      given,
      others,
      { key: 'public/a.png' },
      { key: 'b.png' },
      { key: 'public/../b.png' },
    ])
    expect(results.map((result) => result.code)).toEqual([
      undefined,
      undefined,
      'forbidden',
      undefined,
      'forbidden',
      'bad_request',
    ])
    expect(mock.requests).toHaveLength(before)
  })

  test.each([
    ['s3', mock],
    ['oss', oss],
  ])('on %s, a page is never shown as one, whatever it is said to be', async (_, { bucket }) => {
    const { endpoint, bob } = setUp(bucket, { shareKey: () => true })
    const key = 'page.png'
    await directTo(bucket)('PUT', key, { body: '<script>', headers: { 'content-type': 'text/html' } })
    const files = [
      { key },
      await endpoint.fileFor(BOB, { key }),
      await endpoint.fileFor(BOB, { ...described, key }),
    ]
    const urls = [
      ...(await bob.view(files)).map(({ url }) => url),
      await endpoint.downloadUrl({ key, disposition: 'inline' }),
    ]
    for (const url of urls) {
      const { headers } = await fetch(url)
      expect(`${headers.get('content-disposition')} ${headers.get('content-type')}`).toMatch(
        /^attachment|image\/png$/,
      )
    }
  })

  test('mockSigner offers it, with its faults', async () => {
    const signer = mockSigner()
    const file = await signer.endpoint.fileFor({ id: 'test' }, described)
    signer.bucket.inject({ on: 'signer:view', kind: 'unavailable' })
    expect((await signer.describe()).view).toBe(true)
    await refusedWith(signer.view([file]), 'signer_unreachable')
    expect((await viewOf(signer, file)).url).toContain('old/a.png')
  })
})

test('onDeleted hears of each delete, and again after it has failed', async () => {
  const onDeleted = vi.fn().mockRejectedValueOnce(new Error('The database is down.'))
  const { endpoint, ann } = setUp(bucket, { allowDelete: true, onDeleted })
  const [first, second] = [await ann.upload('a'), await ann.upload('b')]
  await refusedWith(ann.delete(first), 'server_error')
  await ann.delete(first)
  await endpoint.deleteObject(second.key)
  await endpoint.deleteObject(second.key)
  const [a, b] = await Promise.all([first, second].map(({ receipt }) => endpoint.verifyReceipt(receipt, ANN)))
  expect(onDeleted.mock.calls).toEqual([
    [a, ANN],
    [a, ANN],
    [b, undefined],
  ])
})

test('downloadUrl keeps to maxLinkExpiresIn', async () => {
  const { endpoint } = setUp(bucket, { maxLinkExpiresIn: 60 })
  expect(await endpoint.downloadUrl({ key: 'a' })).toContain('Expires=60&')
  await expect(endpoint.downloadUrl({ key: 'a', expiresIn: 61 })).rejects.toThrow(/at most 60/)
})

test.each([
  '.bucketdrop/a',
  '//.bucketdrop/a',
  '\\.bucketdrop\\a',
  './.bucketdrop/a',
  'x/../.bucketdrop/a',
  'x\\..\\.BucketDrop/a',
])('nothing reaches %j', async (key) => {
  const { endpoint, ann } = setUp(bucket, { key: () => key, shareKey: () => true, allowUploadLinks: true })
  const before = mock.requests.length
  for (const attempt of [
    () => ann.begin('a'),
    () => ann.createUploadLink({ expiresIn: 60 }),
    () => ann.download({ key }),
    () => viewOf(ann, { key }),
    () => endpoint.fileFor(ANN, { ...described, key }),
    () => endpoint.deleteObject(key),
    () => endpoint.downloadUrl({ key }),
    () => endpoint.sweep({ prefix: key, inUse: () => [] }),
  ])
    await expect(attempt()).rejects.toThrow(/reserved|segment/)
  expect(mock.requests).toHaveLength(before)
})
