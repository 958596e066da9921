import { de } from '@bucketdrop/react/locales/de'
import { violationsIn } from '../support/axe.ts'
import { framed } from '../support/crop-lab.ts'
import { inMemory } from '../support/files.ts'
import { button, choose, expectAllInViewport, rows, shareRow } from '../support/page.ts'
import { changeControls } from '../support/story-controls.ts'
import { pressEverything } from '../support/story-presses.ts'
import { entries, idOf, pickTheme, tellPreview, test } from '../support/storybook.ts'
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
  'viewer--a-picture': '.bd-preview[data-state="image"]',
  'viewer--access-expired': '[data-code="receipt_expired"]',
  viewer: '.bd-preview a[href]',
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
  sharelink: '.bd-share',
  'sharelink--default': '.bd-disclosure',
  'sharelink--request': '.bd-disclosure',
  'uploader--upload-and-share': '.bd-disclosure',
  'uploadtray--default': '.bd-tray li',
  storedfiles: '.bd-stored a[href]',
  'storedfiles--mixed-gallery': '.bd-stored li',
  gallery: '[data-handle][data-state="ready"]',
  'filelibrary--empty': '.bd-library-empty',
  filelibrary: '.bd-library-body [data-row]',
  'processing-rates-and-owners--second-organisation': '.canvas img[src*="Signature"]',
  storedimage: 'img[data-state="ready"]',
  'theme-playground': '[data-action="create"]',
  restyles: 'li[data-state="done"]',
}

const REPAIR = '[data-repair]'
const RETRY = '[data-action="retry"]'
const SAMPLES = 'text=Add sample files'
const DONE = 'li[data-state="done"]'

/** For each story that ends in a failure: what a visitor presses, and lastly what shows that it has recovered. */
const RECOVERY = {
  'faults--offline': [REPAIR, DONE],
  'faults--denied': [RETRY, DONE],
  'faults--endpoint-down': [RETRY, DONE],
  'faults--endpoint-answers-html': [RETRY, DONE],
  'faults--missing-cors': [REPAIR, RETRY, DONE],
  'faults--signed-out': [REPAIR, RETRY, DONE],
  'faults--refused-by-a-hook': [REPAIR, SAMPLES, DONE],
  'faults--file-changed-on-disk': [SAMPLES, DONE],
  'states--failed-in-a-gallery': [RETRY, DONE],
  'states--failed-attachment': [RETRY, DONE],
  'viewer--access-expired': [REPAIR, '.canvas:not(:has([data-code])) .bd-open'],
  'sharelink--endpoint-down': ['[data-action="create"]', '.bd-url'],
  'linklist--endpoint-down': [REPAIR, RETRY, '[data-state="empty"]'],
}

/** These show nothing until a file is added, a link is opened or a zip is saved. Their code is checked instead. */
const ACT_LATER = [
  ...['minSize', 'autoStart', 'pageDrop', 'share', 'deleteOnRemove', 'image', 'reorderable', 'roundCrop'],
  ...['defaultTitle', 'defaultMessage', 'zipName'],
]

/** Only a design system must be told. Any other story would be set up anew, and lose its state. */
async function showIn(page, id, theme) {
  if (/^(design-systems|restyles)--/.test(id)) await pickTheme(page, theme)
  else
    await page.locator('.canvas').evaluate((canvas, theme) => canvas.setAttribute('data-theme', theme), theme)
}

const stories = entries.filter((entry) => entry.type === 'story')

for (const [index, { key: id, title, tags }] of stories.entries()) {
  test(`${id} reaches its state, fits 320 px, passes axe, and all its controls work`, ({
    visit,
    shownCode,
  }) =>
    visit(id, async (page) => {
      const settled = page.locator(SETTLED[id] ?? SETTLED[id.split('--')[0]] ?? '.canvas *').first()
      await expect(settled).toBeVisible()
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

      for (const selector of RECOVERY[id]?.slice(0, -1) ?? []) await page.locator(selector).first().click()
      if (RECOVERY[id]) await expect(page.locator(RECOVERY[id].at(-1)).first()).toBeVisible()

      // A docs page shows a component's first story beside its props.
      const mustShow = tags.includes('autodocs') && stories[index - 1]?.title !== title
      const { problems, codes } = await page.evaluate(changeControls, { mustShow, actLater: ACT_LATER })
      expect(problems).toEqual([])
      for (const code of codes) shownCode.set(code, id)

      expect(await page.evaluate(pressEverything)).toEqual([])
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
  await page.goto(`${url}/?path=/story/${idOf('states--done')}&globals=a11y.manual:!true`)
  const preview = page.frameLocator('#storybook-preview-iframe')
  await expect(rows(preview, 'done').first()).toBeVisible()
  // It has no controls, so the panel shows its code.
  await expect(page.getByRole('tabpanel')).toContainText('<Uploader signer={signer} />')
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
  const dialog = page.getByRole('dialog', { name: 'Crop the picture: Fjord at dawn.jpg' })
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

test('the restyles follow the language, and the MUI one shows a whole status at 320 px', async ({
  page,
  story,
}) => {
  await page.setViewportSize({ width: 320, height: 900 })
  await story('restyles--mui')
  await tellPreview(page, 'updateGlobals', { globals: { locale: 'de' } })
  await expect(page.locator('.MuiPaper-root')).toContainText(de.messages.dropFiles)
  const status = rows(page).last().locator('.MuiTypography-body2').first()
  expect(
    await status.evaluate((text) => text.clientWidth > 100 && text.scrollWidth <= text.clientWidth),
  ).toBe(true)
  await tellPreview(page, 'setCurrentStory', { storyId: idOf('restyles--terminal'), viewMode: 'story' })
  await expect(page.locator('.terminal-zone')).toHaveText(
    `$ ${de.messages.dropFiles} ${de.messages.chooseFiles}`,
  )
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
