// Follows docs/upgrading.md and docs/guides/existing-files.md.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createSignerEndpoint, Refusal } from '@bucketdrop/server'
import { downloadFromLink } from '@bucketdrop/signing-client/internal'
import sharp from 'sharp'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { clientOf, secret } from '../../packages/server/src/test-support/client.ts'
import { PHOTO, uploadPhoto } from '../../packages/server/src/test-support/copies-client.ts'
import { directTo } from '../../packages/server/src/test-support/direct.ts'
import { codeOf } from '../../packages/server/src/test-support/link-client.ts'
import { memoryDatabase, setUpUploads } from '../../packages/server/src/test-support/uploads/client.ts'
import { startMockServer } from '../../packages/testing/src/node.ts'
import { loadRelease } from '../support/releases.ts'
import { sample } from '../support/samples.ts'

const mock = await startMockServer()
afterAll(() => mock.close())

async function setUp() {
  const app = setUpUploads({ bucket: mock.bucket, database: memoryDatabase() })
  await app.uploads.migrate()
  return app
}

test("the last release's files get rows, and their old URLs and links go on working", async () => {
  const options = {
    bucket: mock.bucket,
    secret,
    name: 'old',
    authorize: () => ({ id: 'ann' }),
    allowView: () => true,
    copies: [320, 1280],
    links: true,
  }
  const released = clientOf(
    (await loadRelease('cd2c031', { needsGenerated: true })).createSignerEndpoint(options),
    'ann',
    '/api/old',
  )
  const photo = await uploadPhoto(released.signer)
  const link = await released.createLink({ files: [photo], expiresIn: 600 })

  const { uploads, acme, users, show, bytes } = await setUp()
  const file = await uploads.adopt(photo.key, { owner: acme })
  await uploads.attach('listing:1', [file.id], { user: users.ann })
  const old = createSignerEndpoint({
    ...options,
    beforeUpload: () => Promise.reject(new Refusal('Reload the page.')),
  })
  const through = { fetch: (url, init) => old.fetch(new Request(url, init)) }
  async function throughOld() {
    const locations = [photo.url, photo.copies[0].url].map(async (url) =>
      (await through.fetch(url)).headers.get('location'),
    )
    const read = async (url) => (url && (await fetch(url)).ok ? (await fetch(url)).text() : 'gone')
    return Promise.all(
      [...locations, downloadFromLink(link.url, 0, undefined, through).catch(() => null)].map(async (url) =>
        read(await url),
      ),
    )
  }
  await uploads.sweep({ olderThan: 0 })

  expect(await uploads.attached('listing:1')).toMatchObject([
    { name: photo.name, image: photo.image, placeholder: photo.placeholder },
  ])
  expect([await show(file.url, 'bob'), await show(file.copies[1].url, 'bob'), await bytes()]).toEqual([
    PHOTO,
    'copy 1280',
    35,
  ])
  expect([await throughOld(), await codeOf(clientOf(old).begin('x'))]).toEqual([
    [PHOTO, 'copy 320', PHOTO],
    'refused',
  ])
  await uploads.delete(file.id)
  expect(await throughOld()).toEqual(['gone', 'gone', 'gone'])
})

test('the recipe with sharp adds upright copies', async () => {
  const folder = join(import.meta.dirname, '../.samples/sharp')
  mkdirSync(folder, { recursive: true })
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'add-copies.ts'), sample('lib/add-copies.ts'))
  const { addCopies } = await import(join(folder, 'add-copies.ts'))
  const turned = sharp({ create: { width: 900, height: 600, channels: 3, background: 'red' } }).withMetadata({
    orientation: 6,
  })
  await directTo(mock.bucket)('PUT', 'old/turned.jpg', { body: await turned.jpeg().toBuffer() })

  const { uploads, acme, get } = await setUp()
  const { image, copies } = await addCopies(
    uploads,
    (await uploads.adopt('old/turned.jpg', { owner: acme })).id,
  )
  const copy = await fetch((await get(copies[0].url, 'ann')).headers.get('location'))
  expect([image, copies.length, await sharp(await copy.arrayBuffer()).metadata()]).toMatchObject([
    { width: 600, height: 900 },
    1,
    { format: 'webp', width: 480, height: 720 },
  ])
})
