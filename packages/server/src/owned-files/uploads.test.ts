import { afterAll, expect, test } from 'vitest'
import { startMockServer } from '../../../testing/src/node.ts'
import { createUploads } from '../index.ts'
import { secret } from '../test-support/client.ts'
import { codeOf, later } from '../test-support/link-client.ts'
import { memoryDatabase, setUpUploads } from '../test-support/uploads/client.ts'
import { uploadsSuite } from '../test-support/uploads/suite.ts'

const [mock, versioned] = await Promise.all([startMockServer(), startMockServer({ quirks: ['versioned'] })])
afterAll(() => Promise.all([mock.close(), versioned.close()]))
uploadsSuite('node:sqlite', () => ({ bucket: mock.bucket, database: memoryDatabase() }))

async function setUp(options, { bucket } = mock, database = memoryDatabase()) {
  const app = setUpUploads({ bucket, database }, options)
  await app.uploads.migrate()
  return app
}

async function callsOf(work, { requests } = mock) {
  const before = requests.length
  await work()
  return requests.slice(before)
}

test('under a quota, a small upload costs the server one call to the bucket, and a download none', async () => {
  const { ann, download } = await setUp({ quota: 100, links: true })
  const calls = await callsOf(async () => {
    const link = await ann.createLink({ files: [await ann.upload('one')], expiresIn: 60, maxDownloads: 1 })
    await download(link.url)
  })
  // The first and the last are the browser's.
  expect(calls.map(({ operation }) => operation)).toEqual(['put', 'get', 'get'])
})

test('the test for create-only writes stays under the prefix', async () => {
  const { ann, prefix } = await setUp({}, versioned)
  const calls = await callsOf(() => ann.upload('one'), versioned)
  expect(calls.map(({ key }) => key.startsWith(prefix))).toEqual([true, true, true])
})

test.each([
  [{ database: undefined }, 'database must come from'],
  [{ database: { query() {} } }, 'database must come from'],
  [{ secret: undefined }, 'createUploads: secret is missing'],
  [{ maxSize: 5 }, 'maxSize belongs in a route'],
  [{ allowView: () => true }, 'there is no option allowView'],
  [{ prefix: 'app' }, 'ends in a slash'],
  [{ prefix: '../' }, 'ends in a slash'],
  [{ prefix: '.bucketdrop/' }, 'ends in a slash'],
  [{ quota: '5 GB' }, 'quota must be a number'],
  [{ rateLimit: { files: 5 } }, 'rateLimit.seconds'],
  [{ routes: {} }, 'at least one route'],
  [{ routes: { photo: { accept: 'image/*' } } }, 'route "photo": accept must list'],
  [{ routes: { photo: { visibleTo: 'all' } } }, "visibleTo must be 'everyone'"],
  [{ routes: { inbox: { requests: true } } }, 'needs the option links'],
])('%j is refused with its cure', (options, message) => {
  const valid = { bucket: mock.bucket, secret, database: memoryDatabase(), authorize: () => null }
  expect(() => createUploads({ ...valid, ...options })).toThrow(message)
})

test('a wrong call says what to change, and changes nothing', async () => {
  const { uploads, ann, users, errors, create } = await setUp({ quota: () => '100' })
  await expect(uploads.attach('a', ['id'])).rejects.toThrow('attach needs the user')
  await expect(uploads.attach('a')).rejects.toThrow('Pass [] for none')
  await expect(uploads.attach('a', [], { user: users.ann, route: 'foto' })).rejects.toThrow(
    'must be one of default',
  )
  await expect(uploads.list({})).rejects.toThrow('list: the owner must be')
  await expect(uploads.erase('')).rejects.toThrow('erase: the owner must be')
  await expect(uploads.sweep({ inUse: () => [] })).rejects.toThrow('there is no option inUse')
  expect([await codeOf(ann.begin('x')), errors[0].message]).toEqual([
    'server_error',
    expect.stringContaining('It returned the string 100'),
  ])
  const headers = { 'content-type': 'application/json', 'x-user': 'ann' }
  await create().fetch(
    new Request('http://app.localhost/files', {
      method: 'POST',
      headers,
      body: '{"version":1,"action":"describe"}',
    }),
  )
  expect(errors[1].message).toContain('Set its url option')
})

test('missing tables give an error that names migrate', async () => {
  const { uploads, ann, errors } = setUpUploads({ bucket: mock.bucket, database: memoryDatabase() })
  await expect(uploads.attached('a')).rejects.toThrow('uploads.migrate()')
  expect([await codeOf(ann.begin('x')), errors[0].message]).toEqual([
    'server_error',
    expect.stringContaining('uploads.migrate()'),
  ])
})

test('while the database is down, calls fail clearly and nothing is lost', async () => {
  const real = memoryDatabase()
  let isDown = false
  const unlessDown = (method) => (given) =>
    isDown ? Promise.reject(new Error('connect ECONNREFUSED')) : real[method](given)
  const { uploads, ann, show } = await setUp({}, mock, {
    ...real,
    query: unlessDown('query'),
    batch: unlessDown('batch'),
  })
  const [file, { ticket }] = [await ann.upload('one'), await ann.send('two')]
  isDown = true
  for (const call of [() => ann.begin('x'), () => ann.confirm(ticket), () => ann.delete(file)])
    await expect(call()).rejects.toMatchObject({ code: 'server_error', retryable: true })
  await expect(uploads.sweep({ olderThan: 0 })).rejects.toThrow('The database failed: connect ECONNREFUSED')
  expect(await show(file.url, 'ann')).toBe(500)
  isDown = false
  expect([await show(file.url, 'ann'), await show((await ann.confirm(ticket)).url, 'ann')]).toEqual([
    'one',
    'two',
  ])
})

test('while the bucket refuses, a deleted file is gone all the same, and a later sweep or erase finishes', async () => {
  const { uploads, ann, eve, beta, show, keys, bytes } = await setUp()
  const [file] = [await ann.upload('one'), await eve.upload('two')]
  const repair = mock.inject({ on: 'delete', kind: 'denied', times: Number.POSITIVE_INFINITY })
  await ann.delete(file)
  await expect(uploads.erase(beta)).rejects.toThrow('Call erase again')
  expect([await show(file.url, 'ann'), await bytes(), await uploads.sweep()]).toMatchObject([
    404,
    0,
    { failed: 2, finished: false },
  ])
  repair()
  await uploads.erase(beta)
  expect([await keys(), await uploads.sweep(), await keys()]).toMatchObject([
    [file.key],
    { finished: true },
    [],
  ])
})

test('a multipart upload whose id was lost frees its space, and the sweep aborts it', async () => {
  const { uploads, ann, bytes } = await setUp({ multipart: { threshold: 0 } })
  mock.forgetUploads()
  mock.inject({ on: 'create', kind: 'lost-reply', times: 3 })
  expect([await codeOf(ann.begin('one')), await bytes(), mock.openUploads().length]).toEqual([
    'bucket_unavailable',
    0,
    3,
  ])
  await uploads.sweep()
  expect(mock.openUploads()).toEqual([])
})

test('erase removes the versions of files that were deleted long before', async () => {
  const { uploads, ann, acme, tablesWith } = await setUp({}, versioned)
  const files = [await ann.upload('one'), await ann.upload('two')]
  const versions = () => files.map(({ key }) => versioned.versionCount(key))
  later(7200)
  await ann.delete(files[0])
  await uploads.sweep()
  expect(versions()).toEqual([1, 1])
  await uploads.erase(acme)
  expect([versions(), await tablesWith(acme), await tablesWith(files[0].id)]).toEqual([[0, 0], [], []])
})

test.each(['reset', 'lost-reply', 'corrupt'])("the server's own upload outlasts a %s", async (kind) => {
  const { uploads, users, show } = await setUp()
  for (const size of [3, 11 * 1024 ** 2]) {
    mock.inject({ on: 'upload', kind })
    const file = await uploads.upload(users.ann, new File(['x'.repeat(size)], 'a.bin'))
    expect((await show(file.url, 'ann')).length).toBe(size)
  }
})

test("the server's own upload reads only a few parts ahead", async () => {
  const PART = 5 * 1024 ** 2
  let [read, sent, mostHeld] = [0, 0, 0]
  const { uploads, users } = await setUp({
    async fetch(url, init) {
      const response = await fetch(url, init)
      if (init.method === 'PUT') sent++
      return response
    },
  })
  function pull(controller) {
    if (read === 8) return controller.close()
    mostHeld = Math.max(mostHeld, ++read - sent)
    controller.enqueue(new Uint8Array(PART))
  }
  await uploads.upload(users.ann, {
    name: 'a',
    size: 8 * PART,
    stream: () => new ReadableStream({ pull }, { highWaterMark: 0 }),
  })
  expect([sent, mostHeld]).toEqual([8, 3])
})

test('a failing onEvent breaks nothing', async () => {
  const { ann, errors } = await setUp({ onEvent: () => Promise.reject(new Error('No log.')) })
  await ann.delete(await ann.upload('one'))
  expect(errors.map(({ message }) => message)).toEqual(['No log.', 'No log.'])
})
