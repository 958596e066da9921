import { violationsIn } from '../support/axe.ts'
import { inMemory } from '../support/files.ts'
import { button, choose, rows } from '../support/page.ts'
import { cornerOf, pdfCases } from '../support/pdf-cases.ts'
import { BAND, damagedPdf, lockedPdf, pdf, scriptedPdf } from '../support/pdfs.ts'
import { expect, test } from '../support/test.ts'

const viewer = (page) => page.locator('.bd-viewer')

/** Uploads the files inside a form, and leaves them in the page's `saved`. */
async function upload(page, files) {
  await page.evaluate(() => {
    const uploader = h(Uploader, { signer, onFilesChange: (files) => (window.saved = files) })
    render(h('form', { onSubmit: () => events.push('submit') }, uploader))
  })
  await choose(
    page,
    Object.entries(files).map(([name, bytes]) => inMemory(name, bytes, 'application/pdf')),
  )
  await expect(rows(page, 'done')).toHaveCount(Object.keys(files).length)
}

pdfCases(test)

test('the keyboard reads a long PDF, which holds few canvases and runs no script', async ({ page, lab }) => {
  await page.goto(`${(await lab()).url}/pdf.html`)
  page.on('dialog', (dialog) => expect(dialog.message()).toBeUndefined())
  await upload(page, { 'long.pdf': scriptedPdf(210) })
  await button(page, 'View long.pdf').press('Enter')
  await expect.poll(() => cornerOf(page, 1)).toEqual(BAND)
  await expect(page.getByRole('group', { name: 'Page 1 of 210' })).toContainText('Chapter 1')
  await expect(page.getByRole('document', { name: 'long.pdf' })).toBeFocused()
  await expect(page.locator('[data-page]')).toHaveCount(200)

  await page.keyboard.press('End')
  await expect(page.locator('[data-page]')).toHaveCount(210)
  await page.locator('[data-page="210"]').click()
  await expect.poll(() => cornerOf(page, 210)).toEqual(BAND)
  expect(await page.locator('canvas').count()).toBeLessThan(5)
  await expect(viewer(page).locator('iframe, embed, object, [role="document"] a')).toHaveCount(0)
  expect(await page.evaluate(() => window.ran)).toBeUndefined()
  await page.keyboard.press('Escape')
  await expect(button(page, 'View long.pdf')).toBeFocused()
})

test('without a renderer, or if it fails to load, a PDF uploads and opens in a tab', async ({
  page,
  lab,
}) => {
  await lab({ copies: [100] })
  await upload(page, { 'a.pdf': pdf(1) })
  await button(page, 'View a.pdf').click()
  await expect(viewer(page)).toContainText('To read this PDF, open it in a new tab.')
  await expect(page.getByRole('link', { name: 'Open in a new tab' })).toHaveAttribute('href', /inline/)
  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name))
  expect(fetched.filter((url) => /assets.*(pdf|send-copies)/.test(url))).toEqual([])

  await page.evaluate(() => {
    render(null)
    console.warn = (words) => events.push(words)
    enablePdf(() => Promise.reject(new Error('Too old a browser.')))
  })
  await expect(viewer(page)).toHaveCount(0)
  await upload(page, { 'b.pdf': pdf(1) })
  await button(page, 'View b.pdf').click()
  await expect(viewer(page)).toContainText('This file cannot be shown here.')
  expect(await page.evaluate(() => events[0])).toContain('enablePdf')
})

test.describe('on a phone', () => {
  test.use({ hasTouch: true, deviceScaleFactor: 2, viewport: { width: 320, height: 600 } })

  test('a locked PDF asks for its password, and a damaged one offers a download', async ({ page, lab }) => {
    await page.goto(`${(await lab()).url}/pdf.html`)
    await upload(page, { 'locked.pdf': lockedPdf('sesame'), 'cut.pdf': damagedPdf() })
    await button(page, 'View locked.pdf').tap()
    await expect(viewer(page)).toContainText('This PDF has a password.')
    expect(await violationsIn(page, '.bd-viewer')).toEqual([])
    await page.getByLabel('Password').fill('barley')
    await page.keyboard.press('Enter')
    await expect(viewer(page)).toContainText('That is not the password.')
    await page.getByLabel('Password').fill('sesame')
    await button(page, 'Continue').tap()
    await expect.poll(() => cornerOf(page, 1)).toEqual(BAND)
    const [pixels, shown] = await page.locator('canvas').evaluate((it) => [it.width, it.clientWidth])
    expect([pixels, shown > 280 && shown <= 320]).toEqual([2 * shown, true])
    expect(await violationsIn(page, '.bd-viewer')).toEqual([])

    await page.setViewportSize({ width: 600, height: 320 })
    await expect.poll(() => page.locator('canvas').evaluate((it) => it.width)).toBeGreaterThan(1100)

    await button(page, 'Next').tap()
    await expect(viewer(page)).toContainText('This file cannot be shown here.')
    expect(await page.evaluate(() => events)).toEqual([])
  })
})
