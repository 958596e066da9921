// A user's own tests. They are copied into an app and run there, by Jest and by Vitest with its globals.
import '@bucketdrop/react/styles.css'
import { httpSigner, Uploader } from '@bucketdrop/react'
import { ru } from '@bucketdrop/react/locales'
import { Refusal } from '@bucketdrop/server'
import {
  createMockBucket,
  createMockEndpoint,
  mockSigner,
  mockUploads,
  setOffline,
  unreadableFile,
} from '@bucketdrop/testing'
import { startMockServer } from '@bucketdrop/testing/node'
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react'
import userEvent from '@testing-library/user-event'

const runner = globalThis.vi ?? jest
const PATIENCE = { timeout: 20_000 }
const IN_PARTS = { multipart: { threshold: 100_000, partSize: 100_000 } }
const PNG = Uint8Array.from(
  atob('iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='),
  (byte) => byte.charCodeAt(0),
)
const LARGE = Uint8Array.from({ length: 250_000 }, (_, index) => index % 251)

const photo = () => new File([PNG], 'photo.png', { type: 'image/png' })
const large = () => new File([LARGE], 'large.bin')
const pick = (file) => fireEvent.change(screen.getByLabelText('Files'), { target: { files: [file] } })
const see = (text) => screen.findAllByText(text, {}, PATIENCE)
const press = async (name) => fireEvent.click(await screen.findByRole('button', { name }, PATIENCE))

async function expectStored(bucket, bytes) {
  await see(/Uploaded/)
  expect(bucket.keys()).toHaveLength(1)
  expect(Buffer.compare(await bucket.read(bucket.keys()[0]), bytes)).toBe(0)
}

let noise
beforeEach(() => {
  noise = []
  for (const level of ['error', 'warn', 'log'])
    runner.spyOn(console, level).mockImplementation((...parts) => noise.push(parts.join(' ')))
})
afterEach(() => {
  runner.useRealTimers()
  runner.restoreAllMocks()
  expect(noise.filter((line) => !line.includes('act('))).toEqual([])
})

test("user-event's upload, after which the picture's row has an icon", async () => {
  const signer = mockSigner()
  render(<Uploader signer={signer} />)
  await userEvent.upload(screen.getByLabelText('Files'), photo())
  await expectStored(signer.bucket, PNG)
  expect(document.querySelector('.bd-thumbnail svg')).not.toBeNull()
  expect(document.querySelector('img')).toBeNull()
})

test('a drop with a plain object', async () => {
  const signer = mockSigner()
  render(<Uploader signer={signer} />)
  fireEvent.drop(screen.getByText('Drop files here'), {
    dataTransfer: { types: ['Files'], files: [photo()] },
  })
  await expectStored(signer.bucket, PNG)
})

test.each(['s3', 's3-v2', 'oss'])('parts for %s, one of them cut and one damaged', async (provider) => {
  const bucket = createMockBucket({ provider, minPartSize: 1 })
  bucket.inject({ on: 'part', kind: 'reset' })
  bucket.inject({ on: 'part', kind: 'corrupt' })
  render(<Uploader signer={mockSigner({ bucket, ...IN_PARTS })} retry={{ delayMs: 1 }} />)
  pick(large())
  await expectStored(bucket, LARGE)
  const parts = bucket.requests.filter(({ operation }) => operation === 'part')
  expect(parts.map(({ status }) => status).sort()).toEqual([0, 200, 200, 200, 400])
})

test('a POST form', async () => {
  const signer = mockSigner({ postForms: true })
  render(<Uploader signer={signer} />)
  pick(photo())
  await expectStored(signer.bucket, PNG)
  expect(signer.bucket.requests[0].operation).toBe('form')
})

test('a share link and its QR code, which both load on demand', async () => {
  const signer = mockSigner()
  render(<Uploader signer={signer} />)
  pick(photo())
  await press(/^Share .*photo/)
  await press('Create link')
  const { value } = await screen.findByDisplayValue(/^http/, {}, PATIENCE)
  const response = await signer.bucket.fetch(new Request(value))
  expect(new Uint8Array(await response.arrayBuffer())).toEqual(PNG)
  await press(/QR/)
  await waitFor(
    () => expect(screen.getByRole('img', { name: /QR/ }).querySelector('path')).not.toBeNull(),
    PATIENCE,
  )
})

test('a refusal by the bucket, and a retry', async () => {
  const signer = mockSigner()
  signer.bucket.inject({ on: 'upload', kind: 'denied' })
  render(<Uploader signer={signer} />)
  pick(photo())
  await see(/Try again, or tell the site’s owner/)
  expect(noise.filter((line) => line.startsWith('[bucketdrop] bucket_denied: '))).toHaveLength(1)
  noise = noise.filter((line) => !line.startsWith('[bucketdrop] bucket_denied: '))
  await press(/^Retry .*photo/)
  await expectStored(signer.bucket, PNG)
})

test("a refusal by the endpoint's hook, in another language", async () => {
  const beforeUpload = () => Promise.reject(new Refusal('Нет места'))
  render(<Uploader signer={mockSigner({ beforeUpload })} locale={ru} />)
  fireEvent.change(screen.getByLabelText(ru.messages.files), { target: { files: [photo()] } })
  await see(/Нет места/)
})

test('a stalled request is dropped and sent again', async () => {
  const signer = mockSigner()
  signer.bucket.inject({ on: 'upload', kind: 'stall' })
  render(<Uploader signer={signer} retry={{ delayMs: 1, stallMs: 300 }} />)
  pick(photo())
  await expectStored(signer.bucket, PNG)
  expect(signer.bucket.requests[0]).toMatchObject({ operation: 'put', status: 0 })
})

test('offline and back', async () => {
  const signer = mockSigner()
  render(<Uploader signer={signer} />)
  act(() => setOffline(true))
  pick(photo())
  await see(/Waiting for the network/).finally(() => act(() => setOffline(false)))
  await expectStored(signer.bucket, PNG)
})

test('an unreadable file', async () => {
  render(<Uploader signer={mockSigner()} />)
  pick(unreadableFile('gone.txt'))
  await see(/The file was changed or moved/)
})

test('fake timers', async () => {
  runner.useFakeTimers({ shouldAdvanceTime: true, advanceTimers: true })
  const signer = mockSigner()
  render(<Uploader signer={signer} />)
  pick(photo())
  await expectStored(signer.bucket, PNG)
})

test('createUploads and its database, under fake timers', async () => {
  runner.useFakeTimers({ shouldAdvanceTime: true, advanceTimers: true })
  const uploads = mockUploads({ routes: { photo: {}, other: {} } })
  render(<Uploader signer={uploads.signer.route('photo')} />)
  pick(photo())
  await expectStored(uploads.bucket, PNG)
  expect((await uploads.list({ owner: 'test' })).files).toMatchObject([{ route: 'photo' }])
})

test.each([
  ['whole', {}, photo, PNG],
  ['as a form', { postForms: true }, photo, PNG],
  ['in parts', IN_PARTS, large, LARGE],
])("%s, through Uppy and the DOM's own XMLHttpRequest", async (_, options, file, bytes) => {
  const server = await startMockServer({ minPartSize: 1 })
  try {
    const endpoint = createMockEndpoint(server, options)
    const fetch = (url, init) => endpoint.fetch(new Request(url, init))
    render(<Uploader signer={httpSigner(`${server.url}/api`, { fetch })} />)
    pick(file())
    await expectStored(server, bytes)
  } finally {
    await server.close()
  }
})
