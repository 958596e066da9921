import { httpSigner } from '@bucketdrop/signing-client'
import { mockUploads } from '@bucketdrop/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createUploader } from './index.ts'
import { fileOf, setUp, statusIs, until } from './test-support/harness.ts'

/** An uploader with one attempt, behind a proxy that answers `begin` with 429 while `retryAfter` gives a value. */
function behindProxy(retryAfter) {
  const { mock } = setUp()
  const uploads = mockUploads({ bucket: mock })
  const calls = []
  const signer = httpSigner('http://app.localhost/api/uploads', {
    async fetch(url, init) {
      if (JSON.parse(init.body).action !== 'begin') return uploads.fetch(new Request(url, init))
      const value = retryAfter(calls.push(Date.now()))
      if (value === undefined) return uploads.fetch(new Request(url, init))
      return new Response('', { status: 429, headers: value ? { 'retry-after': value } : {} })
    },
  })
  const uploader = createUploader({ signer, retry: { attempts: 1 } })
  onTestFinished(uploader.release)
  return { uploader, calls }
}

/** Stops the clock. The result moves it until `holds`, and lets other work run in between. */
function stopClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  onTestFinished(() => vi.useRealTimers())
  return async (holds, stepMs = 10) => {
    while (!holds()) {
      await vi.advanceTimersByTimeAsync(stepMs)
      await new Promise(setImmediate)
    }
  }
}

test('files past rateLimit wait for their turn, and use up no attempt', async () => {
  const runUntil = stopClock()
  const uploads = mockUploads({ rateLimit: { files: 2, seconds: 60 } })
  const uploader = createUploader({ signer: uploads.signer, retry: { attempts: 1 } })
  const counts = () => uploader.getSnapshot().totals.counts
  uploader.add([1, 2, 3, 4, 5].map((size) => fileOf(size, `${size}.bin`)))
  await runUntil(() => counts().retrying + counts().failed === 3)
  expect(uploader.getSnapshot().files.find(({ error }) => error)).toMatchObject({
    status: 'retrying',
    error: { code: 'rate_limited' },
    secondsLeft: expect.toSatisfy((seconds) => seconds > 50 && seconds <= 60),
  })
  await runUntil(() => !uploader.getSnapshot().totals.active, 100)
  expect(counts().done).toBe(5)
})

test.each([
  ['seconds', () => '900'],
  ['a date', () => new Date(Date.now() + 901_000).toUTCString()],
])("a proxy's Retry-After in %s is obeyed in full, again and again", async (_, value) => {
  const runUntil = stopClock()
  const { uploader, calls } = behindProxy((call) => (call <= 2 ? value() : undefined))
  const [id] = uploader.add(fileOf(5))
  await runUntil(() => calls.length === 1)
  await runUntil(() => calls.length === 3 || uploader.getItem(id).status === 'failed', 1000)
  await runUntil(() => !uploader.getSnapshot().totals.active)
  expect(uploader.getItem(id)).toMatchObject({ status: 'done', secondsLeft: undefined })
  expect(Math.min(calls[1] - calls[0], calls[2] - calls[1])).toBeGreaterThanOrEqual(900_000)
})

test('a 429 that names no time uses the ordinary attempts', async () => {
  const { uploader } = behindProxy(() => '')
  uploader.add(fileOf(5))
  expect((await uploader.settled()).failed).toMatchObject([{ error: { code: 'rate_limited' } }])
})

test('a waiting file can be paused, and resuming it asks again', async () => {
  const { uploader } = behindProxy((call) => (call === 1 ? '3600' : undefined))
  const [id] = uploader.add(fileOf(5))
  await until(uploader, statusIs('retrying'))
  uploader.pause()
  expect(uploader.getItem(id)).toMatchObject({ status: 'paused', error: undefined, secondsLeft: undefined })
  uploader.resume()
  expect((await uploader.settled()).uploaded).toHaveLength(1)
})
