import { httpSigner } from '@bucketdrop/signing-client'
import { expect, test, vi } from 'vitest'
import { createMockBucket } from '../../../testing/src/mock-bucket.ts'
import { md5, setUp } from '../test-support/client.ts'

test('a ticket that is repeated in one call does its work once', async () => {
  const mock = createMockBucket()
  const [onUploaded, toBucket] = [vi.fn(), vi.fn((url, init) => mock.fetch(new Request(url, init)))]
  const { endpoint } = setUp(mock.bucket, { onUploaded, fetch: toBucket })
  const signer = httpSigner('http://app.localhost/api/uploads', {
    headers: { 'x-user': 'ann' },
    fetch: (url, init) => endpoint.fetch(new Request(url, init)),
  })
  const file = { name: 'a.txt', type: 'text/plain', size: 1, md5: md5('a') }
  const [{ ticket, request }, twin] = await signer.begin([file, file])
  expect(twin.ticket).not.toBe(ticket)
  await mock.fetch(
    new Request(request.url, {
      method: 'PUT',
      headers: { ...request.headers, 'content-length': '1' },
      body: 'a',
    }),
  )

  toBucket.mockClear()
  expect(await signer.sign(Array(100).fill({ ticket }))).toEqual(Array(100).fill({ stored: true }))
  const results = await signer.confirm([...Array(99).fill(ticket), twin.ticket])
  expect(results.map(({ name, code }) => code ?? name)).toEqual([
    ...Array(99).fill('a.txt'),
    'upload_incomplete',
  ])
  expect(onUploaded).toHaveBeenCalledOnce()
  expect(toBucket).toHaveBeenCalledTimes(4)
})
