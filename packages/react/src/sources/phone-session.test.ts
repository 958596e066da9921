import { BucketdropError } from '@bucketdrop/signing-client'
import { mockUploads } from '@bucketdrop/testing'
import { createUploader } from '@bucketdrop/uploader'
import { expect, onTestFinished, test, vi } from 'vitest'
import { whyNoPhone } from './available.ts'
import { addToField, roomIn } from './field-room.ts'
import { startPhoneSession } from './phone-session.ts'

function start(change = (signer) => signer) {
  const uploads = mockUploads({ links: true })
  const [files, views] = [[], []]
  const session = startPhoneSession(
    change(uploads.signer),
    Promise.resolve({}),
    ({ name }) => files.push(name),
    (view) => views.push(view),
  )
  onTestFinished(() => session.end('now'))
  async function send(name) {
    const signer = uploads.linkSigner(await vi.waitUntil(() => views[0]?.url))
    const phone = createUploader({ signer, resumable: false })
    phone.add(new File(['x'], name))
    return phone.settled()
  }
  return { uploads, session, files, views, send }
}

test('a file that arrived since the last check is handed over once, even if the first try to close fails', async () => {
  let isDown = false
  const { session, files, views, send } = start((signer) => ({
    phoneLink: (request) =>
      isDown ? Promise.reject(new BucketdropError('signer_unreachable', 'Down')) : signer.phoneLink(request),
  }))
  await send('a.txt')
  isDown = true
  expect([await session.end('ifIdle'), views.at(-1).error.code]).toEqual([false, 'signer_unreachable'])
  isDown = false
  expect(await Promise.all([session.end('ifIdle'), session.end('now')])).toEqual([true, true])
  expect(files).toEqual(['a.txt'])
})

test('a link that is made after its dialog has closed is ended at once', async () => {
  const answers = []
  const { session } = start((signer) => ({
    phoneLink: async (request) => answers[answers.push(await signer.phoneLink(request)) - 1],
  }))
  await session.end('now')
  await vi.waitUntil(() => answers[1])
  expect(answers[1].isOpen).toBe(false)
})

test.each([
  ['https://app.example/api', 'https://bucket.example', {}, undefined],
  ['http://192.168.1.5:3000/api', undefined, { meta: { a: 1 } }, undefined],
  ['https://localhost.example/api', undefined, {}, undefined],
  ['http://localhost:3000/api', undefined, {}, 'reach localhost'],
  ['http://app.localhost/api', undefined, {}, 'reach app.localhost'],
  ['http://[::1]/api', undefined, {}, 'reach [::1]'],
  ['https://app.example/api', 'http://127.0.0.2:9000', {}, 'reach 127.0.0.2'],
  ['https://app.example/api', undefined, { transform: (file) => file }, 'cannot run'],
  ['https://app.example/api', undefined, { validate() {} }, 'cannot run'],
  ['https://app.example/api', undefined, { meta() {} }, 'cannot run'],
])('whether a phone can send to %s and %s, with %o', (id, origin, options, reason) => {
  vi.stubGlobal('document', { baseURI: 'http://localhost/' })
  onTestFinished(() => vi.unstubAllGlobals())
  const found = whyNoPhone(
    { signer: { id, phoneLink() {} }, ...options },
    { phoneLinks: {}, origins: origin && [origin] },
  )
  expect(found).toEqual(reason && expect.stringContaining(reason))
})

test('an added file takes room, is not added twice, and outlasts new default files', async () => {
  const uploads = mockUploads()
  const [old, picked] = await Promise.all(
    ['old', 'picked'].map((name) => uploads.upload({ id: 'test' }, new File([name], name))),
  )
  const options = { signer: uploads.signer, maxFiles: 3, maxTotalSize: 10 }
  const uploader = createUploader({ ...options, defaultFiles: [old] })
  for (const file of [picked, picked, old]) addToField(uploader, true, file)
  uploader.setOptions({ ...options, defaultFiles: [] })
  expect([uploader.getSnapshot().uploaded, roomIn(uploader, true)]).toEqual([
    [old, picked],
    { files: 1, bytes: 1 },
  ])
})
