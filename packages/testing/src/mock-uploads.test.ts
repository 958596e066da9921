import { httpSigner } from '@bucketdrop/signing-client'
import { setupServer } from 'msw/node'
import { expect, onTestFinished, test } from 'vitest'
import { md5, send } from '../../server/src/test-support/client.ts'
import { createUploader } from '../../uploader/src/index.ts'
import { createMockBucket, mockHandlers, mockUploads } from './index.ts'
import { startMockServer } from './node.ts'

const routes = { photo: { accept: ['image/*'] }, note: { requests: true } }

async function upload(signer) {
  const uploader = createUploader({ signer, retry: { delayMs: 1 } })
  uploader.add(new File(['hello'], 'a.txt', { type: 'text/plain' }))
  const { uploaded, failed } = await uploader.settled()
  expect(failed.map(({ error }) => error)).toEqual([])
  return uploaded[0]
}

test("a route's signer uploads in memory, through faults, to a database of its own", async () => {
  const uploads = mockUploads({ routes, links: true })
  uploads.bucket.inject({ on: 'upload', kind: 'reset' })
  uploads.bucket.inject({ on: 'signer:confirm', kind: 'lost-reply' })
  const file = await upload(uploads.signer.route('note'))

  await uploads.attach('post:1', [file.receipt], { user: { id: 'test' }, route: 'note' })
  expect(await uploads.attached('post:1')).toMatchObject([{ id: file.id, owner: 'test', route: 'note' }])
  expect(await new Response(await uploads.read(file.id)).text()).toBe('hello')
  expect(await uploads.usage('test')).toMatchObject({ bytes: 5 })
  expect(await mockUploads().get(file.id)).toBeNull()
})

test('a guest uploads through linkSigner', async () => {
  const uploads = mockUploads({ routes, links: true, authorize: () => ({ id: 'ann', owner: 'acme' }) })
  const request = await uploads.signer.route('note').createRequest({ expiresIn: 60 })
  await upload(uploads.linkSigner(request.url))
  expect((await uploads.list({ owner: 'acme' })).files).toMatchObject([{ requestId: request.id }])
})

async function expectServedAt(url) {
  const signer = httpSigner(url)
  const [{ ticket, request }] = await signer.begin([{ name: 'a.txt', size: 5, type: '', md5: md5('hello') }])
  await send(request, 'hello')
  const [file] = await signer.confirm([ticket])
  expect(await (await fetch(file.url)).text()).toBe('hello')
}

test('mockHandlers serves it at its url', async () => {
  const server = setupServer(...mockHandlers(mockUploads({ url: '/files' })))
  server.listen({ onUnhandledFrame: 'error' })
  onTestFinished(() => server.close())
  await expectServedAt('http://localhost/files')
})

test('a mock server serves it', async () => {
  const server = await startMockServer()
  onTestFinished(server.close)
  await expectServedAt(server.serve(mockUploads({ bucket: server })))
  expect(() => server.serve(mockUploads())).toThrow(/bucket: server/)
})

test("the app's real bucket is refused", () => {
  expect(() => mockUploads({ bucket: createMockBucket().bucket })).toThrow(/only a mock bucket/)
})
