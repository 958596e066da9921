// What surrounds the stories: the sidebar, the panel, the docs pages and the playground.
import { looksOf } from '../support/looks.ts'
import { button, expectAllInViewport, rows } from '../support/page.ts'
import { builtSheet, setSheets } from '../support/sheets.ts'
import { entries, idOf, pickTheme, test } from '../support/storybook.ts'
import { expect } from '../support/test.ts'

/** The props that lead each component's table. Storybook puts those that the example sets first. */
const MAIN_PROPS = {
  Uploader: ['signer', 'onUploaded', 'variant'],
  Gallery: ['name', 'required'],
  Attachments: ['uploader', 'dropTarget'],
  UploadTray: ['uploader'],
  StoredFiles: ['signer', 'files', 'variant'],
  StoredImage: ['alt', 'sizes', 'signer', 'file'],
  ShareLink: ['signer', 'file'],
  FileLibrary: ['signer', 'defaultLayout'],
  LinkList: ['signer'],
  SharedFiles: ['url'],
  LocaleProvider: ['locale', 'messages'],
}

test('every component has a docs page, with its code, its main props first, and its anatomy', async ({
  page,
  url,
  lab,
  story,
}) => {
  // It loads every docs page, with all its stories.
  test.slow()
  await lab()
  const components = await page.evaluate(() =>
    exported.filter((name) => /^[A-Z]/.test(name) && !/^(BucketdropError|Upload|Share|Tray)$/.test(name)),
  )
  expect(components).toContain('UploadRow')

  await page.goto(`${url}/iframe.html?id=${idOf('parts-and-hooks--docs')}&viewMode=docs`)
  const tables = page.locator('#storybook-docs table')
  await expect(tables.first()).toBeVisible()
  // The manual has `Upload.Row` for the export `UploadRow`.
  const parts = (await tables.locator('td:first-child code').allTextContents()).map((name) =>
    name.replace('.', ''),
  )

  for (const name of [...components.filter((each) => !parts.includes(each)), 'Gallery', 'Attachments']) {
    await story(`${name.toLowerCase()}--docs`, 'docs')
    const names = page.locator('.docblock-argstable-body').first().locator('> tr > td:first-child')
    for (const [index, prop] of MAIN_PROPS[name].entries()) await expect(names.nth(index)).toHaveText(prop)
    const code = page.locator('#storybook-docs pre.prismjs')
    await expect(code.first()).toContainText(/import .* from '@bucketdrop\/react'.*export function Example/s)
    await expect(code.filter({ hasText: 'Anatomy' })).toHaveCount(1)
    await expect(page.locator('.story-error')).toHaveCount(0)
  }
})

test('the first page uploads and shares within one screen, and its links lead to stories', async ({
  page,
  url,
}) => {
  await page.goto(`${url}/`)
  const preview = page.frameLocator('#storybook-preview-iframe')
  await button(preview, 'Create link').click()
  await expectAllInViewport(preview.locator('.bd').getByRole('button'))
  await preview.getByRole('link', { name: 'Open link' }).click()
  await expect(preview.frameLocator('dialog iframe').getByRole('listitem')).toContainText('Fjord.jpg')
  await button(preview, 'Back').click()

  const links = preview.locator('a[href*="?path="]')
  const linked = await links.evaluateAll((all) => all.map(({ href }) => href.split('/').at(-1)))
  expect(linked.length).toBeGreaterThan(10)
  expect(entries.map(({ id }) => id)).toEqual(expect.arrayContaining(linked))
  await links.getByText('a form').click()
  await expect(page).toHaveURL(`${url}/?path=/story/${idOf('forms--native')}`)
  await expect(button(preview, 'Submit')).toBeVisible()
})

test('the sidebar goes by task, and the code follows the controls and the toolbar', async ({ page, url }) => {
  // The sidebar renders only the rows that fit.
  await page.setViewportSize({ width: 1280, height: 1800 })
  await page.goto(`${url}/?path=/story/${idOf('uploader--dropzone')}&globals=locale:de`)
  await expect(page.locator('#storybook-explorer-tree')).toContainText(
    /Introduction.*Upload files.*Uploader.*Share files.*Match your app.*States.*Faults/,
  )
  const preview = page.frameLocator('#storybook-preview-iframe')
  await page.locator('select[id$="maxSize"]').selectOption('5 MB')
  await expect(preview.locator('.bd-hint')).toContainText(/5\sMB/)
  await page.getByRole('tab', { name: 'Code' }).click()
  await expect(page.getByRole('tabpanel').locator('pre')).toContainText(
    /import \{ de \}.*<LocaleProvider locale=\{de\}>\s*<Uploader signer=\{signer\} maxSize=\{5 \* 1024 \*\* 2\} \/>/s,
  )
})

test('the playground starts from our defaults, and its CSS gives the same look in an app', async ({
  page,
  context,
  story,
  lab,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await story('theme-playground--theme-playground')
  await expect(rows(page, 'done')).toHaveCount(2)
  const primary = () =>
    looksOf(page.locator('.bd-primary'), ['backgroundColor', 'color', 'borderRadius', 'fontSize'])
  const accent = page.getByLabel('accent', { exact: true })

  await expect(accent).toHaveValue('#2554e8')
  expect((await primary()).backgroundColor).toBe('37 84 232 255')
  await accent.fill('#aa0044')
  await page.getByLabel('Radius').fill('0')
  await page.getByLabel('Font size').fill('16')
  const light = await primary()
  expect(light).toMatchObject({ backgroundColor: '170 0 68 255', borderRadius: '0px', fontSize: '16px' })
  await pickTheme(page, 'dark')
  await expect(accent).toHaveValue('#86a6ff')
  const dark = await primary()
  expect(dark.backgroundColor).toBe('134 166 255 255')
  await button(page, 'Copy CSS').click()
  await expect(button(page, 'Copied')).toBeVisible()
  const css = await page.evaluate(() => navigator.clipboard.readText())

  await (await lab()).mount()
  await setSheets(page, await builtSheet(), css)
  expect(await primary()).toEqual(light)
  await page.evaluate(() => document.documentElement.classList.add('dark'))
  expect(await primary()).toEqual(dark)
})
