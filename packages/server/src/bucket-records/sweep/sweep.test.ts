import { afterEach, expect, test, vi } from 'vitest'
import { createMockBucket } from '../../../../testing/src/mock-bucket.ts'
import { setUp } from '../../test-support/client.ts'
import { directTo } from '../../test-support/direct.ts'
import { sweepSuite } from '../../test-support/sweep-suite.ts'

afterEach(() => vi.useRealTimers())

const DAY = 86_400_000
const everything = { prefix: '', olderThan: 0, inUse: () => [] }

function newStore(options, quirks) {
  const mock = createMockBucket({ quirks })
  vi.stubGlobal('fetch', (url, init) => mock.fetch(new Request(url, init)))
  const direct = directTo(mock.bucket)
  const put = (key) => direct('PUT', key, { body: 'x', headers: { 'x-amz-meta-bucketdrop-id': 'id' } })
  return { mock, direct, put, ...setUp(mock.bucket, options) }
}

sweepSuite('mock', () => newStore().mock.bucket)

test.each(['save', 'link'])(
  'a %s at any moment of a sweep either keeps the file or is refused',
  async (use) => {
    const outcomes = new Set()
    for (let moment = 1, calls = 1; moment <= calls; moment++) {
      let during = () => {}
      const fetching = (url, init) => fetch(url, init).finally(() => during())
      const { endpoint, ann, mock } = newStore({ links: true })
      const cron = setUp(mock.bucket, { fetch: fetching }).endpoint
      const file = await ann.upload('a')
      const sweep = () => cron.sweep({ prefix: '', inUse: () => [] })
      vi.useFakeTimers({ now: Date.now() + 20 * DAY, toFake: ['Date'] })
      await sweep()
      vi.setSystemTime(Date.now() + 2 * DAY)

      let isTaken = null
      calls = 0
      during = async () => {
        if (++calls !== moment) return
        isTaken = await (use === 'save'
          ? endpoint.verifyReceipt(file.receipt, { id: 'ann' }, { checkExists: true })
          : ann.createLink({ files: [file], expiresIn: 60 })
        ).then(Boolean, (error) => error.code !== 'not_found' && Promise.reject(error))
      }
      await sweep()
      if (isTaken) expect(mock.keys()).toContain(file.key)
      outcomes.add(isTaken)
      // A sweep that keeps the file makes fewer calls.
      if (isTaken) calls = moment + 1
    }
    expect([...outcomes]).toEqual([true, false])
  },
)

test('by default it outlasts the ticket of the longest upload link that any endpoint can make', async () => {
  const { endpoint, ann } = newStore({ multipart: { threshold: 1 }, maxLinkExpiresIn: 60 })
  await ann.upload('a')
  await ann.begin('in parts')
  const options = { prefix: '', inUse: () => [] }
  vi.useFakeTimers({ now: Date.now() + 14.5 * DAY, toFake: ['Date'] })
  expect(await endpoint.sweep(options)).toMatchObject({ tooRecent: 2, deleted: 0, aborted: 0 })
  vi.setSystemTime(Date.now() + DAY)
  expect(await endpoint.sweep(options)).toMatchObject({ waiting: 1, deleted: 0, aborted: 1 })
  vi.setSystemTime(Date.now() + 2 * DAY)
  expect(await endpoint.sweep(options)).toMatchObject({ deleted: 1, deletedBytes: 1 })
})

test.each([
  ['fails', () => Promise.reject(new Error('The database is down.'))],
  ['returns nothing', () => {}],
  ['returns a string', (keys) => keys.join()],
  ['returns rows', (keys) => keys.map((key) => ({ key }))],
  ['returns ids', (keys) => keys.map((_, index) => String(index))],
  ['returns keys in another case', (keys) => keys.map((key) => key.toUpperCase())],
  ['returns encoded keys', (keys) => keys.map(encodeURIComponent)],
  ['changes its argument and returns that', (keys) => keys.fill('17')],
])('nothing of a batch goes when inUse %s', async (_, inUse) => {
  const { endpoint, ann, mock, errors } = newStore({ multipart: { threshold: 1 } })
  await ann.upload('a')
  await ann.begin('in parts')
  expect(await endpoint.sweep({ ...everything, inUse })).toMatchObject({ failed: 2, deleted: 0, aborted: 0 })
  expect([mock.keys().length, mock.openUploads().length, errors.length]).toEqual([1, 1, 2])
})

test('it goes on to the next page after a failed batch, and pages through uploads too', async () => {
  const { endpoint, put, direct, mock } = newStore()
  for (let index = 0; index < 520; index++) await put(`a +${index}`)
  for (let index = 0; index < 1010; index++)
    await direct('POST', `b +${index % 7}`, { query: { uploads: '' } })
  const inUse = vi.fn(() => new Set()).mockRejectedValueOnce(new Error('The database is down.'))
  const report = await endpoint.sweep({ ...everything, inUse, ownsMultipart: () => true })
  expect(report).toMatchObject({ failed: 500, deleted: 20, aborted: 1010 })
  expect([report.samples.failed.length, mock.keys().length, mock.openUploads()]).toEqual([100, 500, []])
})

test('an unreadable object is skipped and reported', async () => {
  const { endpoint, put, mock } = newStore()
  await put('a')
  mock.quirks.add('no-reading')
  const { samples } = await endpoint.sweep(everything)
  expect(samples.failed).toEqual([{ key: 'a', reason: expect.stringContaining('s3:GetObject') }])
  expect(mock.keys()).toEqual(['a'])
})

test('a key that passes to a new upload during the sweep is left', async () => {
  const { endpoint, put } = newStore()
  await put('a')
  const inUse = async () => {
    vi.useFakeTimers({ now: Date.now() + 5000, toFake: ['Date'] })
    await put('a')
    return []
  }
  expect(await endpoint.sweep({ ...everything, inUse })).toMatchObject({ tooRecent: 1, deleted: 0 })
})

test('it keeps to its prefix and out of the reserved one, and tells onDeleted unless it is a dry run', async () => {
  const onDeleted = vi.fn()
  const { endpoint, put, mock } = newStore({ onDeleted, deleteVersions: true }, ['versioned'])
  for (const key of ['.bucketdrop/a', '.b', 'c']) await put(key)
  await endpoint.sweep({ ...everything, dryRun: true })
  await endpoint.sweep({ ...everything, prefix: '.b' })
  expect([mock.keys(), mock.versionCount('.b')]).toEqual([['.bucketdrop/a', 'c'], 0])
  expect(onDeleted.mock.calls).toEqual([[expect.objectContaining({ key: '.b', size: 1 }), undefined]])
})

test.each([undefined, '1970-01-01T00:00:00.000Z', 'yesterday'])(
  'a listed time of %s keeps the file',
  async (time) => {
    const { endpoint, put } = newStore({
      fetch: async (url, init) => {
        const text = await (await fetch(url, init)).text()
        return new Response(text.replace(/(?<=<LastModified>)[^<]+/g, time ?? ''))
      },
    })
    await put('a')
    expect(await endpoint.sweep(everything)).toMatchObject({ deleted: 0, kept: { unknown_age: 1 } })
  },
)

test.each([
  [20 * DAY, { wrong_clock: 1 }, 1],
  [-20 * DAY, { wrong_clock: 1 }, 1],
  [600_000, {}, 0],
])("a clock that is %i ms ahead of the store's makes no file look old", async (ahead, kept, errorCount) => {
  const { endpoint, put, errors } = newStore({
    fetch: async (url, init) => {
      const text = await (await fetch(url, init)).text()
      const now = new Date(Date.now() - ahead)
      return new Response(text.replace(/(?<=<LastModified>)[^<]+/g, now.toISOString()), {
        headers: { date: now.toUTCString() },
      })
    },
  })
  await put('a')
  const report = await endpoint.sweep({ ...everything, olderThan: 60 })
  expect([report.deleted, report.failed, report.kept, errors.length]).toEqual([0, 0, kept, errorCount])
})

test('a prefix without its slash stays out of folders with longer names', async () => {
  const { endpoint, put, mock } = newStore()
  for (const key of ['users/1/a', 'users/12/a', 'tmp-1/a']) await put(key)
  expect((await endpoint.sweep({ ...everything, prefix: 'users/1' })).kept).toEqual({ other_folder: 1 })
  await endpoint.sweep({ ...everything, prefix: 'tmp-' })
  expect(mock.keys()).toEqual(['users/12/a'])
})

// Buckets hold ids and records like these. Never make them anew: a failure means that a release misreads them.
test('version 1 of the marks and notes still opens', async () => {
  const { default: sample } = await import('../../test-support/sweep-v1.json')
  vi.useFakeTimers({ now: new Date(sample.madeAt), toFake: ['Date'] })
  const { endpoint, mock, direct } = newStore({ name: 'production', secret: sample.secret })
  for (const [key, id] of Object.entries(sample.objects))
    await direct('PUT', key, { body: 'x', headers: { 'x-amz-meta-bucketdrop-id': id } })
  for (const key of sample.records) await direct('PUT', key, { body: '' })
  vi.setSystemTime(Date.now() + 22 * DAY)
  expect(await endpoint.sweep({ prefix: '', inUse: () => [] })).toMatchObject({
    kept: { held: 1, waiting: 1, other_owner: 1 },
    samples: { deleted: ['unused'] },
  })
  expect(mock.keys()).not.toContain('unused')
})

test('a listing that fails is no empty bucket', async () => {
  const { endpoint, mock } = newStore()
  mock.inject({ on: 'objects', kind: 'html', times: 3 })
  await expect(endpoint.sweep(everything)).rejects.toThrow(/ListObjects failed/)
})

test.each([
  { prefix: undefined },
  { inUse: undefined },
  { olderThan: -1 },
  { olderThan: null },
  { olderThan: '60' },
  { olderThan: 15 * DAY },
  { dryRun: 'yes' },
  { dry_run: true },
  { alsoOwners: ['staging'] },
  { allowNoneInUse: 'no' },
])('%o is refused', (change) =>
  expect(newStore().endpoint.sweep({ ...everything, ...change })).rejects.toThrow(
    `sweep: ${Object.keys(change)}`,
  ),
)
