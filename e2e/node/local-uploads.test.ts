// `createUploads` with nothing but a local bucket, over real HTTP.
import { rmSync } from 'node:fs'
import { localBucket } from '@bucketdrop/local'
import { createUploads, toNodeHandler } from '@bucketdrop/server'
import { httpSigner } from '@bucketdrop/signing-client'
import { expect, onTestFinished, test } from 'vitest'
import { newDirectory } from '../../packages/local/src/test-support/client.ts'
import { md5, send } from '../../packages/server/src/test-support/client.ts'
import { listen } from '../support/servers.ts'

async function start() {
  const directory = newDirectory()
  const create = () => createUploads({ bucket: localBucket({ directory }), authorize: () => ({ id: 'ann' }) })
  const server = await listen(toNodeHandler(create()))
  onTestFinished(() => void server.close())
  const signer = httpSigner(`${server.url}/api/uploads`)
  async function upload(body) {
    const [{ ticket, request }] = await signer.begin([
      { name: 'a.txt', size: body.length, type: '', md5: md5(body) },
    ])
    await send(request, body)
    return (await signer.confirm([ticket]))[0]
  }
  return { directory, create, signer, upload }
}

test("every URL is whole, and a script on the same folder sees the server's files", async () => {
  const { create, signer, upload } = await start()
  const file = await upload('hello')
  const urls = [
    file.url,
    (await signer.share({ file, expiresIn: 60 })).url,
    await create().downloadUrl(file.id),
  ]
  for (const url of urls) expect(await (await fetch(url)).text()).toBe('hello')
})

test('it starts empty after its folder is deleted', async () => {
  const { directory, create, upload } = await start()
  await upload('old')
  rmSync(directory, { recursive: true })
  const { id } = await upload('new')
  expect((await create().list({ owner: 'ann' })).files).toMatchObject([{ id }])
})
