// Chromium is made to act as other browsers, or a hidden tab, are reported to.
import { openCopiesLab } from '../support/copies-lab.ts'
import { inMemory } from '../support/files.ts'
import { choose } from '../support/page.ts'
import { expectColours } from '../support/photo-lab.ts'
import { BLUE, GREEN, quarters, RED, YELLOW } from '../support/pictures.ts'
import { expect, test } from '../support/test.ts'
import { video } from '../support/videos.ts'

test('a tile shows the picture where the canvas gives noise', async ({ page, lab, disk }) => {
  const { look } = await openCopiesLab({ page, lab, disk }, { copies: undefined })
  await page.evaluate(() => {
    delete window.Worker
    const { convertToBlob } = OffscreenCanvas.prototype
    OffscreenCanvas.prototype.convertToBlob = function (options) {
      const noise = new ImageData(this.width, this.height)
      noise.data.set(noise.data.map((_, index) => (index * 101) % 255))
      this.getContext('2d').putImageData(noise, 0, 0)
      return convertToBlob.call(this, options)
    }
    render(h(Uploader, { signer, variant: 'grid' }))
  })
  await choose(page, inMemory('a.png', quarters(600, 600), 'image/png'))
  const shown = await page
    .locator('.bd-thumbnail img')
    .evaluate(async ({ src }) => [...(await (await fetch(src)).bytes())])
  expectColours((await look(shown)).quarters, [RED, GREEN, BLUE, YELLOW])
})

test('a poster waits for a frame that is ready only after the seek', async ({ page, lab, disk }) => {
  const { upload, look } = await openCopiesLab({ page, lab, disk })
  await page.evaluate(() => {
    let isReady = false
    HTMLVideoElement.prototype.requestVideoFrameCallback = function (presented) {
      isReady = false
      const present = () => {
        isReady = true
        presented()
      }
      this.addEventListener('seeked', () => setTimeout(present, 100), { once: true })
    }
    const { drawImage } = CanvasRenderingContext2D.prototype
    CanvasRenderingContext2D.prototype.drawImage = function (source, ...place) {
      if (source instanceof HTMLVideoElement && !isReady) this.fillRect(...place)
      else drawImage.call(this, source, ...place)
    }
  })
  const [film] = await upload({ 'a.webm': video('dark-start.webm') })
  expectColours((await look(film.bytes[0])).quarters, [RED, RED, BLUE, BLUE], 45)
})

test('a video that a hidden tab did not load gets its poster when the tab is shown', async ({
  page,
  lab,
  disk,
}) => {
  const { add, results } = await openCopiesLab({ page, lab, disk })
  await page.clock.install()
  await page.evaluate(() => {
    const { set } = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, 'src')
    Object.defineProperty(document, 'hidden', { get: () => !window.isShown })
    Object.defineProperty(HTMLMediaElement.prototype, 'src', {
      set(url) {
        window.showTab = () => {
          window.isShown = true
          document.dispatchEvent(new Event('visibilitychange'))
          set.call(this, url)
        }
      },
    })
  })
  const original = Promise.withResolvers()
  await page.route(/X-Amz-Signature/, (route) => original.promise.then(() => route.fallback()))
  await add({ 'a.webm': video('dark-start.webm') })
  await page.waitForFunction(() => window.showTab)
  await page.clock.fastForward(9000)
  await page.evaluate(() => showTab())
  original.resolve()
  expect(await results()).toMatchObject([{ status: 'done', image: { width: 160 }, widths: [100] }])
})
