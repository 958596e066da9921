import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { openCopiesLab } from '../support/copies-lab.ts'
import { copyCases } from '../support/copy-cases.ts'
import { tagsOf, withTags } from '../support/exiftool.ts'
import { animatedPng, bytesOf, png, quarters, RED, wideProfile } from '../support/pictures.ts'
import { expect, ROOT, test } from '../support/test.ts'
import { video } from '../support/videos.ts'

copyCases(test)

/** With bytes after its end, so that its copies are smaller than it. */
const padded = (picture) => bytesOf(picture, Buffer.alloc(20_000))
const PICTURE = padded(quarters(400, 200))
const HALF_CLEAR = padded(png(400, 200, (x) => (x < 200 ? RED : [0, 0, 0, 0])))
const isCopy = (request) => request.method() === 'PUT' && request.headers()['content-type'] === 'image/webp'

/** Has `handle` answer the requests that carry copies. */
const routeCopies = (page, handle) =>
  page.route('**/*', (route) => (isCopy(route.request()) ? handle(route) : route.fallback()))

test('each kind of file gets what suits it', async ({ page, lab, disk }) => {
  const { upload, look } = await openCopiesLab({ page, lab, disk })
  const profile = join(disk.folder, 'wide.icc')
  writeFileSync(profile, wideProfile())
  const calls = []
  page.on('request', (request) => request.method() === 'POST' && calls.push(request.postDataJSON()))
  const files = await upload({
    'clear.png': HALF_CLEAR,
    'wide.png': padded(withTags(quarters(300, 200), `-ICC_Profile<=${profile}`)),
    'light.png': png(101, 1, () => RED),
    'moving.png': padded(animatedPng(400)),
    'a.heic': readFileSync(join(ROOT, 'e2e/support/photo-files/located.heic')),
    'a.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="900"/>',
    'broken.jpg': 'no picture',
    'broken.mp4': 'no video',
    'narrow.mp4': video('index-last.mp4'),
  })
  expect(
    files.map(({ status, image, widths, placeholder }) => [
      status,
      image?.width,
      widths,
      Boolean(placeholder),
    ]),
  ).toEqual([
    ['done', 400, [100, 300], true],
    ['done', 300, [100], true],
    ['done', 101, [], true],
    ['done', 400, [], true],
    ['done', expect.any(Number), [], false],
    ['done', undefined, [], false],
    ['done', undefined, [], false],
    ['done', undefined, [], false],
    ['done', 64, [100], true],
  ])
  expect((await look(files[0].bytes[0])).quarters.map((pixel) => pixel[3])).toEqual([255, 0, 255, 0])
  expect(tagsOf(files[1].bytes[0])).toMatchObject({ 'ICC_Profile:ProfileDescription': 'Wide' })
  expect((await look(files[8].bytes[0])).size).toEqual([64, 48])
  expect(calls.filter(({ action }) => action === 'signCopies').flatMap(({ items }) => items)).toHaveLength(3)

  const [cropped] = await upload({ 'a.png': PICTURE }, { image: { crop: 1, type: 'image/jpeg', quality: 1 } })
  expect(cropped).toMatchObject({ image: { width: 200, height: 200 }, widths: [100] })
  expect((await look(cropped.bytes[0])).size).toEqual([100, 100])
})

test('a photo is decoded once and reduced, for the image option, its copies and its tile', async ({
  page,
  lab,
  disk,
}) => {
  const { choose, convert, results } = await openCopiesLab({ page, lab, disk })
  await choose({ 'a.jpg': await convert(quarters(1600, 1200), 'image/jpeg') })
  await page.evaluate(() => {
    delete window.Worker
    const decode = createImageBitmap
    window.createImageBitmap = async (source, ...rest) => {
      const bitmap = await decode(source, ...rest)
      // Anything smaller is a copy, or the check of the canvas.
      if (!(source instanceof OffscreenCanvas) && bitmap.width > 300) events.push(bitmap.width)
      return bitmap
    }
    window.file = chosen()[0]
    window.uploader = createUploader({ signer, image: { maxWidth: 700, quality: 1 } })
    render(h(Uploader, { uploader }))
  })
  await page.waitForFunction(() => uploader.getSnapshot().capabilities)
  await page.evaluate(() => uploader.add(file))
  expect(await results()).toMatchObject([{ image: { width: 700, height: 525 }, widths: [100, 300] }])
  await expect(page.locator('.bd-thumbnail img')).toHaveJSProperty('naturalHeight', 128)
  expect(await page.evaluate(() => events)).toEqual([800])
})

test('a browser without WebP keeps transparency, and one that blocks the canvas still uploads', async ({
  page,
  lab,
  disk,
}) => {
  const { upload } = await openCopiesLab({ page, lab, disk })
  await page.evaluate(() => {
    delete window.Worker
    const { convertToBlob } = OffscreenCanvas.prototype
    OffscreenCanvas.prototype.convertToBlob = function (options) {
      return convertToBlob.call(this, options?.type === 'image/webp' ? {} : options)
    }
  })
  const files = await upload({ 'a.png': PICTURE, 'clear.png': HALF_CLEAR })
  expect(files.map(({ bytes }) => tagsOf(bytes[0])['File:MIMEType'])).toEqual(['image/jpeg', 'image/png'])

  await page.evaluate(() => {
    OffscreenCanvasRenderingContext2D.prototype.getImageData = () => new ImageData(1, 1)
  })
  const [blocked] = await upload({ 'a.png': PICTURE })
  expect(blocked).toMatchObject({ status: 'done', image: { width: 400, height: 200 }, widths: [] })
  expect(blocked.placeholder).toBeUndefined()
})

test('the code loads only for a picture, and no failure of a copy fails the file', async ({
  page,
  lab,
  disk,
}) => {
  const { upload, add, results } = await openCopiesLab({ page, lab, disk })
  const scripts = []
  page.on('request', (request) => /send-copies/.test(request.url()) && scripts.push(request.url()))
  await upload({ 'a.txt': 'text' })
  expect(scripts).toEqual([])

  await routeCopies(page, (route) =>
    route.fulfill({ status: 403, headers: { 'access-control-allow-origin': '*' } }),
  )
  expect(await upload({ 'a.png': PICTURE })).toMatchObject([
    { status: 'done', image: { width: 400 }, widths: [] },
  ])
  expect(scripts).toHaveLength(1)

  await page.evaluate(() => {
    window.overrides = {
      confirm: (tickets, appearances) => signer.confirm(tickets, appearances && 'nonsense'),
    }
  })
  expect(await upload({ 'a.png': PICTURE })).toMatchObject([{ status: 'done', widths: [] }])

  await page.clock.install()
  await page.evaluate(() => {
    window.overrides = { signCopies: () => new Promise(() => (window.isStuck = true)) }
  })
  await add({ 'a.png': PICTURE })
  await page.waitForFunction(
    () => window.isStuck && uploader.getSnapshot().files[0].bytesUploaded === chosen()[0].size,
  )
  // The wait may begin just after the last byte is reported.
  const statusLater = () =>
    page.clock.fastForward(11_000).then(() => page.evaluate(() => uploader.getSnapshot().files[0].status))
  await expect.poll(statusLater).toBe('done')
  expect(await results()).toMatchObject([{ status: 'done', image: { width: 400 }, widths: [] }])
})

test('copies outlast a pause, and a reply that was lost with it', async ({ page, lab, disk }) => {
  const { add, results } = await openCopiesLab({ page, lab, disk })
  let arrived = 0
  let isHeld = true
  await routeCopies(page, async (route) => {
    if (!isHeld) return route.fallback()
    await route.fetch()
    arrived++
  })
  await add({ 'a.png': PICTURE })
  await expect.poll(() => arrived).toBe(2)
  await page.evaluate(() => uploader.pause(ids[0]))
  isHeld = false
  await page.evaluate(() => uploader.resume(ids[0]))
  expect(await results()).toMatchObject([{ status: 'done', widths: [100, 300] }])
})
