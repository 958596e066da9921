import { BucketdropError } from '@bucketdrop/signing-client'
import { mockUploads } from '@bucketdrop/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createUploader } from './index.ts'
import { fileOf, until } from './test-support/harness.ts'

const user = { id: 'test' }

test('a processed file becomes ready or rejected, and the app hears of it', async () => {
  const uploads = mockUploads({ routes: { scanned: { processing: true } } })
  const earlier = { ...(await uploads.upload(user, fileOf(4, 'earlier.bin'))), deletable: false }
  const uploader = createUploader({ signer: uploads.signer, defaultFiles: [earlier] })
  const heard = []
  uploader.on('processed', ({ name, status }) => heard.push(`${name} ${status}`))
  uploader.on('failed', ({ code }, { name }) => heard.push(`${name} ${code}`))
  uploader.add([fileOf(5, 'bad.bin'), fileOf(6, 'gone.bin')])
  const { uploaded } = await uploader.settled()
  expect(uploaded.map(({ status }) => status)).toEqual(['processing', 'processing', 'processing'])

  await uploads.finish(earlier.id, { pages: 2 })
  await uploads.reject(uploaded[1].id, 'It has a virus.')
  await uploads.delete(uploaded[2].id)
  await until(uploader, () => heard.length === 5)
  expect(heard.sort()).toEqual([
    'bad.bin refused',
    'bad.bin rejected',
    'earlier.bin ready',
    'gone.bin not_found',
    'gone.bin rejected',
  ])
  expect(await uploader.settled()).toMatchObject({
    uploaded: [{ id: earlier.id, status: 'ready', data: { pages: 2 }, deletable: false }],
    failed: [{ status: 'rejected', error: { message: 'It has a virus.' } }, { name: 'gone.bin' }],
  })

  const reloaded = createUploader({
    signer: uploads.signer,
    defaultFiles: [await uploads.get(uploaded[1].id)],
  })
  expect(await reloaded.settled()).toMatchObject({
    uploaded: [],
    failed: [{ name: 'bad.bin', error: { message: 'It has a virus.' } }],
  })
})

/** Two queues with five files that never finish. `calls` has the second and the size of each `refresh`. */
async function watching(answer = (files) => files.map(() => ({ status: 'processing' }))) {
  vi.useFakeTimers({ now: 0 })
  onTestFinished(() => vi.useRealTimers())
  const page = Object.assign(new EventTarget(), { visibilityState: 'visible' })
  vi.stubGlobal('document', page)
  const calls = []
  const signer = {
    id: expect.getState().currentTestName,
    describe: async () => ({ maxBatch: 3 }),
    begin() {},
    async refresh(files) {
      calls.push([Date.now() / 1000, files.length])
      return answer(files)
    },
  }
  const fileNamed = (name) => ({ key: name, receipt: name, name, size: 1, type: 'a/b', status: 'processing' })
  const stops = ['abc', 'cde'].map((names) =>
    createUploader({ signer, resumable: false, defaultFiles: [...names].map(fileNamed) }).subscribe(() => {}),
  )
  await vi.dynamicImportSettled()
  const show = (visibilityState) =>
    Object.assign(page, { visibilityState }).dispatchEvent(new Event('visibilitychange'))
  return { calls, show, stops }
}

test('queues share their calls, which slow down, and end when nobody listens', async () => {
  const { calls, stops } = await watching()
  await vi.advanceTimersByTimeAsync(5000)
  expect(calls).toEqual(
    [1, 2.5, 4.75].flatMap((second) => [
      [second, 3],
      [second, 2],
    ]),
  )
  await vi.advanceTimersByTimeAsync(600_000)
  expect(calls.at(-1)[0] - calls.at(-3)[0]).toBeCloseTo(30)
  for (const stop of stops) stop()
  calls.length = 0
  await vi.advanceTimersByTimeAsync(600_000)
  expect([calls, vi.getTimerCount()]).toEqual([[], 0])
})

test('a hidden page asks nothing, and asks at once when it is shown', async () => {
  const { calls, show } = await watching()
  show('hidden')
  await vi.advanceTimersByTimeAsync(600_000)
  show('visible')
  await vi.advanceTimersByTimeAsync(0)
  expect(calls).toEqual([
    [600, 3],
    [600, 2],
  ])
})

test('a failed call is made again, but not before the endpoint allows', async () => {
  const { calls } = await watching(() => {
    throw new BucketdropError('rate_limited', 'Wait.', { retryable: true, retryAfter: 100 })
  })
  await vi.advanceTimersByTimeAsync(150_000)
  expect(calls.map(([second]) => second)).toEqual([1, 101])
})
