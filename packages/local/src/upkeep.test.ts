// Listing, sweeping, cancelling and revoking on a disk that is large, damaged or full.
import { existsSync, readdirSync, truncateSync } from 'node:fs'
import fsPromises from 'node:fs/promises'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { setUp } from '../../server/src/test-support/client.ts'
import { codeOf, setUpLinks } from '../../server/src/test-support/link-client.ts'
import { clientOf, newDirectory } from './test-support/client.ts'

afterEach(() => vi.useRealTimers())

const pass = (days) => vi.useFakeTimers({ now: Date.now() + days * 86_400_000, toFake: ['Date'] })
const unused = { prefix: '', inUse: () => [] }
const inParts = { parts: {}, md5: undefined }

function newApp(options) {
  const directory = newDirectory()
  const client = clientOf(directory)
  const app = setUpLinks(client.bucket, options)
  vi.stubGlobal('fetch', (url, init) => app.fetch(new URL(url, 'http://app.localhost'), init))
  return { ...app, directory, client, uploads: () => readdirSync(join(directory, 'multipart')) }
}

/** No file can be made, and no folder moved, for as long as `isFull` says so. */
function fillDisk(isFull = () => true) {
  const { open, rename } = fsPromises
  const full = (syscall) => Promise.reject(Object.assign(new Error(), { code: 'ENOSPC', syscall }))
  vi.spyOn(fsPromises, 'open').mockImplementation((file, flags) =>
    flags && isFull() ? full('open') : open(file, flags),
  )
  vi.spyOn(fsPromises, 'rename').mockImplementation((from, to) =>
    isFull() ? full('rename') : rename(from, to),
  )
}

test('the pages of a listing read a large folder once, and a new listing sees new keys', async () => {
  const { put, send, list, remove } = clientOf(newDirectory())
  const keys = Array.from({ length: 30 }, (_, index) => `a/${10 + index}/file`)
  await Promise.all(keys.map((key) => put(key, '')))
  async function page(token) {
    const query = { 'list-type': '2', 'max-keys': '3', 'continuation-token': token }
    const xml = await (await send({ method: 'GET', query })).text()
    return { keys: xml.match(/(?<=<Key>)[^<]+/g), next: /<NextContinuationToken>([^<]+)/.exec(xml)?.[1] }
  }
  const readdir = vi.spyOn(fsPromises, 'readdir')
  const listed = []
  let token: string | undefined
  do {
    const found = await page(token)
    listed.push(...found.keys)
    token = found.next
  } while (token)
  expect([listed, readdir.mock.calls.filter(([folder]) => folder.endsWith('d-a')).length]).toEqual([keys, 1])

  await page()
  await put('a/13-new/file', '')
  await remove('a/14/file')
  expect((await page((await page()).next)).keys).toEqual(['a/13-new/file', 'a/13/file', 'a/15/file'])
  expect(await list({ 'start-after': 'a/38/f' })).toEqual(keys.slice(-2))
})

test('the folder entries that a sweep reads grow in step with its files', async () => {
  async function entriesRead(count) {
    const { bucket, put } = clientOf(newDirectory())
    const { endpoint } = setUp(bucket)
    const headers = { 'x-amz-meta-bucketdrop-id': 'id' }
    await Promise.all(Array.from({ length: count }, (_, index) => put(`${index}/a`, 'x', headers)))
    pass(20)
    await endpoint.sweep(unused)
    pass(2)
    const readdir = vi.spyOn(fsPromises, 'readdir')
    expect((await endpoint.sweep({ ...unused, allowNoneInUse: true })).deleted).toBe(count)
    const read = readdir.mock.settledResults.flatMap(({ type, value }) => (type === 'fulfilled' ? value : []))
    readdir.mockRestore()
    return read.length
  }
  expect(await entriesRead(40)).toBeLessThan(5 * (await entriesRead(10)))
})

test('damaged files do not stop a sweep', async () => {
  const { client, directory, endpoint, uploads } = newApp()
  for (const key of ['a', 'b', 'x'.repeat(200)])
    await client.put(key, 'hello', { 'x-amz-meta-bucketdrop-id': 'id' })
  const [damaged] = [await client.create('c'), await client.create('d')]
  truncateSync(join(directory, 'multipart', damaged, 'upload.json'), 9)
  for (const name of readdirSync(join(directory, 'objects')))
    if (name !== 'f-b') truncateSync(join(directory, 'objects', name), 3)
  pass(1)
  expect(await endpoint.sweep({ ...unused, olderThan: 0, ownsMultipart: () => true })).toMatchObject({
    aborted: 1,
    samples: { deleted: ['b'], kept: [{ key: 'a', reason: 'unknown_age' }] },
  })
  expect(uploads()).toEqual([damaged])
})

test.each(['its creator', 'the app'])('on a full disk, %s can revoke a link', async (who) => {
  const onEvent = vi.fn()
  const { ann, endpoint, download } = newApp({ name: 'files', links: { onEvent } })
  const { id, url } = await ann.createLink({ files: [await ann.upload('hello')], expiresIn: 600 })
  expect(await download(url)).toBe('hello')
  fillDisk()
  await (who === 'the app' ? endpoint : ann).revokeLink(id)
  expect([await codeOf(download(url)), await ann.listLinks()]).toEqual(['link_closed', []])
  expect(onEvent.mock.calls.filter(([{ type }]) => type === 'revoked')).toHaveLength(1)
})

test.each(['a user', 'a guest'])('on a full disk, %s can cancel an upload under a quota', async (who) => {
  const { ann, sender, uploads } = newApp({ limits: () => ({ bytesLeft: 5 }) })
  const { begin, signer } =
    who === 'a user' ? ann : sender((await ann.createRequest({ expiresIn: 600, maxFiles: 1 })).url)
  const { ticket } = await begin('hello', inParts)
  fillDisk(() => uploads().length > 0)
  await signer.abort(ticket)
  expect(uploads()).toEqual([])
  vi.restoreAllMocks()
  expect(await codeOf(begin('hello', inParts))).toBe('ok')
})

test('on a full disk, a sweep notes a file with the reserve, and deletes it without one', async () => {
  const { ann, endpoint, directory, client } = newApp()
  const reserve = join(directory, 'reserve')
  await ann.upload('hello')
  let isReserveUsedUp = false
  fillDisk(() => isReserveUsedUp || existsSync(reserve))
  pass(20)
  expect(await endpoint.sweep(unused)).toMatchObject({ waiting: 1, failed: 0 })
  expect(existsSync(reserve)).toBe(false)
  isReserveUsedUp = true
  pass(2)
  expect([(await endpoint.sweep(unused)).deleted, await client.list()]).toEqual([1, []])
  isReserveUsedUp = false
  await ann.upload('hello')
  expect(existsSync(reserve)).toBe(true)
})
