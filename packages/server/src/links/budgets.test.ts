// The budgets of bucket calls in docs/concepts/managed-links.md.
import { expect, test, vi } from 'vitest'
import { createMockBucket } from '../../../testing/src/mock-bucket.ts'
import { inParallel } from '../common/parallel.ts'
import { send, unwrap } from '../test-support/client.ts'
import { codeOf, countOf, later, setUpLinks, times } from '../test-support/link-client.ts'
import { sweepSoon } from '../test-support/stored-suite.ts'

const inParts = { parts: {}, md5: undefined }

// A thousand uploads take over a minute on a slow machine.
vi.setConfig({ testTimeout: 180_000 })

function start() {
  const mock = createMockBucket()
  vi.stubGlobal('fetch', (url, init) => mock.fetch(new Request(url, init)))
  const used = { calls: 0, listed: 0 }
  async function counted(url, init) {
    used.calls++
    const response = await fetch(url, init)
    if (url.includes('list-type')) used.listed += (await response.clone().text()).split('<Key>').length - 1
    return response
  }
  async function costOf(work) {
    Object.assign(used, { calls: 0, listed: 0 })
    const result = await work()
    expect(used.calls, 'A budget means nothing if no call is counted').toBeGreaterThan(0)
    return { ...used, result }
  }
  return { ...setUpLinks(mock.bucket, { fetch: counted }), costOf }
}

const repeat = (count, work) => inParallel(Array(count).fill(), (_, index) => work(index))

test.each([10, 1000])('downloads keep to their budget after %i earlier ones', async (earlier) => {
  const { ann, post, open, costOf } = start()
  const files = [await ann.upload('one')]
  for (const maxDownloads of [undefined, earlier + 41]) {
    const { url } = await ann.createLink({ files, expiresIn: 600, maxDownloads })
    const click = async () => (await post(url, { file: 0 })).status
    await repeat(earlier, click)
    const [page, one] = [await costOf(() => open(url)), await costOf(click)]
    expect([page.result.files[0].downloadsLeft, one.result]).toEqual([maxDownloads && 41, 303])
    expect(page.calls).toBeLessThanOrEqual(2 + 2 * files.length)
    expect(one.calls).toBeLessThanOrEqual(maxDownloads ? 11 : 6)
    expect(page.listed + one.listed).toBeLessThan(300)

    const crowd = await costOf(() => times(60, click))
    expect(countOf(crowd.result)).toEqual(maxDownloads ? { 303: 40, 410: 20 } : { 303: 60 })
    expect(crowd.calls).toBeLessThanOrEqual(maxDownloads ? 40 * 11 + 20 * 20 : 60 * 6)
    expect((await ann.listLinks())[0].uses).toBe(maxDownloads ?? earlier + 61)
    if (maxDownloads) expect((await costOf(click)).calls).toBeLessThanOrEqual(7)
  }
})

test('a receiver who may repeat a download costs two more calls', async () => {
  const { ann, open, downloadAs, costOf } = start()
  const receiver = 'r'.repeat(22)
  const { url } = await ann.createLink({ files: [await ann.upload('one')], expiresIn: 600, maxDownloads: 1 })
  const click = (who) => costOf(() => codeOf(downloadAs(who, url)))
  expect((await click(receiver)).calls).toBeLessThanOrEqual(12)
  expect((await click(receiver)).calls).toBeLessThanOrEqual(12)
  expect((await click('s'.repeat(22))).calls).toBeLessThanOrEqual(7)
  expect((await costOf(() => open(url, { receiver }))).calls).toBeLessThanOrEqual(6)
})

test.each([10, 1000])('a request keeps to its budget after %i earlier files', async (earlier) => {
  const { ann, sender, endpoint, costOf } = start()
  const { signer, begin, finish, upload } = sender(
    (await ann.createRequest({ expiresIn: 600, maxFiles: earlier + 1 })).url,
  )
  await repeat(earlier, (index) => upload('one', { name: `${index}.txt` }))
  const begun = await costOf(() => begin('one', inParts))
  const confirmed = await costOf(() => finish(begun.result, 'one'))
  const described = await costOf(() => signer.describe())
  const refused = await costOf(() => codeOf(begin('one', inParts)))
  expect([described.result.maxFiles, refused.result]).toEqual([0, 'too_many_files'])
  expect(begun.calls).toBeLessThanOrEqual(10)
  expect(confirmed.calls).toBeLessThanOrEqual(15)
  expect(described.calls).toBeLessThanOrEqual(10)
  expect(refused.calls).toBeLessThanOrEqual(10)
  expect(begun.listed + confirmed.listed + described.listed + refused.listed).toBeLessThan(800)

  const swept = await costOf(() => sweepSoon(endpoint, { prefix: '', inUse: () => [], dryRun: true }))
  expect(swept.listed).toBeGreaterThan(0)
  expect(swept.listed).toBeLessThan(25 * (earlier + 1))
})

test('a refusal stays in its budget when every place is held by an upload that has gone quiet', async () => {
  const { ann, sender, costOf } = start()
  const { signer, begin } = sender((await ann.createRequest({ expiresIn: 7200, maxFiles: 30 })).url)
  await repeat(30, async (index) => {
    const { ticket } = await begin('one', { ...inParts, name: `${index}.txt` })
    await send(unwrap(await signer.sign([{ ticket, part: 1 }])).request, 'one')
  })
  later(1000)
  const refused = await costOf(() => codeOf(begin('one', inParts)))
  expect(refused.result).toBe('too_many_files')
  expect(refused.calls).toBeLessThanOrEqual(20)
})

test('a password takes seven calls at most, and two once the link is locked', async () => {
  const { ann, open, costOf } = start()
  const { url } = await ann.createLink({ files: [await ann.upload('one')], expiresIn: 600, password: 'x' })
  const calls = []
  for (const password of ['x', ...Array(11).fill('wrong')])
    calls.push((await costOf(() => codeOf(open(url, { password })))).calls)
  expect([Math.max(...calls), calls.at(-1)]).toEqual([7, 2])
})
