import { afterAll, expect, test } from 'vitest'
import { startMockServer } from '../../../testing/src/node.ts'
import { setUp } from '../test-support/client.ts'
import {
  copyOf,
  LOOKS,
  PHOTO,
  sendPhoto,
  setUpCopies,
  signCopies,
  uploadPhoto,
} from '../test-support/copies-client.ts'
import { copiesSuite } from '../test-support/copies-suite.ts'
import sample from '../test-support/copies-v1.json' with { type: 'json' }
import { directTo } from '../test-support/direct.ts'
import { codeOf, later, setUpLinks } from '../test-support/link-client.ts'
import { sweepSoon } from '../test-support/stored-suite.ts'

const [mock, oss] = await Promise.all([startMockServer(), startMockServer({ provider: 'oss' })])
afterAll(() => Promise.all([mock.close(), oss.close()]))
copiesSuite('mock s3', mock.bucket)
copiesSuite('mock oss', oss.bucket)

const { bucket } = mock
const direct = directTo(bucket)

/** A `fetch` for the endpoint that keeps the calls, and refuses those that `isDenied` picks. */
function watching(isDenied = () => false) {
  const calls = []
  const denial = () => new Response('<Error><Code>AccessDenied</Code></Error>', { status: 403 })
  const watched = async (url, init) =>
    calls.push({ url, ...init }) && isDenied(url, init) ? denial() : fetch(url, init)
  const costOf = async (work) => {
    calls.length = 0
    await work()
    return calls.length
  }
  return { calls, costOf, fetch: watched }
}

test('the option is checked, and described with the narrowest first', async () => {
  for (const copies of [320, [0], [320.5], ['320'], [5000], [16, 17, 18, 19, 20, 21, 22]])
    expect(() => setUp(bucket, { copies })).toThrow(/copies/)
  const described = async (copies) => (await setUp(bucket, { copies }).ann.describe()).copies
  expect(await described([1280, 320, 320])).toEqual([
    { width: 320, maxSize: 118_784 },
    { width: 1280, maxSize: 1_654_784 },
  ])
  expect([await described([]), await described(undefined)]).toEqual([[], undefined])
})

test('only safe, small copies of pictures, videos and PDFs are signed, and nobody can take their keys', async () => {
  const { ann, bob, signer, endpoint } = setUpCopies(bucket, {
    keyIn: ({ name }) => name,
    shareKey: () => true,
  })
  const ticketFor = async (type, size) => (await ann.begin('x', { name: 'a', type, size })).ticket
  const [small, large, clip, pdf, text] = await Promise.all([
    ticketFor('image/png', 100),
    ticketFor('image/png', 1e6),
    ticketFor('video/mp4', 100),
    ticketFor('application/pdf', 100),
    ticketFor('text/plain', 100),
  ])
  const answer = (ticket, ...changes) =>
    codeOf(
      signCopies(
        signer,
        ticket,
        changes.map((change) => ({ ...copyOf(320), ...change })),
      ),
    )
  for (const [ticket, ...changes] of [
    [small, { size: 101 }],
    [large, { size: 118_785 }],
    [large, { width: 321 }],
    [large, { type: 'image/svg+xml' }],
    [large, {}, {}],
    [large, { md5: undefined }],
    [pdf, { size: 32_769 }],
    [text, {}],
  ])
    expect(await answer(ticket, ...changes)).toBe('bad_request')
  expect([await answer(small, { size: 100 }), await answer(clip, { size: 20_000 })]).toEqual(['ok', 'ok'])
  expect(await answer(pdf, { size: 32_768 })).toBe('ok')
  expect(await codeOf(signCopies(bob, large, [copyOf(320)]))).toBe('invalid_ticket')

  const name = 'a~BDcopy1.320'
  for (const refused of [ann.begin('x', { name }), ann.download({ key: name }), endpoint.urlFor(name)])
    expect(await codeOf(refused)).toBe('forbidden')
})

test('of two racers with different bytes, at most one is signed', async () => {
  const { ann, signer } = setUpCopies(bucket)
  const { ticket } = await ann.begin(PHOTO, { type: 'image/png' })
  const answers = await Promise.all(
    ['a', 'b', 'c'].map((body) =>
      signCopies(signer, ticket, [copyOf(320, body)]).then(() => 'signed', String),
    ),
  )
  const refusals = answers.filter((answer) => answer !== 'signed')
  expect(refusals.length).toBeGreaterThanOrEqual(2)
  for (const refusal of refusals) expect(refusal).toContain('Other copies were signed')
})

test('a bad appearance, or a bucket that fails on copies, costs the file nothing', async () => {
  let isFailing = false
  const { signer } = setUpCopies(bucket, {
    fetch: watching((url) => isFailing && url.includes('bdcopy')).fetch,
  })
  const bad = {
    image: { width: -1, height: 1 },
    copies: [null, { width: '320' }],
    placeholder: '"><b>',
    duration: '1',
  }
  for (const claim of [bad, 'text', 7, [], { image: null, copies: 3 }]) {
    const file = await (await sendPhoto(signer)).confirm(claim)
    expect(Object.keys(file).sort()).toEqual(['key', 'name', 'receipt', 'size', 'type', 'url'])
  }
  isFailing = true
  const file = await uploadPhoto(signer)
  expect([file.image, file.copies]).toEqual([LOOKS.image, undefined])
})

test.each(['video/mp4', 'application/pdf'])(
  '%s is never shown in place of its poster, and a forged copy shows the original',
  async (type) => {
    const { signer, read } = setUpCopies(bucket)
    const video = await (await sendPhoto(signer, { name: 'public.bin', type, widths: [320] })).confirm({
      duration: 1.5,
      copies: [{ width: 320 }],
    })
    expect([video.duration, await read(`${video.url}&w=2000`)]).toEqual([1.5, 'copy 320'])
    const photo = await (await sendPhoto(signer)).confirm(null)
    for (const extra of ['&w=320', '&w=x', video.copies[0].url.slice(video.url.length)])
      expect(await read(photo.url + extra)).toBe(PHOTO)
  },
)

test.each([0, 1000])(
  'copies are encrypted as their file is, with parts above %i bytes',
  async (threshold) => {
    const encryption = { 'x-amz-server-side-encryption': 'AES256' }
    const { calls, fetch } = watching()
    const { signer } = setUpCopies(bucket, {
      fetch,
      multipart: { threshold },
      object: () => ({
        headers: { ...encryption, 'x-amz-storage-class': 'STANDARD_IA' },
        metadata: { a: 'b' },
      }),
    })
    const { requests, confirm } = await sendPhoto(signer)
    await confirm()
    for (const { headers } of [requests[0], calls.at(-1)]) {
      expect(headers).toMatchObject(encryption)
      expect(Object.keys(headers).join()).not.toMatch(/storage-class|meta/)
    }
  },
)

test('a copy takes no more calls than its file, and any width takes one more in each process', async () => {
  const { costOf, fetch } = watching()
  const { signer, endpoint, visit, view } = setUpCopies(bucket, { fetch, key: undefined })
  const file = await uploadPhoto(signer)
  const costs = []
  for (const work of [
    () => visit(file.copies[0].url),
    () => view(file, { width: 9 }),
    () => endpoint.fileFor({ id: 1 }, file),
    () => visit(`${file.url}&w=9`),
    () => visit(`${file.url}&w=900`),
  ])
    costs.push(await costOf(work))
  expect(costs).toEqual([1, 0, 0, 2, 1])
  const { copies } = await uploadPhoto(signer, { name: 'private.jpg' })
  expect([(await visit(copies[0].url)).status, (await visit(copies[0].url, 'bob')).status]).toEqual([
    404, 302,
  ])
})

test.each([undefined, ({ name }) => name])(
  "with publicUrl, a copy is in its file's folder",
  async (keyIn) => {
    const publicUrl = (key) => (key.endsWith('.jpg') ? 'https://cdn.example' : undefined)
    const { signer, endpoint } = setUpCopies(bucket, { keyIn, publicUrl, allowView: undefined })
    const file = await uploadPhoto(signer)
    expect(file.copies[0].url.startsWith(file.url)).toBe(true)
    expect((await direct('GET', file.copies[0].url.replace('https://cdn.example/', ''))).text).toBe(
      'copy 320',
    )
    expect((await endpoint.fileFor({ id: 1 }, file)).copies).toEqual(file.copies)
  },
)

test('keys that may not list still delete the copies', async () => {
  const { signer, count } = setUpCopies(bucket, { keyIn: ({ name }) => name })
  const { key } = await uploadPhoto(signer)
  await setUp(bucket, { fetch: watching((url) => url.includes('prefix=')).fetch }).endpoint.deleteObject(key)
  expect(await count()).toBe(0)
})

test('a sweep clears oversized copies, those of an earlier upload to a key, and spent notes', async () => {
  const { signer, endpoint, folder, count } = setUpCopies(bucket, { keyIn: ({ name }) => name })
  const first = await uploadPhoto(signer)
  await direct('DELETE', first.key)
  const { requests, confirm } = await sendPhoto(signer)
  await confirm({ copies: [{ width: 1280 }] })
  const [key] = /[\da-f]{32}\/[^?]+/.exec(requests[0].url)
  await direct('PUT', key, { body: 'x'.repeat(120_000) })
  const options = { prefix: folder, inUse: (keys) => keys }
  const notes = async () =>
    (await direct('GET', undefined, { query: { prefix: '.bucketdrop/copies/' } })).text.includes('<Key>')
  await sweepSoon(endpoint, options)
  expect([await count(), await notes()]).toEqual([3, true])
  later(8 * 86_400)
  // Node dates its answers by the real clock, which a sweep would not trust.
  const undated = async (url, init) => {
    const response = await fetch(url, init)
    return url.includes('list-type') ? new Response(response.body) : response
  }
  await setUp(bucket, { fetch: undated }).endpoint.sweep(options)
  expect([await count(), await notes()]).toEqual([3, false])
})

test('a sender keeps to a budget of calls, and cannot store copies without end by cancelling', async () => {
  const { costOf, fetch } = watching()
  const { ann, sender } = setUpLinks(bucket, { fetch, copies: [320, 1280], allowView: () => true })
  const { signer, begin } = sender((await ann.createRequest({ expiresIn: 600, maxFiles: 1 })).url)
  const answers = []
  for (let round = 0; round < 4; round++) {
    const { ticket } = await begin(PHOTO, { type: 'image/png', parts: {} })
    const cost = await costOf(async () =>
      answers.push(await codeOf(signCopies(signer, ticket, [copyOf(320)]))),
    )
    expect(cost).toBeGreaterThan(0)
    expect(cost).toBeLessThanOrEqual(10)
    await signer.abort(ticket)
  }
  expect(answers).toEqual(['ok', 'ok', 'ok', 'forbidden'])
  const { confirm } = await sendPhoto(
    sender((await ann.createRequest({ expiresIn: 600, maxFiles: 1 })).url).signer,
    { parts: {} },
  )
  expect(await costOf(confirm)).toBeLessThanOrEqual(15 + 2 + 2)
})

test('a link that counts downloads shows no wide copy, and none of a file that is used up', async () => {
  const { ann, open, download } = setUpLinks(bucket, { copies: [320, 1280] })
  const files = [await uploadPhoto(ann.signer), await uploadPhoto(ann.signer, { widths: [1280] })]
  const { url } = await ann.createLink({ files, expiresIn: 600, maxDownloads: 1 })
  const shown = async () => (await open(url)).files.map(({ thumbnailUrl }) => Boolean(thumbnailUrl))
  expect([await shown(), await download(url), await shown()]).toEqual([[true, false], PHOTO, [false, false]])
})

test('stored copies, their receipt and their URLs from the first version still open', async () => {
  for (const [key, { body, headers }] of Object.entries(sample.objects))
    await direct('PUT', key, { body, headers })
  const { endpoint, read } = setUpCopies(bucket)
  for (const { receipt, url, copies } of sample.files) {
    expect(await endpoint.verifyReceipt(receipt, { id: 'ann' })).toMatchObject({ ...LOOKS, copies })
    expect([await read(copies[0].url), await read(`${url}&w=400`)]).toEqual(['copy 320', 'copy 1280'])
  }
})
