// What the page does with the files of createUploads: processing, rate limits, deleting, and a second organisation.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { violationsIn } from '../support/axe.ts'
import { inMemory } from '../support/files.ts'
import { button, choose, rows } from '../support/page.ts'
import { quarters } from '../support/pictures.ts'
import { expect, ROOT, test } from '../support/test.ts'

const ANN = { id: 'ann' }
const PROCESSED = { routes: { scanned: { processing: true } }, links: true }
const PNG = quarters(800, 600)
const picture = (name) => new File([PNG], name, { type: 'image/png' })
const expectLoaded = (image) => expect.poll(() => image.evaluate((it) => it.naturalWidth)).toBeGreaterThan(0)
const submitted = (page) =>
  page.locator('form').evaluate((form) => [form.checkValidity(), ...new FormData(form).getAll('files')])

test('a form submits a file that is being processed, and stops at a rejected one', async ({ page, lab }) => {
  const { endpoint } = await lab({ uploads: PROCESSED })
  await page.evaluate(() => {
    function Field() {
      const [files, onFilesChange] = React.useState([])
      window.files = files
      const onProcessed = ({ status }) => events.push(status)
      const uploader = useUploaderInstance({ signer, files, onFilesChange, onProcessed })
      return [
        h('form', { key: 1 }, h(Uploader, { uploader, name: 'files' })),
        h(ShareLink, { key: 2, signer, uploader }),
      ]
    }
    render(h(Field))
  })
  await choose(page, [inMemory('good.txt', 'a'), inMemory('bad.txt', 'b')])
  await expect(rows(page)).toHaveText([/Processing…/, /Processing…/])
  const [good, bad] = await page.waitForFunction(() => files[1] && files).then((found) => found.jsonValue())
  expect(await submitted(page)).toEqual([true, good.id, bad.id])
  await expect(page.getByRole('button', { name: /^(View|Share) / })).toHaveCount(0)
  await expect(button(page, 'Create link')).toBeDisabled()

  await endpoint.finish(good.id)
  await endpoint.reject(bad.id, 'It has a <b>virus</b>.')
  await expect(rows(page)).toHaveText([/Uploaded/, /It has a <b>virus/])
  expect(await submitted(page)).toEqual([false, good.id])
  expect(await page.evaluate(() => [events.sort(), files])).toMatchObject([
    ['ready', 'rejected'],
    [{ status: 'ready' }],
  ])
  await expect(button(page, 'View good.txt')).toBeVisible()
  await expect(button(page, 'Create link')).toBeEnabled()
  await button(page, 'Remove bad.txt').click()
  expect(await submitted(page)).toEqual([true, good.id])
})

test('after a reload, every component says "Processing…", and then shows the result', async ({
  page,
  lab,
}) => {
  const { endpoint } = await lab({ uploads: PROCESSED })
  const [good, bad] = [
    await endpoint.upload(ANN, picture('good.png')),
    await endpoint.upload(ANN, picture('bad.png')),
  ]
  const asked = []
  page.on('request', (request) => asked.push(request.postDataJSON()?.action ?? new URL(request.url()).search))
  await page.evaluate(
    (files) => {
      const shown = files.flatMap((file) => [
        ...['dropzone', 'button', 'grid', 'gallery', 'attachments', 'avatar'].map((variant) =>
          h(Uploader, { signer, variant, defaultFiles: [file] }),
        ),
        ...['list', 'gallery'].map((variant) => h(StoredFiles, { signer, variant, files: [file] })),
        h(StoredImage, { signer, file, alt: file.name, width: 200, id: file.name }),
      ])
      render(h('main', null, ...shown))
    },
    [good, bad],
  )
  const visible = (text) =>
    page.locator('[data-root]').getByText(text, { exact: true }).filter({ visible: true })
  await expect(visible('Processing…')).toHaveCount(16)
  await expect(page.getByAltText('good.png: Processing…')).toBeVisible()
  await expect(page.getByRole('button', { name: /^View/ }).or(page.getByRole('link'))).toHaveCount(0)
  expect(asked.filter((what) => /^view|id=/.test(what))).toEqual([])

  await endpoint.finish(good.id)
  await endpoint.reject(bad.id, 'Not a product photo.')
  await expect(visible('Not a product photo.')).toHaveCount(8)
  await expect(visible('Processing…')).toHaveCount(0)
  await expect(page.getByAltText('bad.png: Not a product photo.')).toHaveAttribute('data-state', 'error')
  await expectLoaded(page.locator('[id="good.png"]'))
  await expectLoaded(page.locator('[data-variant="gallery"] img'))
  await expect(button(page, 'View good.png')).toHaveCount(8)
  expect(await violationsIn(page, '.bd-stored')).toEqual([])
})

test('a file that was rejected before a reload stops its form', async ({ page, lab }) => {
  const { endpoint } = await lab({ uploads: PROCESSED })
  const { id } = await endpoint.upload(ANN, picture('bad.png'))
  await endpoint.reject(id, 'Too blurry.')
  await page.evaluate(
    (file) => render(h('form', null, h(Uploader, { signer, name: 'files', defaultFiles: [file] }))),
    await endpoint.get(id),
  )
  await expect(rows(page, 'rejected')).toContainText('Too blurry.')
  await expect.poll(() => submitted(page)).toEqual([false])
})

test('a file past the rate limit says why it waits, and for how long', async ({ page, lab }) => {
  const { mount } = await lab({ uploads: { rateLimit: { files: 1, seconds: 600 } } })
  await mount({ variant: 'gallery', accept: '' })
  await choose(page, [inMemory('a.txt', 'a'), inMemory('b.txt', 'b')])
  await expect(rows(page, 'retrying').getByText('Too many uploads. Waiting… 9 min left')).toBeVisible()
  await expect(rows(page, 'done')).toHaveCount(1)
})

test('deleteOnRemove spares a file that was saved after its upload', async ({ page, lab }) => {
  const { endpoint, mount } = await lab({ uploads: {} })
  await mount({ deleteOnRemove: true })
  await choose(page, [inMemory('saved.txt', 'a'), inMemory('loose.txt', 'b')])
  await expect(rows(page, 'done')).toHaveCount(2)
  const stored = async () => (await endpoint.list({ owner: 'ann' })).files
  const saved = (await stored()).find(({ name }) => name === 'saved.txt')
  await endpoint.attach('post:1', [saved], { user: ANN })
  for (const name of ['saved.txt', 'loose.txt']) await button(page, `Delete ${name}`).press('Enter')
  await expect(rows(page)).toHaveCount(0)
  expect(await stored()).toMatchObject([{ name: 'saved.txt', records: ['post:1'] }])
})

test('a tab whose organisation is only in a header still shows and downloads its files', async ({
  page,
  lab,
}) => {
  const authorize = (request) => ({ id: 'ann', owner: request.headers.get('x-org') ?? 'first' })
  const { endpoint, url } = await lab({ authorize, uploads: { routes: { photo: { copies: [320] } } } })
  const withCopy = (file) =>
    endpoint.upload({ id: 'ann', owner: 'second' }, file, {
      image: { width: 800, height: 600 },
      copies: [{ width: 320, blob: new Blob([quarters(320, 240)], { type: 'image/png' }) }],
    })
  const file = await withCopy(picture('lamp.png'))
  const video = await withCopy(
    new File([readFileSync(join(ROOT, 'e2e/support/video-files/dark-start.webm'))], 'film.webm', {
      type: 'video/webm',
    }),
  )
  expect((await page.request.get(url + file.url)).status()).toBe(404)
  await page.evaluate(
    ([file, video]) => {
      const signer = httpSigner('/api/uploads', { headers: { 'x-org': 'second' } })
      const image = h(StoredImage, { signer, file, alt: 'Alone', width: 200 })
      const list = h(StoredFiles, { signer, files: [file, video], downloadAll: true })
      render(h('main', null, image, list, h(Uploader, { signer, defaultFiles: [file] })))
      window.showSaveFilePicker = undefined
    },
    [file, video],
  )
  await expect(page.locator('img')).toHaveCount(4)
  for (const image of await page.locator('img').all()) await expectLoaded(image)

  const saved = async (control) => {
    const [download] = await Promise.all([page.waitForEvent('download'), control.click()])
    return readFileSync(await download.path())
  }
  expect((await saved(page.getByRole('link', { name: 'Download lamp.png' }))).equals(PNG)).toBe(true)
  expect((await saved(button(page, 'Download all'))).includes(PNG)).toBe(true)
  for (const open of await button(page, 'View lamp.png').all()) {
    await open.click()
    await expectLoaded(page.getByAltText('lamp.png'))
    await page.keyboard.press('Escape')
  }
  await button(page, 'View film.webm').click()
  await expect(page.locator('.bd-preview')).toHaveAttribute('data-state', 'video')
  await expect(page.locator('video')).toHaveAttribute('poster', /Signature/)
})
