// The endpoint's own page for a link's receiver, on the local bucket or on a real store.

import { violationsIn } from '../support/axe.ts'
import { sha256 } from '../support/files.ts'
import { button } from '../support/page.ts'
import { download, heading, share, test } from '../support/receivers.ts'
import { expect } from '../support/test.ts'
import { unzipped } from '../support/unzip.ts'

const TITLE = `"><script>alert(1)</script> Q3 &amp; more`
const MESSAGE = `</p><img src=x onerror=alert(2)>\nשלום עולם!\n${'long'.repeat(60)}`
const SENDER = '<b>Ann</b>'
const NAMES = [`<img src=x onerror="alert('x')">.txt`, 'Отчёт.txt', 'once.txt', 'taken.txt']

const usesOf = async (page) => (await page.evaluate(() => signer.listLinks()))[0].uses
const previewOf = (page) =>
  page.locator('meta[property^="og:"]').evaluateAll((tags) => tags.map((tag) => tag.content))

async function withScript(receiver, url) {
  const page = await receiver(url, { javaScriptEnabled: true, viewport: { width: 320, height: 700 } })
  await page.context().addInitScript(() => Object.assign(window, { showSaveFilePicker: undefined }))
  await page.reload()
  return page
}

test('says who sends what, as text, and needs no script', async ({ page, app, receiver }) => {
  const referrers = []
  const brand = { name: '<i>Acme</i>', logoUrl: '/logo.png', color: '#ffe600' }
  function brokenLogo(request, response) {
    referrers.push(request.headers.referer)
    response.writeHead(404).end()
  }
  await app({ local: true, links: { sender: () => SENDER, brand }, routes: { '/logo.png': brokenLogo } })
  const { url } = await share(page, NAMES, { title: TITLE, message: MESSAGE, expiresIn: 6.5 * 86_400 })
  const other = await receiver(url)
  await expect(other.getByRole('banner')).toHaveText(brand.name)
  await expect(heading(other)).toHaveText(TITLE)
  expect(await other.locator('.message').innerText()).toBe(MESSAGE)
  await expect(other.locator('li bdi[id]')).toHaveText(NAMES)
  await expect(other.getByText(/^\d+ bytes · Expires in 6 days$/)).toBeVisible()
  expect(await previewOf(other)).toEqual([
    'website',
    TITLE,
    expect.stringContaining(`${SENDER} sent you 4 files`),
    brand.name,
  ])
  await expect(button(other, 'Download all')).toBeHidden()
  expect([await usesOf(page), referrers]).toEqual([0, [undefined]])
  expect(await download(other, 1)).toEqual([NAMES[1], NAMES[1]])

  const scripted = await withScript(receiver, url)
  await expect(button(scripted, 'Download all')).toBeVisible()
  for (const colorScheme of ['light', 'dark']) {
    await scripted.emulateMedia({ colorScheme })
    expect(await violationsIn(scripted)).toEqual([])
  }
  expect(await scripted.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
})

test('a locked link tells nothing, and its zip takes each file that is left once', async ({
  page,
  app,
  receiver,
}) => {
  await app({ local: true, links: { sender: () => SENDER } })
  const { url } = await share(page, NAMES, {
    title: 'Plans/2',
    message: 'Hush',
    password: 'x',
    maxDownloads: 1,
  })
  const other = await withScript(receiver, url)
  expect(await other.content()).not.toMatch(/Plans|Hush|Ann|\.txt|og:/)
  await other.getByLabel('Password').fill('x')
  await button(other, 'Continue').click()
  await expect(button(other, 'Download all')).toBeVisible()
  expect(await download(other, 2)).toEqual(['once.txt', 'once.txt'])
  // Somebody else takes the last download of another file.
  await fetch(url, {
    method: 'POST',
    body: new URLSearchParams({ file: '3', password: 'x' }),
    redirect: 'manual',
  })

  const [zip] = await Promise.all([other.waitForEvent('download'), button(other, 'Download all').click()])
  expect(zip.suggestedFilename()).toBe('Plans_2.zip')
  expect(await unzipped(await zip.path())).toEqual({
    "_img src=x onerror=_alert('x')__.txt": await sha256([Buffer.from(NAMES[0])]),
    [NAMES[1]]: await sha256([Buffer.from(NAMES[1])]),
    'once.txt': await sha256([Buffer.from('once.txt')]),
  })
  await expect(other.getByRole('status')).toHaveText(/^The zip was saved without: .taken\.txt.$/)
  await expect(other.getByRole('listitem').getByRole('button')).toHaveCount(3)
  expect(await usesOf(page)).toBe(4)
})

test('a receiver who taps twice or reloads pays once, and the page counts along', async ({
  page,
  app,
  receiver,
}) => {
  await app({ local: true })
  const { url } = await share(page, ['a.txt'], { maxDownloads: 2 })
  const plain = await receiver(url)
  for (const _ of [1, 2]) expect(await download(plain)).toEqual(['a.txt', 'a.txt'])

  const scripted = await withScript(receiver, url)
  await expect(scripted.getByRole('listitem')).toContainText('1 download left')
  await download(scripted)
  await expect(scripted.getByRole('listitem')).toContainText('No downloads left')
  await scripted.reload()
  expect(await download(scripted)).toEqual(['a.txt', 'a.txt'])
  await expect(heading(await receiver(url))).toHaveText('This link has been used up')
  expect(await usesOf(page)).toBe(2)
})

// Not on the local bucket, which shares the page's origin.
test('where CORS forbids the zip, the page says so and uses nothing up', async ({ page, app, receiver }) => {
  await app()
  const { url } = await share(page, ['a.txt', 'b.txt'], { maxDownloads: 1 })
  const other = await withScript(receiver, url)
  await Promise.all([other.waitForEvent('download'), button(other, 'Download all').click()])
  await expect(other.getByRole('status')).toHaveText('The zip is complete.')

  const second = await share(page, ['a.txt', 'b.txt'], { maxDownloads: 1 })
  await other.route(
    ({ origin }) => origin !== new URL(url).origin,
    async (route) => {
      const response = await route.fetch()
      const headers = { ...response.headers(), 'access-control-allow-origin': 'https://app.example' }
      await route.fulfill({ response, headers })
    },
  )
  await other.goto(second.url)
  await expect(other.getByRole('status')).toContainText('cannot be saved together')
  await expect(button(other, 'Download all')).toBeHidden()
  expect(await page.evaluate(() => signer.listLinks())).toContainEqual(
    expect.objectContaining({ id: second.id, uses: 0 }),
  )
  expect(await download(other)).toEqual(['a.txt', 'a.txt'])
})
