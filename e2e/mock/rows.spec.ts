import { inMemory, MiB } from '../support/files.ts'
import { button, choose, rows } from '../support/page.ts'
import { expect, test } from '../support/test.ts'
import { faultsFired } from '../support/unused-mocks.ts'

const forever = Number.POSITIVE_INFINITY

/** Returns a function that lifts the limit. Only the session that set it can. */
async function throttle(page, bytesPerSecond) {
  const cdp = await page.context().newCDPSession(page)
  await cdp.send('Network.enable')
  const limit = (uploadThroughput) =>
    cdp.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    })
  await limit(bytesPerSecond)
  return () => limit(-1)
}

/** Adds drawn photos through the file input. */
const addPhotos = (page, names) =>
  page.evaluate(async (names) => {
    const canvas = new OffscreenCanvas(2000, 1500)
    canvas.getContext('2d').fillRect(0, 0, 900, 900)
    const blob = await canvas.convertToBlob({ type: 'image/jpeg' })
    const transfer = new DataTransfer()
    for (const name of names) transfer.items.add(new File([blob], name, { type: 'image/jpeg' }))
    const input = document.querySelector('input[type="file"]')
    input.files = transfer.files
    input.dispatchEvent(new Event('change', { bubbles: true }))
  }, names)

test('a row shows real progress, speed and time left; the keyboard pauses, resumes, cancels and retries it', async ({
  page,
  lab,
  disk,
}) => {
  const { mount, expectStored } = await lab()
  const file = disk('a.bin', 9 * MiB)
  const lift = await throttle(page, MiB / 2)
  await mount()
  await choose(page, file.path)
  await expect(rows(page)).toContainText(/ of 9 MB · [\d.]+ [kM]B\/s · \d+ sec left/)
  await expect(page.getByRole('progressbar', { name: 'a.bin' })).toHaveAttribute(
    'aria-valuenow',
    /^[1-9]\d?$/,
  )

  await button(page, 'Pause a.bin').press('Enter')
  await expect(button(page, 'Resume a.bin')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(button(page, 'Pause a.bin')).toBeFocused()
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await expect(button(page, 'Retry a.bin')).toBeFocused()
  await lift()
  await page.keyboard.press('Enter')
  await expectStored(file)
  await expect(button(page, 'Share a.bin')).toBeFocused()
})

test('focus moves to a neighbour when a row goes, and to the picker after the last', async ({
  page,
  lab,
}) => {
  const { mount } = await lab()
  await mount()
  await choose(
    page,
    ['a', 'b', 'c'].map((name) => inMemory(name)),
  )
  await expect(rows(page, 'done')).toHaveCount(3)
  await button(page, 'Remove b').press('Enter')
  await expect(button(page, 'Remove c')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(button(page, 'Remove a')).toBeFocused()
  await button(page, 'Share a').press('Enter')
  await expect(page.getByLabel('Expires after')).toBeFocused()
  await page.keyboard.press('Escape')
  await expect(button(page, 'Share a')).toBeFocused()
  await button(page, 'Remove a').press('Enter')
  await expect(button(page, 'Choose files')).toBeFocused()
})

test('a double click does not press the button that takes the place of the first', async ({ page, lab }) => {
  const { mount, mock } = await lab()
  await mount()
  await choose(
    page,
    ['a', 'b', 'c'].map((name) => inMemory(name)),
  )
  await expect(rows(page, 'done')).toHaveCount(3)
  await button(page, 'Remove a').dblclick()
  await expect(rows(page, 'done')).toHaveCount(2)

  // "Clear" replaces "Cancel all".
  mock.inject({ on: 'upload', kind: 'stall', times: forever })
  await choose(page, [inMemory('d')])
  await faultsFired()
  await button(page, 'Cancel all').dblclick()
  await expect(rows(page, 'cancelled')).toHaveCount(1)
  await expect(rows(page, 'done')).toHaveCount(2)
})

test('the batch can be paused, resumed and cancelled, and is announced without chatter', async ({
  page,
  lab,
}) => {
  const { mount, mock } = await lab()
  await mount({ maxSize: 100 })
  const status = page.getByRole('status')
  await status.evaluate((element) =>
    new MutationObserver(() => events.push(element.textContent)).observe(element, { childList: true }),
  )
  mock.inject({ on: 'upload', kind: 'stall', times: forever })
  await choose(page, [
    ...Array.from({ length: 20 }, (_, index) => inMemory(`${index}.txt`)),
    inMemory('big.txt', 'x'.repeat(200)),
  ])
  await expect(status).toContainText('Uploading 20 files')
  await faultsFired()
  await expect(page.getByRole('progressbar', { name: 'Total progress' })).toBeVisible()
  await button(page, 'Pause all').click()
  await expect(status).toHaveText('Paused')
  await button(page, 'Cancel 0.txt').click()
  mock.clearFaults()
  await button(page, 'Resume all').click()
  await expect(status).toHaveText('19 of 20 files uploaded · 1 not uploaded')
  const said = await page.evaluate(() => events)
  expect(said[0]).toBe('big.txt: Larger than the 100 bytes limit. · Uploading 20 files')
  expect(said.length).toBeLessThanOrEqual(4)
})

for (const [kind, words] of [
  ['reset', 'The connection was lost. Try again.'],
  ['html', 'Try again, or tell the site’s owner.'],
]) {
  test(`a signer fault (${kind}) gives a readable error and a retry that works`, async ({
    page,
    lab,
    disk,
  }) => {
    const { mount, mock, expectStored } = await lab()
    const file = disk('a.txt', 10)
    const mend = mock.inject({ on: 'signer', kind, times: forever })
    await mount()
    await choose(page, file.path)
    await expect(rows(page, 'failed')).toContainText(words)
    mend()
    await button(page, 'Retry a.txt').click()
    await expectStored(file)
  })
}

test('a bucket without CORS tells the user what to do, and the console the rule', async ({ page, lab }) => {
  const { mount, mock, url } = await lab()
  mock.cors = false
  const advice = page.waitForEvent('console', (message) => message.text().startsWith('[bucketdrop]'))
  await mount()
  await choose(page, inMemory('a.txt'))
  await expect(rows(page, 'failed')).toContainText('Try again, or tell the site’s owner.')
  expect(JSON.parse(/^\[$.+^\]$/ms.exec((await advice).text())[0])[0].AllowedOrigins).toEqual([url])
})

test('thumbnails are small, made only in view and released; what cannot be decoded gets an icon', async ({
  page,
  lab,
}) => {
  const { mount } = await lab()
  await mount({ autoStart: false })
  await choose(page, inMemory('broken.png', 'not a picture', 'image/png'))
  await addPhotos(
    page,
    Array.from({ length: 40 }, (_, index) => `${index}.jpg`),
  )
  const picture = rows(page).nth(1).locator('img')
  await expect(picture).toHaveJSProperty('naturalHeight', 128)
  await expect(rows(page).first().locator('[data-state="fallback"] svg')).toBeVisible()
  await expect(rows(page).nth(4).locator('img')).toBeVisible()
  await rows(page).last().scrollIntoViewIfNeeded()
  await expect(rows(page).last().locator('img')).toBeVisible()
  expect(await page.locator('img').count()).toBeLessThan(20)

  const url = await picture.getAttribute('src')
  const isAlive = () =>
    page.evaluate(
      (url) =>
        fetch(url).then(
          () => true,
          () => false,
        ),
      url,
    )
  expect(await isAlive()).toBe(true)
  await button(page, 'Remove 0.jpg').click()
  await expect.poll(isAlive).toBe(false)
})

for (const variant of ['dropzone', 'grid']) {
  test(`a long list renders only what is in view: ${variant}`, async ({ page, lab }) => {
    const { mount } = await lab()
    await mount({ variant, autoStart: false })
    await expect(button(page, 'Choose files')).toBeVisible()
    await addPhotos(
      page,
      Array.from({ length: 2000 }, (_, index) => `${index}.jpg`),
    )
    await expect(rows(page).first()).toHaveAttribute('aria-setsize', '2000')
    const list = page.getByRole('list')
    await expect.poll(() => list.evaluate((element) => element.scrollHeight)).toBeGreaterThan(10_000)
    for (const share of [0.5, 1, 0]) {
      await list.evaluate((element, share) => element.scrollTo(0, element.scrollHeight * share), share)
      await expect(
        rows(page).filter({ hasText: new RegExp(`^${{ 0: 0, 0.5: 1005, 1: 1999 }[share]}\\.jpg`) }),
      ).toBeInViewport()
      expect(await rows(page).count()).toBeLessThan(60)
    }
  })
}

test("one file's progress renders one row", async ({ page, lab, disk }) => {
  await lab()
  await page.evaluate(() => {
    window.Row = () =>
      h(
        React.Profiler,
        { id: useUploadItem().name, onRender: (id) => events.push(id) },
        h(UploadRow, null, h(UploadSummary), h(UploadProgress), h(UploadAction, { action: 'cancel' })),
      )
    render(h(UploadRoot, { signer }, h(UploadSummary), h(UploadList, null, h(Row))))
  })
  await throttle(page, MiB)
  await choose(page, [disk('still.txt', 1).path, disk('moving.bin', 4 * MiB).path])
  await expect(rows(page, 'done')).toHaveCount(1)
  await page.evaluate(() => events.splice(0))
  await expect(rows(page, 'done')).toHaveCount(2)
  expect(new Set(await page.evaluate(() => events))).toEqual(new Set(['moving.bin']))
})

test('an avatar is replaced only by a file that was stored', async ({ page, lab }) => {
  const { stored } = await lab()
  await page.evaluate(() =>
    render(h('form', null, h(Uploader, { signer, variant: 'avatar', name: 'avatar' }))),
  )
  const field = page.locator('input[name="avatar"]')
  await expect(button(page, 'Choose an image')).toBeVisible()
  await addPhotos(page, ['one.jpg'])
  await expect(field).toHaveCount(1)
  await choose(page, inMemory('notes.txt'))
  await expect(page.locator('.bd-error')).toHaveText(
    'This type of file is not accepted. Choose one of: Images.',
  )
  await expect(page.locator('img')).toBeVisible()
  await expect(field).toHaveValue(stored[0].receipt)
  await addPhotos(page, ['two.jpg'])
  await expect
    .poll(async () => [await field.count(), await field.first().inputValue()].join())
    .toMatch(new RegExp(`^1,(?!${stored[0].receipt})`))
  await expect(field).toHaveValue(stored[1].receipt)
})

test('parts forward refs and props, and asChild merges them into your element', async ({ page, lab }) => {
  await lab()
  await page.evaluate(() => {
    const ref = (element) => element && events.push(element.tagName)
    const veto = h(
      UploadTrigger,
      { asChild: true, ref, className: 'a', onClick: (event) => event.preventDefault() },
      h('button', { className: 'b' }, 'Veto'),
    )
    render(
      h(
        UploadRoot,
        { signer, asChild: true, ref, id: 'root' },
        h('section', null, veto, h(UploadTrigger, null, 'Open')),
      ),
    )
  })
  await expect(page.locator('section#root')).toHaveAttribute('data-state', 'empty')
  await expect(button(page, 'Veto')).toHaveClass('a b')
  expect(new Set(await page.evaluate(() => events))).toEqual(new Set(['BUTTON', 'SECTION']))
  let opened = 0
  page.on('filechooser', () => opened++)
  await button(page, 'Veto').click()
  await Promise.all([page.waitForEvent('filechooser'), button(page, 'Open').click()])
  expect(opened).toBe(1)
})
