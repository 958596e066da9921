import { violationsIn } from '../support/axe.ts'
import { framed } from '../support/crop-lab.ts'
import { inMemory } from '../support/files.ts'
import { button, choose, expectAllInViewport, rows, shareRow } from '../support/page.ts'
import { entries, idOf, pickTheme, test } from '../support/storybook.ts'
import { expect } from '../support/test.ts'

/** The state that a story is there to show, where that takes time to come about. */
const SETTLED = {
  'faults--offline': 'li[data-state="offline"]',
  'faults--denied': '[data-code="bucket_denied"]',
  'faults--endpoint-down': '[data-code="signer_unreachable"]',
  'faults--endpoint-answers-html': '[data-code="bad_response"]',
  'faults--missing-cors': '[data-code="cors"]',
  'faults--signed-out': '[data-code="unauthorized"]',
  'faults--refused-by-a-hook': '[data-code="refused"]',
  'faults--file-changed-on-disk': '[data-code="file_unreadable"]',
  faults: 'li[data-state="done"]',
  'states--uploading': 'li[data-state="uploading"]',
  'states--waiting': 'li[data-state="pending"]',
  'states--paused': 'li[data-state="paused"]',
  'states--cancelled': 'li[data-state="cancelled"]',
  'states--interrupted-by-a-reload': 'li[data-state="interrupted"]',
  'states--finishing': 'li[data-state="finishing"]',
  'states--rejected': '[data-code="refused"]',
  'states--failed-in-a-gallery': '[data-code="bucket_denied"]',
  'states--failed-attachment': '[data-code="bucket_denied"]',
  'states--disabled': '[data-disabled]',
  'states--a-thousand-files': '[data-virtual]',
  states: 'li[data-state="done"]',
  'uploader--image-grid': 'li[data-state="done"] img',
  'forms--stored-earlier': '.bd-portrait img',
  'edit-pages': '[data-handle][data-state="ready"]',
  'stored-files--viewer': '.bd-preview[data-state="image"]',
  'stored-files--images': 'img[data-state="ready"]',
  'stored-files--access-expired': '[data-code="receipt_expired"]',
  'stored-files': '.bd-preview a[href]',
  'photos--shrink': 'li[data-state="done"] img',
  'photos--too-small': '[data-code="image_too_narrow"]',
  photos: '.bd-crop [data-state="ready"]',
  'sharelink--ready': '.bd-url',
  'sharelink--expiring': '.bd-url[data-state="expired"]',
  'sharelink--endpoint-down': '[data-state="error"]',
  'design-systems': '[data-action="create"]',
  'sharelink--waiting-for-an-upload': '.bd-expiry',
  'sharelink--managed': '.bd-disclosure',
  'sharelink--closed-request': '.bd-closed',
  'linklist--default': 'li[data-state="used_up"]',
  'linklist--a-request-with-files': 'li:has-text("2 files received")',
  'linklist--a-teams-links-in-pages': '[data-action="more"]',
  'linklist--a-thousand-links': '[data-virtual]',
  'linklist--endpoint-down': '[role="alert"]',
  linklist: '[data-state="empty"]',
  'sharedfiles--password': '[data-state="locked"]',
  'sharedfiles--revoked': '[data-state="revoked"]',
  sharedfiles: 'li[data-state="open"]',
  storedimage: 'img[data-state="ready"]',
  'theme-playground': '[data-action="create"]',
  restyles: 'li[data-state="done"]',
}

/** Only a design system must be told. Any other story would be set up anew, and lose its state. */
async function showIn(page, id, theme) {
  if (/^(design-systems|restyles)--/.test(id)) await pickTheme(page, theme)
  else
    await page.locator('.canvas').evaluate((canvas, theme) => canvas.setAttribute('data-theme', theme), theme)
}

for (const { key: id } of entries.filter((entry) => entry.type === 'story')) {
  test(`${id} reaches its state, fits 320 px, and passes axe in light and dark`, ({ visit }) =>
    visit(id, async (page) => {
      await expect(
        page.locator(SETTLED[id] ?? SETTLED[id.split('--')[0]] ?? '.canvas *').first(),
      ).toBeVisible()
      // It ends in the theme and width that the next story starts with.
      for (const [theme, width] of [
        ['dark', 320],
        ['light', 800],
      ]) {
        await page.setViewportSize({ width, height: 900 })
        await showIn(page, id, theme)
        expect(await violationsIn(page, '.canvas')).toEqual([])
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
      }
    }))
}

test('a story uploads with visible progress, and its link gives the bytes back', async ({ page, story }) => {
  // This story runs createUploads, and so SQLite, in the page.
  await story('uploader--quota')
  const text = 'abcdefgh'.repeat(1e6)
  await choose(page, inMemory('Отчёт.txt', text))
  await expect(page.getByRole('progressbar')).toHaveAttribute('aria-valuenow', /^[1-9]\d?$/)
  const link = await shareRow(page, 'Отчёт.txt')
  expect(
    await page.evaluate(async (url) => (await (await fetch(url)).text()) === 'abcdefgh'.repeat(1e6), link),
  ).toBe(true)
  expect(
    await page.evaluate(async (url) => (await fetch(url.replace('Expires=8', 'Expires=9'))).status, link),
  ).toBe(403)
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Open link' }).click(),
  ])
  expect(download.suggestedFilename()).toBe('Отчёт.txt')
})

test('Storybook uploads after a closing page has unregistered the worker', async ({ page, url }) => {
  await page.goto(`${url}/?path=/story/${idOf('states--done')}`)
  const preview = page.frameLocator('#storybook-preview-iframe')
  await expect(rows(preview, 'done').first()).toBeVisible()
  await preview.locator('body').evaluate(async (body) => {
    await (await navigator.serviceWorker.getRegistration()).unregister()
    body.replaceChildren()
    location.reload()
  })
  await expect(rows(preview, 'done').first()).toBeVisible()
})

test('hostile names show as harmless text', async ({ page, story }) => {
  await page.setViewportSize({ width: 320, height: 900 })
  await story('states--awkward-names')
  await expect(rows(page, 'done')).toHaveCount(5)
  await expect(page.locator('.bd-name')).toContainText([
    '<img src=x onerror=alert(1)>.png',
    'invoice\ufffdgpj.exe',
    /^.{255}$/,
  ])
  await expect(page.locator('img[src="x"]')).toHaveCount(0)
  await expectAllInViewport(rows(page).getByRole('button'))
})

test('the react-hook-form example validates, submits and resets', async ({ page, story }) => {
  await story('forms--react-hook-form')
  await button(page, 'Submit').click()
  await expect(page.getByRole('alert')).toHaveText('Attach at least one file.')
  await choose(page, inMemory('a.txt'))
  await expect(page.getByRole('alert')).toHaveCount(0)
  await button(page, 'Submit').click()
  await expect(page.getByRole('figure')).toContainText('"receipt": "r1.')
  await button(page, 'Reset').click()
  await expect(rows(page)).toHaveCount(0)
  await button(page, 'Submit').click()
  await expect(page.getByRole('alert')).toBeVisible()
})

test('the MUI example crops in its own dialog, uploads and reorders', async ({ page, story }) => {
  await story('restyles--mui-with-cropping')
  const dialog = page.getByRole('dialog', { name: 'Crop Fjord at dawn.jpg' })
  await framed(page)
  await expect(page.locator('.MuiDialog-container')).toHaveCSS('opacity', '1')
  expect(await violationsIn(page, '.MuiDialog-root')).toEqual([])
  await dialog.getByRole('slider', { name: 'Proportions' }).fill('0')
  await dialog.getByRole('slider', { name: 'Zoom' }).press('End')
  await page.mouse.click(3, 3)
  await button(dialog, 'Save').click()
  const thumbnail = rows(page, 'done').locator('.MuiAvatar-root img')
  await expect(thumbnail).toHaveJSProperty('naturalWidth', 128)
  await expect(thumbnail).toHaveJSProperty('naturalHeight', 128)
  expect(await thumbnail.boundingBox()).toMatchObject({ width: 48, height: 48 })

  await expect(button(page, 'Move Launch film.mp4')).toHaveAttribute('data-state', 'ready')
  await button(page, 'Move Launch film.mp4').press('Home')
  await expect(rows(page)).toContainText(['Launch', 'Fjord', 'Quarterly'])
  await button(page, 'Move Quarterly report.pdf').dragTo(button(page, 'Move Launch film.mp4'))
  await expect(rows(page)).toContainText(['Quarterly', 'Launch', 'Fjord'])
})

test('the signing page shows each step and inspects a URL', async ({ page, story }) => {
  await story('signing--step-by-step')
  const step = (name) => page.getByRole('figure', { name, exact: true }).locator('pre')
  await page.getByLabel('Provider').selectOption('Alibaba OSS')
  await expect(step('String to sign')).toContainText('OSS4-HMAC-SHA256')
  await page.getByLabel(/Paste any/).fill(await step('URL').textContent())
  await expect(step('What it says')).toContainText('"scheme": "oss-v4"')
  await page.getByLabel('Lifetime').fill('700000')
  await expect(step('Refused')).toContainText('at most 7 days')
})
