import { afterAll, expect, test, vi } from 'vitest'
import { createMockBucket } from '../../../../testing/src/mock-bucket.ts'
import { startMockServer } from '../../../../testing/src/node.ts'
import { md5, setUp } from '../../test-support/client.ts'
import { directTo } from '../../test-support/direct.ts'
import { codeOf, later } from '../../test-support/link-client.ts'
import { EIGHT, inParts, quotaSuite, setUpQuota } from '../../test-support/quota-suite.ts'
import sample from '../../test-support/quota-v1.json' with { type: 'json' }

const [mock, overwriting] = await Promise.all([
  startMockServer(),
  startMockServer({ quirks: ['ignores-create-only'] }),
])
afterAll(() => Promise.all([mock.close(), overwriting.close()]))
quotaSuite('mock', mock.bucket)
quotaSuite('create-only ignored', overwriting.bucket, { createOnly: false })

const TWENTY = 'x'.repeat(20)
const state = (bucket = mock) => bucket.keys().filter((key) => key.includes('/quota1/'))

test('without bytesLeft, an upload makes one call and leaves no state', async () => {
  const [calls, before] = [mock.requests.length, state()]
  await setUp(mock.bucket, {
    limits: () => ({ maxSize: 100, bytesLeft: Number.POSITIVE_INFINITY }),
  }).ann.upload('one')
  expect([mock.requests.slice(calls).map(({ operation }) => operation), state()]).toEqual([
    ['put', 'get'],
    before,
  ])
})

test('a batch is admitted in order, and a small file passes a large one that does not fit', async () => {
  const { endpoint, userId } = setUpQuota(mock.bucket)
  const files = [20, 20, 0, 10, 1].map((size) => ({ name: 'a', type: '', size, md5: md5('') }))
  const body = JSON.stringify({ version: 1, action: 'begin', files })
  const headers = { 'content-type': 'application/json', 'x-user': userId }
  const { results } = await (
    await endpoint.fetch(new Request('http://app.localhost/a', { method: 'POST', headers, body }))
  ).json()
  expect(results.map(({ error }) => error?.limit ?? 'ok')).toEqual(['ok', 10, 'ok', 'ok', 0])
})

test.each([
  ['has stored nothing', inParts, false, 901],
  ['has stored a part', inParts, true, 86_402],
  ['is a PUT that never came', {}, false, 901],
  ['is a PUT that was never confirmed', {}, true, 86_402],
])('an abandoned upload that %s gives way in time, and leaves no bytes', async (_, how, sends, seconds) => {
  const { ann, upload, sendAll, storedBytes } = setUpQuota(mock.bucket)
  const begun = await ann.begin(TWENTY, { ...how, name: 'abandoned' })
  if (sends) await sendAll(begun, TWENTY)
  later(seconds - 60)
  expect(await codeOf(upload(TWENTY))).toBe('quota_exceeded')
  vi.setSystemTime(Date.now() + 60_000)
  expect([
    await codeOf(upload(TWENTY)),
    await codeOf(ann.sign({ ticket: begun.ticket }).then(() => ann.confirm(begun.ticket))),
    await storedBytes(),
  ]).toEqual(['ok', expect.stringMatching(/upload_gone|bad_request/), 20])
})

test('the same file gets its room back soon after a lost reply', async () => {
  const { ann, upload } = setUpQuota(mock.bucket)
  await ann.begin(TWENTY, inParts)
  later(21)
  expect(await codeOf(upload(TWENTY, inParts))).toBe('ok')
})

test('a cancel during onUploaded leaves the file', async () => {
  const app = setUpQuota(mock.bucket, { onUploaded: () => app.ann.abort(begun.ticket) })
  const begun = await app.ann.begin(EIGHT)
  await app.sendAll(begun, EIGHT)
  expect([await app.ann.read(await app.ann.confirm(begun.ticket)), await app.room()]).toEqual([EIGHT, 22])
})

test('a wrong bytesLeft fails closed, and upload links are not offered', async () => {
  for (const bytesLeft of [null, '30', Number.NaN]) {
    const { ann, errors } = setUpQuota(mock.bucket, { limits: () => ({ bytesLeft }) })
    expect([await codeOf(ann.begin('one')), errors()[0].message]).toEqual([
      'server_error',
      expect.stringContaining('bytesLeft'),
    ])
  }
  const { ann } = setUpQuota(mock.bucket)
  expect([(await ann.describe()).uploadLinks, await codeOf(ann.createUploadLink({ expiresIn: 60 }))]).toEqual(
    [undefined, 'forbidden'],
  )
})

test('a confirmed file leaves no state, and a sweep clears what the others left', async () => {
  // In this process, so that the store's clock moves with ours.
  const own = createMockBucket()
  vi.stubGlobal('fetch', (url, init) => own.fetch(new Request(url, init)))
  const { ann, upload, endpoint } = setUpQuota(own.bucket)
  await upload(EIGHT)
  expect(state(own)).toEqual([])
  await ann.abort((await ann.begin(EIGHT)).ticket)
  await ann.begin(EIGHT)
  expect(state(own)).toHaveLength(2)
  later(32 * 86_400)
  await endpoint.sweep({ prefix: 'none/', inUse: () => [] })
  expect(state(own)).toEqual([])
})

test('version 1 still holds its room, and gives it back', async () => {
  later((sample.time - Date.now()) / 1000)
  for (const [key, body] of Object.entries(sample.objects)) await directTo(mock.bucket)('PUT', key, { body })
  const { ann } = setUp(mock.bucket, { limits: () => ({ bytesLeft: 30 }) })
  expect((await ann.describe()).bytesLeft).toBe(22)
  await ann.abort(sample.ticket)
  expect((await ann.describe()).bytesLeft).toBe(30)
})
