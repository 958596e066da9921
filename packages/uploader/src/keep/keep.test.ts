import { mockUploads, unreadableFile } from '@bucketdrop/testing'
import { afterEach, expect, test, vi } from 'vitest'
import { faultsFired, fileOf, setUp } from '../test-support/harness.ts'
import SAMPLE from '../test-support/kept-v1.json' with { type: 'json' }
import './keeper.ts'

// Node has no IndexedDB. The browser suite covers the real one.
const database = vi.hoisted(() => ({ sources: new Map(), takes: (_) => true }))
vi.mock('./database.ts', () => ({
  putSource: async (id, source) => database.takes(source) && Boolean(database.sources.set(id, source)),
  getSource: async (id) => database.sources.get(id),
  deleteSource: async (id) => database.sources.delete(id),
  sourceIds: async () => [...database.sources.keys()],
}))
const hasNoRoomForCopies = (source) => !(source instanceof Blob)

afterEach(() => {
  vi.useRealTimers()
  database.sources.clear()
  database.takes = () => true
})

const waitFor = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 })
const listed = (uploader) => uploader.getSnapshot().files.map(({ name, status }) => `${name} ${status}`)
const expectListed = (uploader, ...rows) => waitFor(() => expect(listed(uploader)).toEqual(rows))

function site(settings) {
  const page = setUp(settings)
  const records = () => [...page.storage.items].filter(([key]) => key.includes(':kept-'))
  const kept = () => records().flatMap(([, json]) => JSON.parse(json).files)
  const expectKept = (...files) => waitFor(() => expect(kept()).toMatchObject(files))

  function visit(options) {
    const uploader = page.open({ resumable: 'keep-files', ...options })
    uploader.subscribe(() => {})
    return uploader
  }

  /** A file is put on record only after the earlier visits' files have been looked for. */
  async function expectNothingReturns(options) {
    const uploader = visit(options)
    const [id] = uploader.add(fileOf(1, 'probe'))
    await waitFor(() => expect(kept().at(-1)).toMatchObject({ name: 'probe', result: {} }))
    expect(listed(uploader)).toEqual(['probe done'])
    uploader.remove(id)
    uploader.release()
  }

  async function leaveFinished(files, options) {
    const uploader = visit(options)
    uploader.add(files)
    const { uploaded } = await uploader.settled()
    await expectKept(...files.map(() => ({ result: {} })))
    uploader.release()
    return uploaded
  }

  /** Leaves while the last of the file's three parts is stalled. */
  async function leaveUnfinished(added, source) {
    page.mock.inject({ on: 'part', part: 3, kind: 'stall' })
    const uploader = visit()
    uploader.add(added)
    await faultsFired()
    await expectKept({ storedBytes: 200 })
    await waitFor(() => expect([kept()[0].source, database.sources.size]).toEqual([source, source ? 1 : 0]))
    uploader.release()
  }
  return { ...page, kept, expectKept, visit, expectNothingReturns, leaveFinished, leaveUnfinished }
}

const handleOf = (file, answer = 'granted') => ({
  file,
  queryPermission: async () => 'prompt',
  requestPermission: vi.fn(async () => answer),
  async getFile() {
    return this.file
  },
})

test('finished files come back in order after the stored ones, at each visit, until they are saved', async () => {
  const { visit, leaveFinished, kept, expectNothingReturns } = site()
  const uploaded = await leaveFinished([fileOf(10, 'a'), fileOf(20, 'b')])
  const second = visit()
  const heard = []
  second.on('uploaded', (file) => heard.push(file))
  await expectListed(second, 'a done', 'b done')
  expect(heard).toEqual(uploaded)
  // The record has loaded late.
  second.setOptions({ ...second.getOptions(), defaultFiles: [{ ...uploaded[0], key: 'old', name: 'old' }] })
  expect(listed(second)).toEqual(['old done', 'a done', 'b done'])
  second.move(second.getSnapshot().ids[2], 0)
  second.release()

  const third = visit()
  await expectListed(third, 'b done', 'a done')
  third.markSaved()
  expect([kept(), listed(third)]).toEqual([[], ['b done', 'a done']])
  await expectNothingReturns()
})

test.each([
  ['removed', (uploader) => uploader.remove()],
  ['reset', (uploader) => uploader.reset()],
  ['taken out by the app', (uploader) => uploader.setFiles([])],
  ['in a list that stops keeping', (each) => each.setOptions({ ...each.getOptions(), resumable: true })],
])('a file that is %s just before the page closes is forgotten', async (_, act) => {
  const { visit, leaveFinished, kept } = site()
  await leaveFinished([fileOf(10)])
  const uploader = visit()
  await expectListed(uploader, 'a.bin done')
  act(uploader)
  dispatchEvent(new Event('pagehide'))
  expect(kept()).toEqual([])
})

test('a file that the record has by now is listed once, and forgotten', async () => {
  const { visit, leaveFinished, expectKept } = site()
  const uploader = visit({ defaultFiles: await leaveFinished([fileOf(10)]) })
  await expectKept()
  expect(listed(uploader)).toEqual(['a.bin done'])
})

test('files that come back do not pass maxFiles', async () => {
  const { visit, leaveFinished } = site()
  await leaveFinished([fileOf(10, 'a'), fileOf(20, 'b')])
  await expectListed(visit({ maxFiles: 1 }), 'a done', 'b rejected')
})

test('a file that was deleted meanwhile says so, and is not submitted', async () => {
  const { mock, visit, leaveFinished, expectKept } = site()
  const { signer } = mockUploads({ bucket: mock, routes: { default: {} } })
  const [a, b] = await leaveFinished([fileOf(10, 'a'), fileOf(20, 'b')], { signer })
  await signer.delete(a)
  const uploader = visit({ signer })
  await expectListed(uploader, 'a rejected', 'b done')
  expect(uploader.getSnapshot()).toMatchObject({
    uploaded: [b],
    files: [{ error: { code: 'not_found' } }, {}],
  })
  await expectKept({ name: 'b' })
})

test('nothing returns to another user, another field, or a second tab', async () => {
  const { visit, leaveFinished, expectNothingReturns } = site()
  await leaveFinished([fileOf(10)], { queueId: 'photos' })
  await expectNothingReturns({ queueId: 'photos', user: 'bob' })
  await expectNothingReturns({ queueId: 'papers' })
  await expectListed(visit({ queueId: 'photos' }), 'a.bin done')
  await expectNothingReturns({ queueId: 'photos' })
})

test('a file belongs to whoever is signed in when it is added, not when the page opened', async () => {
  let id = 'ann'
  const { visit, leaveFinished, expectKept } = site({ authorize: () => ({ id }) })
  await leaveFinished([fileOf(10, 'anns')])
  const shared = visit()
  await expectListed(shared, 'anns done')
  id = 'bob'
  shared.add(fileOf(20, 'bobs'))
  await expectKept({ name: 'anns' }, { name: 'bobs', result: {} })
  expect(listed(shared)).toEqual(['bobs done'])
  shared.release()
  id = 'ann'
  await expectListed(visit(), 'anns done')
})

test('an unfinished file continues from its copy, which is then deleted', async () => {
  const { visit, leaveUnfinished, expectStored, partsStored } = site()
  const file = fileOf(300)
  await leaveUnfinished({ file, path: 'notes/a.bin', meta: { album: 7 } }, 'copy')
  const uploader = visit()
  await expectListed(uploader, 'a.bin done')
  const [{ result, path }] = uploader.getSnapshot().files
  await expectStored(result, file)
  expect([path, partsStored().sort()]).toEqual(['notes/a.bin', [1, 2, 3]])
  await waitFor(() => expect(database.sources.size).toBe(0))
})

test('transform gets the chosen file again, and a paused file stays paused', async () => {
  const { mock, visit, expectKept, expectUploaded } = site()
  const transform = (file) => new Blob([file, '!'])
  mock.inject({ on: 'put', kind: 'stall' })
  const first = visit({ transform })
  first.add(new File(['Hello'], 'a.bin'))
  await faultsFired()
  first.pause()
  await expectKept({ source: 'copy', isPaused: true })
  first.release()
  const second = visit({ transform })
  await expectListed(second, 'a.bin paused')
  second.resume()
  await expectUploaded(second, new Blob(['Hello!']))
})

test('a file with a handle continues after one click', async () => {
  const { visit, leaveUnfinished, partsStored } = site()
  database.takes = hasNoRoomForCopies
  const handle = handleOf(fileOf(300))
  await leaveUnfinished({ file: handle.file, handle }, 'handle')
  const uploader = visit()
  await expectListed(uploader, 'a.bin paused')
  expect(handle.requestPermission).not.toHaveBeenCalled()
  uploader.resume()
  await expectListed(uploader, 'a.bin done')
  expect(partsStored().sort()).toEqual([1, 2, 3])
})

test.each([
  ['is refused', 'denied', fileOf(300)],
  ['has a newer file', 'granted', new File([fileOf(300)], 'a.bin', { lastModified: 2 })],
])('if the handle %s, choosing the file again continues it', async (_, answer, fileNow) => {
  const { visit, leaveUnfinished, partsStored } = site()
  database.takes = hasNoRoomForCopies
  const handle = handleOf(fileOf(300), answer)
  await leaveUnfinished({ file: handle.file, handle }, 'handle')
  handle.file = fileNow
  const uploader = visit()
  await expectListed(uploader, 'a.bin paused')
  uploader.resume()
  await expectListed(uploader, 'a.bin interrupted')
  uploader.add(fileOf(300))
  await expectListed(uploader, 'a.bin done')
  expect(partsStored().sort()).toEqual([1, 2, 3])
})

test('other content with the same size and date is not joined to the old parts, which are deleted', async () => {
  const { mock, visit, leaveUnfinished, expectStored } = site()
  database.takes = hasNoRoomForCopies
  const handle = handleOf(fileOf(300))
  await leaveUnfinished({ file: handle.file, handle }, 'handle')
  handle.file = fileOf(300, 'a.bin', 99)
  const uploader = visit()
  await expectListed(uploader, 'a.bin paused')
  uploader.resume()
  await expectListed(uploader, 'a.bin done')
  await expectStored(uploader.getSnapshot().uploaded[0], handle.file)
  await waitFor(() => expect(mock.requests.filter(({ operation }) => operation === 'abort')).toHaveLength(1))
})

test.each(['cancel', 'reset'])('%s gives up a file that waits for permission', async (action) => {
  const { mock, storage, visit, leaveUnfinished } = site()
  database.takes = hasNoRoomForCopies
  await leaveUnfinished({ file: fileOf(300), handle: handleOf(fileOf(300)) }, 'handle')
  const uploader = visit()
  await expectListed(uploader, 'a.bin paused')
  uploader[action]()
  await waitFor(() => expect(mock.requests.at(-1).operation).toBe('abort'))
  expect([listed(uploader), storage.items.size, database.sources.size]).toEqual([[], 0, 0])
})

test('copies stay within 128 MiB each and 512 MiB in all, and a file without one is asked for', async () => {
  const { visit, kept, expectKept } = site()
  const MiB = 1024 ** 2
  const sized = (size, index) => Object.defineProperty(fileOf(1, `${index}`), 'size', { value: size })
  const first = visit({ autoStart: false })
  first.add([unreadableFile('gone'), ...[129, 128, 128, 128, 127, 2, 1].map((n, at) => sized(n * MiB, at))])
  const copies = () => kept().flatMap(({ name, source }) => (source ? name : []))
  await waitFor(() => expect(copies()).toEqual(['1', '2', '3', '4', '6']))
  for (const id of first.getSnapshot().ids.slice(2)) first.remove(id)
  await expectKept({}, {})
  first.release()
  await expectListed(visit(), 'gone interrupted', '0 interrupted')
})

test('full storage fails no upload, and leaves no copy or old record behind', async () => {
  const { storage, visit, leaveFinished, expectKept } = site()
  await leaveFinished([fileOf(10, 'a')])
  const uploader = visit()
  await expectListed(uploader, 'a done')
  storage.setItem = () => {
    throw new DOMException('Full.', 'QuotaExceededError')
  }
  uploader.add(fileOf(300, 'b'))
  await expectListed(uploader, 'a done', 'b done')
  await expectKept()
  expect(database.sources.size).toBe(0)
})

test('a released list that goes on keeps its record up to date', async () => {
  const { mock, visit, expectKept } = site()
  mock.inject({ on: 'put', kind: 'stall' })
  const uploader = visit()
  uploader.add(fileOf(10))
  await expectKept({ source: 'copy' })
  await faultsFired()
  uploader.release()
  uploader.resume()
  await expectKept({ result: {} })
})

function visitWithSample(days, change = {}) {
  vi.useFakeTimers({ toFake: ['Date'], now: SAMPLE.files[0].addedAt + days * 86_400_000 })
  const page = site()
  page.storage.setItem('bucketdrop:resume:kept-1-2-3', JSON.stringify({ ...SAMPLE, ...change }))
  database.sources.set('7-8-9', new Blob(['Hello'])).set('10-11-12', handleOf())
  const { signer } = page.open().getOptions()
  const describe = async () => ({ ...(await signer.describe()), scope: SAMPLE.scope })
  const options = { signer: { ...signer, describe }, queueId: SAMPLE.files[0].queueId }
  return { ...page, options }
}

test('a record of version 1 opens', async () => {
  const { visit, options } = visitWithSample(6)
  const uploader = visit(options)
  await expectListed(uploader, 'done.txt done', 'paused.txt paused', 'film.mov paused')
  const [done, paused, film] = uploader.getSnapshot().files
  expect([done.result, paused.path, await paused.file.text(), film.bytesUploaded]).toEqual([
    SAMPLE.files[0].result,
    'notes/paused.txt',
    'Hello',
    10_485_760,
  ])
})

test.each([
  ['after 7 days', 8, {}],
  ['if it is damaged', 0, { files: [null, 7, { id: 'x' }, { ...SAMPLE.files[0], result: {} }] }],
])('a record and its copies are deleted %s', async (_, days, change) => {
  const { expectNothingReturns, options, storage } = visitWithSample(days, change)
  await expectNothingReturns(options)
  expect([storage.items.size, database.sources.size]).toEqual([0, 0])
})
