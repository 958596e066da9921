// Space is held for as long as bytes can arrive, and no longer.
import { beforeEach, expect, test, vi } from 'vitest'
import { createMockBucket, type MockBucket } from '../../../../testing/src/mock-bucket.ts'
import { send, setUp } from '../../test-support/client.ts'
import { copyOf, signCopies } from '../../test-support/copies-client.ts'
import { directTo } from '../../test-support/direct.ts'
import { codeOf, later } from '../../test-support/link-client.ts'
import { EIGHT, inParts, setUpQuota } from '../../test-support/quota-suite.ts'
import sample from '../../test-support/quota-v1.json' with { type: 'json' }
import urlsSample from '../../test-support/urls-v1.json' with { type: 'json' }

let mock: MockBucket
beforeEach(() => {
  mock = createMockBucket()
  vi.stubGlobal('fetch', (url, init) => mock.fetch(new Request(url, init)))
})

const picture = { ...inParts, name: 'a.png', type: 'image/png' }
const copies = [copyOf(320, EIGHT)]
const limits = () => ({ bytesLeft: 30 })

function memoryStore(entries = []) {
  const records = new Map(entries)
  return {
    records,
    get: (key) => records.get(key),
    create: (key, value) => !records.has(key) && Boolean(records.set(key, value)),
    delete: (key) => records.delete(key),
    list: (prefix) => [...records.keys()].filter((key) => key.startsWith(prefix)).sort(),
  }
}

async function guestOf(app, settings) {
  const request = await app.ann.createRequest({ expiresIn: 7200, ...settings })
  return { ...request, ...app.sender(request.url) }
}

test('a cancelled upload and an empty file get no URLs for copies', async () => {
  const guest = await guestOf(setUpQuota(mock.bucket, { copies: [320] }))
  const cancelled = await guest.begin(EIGHT, picture)
  await guest.signer.abort(cancelled.ticket)
  const empty = await guest.begin('', { name: 'a.mp4', type: 'video/mp4' })
  for (const { ticket } of [cancelled, empty])
    expect(await codeOf(signCopies(guest.signer, ticket, copies))).toBe('bad_request')
})

test.each(['cancelled', 'deleted'])('the copies of a %s file count until their URLs expire', async (end) => {
  const { ann, sendAll, upload, room, storedBytes } = setUpQuota(mock.bucket, { copies: [320] })
  for (let count = 0; count < 6; count++) {
    const begun = await ann.begin(EIGHT, picture).catch(() => undefined)
    if (!begun) continue
    const [request] = await signCopies(ann.signer, begun.ticket, copies)
    await sendAll(begun, EIGHT)
    await (end === 'deleted' ? ann.delete(await ann.confirm(begun.ticket)) : ann.abort(begun.ticket))
    await send(request, EIGHT)
  }
  expect([await storedBytes(), await room()]).toEqual([24, 6])
  later(3601)
  expect([await room(), await codeOf(upload('x'.repeat(30))), await storedBytes()]).toEqual([30, 'ok', 30])
})

test('endpoints with and without links.store share a quota', async () => {
  const apps = [{ store: memoryStore() }, undefined].map((links) => setUp(mock.bucket, { limits, links }))
  for (const [first, second] of [apps, apps.toReversed()]) {
    const { ticket } = await first.ann.begin('x'.repeat(30), inParts)
    expect(await codeOf(second.ann.begin(EIGHT))).toBe('quota_exceeded')
    await first.ann.abort(ticket)
  }
})

test('a reservation that an earlier release left in links.store holds its room, and gives it back', async () => {
  later((sample.time - Date.now()) / 1000)
  const store = memoryStore(
    Object.entries(sample.objects).map(([key, value]) => [key.replace('.bucketdrop/links/', ''), value]),
  )
  const { ann } = setUp(mock.bucket, { limits, links: { store } })
  expect((await ann.describe()).bytesLeft).toBe(22)
  await ann.abort(sample.ticket)
  expect([(await ann.describe()).bytesLeft, store.records.size]).toEqual([30, 0])
})

test.each([
  ['the hook', inParts],
  ['the hook', {}],
  ['the copy', inParts],
])('a delete that failed at %s frees the space when it is repeated (%j)', async (step, how) => {
  let isDown = true
  const heard = []
  const { ann, endpoint, sendAll, room } = setUpQuota(mock.bucket, {
    copies: [320],
    fetch: async (url, init) =>
      isDown && step === 'the copy' && init.method === 'DELETE' && url.includes('bdcopy')
        ? new Response('', { status: 403 })
        : fetch(url, init),
    async onDeleted({ key, size }) {
      if (isDown) throw new Error('The database is down.')
      heard.push(size)
      if (how.parts) await endpoint.deleteObject(key)
    },
  })
  const begun = await ann.begin(EIGHT, { name: 'a.png', type: 'image/png', ...how })
  await sendAll(begun, EIGHT)
  const { key } = await ann.confirm(begun.ticket)
  await expect(endpoint.deleteObject(key)).rejects.toThrow()
  isDown = false
  await endpoint.deleteObject(key)
  expect([heard, await room()]).toEqual([[8], 30])
})

test('deleting a file whose hook failed during a sweep frees its space', async () => {
  const failures = [new Error('The database is down.')]
  const { endpoint, upload, room } = setUpQuota(mock.bucket, {
    onDeleted: () => failures.length && Promise.reject(failures.shift()),
  })
  const { key } = await upload(EIGHT, inParts)
  later(60)
  await endpoint.sweep({ prefix: '', inUse: () => [], olderThan: 0, allowNoneInUse: true })
  expect([await mock.read(key), await room()]).toEqual([undefined, 22])
  await endpoint.deleteObject(key)
  expect(await room()).toBe(30)
})

test('a file whose hook failed holds no space once it is deleted', async () => {
  let key = ''
  const { ann, endpoint, sendAll, room } = setUpQuota(mock.bucket, {
    onUploaded(file) {
      key = file.key
      throw new Error('The mail server is down.')
    },
  })
  const begun = await ann.begin(EIGHT, inParts)
  await sendAll(begun, EIGHT)
  expect(await codeOf(ann.confirm(begun.ticket))).toBe('server_error')
  await endpoint.deleteObject(key)
  await ann.abort(begun.ticket)
  expect(await room()).toBe(30)
})

test('an upload under a secret that is gone gives way after a day, and cannot be finished', async () => {
  const before = setUp(mock.bucket, { limits })
  const after = setUp(mock.bucket, { limits, secret: 'another secret, long enough to be accepted' })
  const { ticket } = await before.ann.begin('x'.repeat(30), inParts)
  await before.ann.sendPart(ticket, 1, 'x'.repeat(30))
  later(86_000)
  expect(await codeOf(after.ann.begin(EIGHT))).toBe('quota_exceeded')
  vi.setSystemTime(Date.now() + 401_000)
  expect([await codeOf(after.ann.begin(EIGHT)), await codeOf(before.ann.confirm(ticket))]).toEqual([
    'ok',
    'upload_gone',
  ])
})

test.each(['its maker', 'the app'])("a request that %s revokes frees its guests' space", async (who) => {
  const app = setUpQuota(mock.bucket)
  const [revoked, other] = [await guestOf(app), await guestOf(app)]
  await revoked.begin(EIGHT, inParts)
  const running = await other.begin('one', inParts)
  await (who === 'the app' ? app.endpoint : app.ann).revokeLink(revoked.id)
  expect([await app.room(), mock.openUploads().length]).toEqual([27, 1])
  expect(await codeOf(other.finish(running, 'one'))).toBe('ok')
})

test("a guest's refusal has the request's figure, and never its maker's", async () => {
  const app = setUpQuota(mock.bucket)
  await app.ann.begin('x'.repeat(13), inParts)
  const refusalOf = async (size, settings) =>
    (await guestOf(app, settings)).begin('x'.repeat(size), inParts).catch((error) => error)
  // The first can never fit, and the second only lacks the room that is reserved.
  for (const size of [31, 18])
    for (const settings of [{}, { maxTotalSize: 100 }]) {
      const { code, limit, message } = await refusalOf(size, settings)
      expect([code, limit, /\d/.test(message)]).toEqual(['quota_exceeded', undefined, false])
    }
  expect(await refusalOf(26, { maxTotalSize: 25 })).toMatchObject({ code: 'quota_exceeded', limit: 25 })
})

test('version 1 of the records of live URLs still holds space after a delete', async () => {
  later((urlsSample.time - Date.now()) / 1000)
  for (const [key, body] of Object.entries(urlsSample.objects))
    await directTo(mock.bucket)('PUT', key, { body })
  const { ann, endpoint } = setUp(mock.bucket, { limits })
  expect((await ann.describe()).bytesLeft).toBe(22)
  await endpoint.deleteObject(urlsSample.key)
  expect([(await ann.describe()).bytesLeft, (await mock.read(urlsSample.key)).length]).toEqual([14, 0])
})
