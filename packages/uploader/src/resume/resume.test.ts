import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { faultsFired, fileOf, setUp, statusIs, until } from '../test-support/harness.ts'

afterEach(() => vi.useRealTimers())

/** Leaves an upload with `parts` parts in the bucket, as a closed page would. */
async function interrupt(page, file, parts, { release = true } = {}) {
  const uploader = page.open()
  page.mock.inject({ on: 'part', kind: 'stall', after: parts, times: Number.POSITIVE_INFINITY })
  uploader.add(file)
  await vi.waitFor(() => expect(page.partsStored()).toHaveLength(parts), 30_000)
  await faultsFired()
  release ? uploader.release() : uploader.pause()
  await vi.waitFor(() => expect(page.traffic.open).toBe(0))
  page.mock.clearFaults()
  return uploader
}

async function listed(uploader) {
  await until(uploader, (snapshot) => snapshot.capabilities)
  await navigator.locks?.query()
  await new Promise(setImmediate)
  return uploader.getSnapshot().files
}

describe.each(['Web Locks', 'leases'])('with %s', (locking) => {
  const start = () => {
    if (locking === 'leases') vi.stubGlobal('navigator', {})
    return setUp()
  }

  test('an unfinished upload is listed again, and only its missing parts are sent', async () => {
    const page = start()
    await interrupt(page, fileOf(1000), 4)
    const next = page.open()
    expect(await listed(next)).toMatchObject([
      { status: 'interrupted', name: 'a.bin', size: 1000, bytesUploaded: 400 },
    ])
    next.add(fileOf(1000))
    await page.expectUploaded(next, fileOf(1000))
    expect([page.partsStored().length, next.getSnapshot().files.length, page.storage.length]).toEqual([
      10, 1, 0,
    ])
  })

  test('a second tab leaves a live upload alone', async () => {
    const page = start()
    const first = await interrupt(page, fileOf(1000), 4, { release: false })
    const second = page.open()
    expect(await listed(second)).toEqual([])
    second.add(fileOf(1000))
    first.resume()
    await page.expectUploaded(second, fileOf(1000))
    await page.expectUploaded(first, fileOf(1000))
    expect([page.partsStored().length, page.mock.keys().length]).toEqual([20, 2])
  })
})

test('resumes past 1,000 parts', async () => {
  const page = setUp()
  await interrupt(page, fileOf(110_000), 1050)
  const next = page.open()
  next.add(fileOf(110_000))
  await page.expectUploaded(next, fileOf(110_000))
  expect(page.partsStored()).toHaveLength(1100)
})

test.each([0, 250, 399])('a twin that differs at byte %i is not spliced onto the old parts', async (at) => {
  const page = setUp()
  await interrupt(page, fileOf(1000), 4)
  const bytes = await fileOf(1000).bytes()
  bytes[at] ^= 1
  const twin = new File([bytes], 'a.bin', { lastModified: 1 })
  const next = page.open()
  next.add(twin)
  await page.expectUploaded(next, twin)
  expect(page.partsStored()).toHaveLength(14)
  expect(next.getSnapshot().totals.counts.interrupted).toBe(1)
})

test('records belong to one user and endpoint, and expire', async () => {
  const page = setUp()
  await interrupt(page, fileOf(1000), 4)
  expect(await listed(page.open({ user: 'bob' }))).toEqual([])
  expect(await listed(page.open({ path: '/api/other' }))).toEqual([])
  expect(await listed(page.open())).toHaveLength(1)
  vi.useFakeTimers({ now: Date.now() + 7 * 86_400_000, toFake: ['Date'] })
  expect([await listed(page.open()), page.storage.length]).toEqual([[], 0])
})

test('removing an interrupted upload aborts it; releasing did not', async () => {
  const page = setUp()
  await interrupt(page, fileOf(1000), 4)
  const next = page.open()
  const { files } = await until(next, statusIs('interrupted'))
  expect(page.mock.openUploads()).toHaveLength(1)
  next.remove(files[0].id)
  await vi.waitFor(() => expect([page.mock.openUploads(), page.storage.length]).toEqual([[], 0]))
})

test.each(['remove', 'pause'])(
  'a file that is chosen again replaces its row before the endpoint answers: %s',
  async (action) => {
    const page = setUp()
    await interrupt(page, fileOf(1000), 4)
    const next = page.open()
    await until(next, statusIs('interrupted'))
    page.mock.inject({ on: 'signer:parts', kind: 'stall' })
    const [id] = next.add(fileOf(1000))
    await faultsFired()
    next[action](id)
    expect((await listed(next)).map(({ status }) => status)).toEqual(action === 'pause' ? ['paused'] : [])
    next.resume()
    await vi.waitFor(() => expect([page.mock.openUploads(), page.storage.length]).toEqual([[], 0]))
    expect(page.partsStored()).toHaveLength(action === 'pause' ? 10 : 4)
  },
)

test('a record whose upload the bucket has forgotten starts again', async () => {
  const page = setUp()
  await interrupt(page, fileOf(1000), 4)
  page.mock.forgetUploads()
  const next = page.open()
  next.add(fileOf(1000))
  await page.expectUploaded(next, fileOf(1000))
  expect([next.getSnapshot().files.length, page.storage.length]).toEqual([1, 0])
})

// Users hold records like this one. Never edit it: a failure here means that a release breaks theirs.
test('a version 1 record still opens; damaged and newer ones are left alone', async () => {
  const page = setUp()
  const { scope } = await page.open().getOptions().signer.describe()
  const record = `{"version":1,"id":"1-2-3","scope":"${scope}","savedAt":${Date.now()},"ticket":"t1.x.y","partSize":100,"name":"a.bin","size":250,"type":"application/octet-stream","path":"docs/a.bin","hashes":[null,"XUFAKrxLKna5cZ2REBfFkg=="],"storedBytes":100}`
  page.storage.setItem('bucketdrop:resume:1-2-3', record)
  page.storage.setItem('bucketdrop:resume:newer', record.replace('"version":1', '"version":3'))
  page.storage.setItem('bucketdrop:resume:damaged', record.slice(0, 50))
  expect(await listed(page.open())).toMatchObject([
    { status: 'interrupted', path: 'docs/a.bin', size: 250, bytesUploaded: 100 },
  ])
  expect(page.storage.length).toBe(3)
})

// Nor this one.
test('a version 2 record still opens', async () => {
  const page = setUp()
  const { scope } = await page.open().getOptions().signer.describe()
  const record = `{"version":2,"runs":{"first":2,"length":2},"counts":{"2":2},"id":"1-2-3","scope":"${scope}","savedAt":${Date.now()},"ticket":"t1.x.y","partSize":100,"name":"a.bin","size":350,"type":"application/octet-stream","hashes":[null,"XUFAKrxLKna5cZ2REBfFkg=="],"storedBytes":200}`
  page.storage.setItem('bucketdrop:resume:1-2-3', record)
  expect(await listed(page.open())).toMatchObject([{ status: 'interrupted', size: 350, bytesUploaded: 200 }])
})

test('with storage blocked, uploads still work', async () => {
  const page = setUp()
  const blocked = () => {
    throw new DOMException('Blocked', 'SecurityError')
  }
  vi.stubGlobal('localStorage', new Proxy({}, { get: blocked }))
  const uploader = page.open()
  uploader.add(fileOf(1000))
  await page.expectUploaded(uploader, fileOf(1000))
})

describe('each upload returns to one queue', () => {
  /** Opens a queue that stays on the page. */
  function shown(page, queueId) {
    const uploader = page.open({ queueId })
    onTestFinished(uploader.subscribe(() => {}))
    return uploader
  }
  async function counts(...uploaders) {
    for (const uploader of uploaders) await listed(uploader)
    return uploaders.map((uploader) => uploader.getSnapshot().totals.counts.interrupted)
  }
  const interruptIn = (page, queueId) =>
    interrupt({ ...page, open: () => page.open({ queueId }) }, fileOf(1000), 4)

  test('which is the one where it was chosen, even if another gets the same file', async () => {
    const page = setUp()
    await interruptIn(page, 'a')
    const [site, b, a] = [undefined, 'b', () => 'a'].map((id) => shown(page, id))
    expect(await counts(site, b, a)).toEqual([0, 0, 1])
    b.add(fileOf(1000))
    await page.expectUploaded(b, fileOf(1000))
    expect([await counts(a), page.partsStored().length]).toEqual([[1], 14])
    a.add(fileOf(1000))
    await page.expectUploaded(a, fileOf(1000))
    expect([await counts(a), page.partsStored().length]).toEqual([[0], 20])
  })

  test('the parts of a queue that is not on the page are not sent twice', async () => {
    const page = setUp()
    await interruptIn(page, 'gone')
    const other = shown(page, 'b')
    other.add(fileOf(1000))
    await page.expectUploaded(other, fileOf(1000))
    expect([page.partsStored().length, page.storage.length]).toEqual([10, 0])
  })

  test('of two queues with one ID, one lists it, and loses the row when the other resumes it', async () => {
    const page = setUp()
    await interruptIn(page)
    const twins = [shown(page), shown(page)]
    const before = await counts(...twins)
    expect(before.toSorted()).toEqual([0, 1])
    const other = twins[before.indexOf(0)]
    other.add(fileOf(1000))
    await page.expectUploaded(other, fileOf(1000))
    expect([await counts(...twins), page.partsStored().length]).toEqual([[0, 0], 10])
  })

  test("an earlier release's record stays in the first field, moves to the site's queue, and resumes anywhere", async () => {
    const page = setUp()
    await interruptIn(page, 'a')
    for (const [key, record] of page.storage.items)
      page.storage.setItem(key, record.replace(',"queueId":"a"', ''))
    expect(await listed(page.open({ queueId: 'b' }))).toHaveLength(1)
    const [a, b] = [shown(page, 'a'), shown(page, 'b')]
    expect(await counts(a, b)).toEqual([0, 1])
    const site = shown(page)
    expect(await counts(a, b, site)).toEqual([0, 0, 1])
    a.add(fileOf(1000))
    await page.expectUploaded(a, fileOf(1000))
    expect([await counts(a, b, site), page.partsStored().length]).toEqual([[0, 0, 0], 10])
  })

  test('the row goes when another tab ends the upload', async () => {
    const page = setUp()
    await interruptIn(page, 'a')
    const a = shown(page, 'a')
    expect(await counts(a)).toEqual([1])
    const key = page.storage.key(0)
    page.storage.removeItem(key)
    dispatchEvent(Object.assign(new Event('storage'), { key }))
    expect(await counts(a)).toEqual([0])
  })

  // Users hold records like these. Never edit them.
  test.each(['queueId', 'listedIn'])('a record with %s still opens', async (field) => {
    const page = setUp()
    const { scope } = await page.open().getOptions().signer.describe()
    const record = `{"version":1,"id":"4-5-6","scope":"${scope}","savedAt":${Date.now()},"ticket":"t1.x.y","partSize":100,"name":"a.bin","size":250,"type":"application/octet-stream","${field}":"photos","hashes":[],"storedBytes":100}`
    page.storage.setItem('bucketdrop:resume:4-5-6', record)
    expect(await counts(shown(page, 'avatar'), shown(page, 'photos'))).toEqual([0, 1])
  })
})
