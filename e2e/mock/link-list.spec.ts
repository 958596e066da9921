import { cutOff, expectAccessible, makeLink, opened, uploadTexts } from '../support/links.ts'
import { button, mountAndAwaitAnswer, rows } from '../support/page.ts'
import { expect, test } from '../support/test.ts'
import { unzipped } from '../support/unzip.ts'

test.use({ permissions: ['clipboard-read', 'clipboard-write'] })

const LINKS = { links: true, allowUploadLinks: true }
const mountList = (page) => page.evaluate(() => render(h(LinkList, { signer })))
const download = (url) => fetch(url, { method: 'POST', body: new URLSearchParams({ file: '0' }) })

test('links and requests show their use, and are copied and revoked', async ({ page, lab }) => {
  await lab(LINKS)
  await uploadTexts(page, [['once.txt', '1']])
  await download((await makeLink(page, { maxDownloads: 1 })).url)
  await uploadTexts(page, [
    ['<b>a&b.txt', 'a'],
    ['b.txt', 'b'],
  ])
  const { url } = await makeLink(page, { password: 'sesame', maxDownloads: 3 })
  await page.evaluate(() => signer.createRequest({ expiresIn: 600, maxFiles: 5 }))
  await mountList(page)
  await expect(page.locator('.bd-details')).toHaveText([
    /^Upload link · .*Expires in \d+ min · 0 of 5 files received$/,
    /^<b>a&b.txt and 1 moreExpires in .* · 0 of 6 downloads · 3 per file · Password$/,
    'once.txtUsed up · 1 of 1 download',
  ])
  await expect(rows(page, 'used_up').getByRole('button')).toHaveText(['Remove'])
  await expectAccessible(page)

  const row = rows(page).nth(1)
  await row.getByRole('button', { name: /^Copy link/ }).click()
  await expect(page.getByRole('status')).toHaveText('Copied')
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(url)

  const revoke = row.getByRole('button', { name: /^Revoke/ })
  await revoke.dblclick()
  await expect(revoke).toHaveText('Revoke for good?')
  await expectAccessible(page)
  await page.keyboard.press('Tab')
  await expect(revoke).toHaveText('Revoke')
  await revoke.press('Enter')
  await revoke.press('Enter')
  await expect(rows(page, 'revoked')).toContainText('The link was revoked.')
  await expect(rows(page)).toHaveCount(3)
  await expect(page.getByRole('status')).toHaveText('The link was revoked.')
  await expect(row.getByRole('button')).toHaveText(['Revoked'])
  await expect(revoke).toBeFocused()
  expect(await opened(url)).toEqual({ status: 'revoked' })
})

test("a request's files keep their folders, and are neither lost nor offered without a word", async ({
  page,
  lab,
}) => {
  await lab({ ...LINKS, allowDelete: true, allowView: () => true })
  const remove = await page.evaluateHandle(async () => {
    window.showSaveFilePicker = undefined
    const { id, url } = await signer.createRequest({ expiresIn: 600, maxFiles: 5, title: 'Trip' })
    const uploader = createUploader({ signer: linkSigner(url) })
    uploader.add(
      [...'abcde'].map((folder) => ({ file: new File([folder], 'x.txt'), path: `${folder}/x.txt` })),
    )
    await uploader.settled()
    const [{ received }] = await signer.listLinks({ filesOf: id })
    return (path) => signer.delete(received.find((file) => file.path === path))
  })
  await remove.evaluate((call) => call('e/x.txt'))
  await mountList(page)
  await button(page, 'Files Trip').click()
  await expect(page.locator('.bd-received li')).toHaveCount(4)
  await remove.evaluate((call) => Promise.all([call('c/x.txt'), call('d/x.txt')]))
  await button(page, 'Download d/x.txt').click()
  await expect(page.getByRole('alert')).toHaveText('This file no longer exists.')
  await expect(page.locator('.bd-received li')).toHaveCount(3)

  const [zip] = await Promise.all([page.waitForEvent('download'), button(page, 'Download all').click()])
  expect(Object.keys(await unzipped(await zip.path())).sort()).toEqual(['a/x.txt', 'b/x.txt'])
  await expect(page.locator('.bd-received')).toContainText('The zip was saved without: c/x.txt')

  await button(page, 'Remove Trip').click()
  await expect(rows(page)).toContainText('may be deleted. Download them first.')
  await expectAccessible(page)
  await button(page, 'Remove for good? Trip').click()
  await expect(rows(page, 'revoked')).toHaveCount(1)
})

test('"Show more" adds a page, which survives a failure and a reload', async ({ page, lab }) => {
  await lab(LINKS)
  await page.evaluate(async () => {
    await signer.createRequest({ expiresIn: 600 })
    const [link] = await signer.listLinks()
    async function listLinks({ cursor } = {}) {
      if (cursor && !events.length) throw Object.assign(new Error(events.push('failed')), { code: 'network' })
      if (cursor) return [{ ...link, id: 'older', title: `Older ${events.length}` }]
      return Object.assign([link], { cursor: 'next' })
    }
    render(h(LinkList, { signer: { ...signer, listLinks } }))
  })
  await button(page, 'Show more').click()
  await expect(page.getByRole('alert')).toContainText('connection was lost')
  await button(page, 'Show more').click()
  await expect(rows(page)).toHaveText([/Upload link/, /Older 1/])
  await expect(button(page, 'Show more')).toHaveCount(0)
  await page.evaluate(() => events.push(document.dispatchEvent(new Event('visibilitychange'))))
  await expect(rows(page)).toHaveText([/Upload link/, /Older 2/])
})

test('it and a ShareLink hear of each other', async ({ page, lab }) => {
  await lab(LINKS)
  await uploadTexts(page, [['a.txt', 'a']])
  await page.evaluate(() =>
    render([
      h(ShareLink, { key: 1, signer, files }),
      h(LinkList, { key: 2, signer: httpSigner('/api/uploads') }),
    ]),
  )
  await expect(page.getByText('You have no links yet.')).toBeVisible()
  await button(page, 'Create link').click()
  await expect(rows(page)).toHaveCount(1)
  await button(page, 'Revoke').click()
  await expect(rows(page, 'revoked')).toHaveCount(1)

  await button(page, 'Create link').click()
  await button(page, 'Revoke a.txt').click()
  await button(page, 'Revoke for good? a.txt').click()
  await expect(page.locator('.bd-expiry')).toHaveText('The link was revoked.')
  await expect(page.getByLabel('Share link')).toHaveCount(0)
})

test('failures to list and to revoke are shown, and a link expires while on show', async ({ page, lab }) => {
  await lab(LINKS)
  await uploadTexts(page, [['a.txt', 'a']])
  await makeLink(page)
  const reconnect = await cutOff(page, 'listLinks')
  await page.clock.install()
  await mountList(page)
  await expect(page.getByRole('alert')).toContainText('connection was lost')
  await reconnect()
  await button(page, 'Retry').click()
  await expect(rows(page, 'open')).toHaveCount(1)
  await page.clock.fastForward('02:00:01')
  await expect(rows(page, 'expired')).toContainText('Expired · 0 downloads')

  await cutOff(page, 'revokeLink')
  await button(page, 'Remove a.txt').click()
  await expect(rows(page)).toContainText('connection was lost')
})

test('without a clipboard, the link is selected', async ({ page, lab }) => {
  await lab({ ...LINKS, host: 'plain-http.test' })
  await uploadTexts(page, [['a.txt', 'a']])
  const { url } = await makeLink(page)
  await page.evaluate(() => {
    document.execCommand = () => false
    render(h(LinkList, { signer, toPageUrl: (url, { kind }) => `/${kind}#${url}` }))
  })
  await button(page, 'Copy link a.txt').click()
  await expect(rows(page)).toContainText('The text is selected')
  expect(await page.evaluate(() => String(getSelection()))).toBe(`/download#${url}`)
})

test('of 1,000 links only those in view are rendered', async ({ page, lab }) => {
  await lab(LINKS)
  await uploadTexts(page, [['a.txt', 'a']])
  await makeLink(page)
  await page.evaluate(async () => {
    const [link] = await signer.listLinks()
    const links = Array.from({ length: 1000 }, (_, index) => ({
      ...link,
      id: `${index}`,
      name: `${index}.txt`,
    }))
    const listed = new Promise((resolve) => Object.assign(window, { release: () => resolve(links) }))
    render(h(LinkList, { signer: { ...signer, listLinks: () => listed } }))
  })
  await expect(page.getByText('Loading…')).toBeVisible()
  await page.evaluate(() => release())
  await expect(rows(page).first()).toHaveAttribute('aria-setsize', '1000')
  await expect
    .poll(() => page.getByRole('list').evaluate((list) => list.scrollHeight))
    .toBeGreaterThan(50_000)
  await page.getByRole('list').press('End')
  await expect(page.getByText('999.txt')).toBeInViewport()
  expect(await rows(page).count()).toBeLessThan(20)
})

test('it renders nothing where the endpoint has no managed links', async ({ page, lab }) => {
  await lab()
  await mountAndAwaitAnswer(page, () => mountList(page))
  await expect(page.locator('.bd-links')).toHaveCount(0)
})
