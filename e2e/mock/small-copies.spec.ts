// Where small copies are shown. The test describes the files itself, and each picture is an SVG of the right size.
import { button } from '../support/page.ts'
import { expect, test } from '../support/test.ts'

const described = (name, more = {}) => ({
  key: name,
  name,
  size: 9,
  type: 'image/jpeg',
  receipt: name,
  url: `/pictures/${name}/3200`,
  image: { width: 3200, height: 2400 },
  copies: [320, 1280].map((width) => ({ width, url: `/pictures/${name}/${width}` })),
  placeholder: 'XTcKnZpwd3eKiIeIeEiHd4VwB9eH',
  ...more,
})
const SIGNED_ONLY = { url: undefined, copies: [{ width: 320 }, { width: 1280 }] }

/** Serves the pictures, and gives the page a `viewer` signer. `answer` may delay or refuse one. */
async function servePictures(page, answer = () => true) {
  const asked = []
  await page.route('**/pictures/**', async (route) => {
    const path = route.request().url().split('/pictures/')[1]
    const width = path.split('/').at(-1)
    asked.push(path)
    if (!(await answer(path))) return route.fulfill({ status: 404 })
    const body = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${width * 0.75}"/>`
    await route.fulfill({ body, contentType: 'image/svg+xml' })
  })
  await page.evaluate(() => {
    const view = async (files, { width = 3200 }) =>
      files.map(({ key }) => ({ url: `/pictures/${key}/signed/${width}`, expiresIn: 1000 }))
    window.viewer = { ...signer, view }
  })
  return asked
}

const expectShown = (images, paths) =>
  expect
    .poll(() =>
      images.evaluateAll((all) =>
        all.map((image) => image.naturalWidth && image.currentSrc.split('/pictures/')[1]),
      ),
    )
    .toEqual(paths)

test('a picture has its final size and a placeholder before it loads, however it is sized', async ({
  page,
  lab,
}) => {
  await lab()
  const { promise, resolve } = Promise.withResolvers()
  await servePictures(page, () => promise)
  await page.addStyleTag({
    content: `.reset { display: block; max-width: 100%; height: auto } .wide { width: 200px } .tall { height: 150px }
      .square { aspect-ratio: 1 } #app { width: 400px }`,
  })
  const cases = [
    [{ sizes: '200px' }, '200x150'],
    [{ width: 200 }, '200x150'],
    [{ width: 200, height: 50 }, '200x50'],
    [{ className: 'wide', loading: 'lazy' }, '200x150'],
    [{ className: 'tall' }, '200x150'],
    [{ className: 'wide square' }, '200x200'],
    [{ className: 'reset' }, '400x300'],
    [{ className: 'reset', height: 150 }, '200x150'],
  ]
  await page.evaluate(
    ([files, cases]) =>
      render(
        files.flatMap((file) =>
          cases.map(([props], index) =>
            h(StoredImage, { key: file.key + index, signer: viewer, file, alt: 'A lamp', ...props }),
          ),
        ),
      ),
    [[described('a'), described('b', SIGNED_ONLY)], cases],
  )
  const looks = () =>
    page.evaluate(() =>
      [...document.images].map(
        (image) => `${image.clientWidth}x${image.clientHeight} ${!!image.style.backgroundImage}`,
      ),
    )
  const expected = (isWaiting) => [...cases, ...cases].map(([, size]) => `${size} ${isWaiting}`)
  await expect.poll(looks).toEqual(expected(true))
  resolve(true)
  await expect.poll(looks).toEqual(expected(false))
})

test('it takes the narrowest copy that fits, and falls back to the original and then the signer', async ({
  page,
  lab,
}) => {
  await lab({ headers: { 'content-security-policy': "img-src 'self'" } })
  const asked = await servePictures(
    page,
    (path) => !/^(broken\/320$|refused\/\d|gone|torn\/signed\/320$)/.test(path),
  )
  const files = [
    described('good', { receipt: undefined }),
    described('broken'),
    described('refused'),
    described('gone', { receipt: undefined }),
    described('torn', SIGNED_ONLY),
    described('film', { type: 'video/mp4' }),
    described('private', SIGNED_ONLY),
  ]
  await page.evaluate((files) => {
    const onError = ({ currentTarget }) => events.push(currentTarget.alt)
    render(
      files.map((file) =>
        h(StoredImage, {
          key: file.key,
          signer: file.receipt && viewer,
          file,
          alt: file.key,
          width: 200,
          onError,
        }),
      ),
    )
  }, files)
  await expectShown(page.locator('img'), [
    'good/320',
    'broken/3200',
    'refused/signed/320',
    0,
    'torn/signed/3200',
    'film/320',
    'private/signed/320',
  ])
  await expect.poll(() => page.evaluate(() => events)).toEqual(['gone'])
  expect(asked.filter((path) => /good|film|private/.test(path)).sort()).toEqual([
    'film/320',
    'good/320',
    'private/signed/320',
  ])
  await page.getByAltText('private').evaluate((image) => image.style.setProperty('width', '600px'))
  await expectShown(page.getByAltText('private'), ['private/signed/1280'])
})

test("the server's HTML shows the picture, and hydration catches up with what loaded or failed", async ({
  page,
  lab,
}) => {
  await lab()
  await servePictures(page, (path) => path !== 'broken/320')
  await page.evaluate(
    async (files) => {
      window.tiles = files.map((file) => h(StoredImage, { key: file.key, file, sizes: '200px', alt: '' }))
      window.box = document.body.appendChild(document.createElement('div'))
      box.innerHTML = await renderToString(tiles)
      await Promise.allSettled([...document.images].map((image) => image.decode()))
    },
    [described('good'), described('broken')],
  )
  await expectShown(page.locator('img'), ['good/320', 0])
  await expect(page.locator('img[style*="data:image/bmp"]')).toHaveCount(2)
  await page.evaluate(() => void hydrateRoot(box, tiles))
  await expectShown(page.locator('img'), ['good/320', 'broken/3200'])
  await expect(page.locator('img[style*="data:image/bmp"]')).toHaveCount(0)
})

test('rows and the viewer show copies and posters', async ({ page, lab }) => {
  await lab()
  const { promise, resolve } = Promise.withResolvers()
  const asked = await servePictures(page, (path) =>
    path.endsWith('/3200') ? promise : path !== 'refused/320',
  )
  const narrow = described('narrow', { ...SIGNED_ONLY, copies: [{ width: 320 }] })
  await page.evaluate(
    (defaultFiles) => render(h(Uploader, { signer: viewer, defaultFiles })),
    [described('good'), narrow, described('film', { type: 'video/mp4' }), described('refused')],
  )
  await expectShown(page.locator('img'), ['good/320', 'narrow/signed/320', 'film/320', 'refused/signed/320'])
  await button(page, 'View good').click()
  const shown = page.getByRole('dialog').locator('img:visible')
  await expectShown(shown, ['good/1280'])
  await page.keyboard.press('ArrowRight')
  await expectShown(shown, ['narrow/signed/320'])
  resolve(true)
  await expectShown(shown, ['narrow/signed/3200'])
  await page.keyboard.press('ArrowRight')
  await expect(page.locator('video')).toHaveAttribute('poster', '/pictures/film/1280')
  expect(asked.filter((path) => path.startsWith('good'))).toEqual(['good/320', 'good/1280'])
})

test.describe('on a phone', () => {
  test.use({ isMobile: true, hasTouch: true, viewport: { width: 390, height: 800 }, deviceScaleFactor: 2 })

  test('the viewer takes larger copies as the user zooms', async ({ page, lab }) => {
    await lab()
    await servePictures(page)
    const tall = { image: { width: 3200, height: 24_000 } }
    await page.evaluate(
      (files) => render(h(StoredFiles, { signer: viewer, files })),
      [described('open', tall), described('private', { ...tall, ...SIGNED_ONLY })],
    )
    const cdp = await page.context().newCDPSession(page)
    for (const [name, folder] of [
      ['open', 'open'],
      ['private', 'private/signed'],
    ]) {
      await button(page, `View ${name}`).press('Enter')
      for (const [pageScaleFactor, width] of [
        [1, 320],
        [3, 1280],
        [1, 1280],
      ]) {
        await cdp.send('Emulation.setPageScaleFactor', { pageScaleFactor })
        await expectShown(page.getByRole('dialog').locator('img:visible'), [`${folder}/${width}`])
      }
      await page.setViewportSize({ width: 700, height: 2000 })
      await cdp.send('Emulation.setPageScaleFactor', { pageScaleFactor: 3 })
      await expectShown(page.getByRole('dialog').locator('img:visible'), [`${folder}/3200`])
      await page.keyboard.press('Escape')
      await cdp.send('Emulation.setPageScaleFactor', { pageScaleFactor: 1 })
      await page.setViewportSize({ width: 390, height: 800 })
    }
  })
})

test("a receiver's page shows thumbnails, for a link from the address that the app allows", async ({
  page,
  lab,
}) => {
  const { url } = await lab()
  await servePictures(page, (path) => path === 'good/320')
  await page.evaluate(() => {
    const files = ['good', 'gone'].map((name) => ({
      name: `${name}.jpg`,
      size: 9,
      type: 'image/jpeg',
      thumbnailUrl: `${origin}/pictures/${name}/320`,
    }))
    const fetch = async () => Response.json({ status: 'open', files, expiresAt: '2100-01-01T00:00:00Z' })
    function Page() {
      const link = useLinkFromAddress('/api/uploads', 'https://store.test/ours/')
      return h('div', null, h('output', null, link), h(SharedFiles, { url: link, fetch }))
    }
    render(h(Page))
  })
  const open = (link) => page.evaluate((link) => void Object.assign(location, { hash: link }), link)
  const refused = [
    'https://other.test/api/uploads?link=a',
    `${url}/api/uploads2`,
    'https://store.test/ours/../theirs/a',
    'words',
  ]
  for (const link of refused) {
    await open('https://store.test/ours/a%20b?c=d#bucketdrop=1')
    await expect(page.locator('output')).toHaveText('https://store.test/ours/a%20b?c=d#bucketdrop=1')
    await open(link)
    await expect(page.locator('output')).toBeEmpty()
  }
  await open(`${url}/api/uploads?link=a`)
  await expectShown(page.locator('img'), ['good/320'])
  await expect(page.locator('.bd-extension')).toHaveCount(1)
})
