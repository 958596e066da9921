import { afterAll, expect, test, vi } from 'vitest'
import { createMockBucket } from '../../../testing/src/mock-bucket.ts'
import { startMockServer } from '../../../testing/src/node.ts'
import { clientOf, setUp } from '../test-support/client.ts'
import { LOOKS } from '../test-support/copies-client.ts'
import { fromServerSuite } from '../test-support/from-server-suite.ts'
import { later } from '../test-support/link-client.ts'

const mock = await startMockServer()
afterAll(() => mock.close())
fromServerSuite('mock', mock.bucket)

const [user, file] = [{ id: 'ann' }, new File(['one'], 'a.txt')]

test('a wrong call says what to change', async () => {
  const { endpoint } = setUp(mock.bucket, { name: 'files' })
  await expect(setUp(mock.bucket).endpoint.upload(user, file)).rejects.toThrow(/name option/)
  await expect(endpoint.upload(file)).rejects.toThrow(/user first/)
  await expect(endpoint.upload(user, new Blob(['one']))).rejects.toThrow(/new File/)
})

test('a change of secret is recorded, so that a sweep without the old secret still knows its files', async () => {
  const { bucket, fetch: send } = createMockBucket()
  vi.stubGlobal('fetch', (url, init) => send(new Request(url, init)))
  const [older, newer] = ['older', 'newer'].map((word) => `the ${word} secret, long enough to be accepted`)
  const endpointWith = (secret) => setUp(bucket, { name: 'files', secret }).endpoint
  await endpointWith(older).upload(user, file)
  await endpointWith([newer, older]).upload(user, file)
  later(60)
  const everything = { prefix: '', inUse: () => [], olderThan: 0, allowNoneInUse: true }
  expect(await endpointWith(newer).sweep(everything)).toMatchObject({ deleted: 2 })
})

test("a video's duration and placeholder are kept", async () => {
  const { endpoint } = setUp(mock.bucket, { name: 'files', copies: [320] })
  const looks = { duration: 1.5, placeholder: LOOKS.placeholder }
  const { key } = await endpoint.upload(user, new File(['one'], 'a.mp4', { type: 'video/mp4' }), looks)
  expect(await endpoint.fileFor(user, { key })).toMatchObject(looks)
})

test.each(['PUT', 'inspect', 'onUploaded'])('a failure in %s leaves no space reserved', async (step) => {
  const failAt = (own) => own === step && Promise.reject(new Error('Down.'))
  const { endpoint, errors } = setUp(mock.bucket, {
    name: 'files',
    // Without the id in the key, an empty object cannot block a URL.
    key: () => `failed-${step}`,
    limits: () => ({ bytesLeft: 3 }),
    fetch: (url, init) =>
      (init.method === 'PUT' && url.includes('/failed-') && failAt('PUT')) || fetch(url, init),
    inspect: () => failAt('inspect'),
    onUploaded: () => failAt('onUploaded'),
  })
  await expect(endpoint.upload({ id: step }, file)).rejects.toThrow()
  expect([errors.length, (await clientOf(endpoint, step).describe()).bytesLeft]).toEqual([1, 3])
  // The hook may have recorded the file.
  expect(mock.keys().includes(`failed-${step}`)).toBe(step === 'onUploaded')
})

test('a network error does not leak the presigned URL', async () => {
  const { endpoint, errors } = setUp(mock.bucket, {
    name: 'files',
    fetch: (url, init) => (init.method === 'PUT' ? Promise.reject(new Error(url)) : fetch(url, init)),
  })
  const error = await endpoint.upload(user, file).catch((thrown) => thrown)
  expect(error.code).toBe('bucket_unavailable')
  expect([error, ...errors].join()).not.toMatch(/signature/i)
})
