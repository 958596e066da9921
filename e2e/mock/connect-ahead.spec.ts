import { ON_ONE_CONNECTION, watchBucket } from '../support/bucket-traffic.ts'
import { choose, drag, rows } from '../support/page.ts'
import { expect, test } from '../support/test.ts'

function watchConsole(page) {
  const messages = []
  page.on('console', (message) => {
    if (message.type() !== 'info' && !message.location().url.endsWith('favicon.ico'))
      messages.push(message.text())
  })
  return messages
}

async function pickOnceConnected(page, opener, traffic, file) {
  const picker = page.waitForEvent('filechooser')
  await opener.click()
  await expect.poll(() => traffic).toEqual(['HEAD on 1'])
  await (await picker).setFiles(file.path)
  await expect.poll(() => traffic).toEqual(ON_ONE_CONNECTION)
}

for (const variant of ['dropzone', 'button', 'avatar', 'grid', 'gallery', 'attachments'])
  test(`the picker of the ${variant} opens the upload's connection`, async ({ page, lab, disk, closing }) => {
    const { mock, mount } = await lab()
    const traffic = watchBucket(mock, closing)
    await mount({ variant, accept: '.txt' })
    await pickOnceConnected(page, page.locator('[data-trigger]').first(), traffic, disk('a.txt', 100))
  })

test('an open picker renews its connection, until it closes or two minutes have passed', async ({
  page,
  lab,
  closing,
}) => {
  await page.clock.install()
  const { mock, mount } = await lab()
  const traffic = watchBucket(mock, closing, true)
  await mount()
  await page.locator('[data-trigger]').click()
  await expect.poll(() => traffic[0]).toBe('HEAD on 1')
  await page.clock.runFor(4000)
  await expect.poll(() => traffic.slice(0, 2)).toEqual(['HEAD on 1', 'HEAD on 1'])

  // Each request is sent from a frame of its own.
  await page.evaluate(() => {
    const count = (changes) => events.push(...changes.filter(({ addedNodes }) => addedNodes.length))
    new MutationObserver(count).observe(document.head, { childList: true })
  })
  async function requestsIn(ms) {
    await page.clock.runFor(ms)
    return page.evaluate(() => events.splice(0).length)
  }
  await page.locator('input').dispatchEvent('cancel')
  await requestsIn(0)
  expect(await requestsIn(20_000)).toBe(0)
  await page.locator('[data-trigger]').click()
  expect(await requestsIn(121_000)).toBeGreaterThan(25)
  expect(await requestsIn(20_000)).toBe(0)
})

test("a drag connects once and silently, under a policy for the bucket's path alone", async ({
  page,
  lab,
  disk,
  closing,
}) => {
  const headers = {}
  const { mock, mount, url } = await lab({ headers })
  headers['content-security-policy'] =
    `default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; worker-src blob:; connect-src 'self' ${mock.url}/uploads/`
  const messages = watchConsole(page)
  await page.goto(url)
  const traffic = watchBucket(mock, closing)
  const worker = page.waitForEvent('worker')
  await mount()
  await worker
  const { path } = disk('a.txt', 100)
  const zone = page.locator('.bd-dropzone')
  await drag(page, zone, [path], { drop: false })
  await expect.poll(() => traffic).toEqual(['HEAD on 1'])
  await drag(page, zone, [path])
  await expect(rows(page, 'done')).toHaveCount(1)
  expect(traffic).toEqual(ON_ONE_CONNECTION)
  expect(messages).toEqual([])
  await expect(page.locator('iframe')).toHaveCount(0)
})

test("an app's own input connects for the hook", async ({ page, lab, disk, closing }) => {
  const { mock } = await lab()
  const traffic = watchBucket(mock, closing)
  const worker = page.waitForEvent('worker')
  await page.evaluate(() => {
    function Own() {
      const { add } = useUploader({ signer })
      return h('input', { type: 'file', onChange: (event) => add(event.target.files) })
    }
    render(h(Own))
  })
  await worker
  await pickOnceConnected(page, page.locator('input'), traffic, disk('a.txt', 100))
})

test("a request's page connects", async ({ page, lab, closing }) => {
  const { mock } = await lab({ allowUploadLinks: true, links: {} })
  const traffic = watchBucket(mock, closing)
  await page.goto((await page.evaluate(() => signer.createRequest({ expiresIn: 600 }))).url)
  await page.locator('[data-trigger]').click()
  await expect.poll(() => traffic).toEqual(['HEAD on 1'])
})

test('looking, pointing and focusing do not connect, nor does an uploader that is gone', async ({
  page,
  lab,
  disk,
  closing,
}) => {
  const { mock, mount } = await lab()
  const traffic = watchBucket(mock, closing)
  const worker = page.waitForEvent('worker')
  await mount()
  await page.locator('[data-trigger]').hover()
  await page.locator('[data-trigger]').focus()
  await worker
  await page.mouse.click(1, 600)
  await page.evaluate(() => render(h('input', { type: 'file', id: 'other' })))
  await page.locator('#other').click()
  await mount()
  await expect(page.locator('[data-trigger]')).toBeVisible()
  await choose(page, disk('a.txt', 100).path)
  await expect(rows(page, 'done')).toHaveCount(1)
  expect(traffic).toEqual(['OPTIONS on 1', 'PUT on 1'])
})
