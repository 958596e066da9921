import { httpSigner } from '@bucketdrop/signing-client'
import { downloadFromLink, openLink } from '@bucketdrop/signing-client/internal'
import { createMockBucket, createMockEndpoint, mockUploads } from '@bucketdrop/testing'
import { expect, test, vi } from 'vitest'
import { clientOf, md5, send } from '../../packages/server/src/test-support/client.ts'
import { copyOf, LOOKS, signCopies } from '../../packages/server/src/test-support/copies-client.ts'
import { unknownParameters, violations, watched } from '../support/openapi.ts'

const mock = createMockBucket({ minPartSize: 1 })
const options = {
  links: true,
  allowDelete: true,
  allowUploadLinks: true,
  accept: ['text/*', 'image/*'],
  copies: [320],
  allowView: () => true,
  maxSize: 9,
  multipart: { threshold: 2, partSize: 2 },
  onUploaded: () => 1,
}
const endpoint = createMockEndpoint(mock, options)

test('every action and its answer are as the OpenAPI file says', async () => {
  vi.stubGlobal('fetch', (url, init) => mock.fetch(new Request(url, init)))
  const seen = { actions: new Set(), problems: [] }
  const through = (target) =>
    clientOf({
      fetch: async (request) =>
        watched(() => target.fetch(request), seen)(request.url, { body: await request.clone().text() }),
    })
  const ann = through(endpoint)

  await ann.describe()
  const file = await ann.upload('a', { path: 'x/a.txt', meta: { a: 1 }, whole: true })
  await through(createMockEndpoint(mock, { postForms: true })).upload('a')
  await ann.sign({ ticket: file.ticket })
  await ann.download(file, 'inline')
  await ann.view([file, await endpoint.fileFor({ id: 'test' }, file), { key: 'a' }], {
    disposition: 'inline',
    fresh: true,
  })
  const picture = await ann.begin('a', { name: 'a.png', type: 'image/png' })
  await send(picture.request, 'a')
  await send((await signCopies(ann, picture.ticket, [copyOf(320, 'c')]))[0], 'c')
  const [photo] = await ann.signer.confirm(
    [picture.ticket],
    [{ ...LOOKS, duration: 1, copies: [{ width: 320 }] }],
  )
  expect(photo.copies).toHaveLength(1)
  await ann.view([photo], { width: 100 })
  const link = await ann.createLink({ files: [file, photo], expiresIn: 60, password: 'x', maxDownloads: 2 })
  const request = await ann.createRequest({ expiresIn: 60, maxFiles: 1, maxSize: 5, accept: ['.txt'] })
  const receiver = { fetch: watched((url, init) => endpoint.fetch(new Request(url, init)), seen) }
  await downloadFromLink(link.url, 0, (await openLink(link.url, { password: 'x' }, receiver)).pass, receiver)
  await clientOf({
    fetch: async (sent) =>
      receiver.fetch(request.url, { method: 'POST', headers: sent.headers, body: await sent.text() }),
  }).upload('a')
  await ann.listLinks()
  await ann.revokeLink(link.id)
  await ann.delete(file)
  await ann.createUploadLink({ expiresIn: 60 })
  const { ticket } = await ann.begin('abc', { parts: { merge: true, first: [{ md5: md5('ab') }] } })
  await ann.sendPart(ticket, 1, 'ab')
  await ann.parts(ticket)
  await ann.abort(ticket)
  await expect(ann.begin('far too long')).rejects.toMatchObject({ code: 'file_too_large' })
  await expect(ann.download({ key: 'a' })).rejects.toMatchObject({ code: 'forbidden' })

  expect(seen.problems).toEqual([])
  expect(seen.actions.size).toBe(17)
})

test('routes, processing and the URL of a file of createUploads are as the file says', async () => {
  vi.stubGlobal('fetch', (url, init) => mock.fetch(new Request(url, init)))
  const routes = { scanned: { processing: true }, other: {} }
  const uploads = mockUploads({ bucket: mock, routes, rateLimit: { files: 2, seconds: 60 } })
  const seen = { actions: new Set(), problems: [] }
  const answer = (url, init = { method: 'GET' }) => {
    seen.problems.push(...unknownParameters(init.method, url))
    return uploads.fetch(new Request(url, init))
  }
  const signer = httpSigner('http://app.localhost/api/uploads', { fetch: watched(answer, seen) }).route(
    'scanned',
  )

  await signer.describe()
  const [first, second, third] = await signer.begin(Array(3).fill({ ...file, md5: md5('a') }))
  expect(third).toMatchObject({ code: 'rate_limited', retryAfter: expect.any(Number) })
  for (const { request } of [first, second]) await send(request, 'a')
  const [good, bad] = await signer.confirm([first.ticket, second.ticket])
  expect([good.status, (await answer(good.url)).status]).toEqual(['processing', 404])
  await uploads.finish(good.id)
  await uploads.reject(bad.id, 'No.')
  expect(await signer.refresh([good, bad, { receipt: 'a' }])).toMatchObject([
    { status: 'ready' },
    { status: 'rejected', reason: 'No.' },
    { code: 'not_found' },
  ])
  expect((await answer(`${good.url}&w=320&download`)).status).toBe(302)
  await signer.delete(good, { ifUnused: true })

  expect(seen.problems).toEqual([])
  expect([...seen.actions]).toEqual(['describe', 'begin', 'confirm', 'refresh', 'delete'])
})

test('the actions of a library are as the file says', async () => {
  vi.stubGlobal('fetch', (url, init) => mock.fetch(new Request(url, init)))
  const uploads = mockUploads({ bucket: mock, routes: { drive: { library: true } } })
  const seen = { actions: new Set(), problems: [] }
  const fetch = watched((url, init) => uploads.fetch(new Request(url, init)), seen)
  const signer = httpSigner('http://app.localhost/api/uploads', { fetch })
  const call = (action, fields) => signer.library({ action, ...fields })

  await signer.describe()
  const folder = (await call('createFolder', { name: 'f' })).folder.id
  const [begun] = await signer.begin([{ ...file, md5: md5('a'), path: 'g/a', folder }])
  await send(begun.request, 'a')
  const [{ id }] = await signer.confirm([begun.ticket])
  await call('move', { files: [id], to: folder })
  const { cursor } = await call('browse', {
    folder,
    limit: 1,
    sort: 'date',
    descending: true,
    kind: 'document',
  })
  expect((await call('browse', { folder, cursor, sort: 'date', descending: true })).files).toHaveLength(1)
  await call('listContents', { folders: [folder] })
  await call('renameFile', { id, name: 'b' })
  await call('renameFolder', { id: folder, name: 'h' })
  await call('deleteItems', { folders: [folder], dryRun: false, evenIfAttached: true })

  expect(seen.problems).toEqual([])
  expect(seen.actions.size).toBe(10)
})

const file = { name: 'a', size: 1, type: 'text/plain' }
const begin = (change) => ({ action: 'begin', files: [{ ...file, ...change }] })

test.each([
  [true, { action: 'begin', files: Array(100).fill(file) }],
  [false, { action: 'begin', files: Array(101).fill(file) }],
  [false, { action: 'begin', files: [] }],
  [true, begin({ name: 'a'.repeat(1024), path: 'a'.repeat(1024), type: 'a'.repeat(255), md5: md5('') })],
  [false, begin({ name: 'a'.repeat(1025) })],
  [false, begin({ path: 'a'.repeat(1025) })],
  [false, begin({ type: 'a'.repeat(256) })],
  [false, begin({ type: undefined })],
  [false, begin({ size: 1.5 })],
  [false, begin({ md5: 'abc' })],
  [false, begin({ whole: 1 })],
  [true, { action: 'sign', items: [{ ticket: 'a'.repeat(32768), part: 1 }] }],
  [false, { action: 'sign', items: [{ ticket: 'a'.repeat(32769) }] }],
  [false, { action: 'sign', items: [{ ticket: 'a', part: 0 }] }],
  [true, { action: 'signCopies', items: [{ ticket: 'a', copies: Array(6).fill(copyOf(320)) }] }],
  [false, { action: 'signCopies', items: [{ ticket: 'a', copies: Array(7).fill(copyOf(320)) }] }],
  [false, { action: 'view', files: [{ receipt: 'a' }], width: 0 }],
  [false, { action: 'link', expiresIn: 0 }],
  [false, { action: 'share', expiresIn: 1 }],
  [true, { action: 'view', files: Array(100).fill({ key: 'a' }) }],
  [false, { action: 'view', files: Array(101).fill({ key: 'a' }) }],
  [false, { action: 'view', files: [{}] }],
  [false, { action: 'view', files: [{ receipt: 'a' }], fresh: 1 }],
  [false, { action: 'view', files: [{ receipt: 'a' }], disposition: 'open' }],
  [true, { action: 'createRequest', expiresIn: 1, maxSize: 0 }],
  [false, { action: 'createRequest', expiresIn: 1, maxFiles: 0 }],
  [false, { action: 'createRequest', expiresIn: 1, accept: [] }],
  [false, { action: 'createLink', expiresIn: 1, files: [] }],
  [false, { action: 'revokeLink' }],
  [false, { action: 'describe', version: 2 }],
  [false, { action: 'other' }],
])('the file and the endpoint agree on request %#', async (isValid, request) => {
  const body = JSON.stringify({ version: 1, ...request })
  const response = await endpoint.fetch(
    new Request('http://app.localhost/', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    }),
  )
  expect([violations('Request', JSON.parse(body)) === null, response.ok]).toEqual([isValid, isValid])
})
