// The suites that Ceph runs, on the local bucket, with its files going through toNodeHandler over real HTTP.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { localBucket } from '@bucketdrop/local'
import { createSignerEndpoint, toNodeHandler } from '@bucketdrop/server'
import express from 'express'
import { afterAll, beforeEach, expect, test, vi } from 'vitest'
import { clientOf, setUp } from '../../packages/server/src/test-support/client.ts'
import { copiesSuite } from '../../packages/server/src/test-support/copies-suite.ts'
import { lastingUrlsSuite } from '../../packages/server/src/test-support/lasting-urls-suite.ts'
import { linksSuite } from '../../packages/server/src/test-support/links-suite.ts'
import { quotaSuite } from '../../packages/server/src/test-support/quota-suite.ts'
import { storeSuite } from '../../packages/server/src/test-support/store-suite.ts'
import { storedSuite } from '../../packages/server/src/test-support/stored-suite.ts'
import { sweepSuite } from '../../packages/server/src/test-support/sweep-suite.ts'
import { listen } from '../support/servers.ts'

const folder = mkdtempSync(join(tmpdir(), 'bucketdrop-'))
let count = 0
const newBucket = () => localBucket({ directory: join(folder, String(count++)) })
const shared = newBucket()
/** The bucket that the running test uses. */
let bucket = shared

// The usual body parsers come first, and must leave the files alone.
const app = express().use(express.json(), express.text(), express.urlencoded())
app.use('/api/uploads', (request, response) =>
  toNodeHandler(
    createSignerEndpoint({ bucket, authorize: () => null, allowedOrigins: ['https://other.example'] }),
  )(request, response),
)
const server = await listen(app)
afterAll(() => {
  server.close()
  rmSync(folder, { recursive: true })
})

const realFetch = fetch
beforeEach(() => {
  bucket = shared
  vi.stubGlobal('fetch', (url, init) =>
    String(url).startsWith('http://app.localhost/')
      ? realFetch(String(url).replace('http://app.localhost', server.url), init)
      : bucket.hosted.fetch(new Request(url, init)),
  )
})

storeSuite('local', shared, { mergesParts: false })
lastingUrlsSuite('local', shared)
copiesSuite('local', shared)
quotaSuite('local', shared)
storedSuite('local', shared)
linksSuite('local', shared)
sweepSuite('local', () => {
  bucket = newBucket()
  // This suite injects faults through the `fetch` option, which a hosted bucket has no use for.
  const { hosted, ...plain } = bucket
  return plain
})

test('it needs no secret, and a second copy opens the first one’s receipts and knows its address', async () => {
  const directory = join(folder, 'twice')
  bucket = localBucket({ directory })
  const copy = () => setUp(localBucket({ directory }), { secret: undefined }).endpoint
  await expect(copy().downloadUrl({ key: 'a' })).rejects.toThrow('url option')
  const file = await clientOf(copy()).upload('{ "a": 1 }', { name: 'a.json', type: 'application/json' })
  expect(await copy().verifyReceipt(file.receipt, { id: 'ann' })).toMatchObject({ key: file.key })
  const response = await fetch(await copy().downloadUrl({ key: file.key }), {
    headers: { range: 'bytes=2-4' },
  })
  expect([response.status, await response.text()]).toEqual([206, '"a"'])
})

test('server code can upload a file', async () => {
  const { endpoint } = setUp(bucket, { name: 'files' })
  const file = await endpoint.upload({ id: 'ann' }, new File(['one'], 'a.txt', { type: 'text/plain' }))
  const { url } = await bucket.presign({ method: 'GET', key: file.key, expiresIn: 60 })
  const response = await bucket.hosted.fetch(new Request(url))
  expect(await response.text()).toBe('one')
})

test('no file runs as the app, and nothing is served without a signature', async () => {
  const { ann } = setUp(bucket, { allowInline: ['text/html', 'image/svg+xml'] })
  for (const type of ['text/html', 'image/svg+xml', 'text/javascript']) {
    const file = await ann.upload('<script>1</script>', { name: 'page', type })
    const { url } = await ann.share({ file, expiresIn: 60, disposition: 'inline' })
    const { headers } = await fetch(url)
    expect(headers.get('content-security-policy')).toMatch(/^sandbox allow-downloads;/)
    expect(headers.get('x-content-type-options')).toBe('nosniff')
    const refused = [
      fetch(url, { headers: { 'service-worker': 'script' } }),
      fetch(url.replace(/&.*/, '')),
      fetch(url.replace('object=', 'object=..%2F')),
      fetch(url, { method: 'DELETE' }),
    ]
    expect((await Promise.all(refused)).map(({ ok }) => ok)).toEqual(Array(4).fill(false))
  }
})

test('a page of an allowed origin may upload, and no other', async () => {
  const { request } = await setUp(bucket).ann.begin('one')
  const allowedBy = async (origin) =>
    (await fetch(request.url, { method: 'OPTIONS', headers: { origin } })).headers.get(
      'access-control-allow-methods',
    )
  expect([await allowedBy('https://other.example'), await allowedBy('https://evil.example')]).toEqual([
    'GET, HEAD, PUT',
    null,
  ])
})

test("endpoints that share a folder never get each other's address, or one that a caller made up", async () => {
  const directory = join(folder, 'shared')
  const open = (options) => setUp(localBucket({ directory }), options).endpoint
  const addressOf = async (endpoint) => (await endpoint.downloadUrl({ key: 'a' })).split('?')[0]
  const call = (endpoint, url, headers) =>
    endpoint.fetch(
      new Request(url, {
        method: 'POST',
        headers: { 'x-user': 'ann', 'content-type': 'application/json', ...headers },
        body: '{"version":1,"action":"describe"}',
      }),
    )
  const kinds = [{ name: 'photos' }, { accept: ['.pdf'] }, {}, {}]
  const endpoints = kinds.map(open)
  const addresses = kinds.map((_, index) => `http://localhost/api/${index}`)
  for (const [index, endpoint] of endpoints.entries()) await call(endpoint, addresses[index])
  expect(await Promise.all(endpoints.map(addressOf))).toEqual(addresses)

  // A second copy has only the folder to go by, which cannot tell the last two apart.
  expect(await Promise.all(kinds.slice(0, 2).map(open).map(addressOf))).toEqual(addresses.slice(0, 2))
  await expect(addressOf(open({}))).rejects.toThrow('url option')
  expect(readFileSync(join(directory, 'address-84a6dae49cf04812'), 'utf8')).toBe(addresses[0])

  await call(endpoints[0], addresses[0], { 'x-forwarded-prefix': '/made-up' })
  await call(endpoints[0], addresses[0], { 'x-forwarded-host': 'localhost:1' })
  expect([await addressOf(endpoints[0]), await addressOf(open(kinds[0]))]).toEqual(['/api/0', '/api/0'])

  // An earlier release saved this file.
  writeFileSync(join(directory, 'address'), '/api/old')
  expect([await addressOf(open({ maxSize: 1 })), await addressOf(open({ name: '/api/named' }))]).toEqual([
    '/api/old',
    '/api/named',
  ])
})

test('a PUT with an unsigned Content-Encoding is refused', async () => {
  const { request } = await setUp(bucket).ann.begin('one', { type: 'image/png' })
  const headers = { ...request.headers, 'content-encoding': 'gzip' }
  expect((await fetch(request.url, { method: 'PUT', headers, body: 'one' })).status).toBe(403)
})
