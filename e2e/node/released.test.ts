// Each release's page and endpoint, out of git, against today's.
import { randomBytes } from 'node:crypto'
import * as server from '@bucketdrop/server'
import { httpSigner } from '@bucketdrop/signing-client'
import { downloadFromLink, openLink } from '@bucketdrop/signing-client/internal'
import { createMockBucket } from '@bucketdrop/testing'
import { createUploader } from '@bucketdrop/uploader'
import { describe, expect, test, vi } from 'vitest'
import { md5, send } from '../../packages/server/src/test-support/client.ts'
import { PHOTO, uploadPhoto } from '../../packages/server/src/test-support/copies-client.ts'
import { codeOf, later } from '../../packages/server/src/test-support/link-client.ts'
import { faultsFired, setUp, until } from '../../packages/uploader/src/test-support/harness.ts'
import { loadRelease } from '../support/releases.ts'
import { SECRET } from '../support/servers.ts'

const RELEASES = {
  '94939f0': await loadRelease('94939f0'),
  '5ea4eab': await loadRelease('5ea4eab', { needsGenerated: true }),
  cd2c031: await loadRelease('cd2c031', { needsGenerated: true }),
}
const WITH_LINKS = RELEASES['5ea4eab']
const TODAY = { ...server, httpSigner, createUploader, openLink, downloadFromLink }
const DAY = 86_400
const ann = { id: 'ann' }
const files = [new File(['hello'], 'a.txt'), new File([randomBytes(87 * 1024 ** 2)], 'large.bin')]

function appOn(mock, page, backend, { extraEndpoints, ...options } = {}) {
  const credentials = { accessKeyId: 'MOCKACCESSKEY', secretAccessKey: 'mock-secret-key' }
  const endpoint = backend.createSignerEndpoint({
    bucket: backend.s3({
      endpoint: mock.url,
      bucket: 'uploads',
      region: 'us-east-1',
      credentials,
      extraEndpoints,
    }),
    secret: SECRET,
    authorize: () => ann,
    allowDelete: true,
    fetch: (url, init) => mock.fetch(new Request(url, init)),
    ...options,
  })
  const through = { fetch: (url, init) => endpoint.fetch(new Request(url, init)) }
  return { endpoint, through, signer: page.httpSigner('http://app.localhost/api', through) }
}

const pageOn = (mock, page, backend) => page.createUploader({ signer: appOn(mock, page, backend).signer })

describe.each(Object.entries(RELEASES))('%s', (_, released) => {
  test.each([
    ["its page on today's endpoint", released, TODAY],
    ["today's page on its endpoint", TODAY, released],
  ])('%s uploads, shares and deletes', async (_, page, backend) => {
    const { mock, expectUploaded } = setUp()
    const queue = pageOn(mock, page, backend)
    const [id] = queue.add(files)
    await expectUploaded(queue, ...files)
    const { result } = queue.getItem(id)
    const { url } = await queue.getOptions().signer.share({ file: result, expiresIn: 60 })
    expect(await (await mock.fetch(new Request(url))).text()).toBe('hello')
    expect([await queue.delete(id), await mock.read(result.key)]).toEqual([true, undefined])
  })

  test('its page uploads to a bucket with extra hosts', async () => {
    const { mock, expectUploaded } = setUp()
    const { signer } = appOn(mock, released, TODAY, { extraEndpoints: ['http://extra.localhost'] })
    const queue = released.createUploader({ signer })
    queue.add(files[0])
    await expectUploaded(queue, files[0])
  })

  test("its page keeps to today's maxBatch", async () => {
    const { mock, expectUploaded } = setUp()
    const { endpoint } = appOn(mock, TODAY, TODAY, { maxBatch: 2 })
    const statuses = new Set()
    async function fetch(url, init) {
      const response = await endpoint.fetch(new Request(url, init))
      statuses.add(response.status)
      return response
    }
    const queue = released.createUploader({
      signer: released.httpSigner('http://app.localhost/api', { fetch }),
    })
    const many = Array.from({ length: 9 }, (_, index) => new File([`${index}`], `${index}.txt`))
    queue.add(many)
    await expectUploaded(queue, ...many)
    expect([...statuses]).toEqual([200])
  })

  test('an upload that it began is finished today', async () => {
    const { mock, traffic, partsStored, expectUploaded } = setUp()
    const before = pageOn(mock, released, released)
    mock.inject({ on: 'part', kind: 'stall', after: 5, times: Number.POSITIVE_INFINITY })
    before.add(files[1])
    await until(before, () => partsStored().length === 5)
    await faultsFired()
    before.release()
    await vi.waitFor(() => expect(traffic.open).toBe(0))
    mock.clearFaults()
    const after = pageOn(mock, TODAY, TODAY)
    after.add(files[1])
    await expectUploaded(after, files[1])
    expect(partsStored()).toEqual([...new Set(partsStored())])
  })
})

// Each release has an error class of its own.
function unwrap([outcome]) {
  if (outcome instanceof Error) throw outcome
  return outcome
}

function newBucket() {
  const mock = createMockBucket()
  vi.stubGlobal('fetch', (url, init) => mock.fetch(new Request(url, init)))
  return mock
}

/** What a user, a receiver and a sender do with one release's page on another's endpoint. */
function linksOn(mock, page, backend, options) {
  const app = appOn(mock, page, backend, { links: true, allowUploadLinks: true, ...options })
  const signerOf = (url) => (url ? page.httpSigner(url, app.through) : app.signer)
  async function begin(body, url) {
    const file = { name: 'a.txt', type: 'text/plain', size: body.length, parts: {} }
    const { ticket } = unwrap(await signerOf(url).begin([{ ...file, md5: md5(body) }]))
    const part = url ? 1 : undefined
    await send(unwrap(await signerOf(url).sign([{ ticket, part, md5: md5(body) }])).request, body)
    return ticket
  }
  const confirm = async (ticket, url) => unwrap(await signerOf(url).confirm([ticket]))
  return {
    ...app,
    signerOf,
    begin,
    confirm,
    upload: async (body, url) => confirm(await begin(body, url), url),
    open: (url, proof) => page.openLink(url, proof, app.through),
    download: (url, file, pass) =>
      page.downloadFromLink(url, file, pass, app.through).then(
        async (signed) => (await fetch(signed)).text(),
        (error) => error.code,
      ),
  }
}

const RELEASES_WITH_LINKS = Object.entries(RELEASES).slice(1)

describe.each(
  RELEASES_WITH_LINKS.flatMap(([commit, released]) => [
    [`what ${commit} stored goes on today`, [released, released], [TODAY, TODAY]],
    [`${commit}'s page on today's endpoint`, [released, TODAY], [released, TODAY]],
    [`today's page on ${commit}'s endpoint`, [TODAY, released], [TODAY, released]],
  ]),
)('%s', (_, first, second) => {
  function start(options) {
    const mock = newBucket()
    return [linksOn(mock, ...first, options), linksOn(mock, ...second, options)]
  }

  test('a part-used link keeps its password, its pass and its count', async () => {
    const [before, after] = start()
    const files = [await before.upload('one'), await before.upload('two')]
    const { id, url } = await before.signer.createLink({
      files,
      expiresIn: DAY,
      password: 'ﬁg',
      maxDownloads: 3,
    })
    const { pass } = await before.open(url, { password: 'ﬁg' })
    for (const file of [0, 0, 1]) await before.download(url, file, pass)

    expect([await after.open(url), await codeOf(after.open(url, { password: 'fog' }))]).toEqual([
      { status: 'locked' },
      'wrong_password',
    ])
    const opened = await after.open(url, { password: 'fig' })
    expect(opened.files.map((file) => file.downloadsLeft)).toEqual([1, 2])
    const got = []
    for (const file of [0, 0, 1, 1, 1]) got.push(await after.download(url, file, pass))
    expect(got).toEqual(['one', 'link_used_up', 'two', 'two', 'link_used_up'])
    expect(await after.signer.listLinks()).toMatchObject([{ id, url, status: 'used_up', uses: 6 }])
  })

  test('wrong guesses, revocations and the uses of a link without a limit still count', async () => {
    const [before, after] = start()
    const files = [await before.upload('one')]
    const link = (settings) => before.signer.createLink({ files, expiresIn: DAY, ...settings })
    const [locked, revoked, plain] = [await link({ password: 'fig' }), await link(), await link()]
    for (let count = 0; count < 9; count++) await codeOf(before.open(locked.url, { password: 'fog' }))
    await before.signer.revokeLink(revoked.id)
    for (const app of [before, before, after]) expect(await app.download(plain.url, 0)).toBe('one')

    const guess = () => codeOf(after.open(locked.url, { password: 'fog' }))
    expect([await guess(), await guess()]).toEqual(['wrong_password', 'rate_limited'])
    expect((await after.signer.listLinks()).find(({ id }) => id === plain.id).uses).toBe(3)
    await after.signer.revokeLink(plain.id)
    for (const { url } of [revoked, plain]) expect(await after.open(url)).toEqual({ status: 'revoked' })
  })

  test('a part-filled request takes the upload in flight, and then only what is left', async () => {
    const arrived = []
    const [before, after] = start({ onUploaded: (file) => void arrived.push(file.requestId) })
    const { id, url } = await before.signer.createRequest({ expiresIn: DAY, maxFiles: 3 })
    await before.upload('one', url)
    await before.signerOf(url).abort(await before.begin('cancelled', url))
    const inFlight = await before.begin('two', url)

    await after.upload('three', url)
    await after.confirm(inFlight, url)
    expect([await codeOf(after.upload('four', url)), arrived]).toEqual(['too_many_files', [id, id, id]])
    expect(await after.signer.listLinks()).toMatchObject([{ id, status: 'used_up', uses: 3 }])
  })

  test.each([{}, { name: 'files' }])('receipts and links from fileFor work, with %o', async (options) => {
    const [before, after] = start(options)
    const uploaded = await before.upload('one')
    const granted = await before.endpoint.fileFor(ann, { key: uploaded.key, allowDelete: true })
    const { url } = await before.signer.createLink({ files: [granted], expiresIn: 600 })
    for (const file of [uploaded, granted]) {
      expect(await after.endpoint.verifyReceipt(file.receipt, ann)).toMatchObject({ key: uploaded.key })
      expect(await (await fetch(unwrap(await after.signer.view([file])).url)).text()).toBe('one')
    }
    expect(await after.download(url, 0)).toBe('one')
    await after.signer.delete(granted)
    expect(await after.download(url, 0)).toBe('not_found')
  })
})

test.each(RELEASES_WITH_LINKS)(
  "today's sweep deletes what the releases up to %s left unused, and keeps what is saved or linked",
  async (_, released) => {
    const mock = newBucket()
    const [oldest, before] = [RELEASES['94939f0'], released].map((release) => linksOn(mock, release, release))
    const after = linksOn(mock, TODAY, TODAY)
    const linked = async (settings) => {
      const file = await before.upload('one')
      return {
        file,
        ...(await before.signer.createLink({ files: [file], expiresIn: 90 * DAY, ...settings })),
      }
    }
    const saved = [await oldest.upload('one'), await before.upload('one')]
    const unsaved = [await oldest.upload('one'), await before.upload('one')]
    const [live, usedUp] = [await linked({ maxDownloads: 2 }), await linked({ maxDownloads: 1 })]
    const [expired, revoked] = [await linked({ expiresIn: DAY }), await linked()]
    for (const { url } of [live, usedUp]) await before.download(url, 0)
    await before.signer.revokeLink(revoked.id)
    const request = await before.signer.createRequest({ expiresIn: 90 * DAY, maxFiles: 2 })
    const sent = await before.upload('sent', request.url)

    const inUse = (keys) => keys.filter((key) => saved.some((file) => file.key === key))
    for (const days of [20, 20, 20]) {
      later(days * DAY)
      expect(await after.endpoint.sweep({ prefix: '', inUse })).toMatchObject({ failed: 0 })
    }
    const present = (files) => files.map(({ key }) => mock.keys().includes(key))
    expect(present([...saved, live.file, sent])).toEqual([true, true, true, true])
    expect(present([...unsaved, usedUp.file, expired.file, revoked.file])).toEqual(Array(5).fill(false))
    expect([await after.download(live.url, 0), await after.download(live.url, 0)]).toEqual([
      'one',
      'link_used_up',
    ])
    await after.upload('last', request.url)
    expect(await codeOf(after.upload('too many', request.url))).toBe('too_many_files')
  },
)

test("cd2c031's lasting URLs, copies, inspections and reservations go on today", async () => {
  const mock = newBucket()
  const inspect = vi.fn()
  const options = {
    name: '/api',
    copies: [320, 1280],
    allowView: () => true,
    shareKey: () => true,
    inspect,
    limits: () => ({ bytesLeft: 30 }),
  }
  const [before, after] = [RELEASES.cd2c031, TODAY].map((release) => linksOn(mock, release, release, options))
  const photo = await uploadPhoto(before.signer)
  const { ticket } = unwrap(
    await before.signer.begin([{ name: 'a.txt', type: 'text/plain', size: 3, md5: md5('one') }]),
  )

  async function read({ url }) {
    const redirect = await after.through.fetch(new URL(url, 'http://app.localhost'))
    return (await fetch(redirect.headers.get('location'))).text()
  }
  expect(await Promise.all([photo, ...photo.copies].map(read))).toEqual([PHOTO, 'copy 320', 'copy 1280'])
  await after.signer.share({ file: { key: photo.key }, expiresIn: 60 })
  expect([inspect.mock.calls.length, (await after.signer.describe()).bytesLeft]).toEqual([1, 27])
  await send(unwrap(await after.signer.sign([{ ticket }])).request, 'one')
  expect([(await after.confirm(ticket)).size, (await after.signer.describe()).bytesLeft]).toEqual([3, 30])
})

test('5ea4eab takes a receipt with copies, and its sweep leaves those of a file in use', async () => {
  const mock = createMockBucket()
  vi.stubGlobal('fetch', (url, init) => mock.fetch(new Request(url, init)))
  const { key, receipt } = await uploadPhoto(appOn(mock, TODAY, TODAY, { copies: [320, 1280] }).signer)
  const { endpoint } = appOn(mock, WITH_LINKS, WITH_LINKS)
  expect(await endpoint.verifyReceipt(receipt, ann)).toMatchObject({ key })
  later(20 * DAY)
  const report = await endpoint.sweep({ prefix: '', inUse: (keys) => keys.filter((one) => one === key) })
  expect(report).toMatchObject({ deleted: 0, inUse: 1, notOurs: 3 })
})
