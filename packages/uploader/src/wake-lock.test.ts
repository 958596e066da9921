import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { faultsFired, fileOf, setUp, statusIs, until } from './test-support/harness.ts'

afterEach(() => vi.useRealTimers())

/** A page whose first upload has stalled. As in a browser, hiding the page releases its locks. */
async function stalledUpload(options, isRefused = false) {
  const page = setUp()
  const held = new Set()
  const request = vi.fn(async () => {
    if (isRefused || document.hidden) throw new DOMException('Refused.', 'NotAllowedError')
    const lock = { release: async () => void held.delete(lock) }
    held.add(lock)
    return lock
  })
  vi.stubGlobal('document', new EventTarget())
  navigator.wakeLock = { request }
  onTestFinished(() => delete navigator.wakeLock)
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] })
  const uploader = page.open({ retry: { delayMs: 1, stallMs: 1e9 }, ...options })
  page.mock.inject({ on: 'put', kind: 'stall' })
  uploader.add(fileOf(50))
  await faultsFired()
  function setHidden(hidden) {
    document.hidden = hidden
    if (hidden) held.clear()
    document.dispatchEvent(new Event('visibilitychange'))
  }
  async function locksAfter(ms) {
    await vi.advanceTimersByTimeAsync(ms)
    return held.size
  }
  return { ...page, uploader, request, setHidden, locksAfter }
}

test('a long upload holds the lock, takes it again when the page is back, and releases it when paused', async () => {
  const { uploader, request, setHidden, locksAfter } = await stalledUpload()
  expect([await locksAfter(3000), await locksAfter(9000), request.mock.calls]).toEqual([1, 1, [['screen']]])
  setHidden(true)
  expect(await locksAfter(9000)).toBe(0)
  setHidden(false)
  expect(await locksAfter(0)).toBe(1)
  uploader.pause()
  expect(await locksAfter(0)).toBe(0)
})

test('the lock outlasts one file of a batch, and a short upload takes none', async () => {
  const { uploader, request, locksAfter } = await stalledUpload()
  await locksAfter(3000)
  uploader.add(fileOf(60))
  await until(uploader, statusIs('done'))
  expect(await locksAfter(0)).toBe(1)
  uploader.pause()
  await locksAfter(0)
  uploader.resume()
  await uploader.settled()
  expect([await locksAfter(9000), request.mock.calls.length]).toEqual([0, 1])
})

test('wakeLock: false takes no lock, and releases one that is held', async () => {
  const { uploader, locksAfter } = await stalledUpload({ wakeLock: false })
  expect(await locksAfter(9000)).toBe(0)
  uploader.setOptions({ ...uploader.getOptions(), wakeLock: true })
  expect(await locksAfter(3000)).toBe(1)
  uploader.setOptions({ ...uploader.getOptions(), wakeLock: false })
  expect(await locksAfter(3000)).toBe(0)
})

test('five minutes without progress release the lock', async () => {
  const { locksAfter } = await stalledUpload()
  expect([await locksAfter(240_000), await locksAfter(70_000)]).toEqual([1, 0])
})

test('a browser that refuses is asked once, and the upload finishes', async () => {
  const { uploader, request, locksAfter, expectUploaded } = await stalledUpload({}, true)
  await locksAfter(9000)
  expect(request).toHaveBeenCalledOnce()
  uploader.pause()
  uploader.resume()
  await expectUploaded(uploader, fileOf(50))
})
