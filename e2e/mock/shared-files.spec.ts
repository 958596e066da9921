import { createHash } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cutOff, expectAccessible, makeLink, opened, uploadTexts } from '../support/links.ts'
import { button, rows } from '../support/page.ts'
import { expect, test } from '../support/test.ts'
import { unzipped } from '../support/unzip.ts'

const TEXTS = [
  ['a.txt', 'first'],
  ['b.txt', 'second'],
  ['c.txt', 'third'],
]
const hashed = (texts) =>
  Object.fromEntries(texts.map(([name, text]) => [name, createHash('sha256').update(text).digest('hex')]))
const show = (page, url) => page.evaluate((url) => render(h(SharedFiles, { url })), url)
const title = (page) => page.getByRole('heading')
const zipButton = (page) => page.getByRole('button', { name: /^Download all$|as zip$/ })
const left = async (url) => (await opened(url)).files.map((file) => file.downloadsLeft)
const saved = async (page, control) =>
  (await Promise.all([page.waitForEvent('download'), control.click()]))[0]

async function receive(page, lab, settings, texts = TEXTS) {
  const backend = await lab({ links: true, allowUploadLinks: true, allowDelete: true })
  await uploadTexts(page, texts)
  const link = await makeLink(page, settings)
  await page.evaluate(() => Object.assign(window, { showSaveFilePicker: undefined }))
  await show(page, link.url)
  return { ...backend, ...link }
}

/** No test can work the system's dialog, so this answers it with a real file of the browser's private disk. */
const pickPrivateFile = (page) =>
  page.evaluate(() => {
    window.showSaveFilePicker = async ({ suggestedName }) => {
      events.push(window.event?.type)
      return (await navigator.storage.getDirectory()).getFileHandle(suggestedName, { create: true })
    }
  })
const privateFiles = (page) =>
  page.evaluate(async () => Array.fromAsync((await navigator.storage.getDirectory()).keys()))

test('a password opens the files, and each download is counted', async ({ page, lab }) => {
  const { url } = await receive(page, lab, { password: 'sesame', maxDownloads: 2 })
  await expect(title(page)).toHaveText('This link has a password')
  await page.getByLabel('Password').fill('guess')
  await button(page, 'Continue').click()
  await expect(page.getByLabel('Password')).toHaveAccessibleDescription('That is not the password.')
  await expectAccessible(page)
  await page.getByLabel('Password').fill('sesame')
  await page.getByLabel('Password').press('Enter')
  await expect(button(page, 'Download a.txt')).toBeFocused()
  await expect(page.getByText(/^16 bytes · Expires in \d+ \w+$/)).toBeVisible()

  const download = await saved(page, button(page, 'Download b.txt'))
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual(TEXTS[1])
  await expect(rows(page).nth(1)).toContainText('6 bytes · 1 download left')
  await saved(page, button(page, 'Download b.txt'))
  await expect(rows(page).nth(1)).toContainText('6 bytes · 1 download left')

  // Other people use up a file that the page still offers.
  const form = new URLSearchParams({ file: '2', password: 'sesame' })
  for (const _ of [1, 2]) await fetch(url, { method: 'POST', body: form, redirect: 'manual' })
  for (const label of ['Download all', 'Download 2 files as zip']) {
    expect(await unzipped(await (await saved(page, button(page, label))).path())).toEqual(
      hashed(TEXTS.slice(0, 2)),
    )
    await expect(page.locator('.bd-zip')).toHaveText('The zip was saved without: c.txt')
  }
  await expect(rows(page, 'closed')).toContainText('No downloads left')
  await expectAccessible(page)
})

test('after a reload, the last download can be repeated, and a deleted file is not listed', async ({
  page,
  lab,
}) => {
  const { url } = await receive(page, lab, { maxDownloads: 1 }, TEXTS.slice(0, 2))
  await saved(page, button(page, 'Download b.txt'))
  await page.evaluate(() => signer.delete(files[0]))
  await page.reload()
  await show(page, url)
  await expect(rows(page)).toHaveText([/b\.txt.*No downloads left · You can repeat/])
  expect((await saved(page, button(page, 'Download b.txt'))).suggestedFilename()).toBe('b.txt')
  expect(await opened(url)).toEqual({ status: 'used_up' })
})

test('a link that does not work says why, on a page that is open too', async ({ page, lab }) => {
  const { id, url } = await receive(page, lab)
  await expect(rows(page)).toHaveCount(3)
  await page.evaluate(() => signer.delete(files[0]))
  await button(page, 'Download a.txt').click()
  await expect(rows(page, 'closed')).toContainText('This file no longer exists.')
  await page.evaluate((id) => signer.revokeLink(id), id)
  await button(page, 'Download b.txt').click()
  await expect(title(page)).toHaveText('This link was withdrawn')
  await expectAccessible(page)

  await uploadTexts(page, [TEXTS[0]])
  const once = await makeLink(page, { maxDownloads: 1 })
  await fetch(once.url, { method: 'POST', body: new URLSearchParams({ file: '0' }) })
  const brief = await makeLink(page, { expiresIn: 1 })
  await expect.poll(() => opened(brief.url)).toEqual({ status: 'expired' })
  for (const [address, words] of [
    [once.url, 'This link has been used up'],
    [url.slice(0, -1), 'There is no such link'],
    [brief.url, 'This link has expired'],
    ['', 'There is no such link'],
    [(await page.evaluate(() => signer.createRequest({ expiresIn: 60 }))).url, 'This link asks for files'],
  ]) {
    await show(page, address)
    await expect(title(page)).toHaveText(words)
  }

  const reconnect = await cutOff(page, 'open')
  await show(page, (await makeLink(page)).url)
  await expect(title(page)).toHaveText('Something went wrong')
  await reconnect()
  await button(page, 'Retry').click()
  await expect(rows(page)).toHaveCount(1)
})

test('a zip goes to disk, and asks for each file only when its turn comes', async ({ page, lab, disk }) => {
  const { url } = await receive(page, lab, { maxDownloads: 2 })
  await pickPrivateFile(page)
  const first = Promise.withResolvers()
  await page.route(/a\.txt.*X-Amz-Signature/, first.resolve, { times: 1 })
  await zipButton(page).click()
  const held = await first.promise
  await expect(page.getByRole('progressbar')).toBeVisible()
  await expectAccessible(page)
  expect(await left(url)).toEqual([1, 2, 2])
  await held.continue()

  await expect(page.locator('.bd-zip')).toHaveText('The zip is complete.')
  expect(await left(url)).toEqual([1, 1, 1])
  expect(await page.evaluate(() => events)).toEqual(['click'])
  const bytes = await page.evaluate(async () => {
    const file = await (await (await navigator.storage.getDirectory()).getFileHandle('files.zip')).getFile()
    return [...new Uint8Array(await file.arrayBuffer())]
  })
  writeFileSync(join(disk.folder, 'files.zip'), Buffer.from(bytes))
  expect(await unzipped(join(disk.folder, 'files.zip'))).toEqual(hashed(TEXTS))
})

test('equal names do not collide', async ({ page, lab }) => {
  await receive(page, lab, {}, [
    ['a.txt', '1'],
    ['A.txt', '22'],
    ['a (2).txt', '333'],
    ['Отчёт?', ''],
    ['Отчёт*', '4'],
  ])
  expect(await unzipped(await (await saved(page, zipButton(page))).path())).toEqual(
    hashed([
      ['a.txt', '1'],
      ['A (2).txt', '22'],
      ['a (2) (2).txt', '333'],
      ['Отчёт_', ''],
      ['Отчёт_ (2)', '4'],
    ]),
  )
})

const CORS = { 'access-control-allow-origin': '*' }
for (const [mishap, answer] of Object.entries({
  'a cut connection': (route) => route.abort(),
  'an error page': (route) => route.fulfill({ status: 503, headers: CORS, body: 'Slow down, please' }),
  'a short body': (route) => route.fulfill({ headers: CORS, body: 'sec' }),
})) {
  test(`${mishap} saves no zip, on disk or from memory`, async ({ page, lab }) => {
    const { url } = await receive(page, lab, { maxDownloads: 5 })
    const downloads = []
    page.on('download', (download) => downloads.push(download))
    await page.route(/b\.txt.*X-Amz-Signature/, answer)
    await zipButton(page).click()
    await expect(page.locator('.bd-zip')).toContainText('The zip was not saved.')
    await pickPrivateFile(page)
    // Until the second try is under way, the page still shows the first one's failure.
    await Promise.all([page.waitForRequest(/b\.txt.*X-Amz-Signature/), zipButton(page).click()])
    await expect(rows(page).nth(0)).toContainText('4 downloads left')
    await expect(page.locator('.bd-zip')).toContainText('The zip was not saved.')
    expect([downloads, await privateFiles(page), await left(url)]).toEqual([[], [], [4, 4, 5]])
  })
}

test('a zip can be cancelled, in the dialog or on its way', async ({ page, lab }) => {
  const { url } = await receive(page, lab, { maxDownloads: 2 })
  await page.evaluate(() => {
    window.showSaveFilePicker = () => Promise.reject(new DOMException('Closed', 'AbortError'))
  })
  await zipButton(page).click()
  await pickPrivateFile(page)
  await page.route(/a\.txt.*X-Amz-Signature/, () => {})
  await Promise.all([page.waitForRequest(/a\.txt.*X-Amz-Signature/), zipButton(page).press('Enter')])
  await expect(button(page, 'Cancel')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(zipButton(page)).toBeFocused()
  await expect(page.locator('.bd-zip, [data-state="error"]')).toHaveCount(0)
  expect([await privateFiles(page), await left(url)]).toEqual([[], [1, 2, 2]])
})

test('with a fetch of its own: no zip too large for memory, no script, and no path in a name', async ({
  page,
  lab,
}) => {
  await lab()
  const mount = (size, fileUrl) =>
    page.evaluate(
      ([size, fileUrl]) => {
        window.showSaveFilePicker = undefined
        const files = ['../up.txt', '..'].map((name) => ({ name, size, type: '' }))
        async function fetch(_, { body }) {
          if (!body) return new Response('hi')
          if (JSON.parse(body).action === 'open')
            return Response.json({ status: 'open', files, expiresAt: new Date() })
          events.push('counted')
          return Response.json({ url: fileUrl })
        }
        render(h(SharedFiles, { url: `/mock?${size}${fileUrl}`, fetch, zipName: 'mine.zip' }))
      },
      [size, fileUrl],
    )
  await mount(600 * 1024 ** 2, 'javascript:events.push("ran")')
  await zipButton(page).click()
  await expect(page.locator('.bd-zip')).toContainText('This browser cannot make a zip so large.')
  await button(page, 'Download ..').click()
  await expect(rows(page).last()).toContainText('Try again in a moment.')
  expect(await page.evaluate(() => events)).toEqual(['counted'])

  await mount(2, 'http://bucket.localhost/file')
  await expect(rows(page).first()).toContainText('2 bytes')
  expect(readFileSync(await (await saved(page, button(page, 'Download ..'))).path(), 'utf8')).toBe('hi')
  const zip = await saved(page, zipButton(page))
  expect(zip.suggestedFilename()).toBe('mine.zip')
  expect(await unzipped(await zip.path())).toEqual(
    hashed([
      ['.._up.txt', 'hi'],
      ['._', 'hi'],
    ]),
  )
})

test('a request for files leads to its upload page', async ({ page, lab }) => {
  await lab({ links: true, allowUploadLinks: true })
  const { url } = await page.evaluate(() => signer.createRequest({ expiresIn: 60 }))
  await show(page, url)
  await button(page, 'Send files').click()
  await expect(page).toHaveURL(url)
  await expect(page.getByLabel('Your name (optional)')).toBeVisible()
})
