import { beforeEach, expect, test, vi } from 'vitest'
import { createMockBucket, type MockBucket } from '../../../../testing/src/mock-bucket.ts'
import { send, setUp } from '../../test-support/client.ts'
import { copyOf, signCopies } from '../../test-support/copies-client.ts'
import sample from '../../test-support/deleted-v1.json' with { type: 'json' }
import { directTo } from '../../test-support/direct.ts'
import { codeOf, later, setUpLinks } from '../../test-support/link-client.ts'

let mock: MockBucket
beforeEach(() => {
  mock = createMockBucket()
  vi.stubGlobal('fetch', (url, init) => mock.fetch(new Request(url, init)))
})

const DAY = 86_400
const records = () => mock.keys().filter((key) => key.startsWith('.bucketdrop/deleted/'))

test.each([
  ['the default key', {}],
  ['a key without the id', { key: () => 'a.png' }],
])('neither its ticket nor its URL brings back a file with %s that was taken down', async (_, options) => {
  const app = setUpLinks(mock.bucket, {
    allowView: () => true,
    shareKey: () => true,
    copies: [320],
    onUploaded() {},
    ...options,
  })
  const { ann, endpoint } = app
  const user = { id: app.userId }
  const file = await ann.upload('one', { name: 'a.png', type: 'image/png' })
  const { key, ticket, receipt } = file
  const link = await ann.createLink({ files: [file], expiresIn: 600 })
  const statusOfUrl = async () => (await app.fetch(file.url)).status
  expect(await statusOfUrl()).toBe(302)

  await endpoint.deleteObject(key)
  expect(await codeOf(ann.sign({ ticket }))).toBe('upload_gone')
  expect(await codeOf(signCopies(ann.signer, ticket, [copyOf(320, 'c')]))).toBe('upload_gone')
  expect((await send(file.request, 'one')).status).toBe(200)
  expect([await statusOfUrl(), await endpoint.verifyReceipt(receipt, user, { checkExists: true })]).toEqual([
    404,
    null,
  ])
  const uses = [app.download(link.url), ann.read(file), ann.read({ key }), endpoint.fileFor(user, { key })]
  expect(await Promise.all(uses.map(codeOf))).toEqual(Array(4).fill('not_found'))
  expect([await codeOf(ann.confirm(ticket)), await mock.read(key)]).toEqual(['upload_gone', undefined])

  expect(await ann.read(await ann.upload('two', { name: 'a.png', type: 'image/png' }))).toBe('two')
  expect(app.errors()).toEqual([])
})

test("a user's own delete leaves no record, and does not ward off a takedown", async () => {
  const { ann, endpoint } = setUp(mock.bucket, { allowDelete: true })
  const file = await ann.upload('one')
  await ann.delete(file)
  expect(mock.keys()).toEqual([])
  await endpoint.deleteObject(file.key)
  expect(await codeOf(ann.sign({ ticket: file.ticket }))).toBe('upload_gone')
})

test('the record stays for as long as a file that was put back', async () => {
  const { ann, endpoint } = setUp(mock.bucket)
  const [gone, back] = [await ann.upload('one'), await ann.upload('two')]
  for (const { key } of [gone, back]) await endpoint.deleteObject(key)
  await send(back.request, 'two')
  later(16 * DAY)
  await endpoint.sweep({ prefix: '', inUse: (keys) => keys })
  expect([records().length, await codeOf(ann.read(back))]).toEqual([1, 'not_found'])
  await endpoint.sweep({ prefix: '', inUse: () => [], olderThan: 0, allowNoneInUse: true })
  expect([records(), await mock.read(back.key)]).toEqual([[], undefined])
})

test('credentials that are kept out of .bucketdrop/ still upload, share and delete', async () => {
  const { ann, endpoint, errors } = setUp(mock.bucket, {
    fetch: async (url, init) =>
      url.includes('/.bucketdrop/') ? new Response('', { status: 403 }) : fetch(url, init),
  })
  const file = await ann.upload('one')
  expect(await ann.read(file)).toBe('one')
  await endpoint.deleteObject(file.key)
  expect([mock.keys(), errors.map(String)]).toEqual([[], [expect.stringContaining('.bucketdrop/deleted/')]])
})

test('version 1 still ends its ticket, and still owes its hook', async () => {
  later((sample.time - Date.now()) / 1000)
  for (const [key, body] of Object.entries(sample.objects)) await directTo(mock.bucket)('PUT', key, { body })
  const onDeleted = vi.fn()
  const { ann, endpoint } = setUp(mock.bucket, { onDeleted })
  expect(await codeOf(ann.sign({ ticket: sample.ticket }))).toBe('upload_gone')
  await endpoint.deleteObject(sample.key)
  expect(onDeleted.mock.calls).toEqual([[expect.objectContaining({ key: sample.key, size: 3 }), undefined]])
})
