import { randomUUID } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { keyFindings } from '../cli/findings.ts'
import { send, setUp } from '../test-support/client.ts'
import { realBucket } from '../test-support/real-store.ts'
import { storeSuite } from '../test-support/store-suite.ts'

storeSuite('Ceph V4', realBucket())
storeSuite('Ceph V2', realBucket({ S3_SIGNATURE: 'v2' }))

test.each([
  ['v4', 'presign'],
  ['v2', 'presign'],
  ['v2', 'signHeaders'],
])('%s by %s creates a bucket, and puts, heads, gets and deletes', async (signature, form) => {
  const bucket = realBucket({ S3_SIGNATURE: signature, S3_BUCKET: `test-${randomUUID()}` })
  const call = async (method, key, { body, ...options } = {}) => {
    const { url, headers } = await bucket[form]({ method, key, expiresIn: 60, ...options })
    return fetch(url, { method, headers, body })
  }
  const key = "a//Отчёт (1) + 100%!*'#?&.txt"
  expect((await call('PUT')).status).toBe(200)
  const headers = { 'content-type': 'text/plain', 'x-amz-meta-note': 'two words' }
  expect((await call('PUT', key, { body: 'hello', headers })).status).toBe(200)
  expect((await call('HEAD', key)).headers.get('x-amz-meta-note')).toBe('two words')
  const got = await call('GET', key, { query: { 'response-content-type': 'text/x+y; a="b&c"' } })
  expect([got.headers.get('content-type'), await got.text()]).toEqual(['text/x+y; a="b&c"', 'hello'])
  // A 404 shows that the signature over this value was right.
  expect((await call('GET', key, { query: { uploadId: 'a b+c/d=' } })).status).toBe(404)
  expect((await call('DELETE', key)).status).toBe(204)
  expect((await call('HEAD', key)).status).toBe(404)
  expect((await call('DELETE')).status).toBe(204)
})

test('a wrong secret key is named to the owner and not to the user', async () => {
  const { ann, errors } = setUp(realBucket({ S3_SECRET_ACCESS_KEY: 'wrong' }))
  const { ticket } = await ann.begin('hello')
  await expect(ann.sign({ ticket })).rejects.toMatchObject({ code: 'bucket_denied', retryable: false })
  expect(errors[0].message).toMatch(/SignatureDoesNotMatch/)
})

async function newBucket(settings) {
  const bucket = realBucket({ S3_BUCKET: `test-${randomUUID()}` })
  const call = async (method, { body, ...options } = {}) => {
    const { url, headers } = await bucket.presign({ method, expiresIn: 60, ...options })
    return (await fetch(url, { method, headers, body })).text()
  }
  await call('PUT')
  if (settings) await call('PUT', settings)
  return { bucket, call }
}

const versioning = (status) => ({
  query: { versioning: '' },
  body: `<VersioningConfiguration><Status>${status}</Status></VersioningConfiguration>`,
})

storeSuite('Ceph with versioning', (await newBucket(versioning('Enabled'))).bucket, { createOnly: false })

test('checksums are demanded from the moment that versioning is turned on, and the proof leaves nothing', async () => {
  const { bucket, call } = await newBucket()
  const { ann } = setUp(bucket)
  const { ticket } = await ann.begin('hello', { md5: undefined })
  await call('PUT', versioning('Enabled'))
  await expect(ann.sign({ ticket })).rejects.toMatchObject({ code: 'upload_gone' })
  await expect(ann.begin('hello', { md5: undefined })).rejects.toMatchObject({ code: 'bad_request' })
  await call('PUT', versioning('Suspended'))
  expect(await setUp(bucket).ann.begin('hello', { md5: undefined })).toHaveProperty('request')
  expect(await call('GET', { query: { versions: '' } })).toMatch(/^(?!.*<Key>).*<ListVersionsResult/s)
})

test.each([
  [false, 1],
  [true, 0],
])('on a versioned bucket, deleteVersions: %s leaves %i versions', async (deleteVersions, left) => {
  const { bucket, call } = await newBucket(versioning('Enabled'))
  const { ann } = setUp(bucket, { allowDelete: true, deleteVersions })
  const file = await ann.upload('hello')
  await ann.delete(file)
  await expect(ann.download(file)).rejects.toMatchObject({ code: 'not_found' })
  expect((await call('GET', { query: { versions: '' } })).split('<Version>')).toHaveLength(left + 1)
})

test("Ceph obeys unsigned x-amz- headers, which doctor reports and the manual's policy stops", async () => {
  const { bucket, call } = await newBucket()
  const { ann } = setUp(bucket)
  const other = await ann.upload('other')
  const statusWith = async (headers) => {
    const { request } = await ann.begin('hello')
    return (await send({ ...request, headers: { ...request.headers, ...headers } }, 'hello')).status
  }
  const additions = [
    {},
    { 'x-amz-acl': 'public-read' },
    { 'x-amz-grant-read': 'uri=http://acs.amazonaws.com/groups/global/AllUsers' },
    { 'x-amz-copy-source': `/${bucket.name}/${other.key}` },
  ]
  expect(await Promise.all(additions.map(statusWith))).toEqual([200, 200, 200, 200])
  expect((await keyFindings(bucket, 'bucketdrop-doctor/')).join()).toContain('WARN  Unsigned headers')

  const page = readFileSync(new URL('../../../../docs/concepts/security.md', import.meta.url), 'utf8')
  const body = /```json\n([^`]*s3:x-amz-acl[^`]*)/.exec(page)[1].replaceAll('my-bucket', bucket.name)
  expect(await call('PUT', { query: { policy: '' }, body })).toBe('')
  expect(await Promise.all(additions.map(statusWith))).toEqual([200, 403, 403, 403])
})
