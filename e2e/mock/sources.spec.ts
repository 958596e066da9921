// <Uploader sources>: the buttons, and files from a camera, a phone and a library.
import { devices } from '@playwright/test'
import sharp from 'sharp'
import config from '../playwright.config.ts'
import { violationsIn } from '../support/axe.ts'
import { expect, test } from '../support/test.ts'

const { launchOptions } = config.use
const FAKE_CAMERA = ['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream']
test.use({
  hasTouch: true,
  launchOptions: { ...launchOptions, args: [...launchOptions.args, ...FAKE_CAMERA] },
})

const button = (scope, name) => scope.getByRole('button', { name, exact: true })
const text = (name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) })
const submitted = (page) => page.evaluate(() => new FormData(document.forms[0]).getAll('files'))
const events = (page) => page.evaluate(() => events)
/** A phone cannot reach localhost, so the page and its bucket need another name. */
const REACHABLE = { local: true, host: 'plain-http.test' }

/** Renders a form, and notes what the app is told. */
const mount = (page, props) =>
  page.evaluate((given) => {
    const onSubmit = (event) => {
      event.preventDefault()
      events.push('submit')
    }
    const onUploaded = ({ name }) => events.push(name)
    const field = h(Uploader, { signer, name: 'files', onUploaded, ...given })
    render(h('main', null, h('h1', null, 'Form'), h('form', { onSubmit }, field, h('button', null, 'Send'))))
  }, props)

async function watchCameras(page) {
  await page.evaluate(() => {
    const { mediaDevices } = navigator
    const original = mediaDevices.getUserMedia.bind(mediaDevices)
    window.tracks = []
    mediaDevices.getUserMedia = async (wanted) => {
      await window.answer?.()
      const stream = await original(wanted)
      tracks.push(...stream.getTracks())
      return stream
    }
  })
  return () => page.evaluate(() => tracks.map(({ readyState }) => readyState))
}

async function scan(page, browser, closing) {
  const url = await page.getByRole('link', { name: 'QR code for your phone' }).getAttribute('href')
  const phone = await closing(await browser.newContext(devices['Pixel 7'])).newPage()
  await phone.goto(url)
  return { phone, url, send: (files) => phone.locator('input[type=file]').setInputFiles(files) }
}

test('the buttons load late without moving anything, and show only where they can work', async ({
  page,
  lab,
}) => {
  await lab({ uploads: { links: true, routes: { drive: { library: true } } } })
  const { promise: allowed, resolve: allow } = Promise.withResolvers()
  await page.route('**/sources-*.js', (route) => allowed.then(() => route.continue()))
  const notes = []
  page.on('console', (message) => notes.push(message.text()))
  await page.evaluate(() => {
    const sources = ['library', 'camera', 'phone']
    const variants = ['dropzone', 'button', 'avatar', 'grid', 'gallery', 'attachments']
    const fields = variants.map((variant) => h(Uploader, { key: variant, signer, sources, variant }))
    render([...fields, h(Uploader, { key: 'pdf', signer, sources, accept: '.pdf' })])
  })
  await expect(page.locator('.bd-hint', { hasText: 'Up to' })).toHaveCount(7)
  const boxes = () =>
    page
      .locator('.bd, .bd-dropzone, .bd-hint, [data-trigger]')
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()))
  const before = await boxes()
  allow()
  await expect(button(page, 'Camera')).toHaveCount(6)
  await expect(button(page, 'Library')).toHaveCount(7)
  await expect(button(page, 'Phone')).toHaveCount(0)
  expect(await boxes()).toEqual(before)
  expect(notes.join()).toContain('a phone cannot reach 127.0.0.1')
  expect(await violationsIn(page, '.bd')).toEqual([])
})

test('camera: by keyboard, a photo is retaken, cropped and uploaded, and the camera is off whenever it is not shown', async ({
  page,
  lab,
}) => {
  const { stored } = await lab()
  const cameras = await watchCameras(page)
  await mount(page, { variant: 'avatar', sources: ['camera'], image: { crop: 1, maxWidth: 64 } })
  await button(page, 'Camera').press('Enter')
  const shutter = button(page, 'Take a photo')
  await expect(shutter).toBeFocused()
  await expect(shutter).toBeEnabled()
  await page.keyboard.press('Enter')
  await expect(button(page, 'Use photo')).toBeFocused()
  expect(await cameras()).not.toContain('live')
  expect(await violationsIn(page, 'dialog')).toEqual([])

  await page.keyboard.press('Shift+Tab')
  await page.keyboard.press('Enter')
  await expect(shutter).toBeEnabled()
  await expect(shutter).toBeFocused()
  await page.keyboard.press('Enter')
  await button(page, 'Use photo').press('Enter')
  await expect(page.getByRole('dialog', { name: /Crop/ }).locator('img')).toBeVisible()
  await button(page, 'Save').press('Enter')
  await expect.poll(() => submitted(page)).toHaveLength(1)
  expect([stored[0].type, await events(page)]).toEqual(['image/jpeg', [stored[0].name]])
  expect(await cameras()).not.toContain('live')
  await expect(button(page, 'Camera')).toBeFocused()
})

test('camera: by touch, a refusal is explained, and a permission that comes after closing leaves nothing on', async ({
  page,
  lab,
}) => {
  await lab()
  const cameras = await watchCameras(page)
  await page.evaluate(() => {
    window.answer = () => Promise.reject(new DOMException('Denied', 'NotAllowedError'))
  })
  await mount(page, { sources: ['camera'] })
  await button(page, 'Camera').tap()
  await expect(page.getByRole('alert')).toContainText('The camera is blocked')
  expect(await violationsIn(page, 'dialog')).toEqual([])

  await page.evaluate(() => {
    window.answer = () => new Promise((resolve) => Object.assign(window, { allow: resolve }))
  })
  await button(page, 'Retry').tap()
  await expect(page.getByText('Allow the camera when')).toBeVisible()
  await button(page, 'Close').tap()
  await page.evaluate(() => {
    window.answer = undefined
    allow()
  })
  await expect.poll(cameras).toEqual(['ended'])

  await button(page, 'Camera').tap()
  await expect(button(page, 'Take a photo')).toBeEnabled()
  expect(await cameras()).toContain('live')
  await page.evaluate(() => render(null))
  await expect.poll(cameras).not.toContain('live')
})

test("phone: a photo is cropped on the phone, loses its location, and replaces the form's picture", async ({
  page,
  lab,
  browser,
  closing,
}) => {
  const { endpoint } = await lab({ ...REACHABLE, uploads: { links: true } })
  const old = await endpoint.upload({ id: 'ann' }, new File(['old'], 'old.jpg', { type: 'image/jpeg' }))
  const field = { variant: 'avatar', sources: ['phone'], image: { crop: 1 }, meta: { album: 7 } }
  await mount(page, { ...field, defaultFiles: [old] })
  await button(page, 'Phone').press('Enter')
  const { phone, url, send } = await scan(page, browser, closing)
  expect(await violationsIn(page, 'dialog')).toEqual([])
  await expect(phone.getByRole('heading')).toHaveText('Send files to your computer')
  await expect(button(phone, 'Take a photo')).toBeVisible()
  expect(await violationsIn(phone)).toEqual([])

  const buffer = await sharp({ create: { width: 80, height: 40, channels: 3, background: 'teal' } })
    .withExif({ IFD3: { GPSMapDatum: 'my-home' } })
    .jpeg()
    .toBuffer()
  expect(buffer.includes('my-home')).toBe(true)
  await send({ name: 'me.jpg', mimeType: 'image/jpeg', buffer })
  await expect(phone.getByRole('dialog').locator('img')).toBeVisible()
  await button(phone, 'Save').tap()
  await expect(phone.getByText('1 file was sent.')).toBeVisible()

  await expect(page.getByRole('dialog')).toBeHidden()
  await expect(button(page, 'Phone')).toBeFocused()
  const ids = await submitted(page)
  expect([ids.length, await events(page)]).toEqual([1, ['me.jpg']])
  expect(await endpoint.get(ids[0])).toMatchObject({ uploadedBy: 'ann', meta: { album: 7 } })
  const bytes = Buffer.from(await new Response(await endpoint.read(ids[0])).arrayBuffer())
  expect([bytes.includes('my-home'), (await sharp(bytes).metadata()).width]).toEqual([false, 40])
  await expect.poll(async () => (await phone.goto(url)).status()).toBe(410)

  await phone.goto(new URL('/', url).href)
  await mount(phone, { sources: ['phone', 'camera'] })
  await expect(phone.locator('.bd-sources button')).toHaveCount(0)
})

test('phone: closing asks about a file on its way, and leaving the page ends the link', async ({
  page,
  lab,
  browser,
  closing,
}) => {
  await lab({ ...REACHABLE, uploads: { links: true } })
  await mount(page, { sources: ['phone'], maxFiles: 3 })
  await button(page, 'Phone').tap()
  const { phone, send } = await scan(page, browser, closing)
  const held = []
  await phone.route('**', (route) =>
    route.request().method() === 'PUT' ? held.push(route) : route.continue(),
  )
  await send(text('first.txt'))
  await expect.poll(() => held.length).toBe(1)

  await page.keyboard.press('Escape')
  await expect(page.getByRole('alert')).toContainText('may still be on its way')
  await expect(button(page, 'Keep waiting')).toBeFocused()
  expect(await violationsIn(page, 'dialog')).toEqual([])
  await page.keyboard.press('Enter')
  await held[0].continue()
  await expect(phone.getByText('1 file was sent.')).toBeVisible()

  await send(text('second.txt'))
  await expect.poll(() => held.length).toBe(2)
  await button(page, 'Close').first().tap()
  await button(page, 'Close anyway').tap()
  await expect(page.getByRole('dialog')).toBeHidden()
  expect([(await submitted(page)).length, await events(page)]).toEqual([1, ['first.txt']])

  await button(page, 'Phone').tap()
  const next = await scan(page, browser, closing)
  await expect(next.phone.getByText('2 files at most')).toBeVisible()
  await held[1].continue()
  await expect(phone.getByText('This link no longer works').first()).toBeVisible()
  await page.goto('about:blank')
  await expect.poll(async () => (await next.phone.reload()).status()).toBe(410)
})

test('library: picked files join the form within its limits, and are neither stored again nor deleted', async ({
  page,
  lab,
}) => {
  const { endpoint } = await lab({ uploads: { routes: { drive: { library: true } } } })
  const ids = {}
  for (const name of ['saved.txt', 'plan.txt', 'notes.txt', 'a very long one.txt', 'scan.pdf'])
    ids[name] = await endpoint.upload({ id: 'ann' }, new File([name], name))
  const limits = { accept: '.txt', maxFiles: 3, maxTotalSize: 27 }
  await mount(page, {
    ...limits,
    sources: ['library'],
    deleteOnRemove: true,
    defaultFiles: [ids['saved.txt']],
  })
  const dialog = page.getByRole('dialog')
  const entry = (name) => dialog.locator('.bd-entry', { hasText: name })

  await button(page, 'Library').tap()
  await entry('scan.pdf').tap({ force: true })
  await expect(button(dialog, 'Select')).toBeDisabled()
  await entry('a very long').tap()
  await button(dialog, 'Select').tap()
  await expect(dialog.getByRole('alert')).toContainText('Not enough room')
  expect(await violationsIn(page, 'dialog')).toEqual([])
  await entry('a very long').tap()
  await entry('plan.txt').tap()
  await button(dialog, 'Select').tap()

  await expect(button(page, 'Library')).toBeFocused()
  await page.keyboard.press('Enter')
  await dialog.getByRole('searchbox').fill('notes')
  await page.keyboard.press('Enter')
  await expect(entry('.')).toHaveCount(1)
  await entry('notes.txt').press('Enter')
  await expect(button(page, 'Library')).toBeFocused()
  await expect(button(page, 'Library')).toBeDisabled()
  expect([await submitted(page), await events(page)]).toEqual([
    ['saved.txt', 'plan.txt', 'notes.txt'].map((name) => ids[name].id),
    ['plan.txt', 'notes.txt'],
  ])

  // Two quick taps in one place would be a double tap, which removes one file.
  for (const name of ['saved.txt', 'plan.txt']) await button(page, `Remove ${name}`).click()
  await expect.poll(() => submitted(page)).toHaveLength(1)
  expect((await endpoint.list({ owner: 'ann' })).files).toHaveLength(5)
})
