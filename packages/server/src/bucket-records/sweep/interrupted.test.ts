// Sweeps that a host stops, and buckets that are down or full.
import { afterEach, expect, test, vi } from 'vitest'
import { createMockBucket } from '../../../../testing/src/mock-bucket.ts'
import { setUp } from '../../test-support/client.ts'
import { directTo } from '../../test-support/direct.ts'
import sample from '../../test-support/sweep-progress-v1.json' with { type: 'json' }

afterEach(() => vi.useRealTimers())

const pass = (days) => vi.useFakeTimers({ now: Date.now() + days * 86_400_000, toFake: ['Date'] })
const names = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${1000 + index}`)

function newStore(options) {
  const mock = createMockBucket()
  vi.stubGlobal('fetch', (url, init) => mock.fetch(new Request(url, init)))
  const direct = directTo(mock.bucket)
  const put = (keys, headers = { 'x-amz-meta-bucketdrop-id': 'id' }) =>
    Promise.all(keys.map((key) => direct('PUT', key, { body: 'x', headers })))
  const app = setUp(mock.bucket, options)
  const sweep = (more) => app.endpoint.sweep({ prefix: '', inUse: () => [], ...more })

  /** Resolves when the sweep ends, or at the first call that `isStopped`. No later call is sent or answered. */
  const sweepUntil = (isStopped, more) =>
    new Promise((resolve, reject) => {
      let calls = 0
      let hasStopped = false
      function limited(url, init) {
        hasStopped ||= isStopped(++calls, url)
        return hasStopped ? new Promise(() => resolve('stopped')) : fetch(url, init)
      }
      const { endpoint } = setUp(mock.bucket, { ...options, fetch: limited })
      endpoint.sweep({ prefix: '', inUse: () => [], ...more }).then(resolve, reject)
    })
  const under = (prefix) => mock.keys().filter((key) => key.startsWith(prefix))
  return { ...app, mock, direct, put, sweep, sweepUntil, under }
}

test.each(['inUse', 'a link'])('a stopped sweep restarts the wait of a file that %s has', async (user) => {
  const { ann, sweep, sweepUntil } = newStore({ links: true })
  const file = await ann.upload('a')
  pass(20)
  await sweep()
  if (user === 'a link') await ann.createLink({ files: [file], expiresIn: 53 * 3600 })
  pass(2)
  let hasAsked = false
  const inUse = (keys) => {
    hasAsked = true
    return user === 'inUse' ? keys : []
  }
  let later = 0
  // It gets only the calls that it needs to find the file in use, and one more.
  const needed = user === 'inUse' ? 0 : 4
  expect(await sweepUntil(() => hasAsked && ++later > needed + 1, { inUse })).toBe('stopped')
  pass(0.5)
  expect(await sweep()).toMatchObject({ waiting: 1, deleted: 0 })
})

test.each([
  ['few files, none in use', 12, []],
  ['many files, and one in use at the far end', 24, ['z']],
])('daily sweeps of 100 calls get past foreign files: %s', async (_, count, used) => {
  const { ann, mock, put, sweepUntil, under } = newStore({ multipart: { threshold: 1 } })
  await put([...names('a', 110), ...names('y', 110)], {})
  await put([...names('m', count), ...used])
  await ann.begin('in parts')
  pass(20)
  const inUse = (keys) => keys.filter((key) => used.includes(key))
  for (let day = 0; day < 30 && under('m').length; day++) {
    await sweepUntil((calls) => calls > 100, { inUse })
    pass(1)
  }
  expect([under('m'), mock.openUploads(), under('z'), under('a').length]).toEqual([[], [], used, 110])
})

test('stopped sweeps do not believe an empty database either', async () => {
  const { put, sweepUntil, under } = newStore()
  await put([...names('m', 40), 'a'])
  pass(20)
  for (let day = 0; day < 12; day++) {
    const inUse = (keys) => keys.filter((key) => key === 'a' && day === 0)
    await sweepUntil((calls) => calls > 60, { inUse })
    pass(1)
  }
  expect(under('m')).toHaveLength(40)
})

test('a sweep that continues a stopped one sees each file once, and leaves no record', async () => {
  const { put, sweep, sweepUntil, under } = newStore()
  await put(names('a', 60), {})
  pass(20)
  await sweepUntil((calls) => calls > 30)
  expect(under('.bucketdrop')).toHaveLength(1)
  expect([(await sweep()).notOurs, under('.bucketdrop')]).toEqual([60, []])
})

// Never make this sample anew: a failure means that a release misreads it.
test('version 1 of the progress record still opens', async () => {
  const { put, direct, sweep, under } = newStore({ name: 'production', secret: sample.secret })
  await put(['a', 'b', 'c'])
  await direct('PUT', sample.key, { body: sample.value })
  pass(20)
  const inUse = vi.fn(() => [])
  await sweep({ inUse })
  expect([[...new Set(inUse.mock.calls.flat(2))], under(sample.key)]).toEqual([['z', 'c', 'a', 'b'], []])
})

test('a sweep gives up when the bucket is down', async () => {
  let isDown = false
  let calls = 0
  const { put, sweep } = newStore({
    fetch: (url, init) => (isDown && ++calls ? Promise.reject(new Error('down')) : fetch(url, init)),
  })
  await put(names('a', 100))
  pass(20)
  const inUse = () => {
    isDown = true
    return []
  }
  await expect(sweep({ inUse })).rejects.toThrow('GetObject failed')
  expect(calls).toBeLessThan(30)
})

test("an earlier release's records of a new secret do not give away the unnamed endpoint's files", async () => {
  const { ann, mock, direct } = newStore({ secret: sample.mixedRotation.oldSecret })
  await ann.upload('a')
  for (const key of sample.mixedRotation.records) await direct('PUT', key, { body: '' })
  const { endpoint } = setUp(mock.bucket, { name: '/api/photos', secret: sample.secret })
  pass(1)
  const report = await endpoint.sweep({ prefix: '', inUse: () => [], olderThan: 0 })
  expect(report).toMatchObject({ deleted: 0, kept: { other_owner: 1 } })
  expect(sample.mixedRotation.records.join()).toContain(report.samples.kept[0].owner)
})
