import { setOffline } from '@bucketdrop/testing'
import { afterEach, expect, test, vi } from 'vitest'
// Loaded now, since the fake clock would run on while it loads.
import './copies/send-copies.ts'
import { fileOf, setUp, statusIs, until } from './test-support/harness.ts'

// Node decodes no pictures.
vi.mock('./copies/make.ts', () => ({
  makeCopiesOf: async () => ({
    image: { width: 400, height: 200 },
    copies: [{ width: 100, type: 'image/webp', bytes: new Uint8Array(20) }],
  }),
}))

const forever = Number.POSITIVE_INFINITY
const useClock = () =>
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'],
    shouldAdvanceTime: true,
  })
afterEach(() => vi.useRealTimers())

async function failFor(page, fault, options) {
  const uploader = page.open(options)
  page.mock.inject({ ...fault, times: forever })
  const [id] = uploader.add(fileOf(50))
  await uploader.settled()
  return { uploader, status: () => uploader.getItem(id).status }
}

test('going online retries what the network failed, and nothing that was denied or released', async () => {
  const page = setUp()
  const denied = await failFor(page, { on: 'put', kind: 'denied' })
  const lost = await failFor(page, { on: 'signer', kind: 'reset' })
  page.mock.clearFaults()
  const released = await failFor(page, { on: 'signer', kind: 'reset' })
  released.uploader.release()
  page.mock.clearFaults()
  dispatchEvent(new Event('online'))
  expect([denied, lost, released].map(({ status }) => status())).toEqual(['failed', 'queued', 'failed'])
  await page.expectUploaded(lost.uploader, fileOf(50))
})

test('without an event, a file is retried once the endpoint answers', async () => {
  useClock()
  const page = setUp()
  const { uploader, status } = await failFor(page, { on: 'signer', kind: 'reset' })
  await vi.advanceTimersByTimeAsync(60_000)
  expect(status()).toBe('failed')
  page.mock.clearFaults()
  await vi.advanceTimersByTimeAsync(20_000)
  await until(uploader, statusIs('done'))
})

test('a file that keeps failing while the endpoint answers is retried three times', async () => {
  useClock()
  const page = setUp()
  const { uploader } = await failFor(page, { on: 'signer:begin', kind: 'reset' }, { retry: { attempts: 1 } })
  for (let retries = 0; retries < 3; retries++) {
    const failed = new Promise((resolve) => uploader.on('failed', resolve))
    await vi.advanceTimersByTimeAsync(20_000)
    await failed
  }
  await vi.advanceTimersByTimeAsync(1000)
  expect([page.traffic.signerCalls.filter((call) => call === 'begin').length, vi.getTimerCount()]).toEqual([
    4, 0,
  ])
})

test.each([
  ['offline', 15],
  ['offline', 120],
  ['reset', 8],
  ['reset', 15],
  ['reset', 120],
])(
  'copies outlast a network that is %s for %i seconds after the original has arrived',
  async (how, seconds) => {
    useClock()
    const { open, mock } = setUp({ copies: [100] })
    const uploader = open({ retry: {}, concurrency: 1 })
    const serve = mock.fetch
    const arrived = Promise.withResolvers()
    let isAway = false
    mock.fetch = async (request) => {
      if (request.headers.get('content-type') === 'image/webp') await arrived.promise
      if (isAway) return Response.error()
      const response = await serve(request)
      if (request.headers.get('content-type') === 'image/png') {
        isAway = true
        arrived.resolve()
      }
      return response
    }
    // So that the original goes first.
    const { signer } = uploader.getOptions()
    const signCopies = (items) => arrived.promise.then(() => signer.signCopies(items))
    uploader.setOptions({ signer: { ...signer, signCopies } })
    arrived.promise.then(() => {
      mock.inject({ on: 'signer', kind: 'reset', times: forever })
      if (how === 'offline') setOffline(true)
    })
    uploader.add(new File([new Uint8Array(90)], 'a.png'))
    await arrived.promise
    for (let second = 0; second < seconds; second++) await vi.advanceTimersByTimeAsync(1000)
    isAway = false
    mock.clearFaults()
    if (how === 'offline') setOffline(false)
    while (uploader.getSnapshot().totals.active) await vi.advanceTimersByTimeAsync(100)
    expect(uploader.getSnapshot().uploaded).toMatchObject([{ copies: [{ width: 100 }] }])
    const stored = await Promise.all(mock.keys().map((key) => mock.read(key)))
    expect(stored.map(({ length }) => length)).toEqual(expect.arrayContaining([90, 20]))
  },
)
