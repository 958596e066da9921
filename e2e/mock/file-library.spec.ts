import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { violationsIn } from '../support/axe.ts'
import { inMemory } from '../support/files.ts'
import { button, choose, drag } from '../support/page.ts'
import { expect, test } from '../support/test.ts'
import { unzipped } from '../support/unzip.ts'

const user = { id: 'ann' }
const row = (page, name) => page.getByRole('row').filter({ has: page.getByTitle(name, { exact: true }) })
const listed = (page) => page.locator('.bd-entry .bd-name')
const selected = (page) => page.locator('.bd-entry[aria-selected="true"] .bd-name')
const status = (page) => page.locator('.bd-library-status')
const mount = (page, props) => page.evaluate((given) => render(h(FileLibrary, { signer, ...given })), props)

/** Stores a file at each path, and returns the server's side. */
async function setUp({ page, lab }, paths, { drive, ...options } = {}) {
  const { endpoint } = await lab({
    uploads: { links: true, routes: { drive: { library: true, ...drive } }, ...options },
  })
  await page.evaluate(async (all) => {
    const uploader = createUploader({ signer })
    uploader.add(all.map((path) => ({ file: new File([path], path.split('/').at(-1)), path })))
    await uploader.settled()
  }, paths)
  const files = async () => (await endpoint.list({ owner: user.id })).files
  return {
    uploads: endpoint,
    file: async (name) => (await files()).find((file) => file.name === name),
    stored: async () => (await files()).map(({ name }) => name).sort(),
  }
}

test('the keyboard opens, selects, renames, moves and searches', async ({ page, lab }) => {
  await setUp({ page, lab }, ['Plans/old.txt', 'a.txt', 'b.txt', 'c.txt'])
  await mount(page, { defaultLayout: 'list' })
  const { keyboard } = page
  await row(page, 'Plans').press('Enter')
  await expect(row(page, 'old.txt')).toBeFocused()
  await button(page, 'Files').press('Enter')
  await row(page, 'Plans').press('ArrowDown')
  await keyboard.press('F2')
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused()
  expect(await violationsIn(page, '.bd-library')).toEqual([])
  await keyboard.type('Été')
  await keyboard.press('Enter')
  await expect(row(page, 'Été.txt')).toBeFocused()

  await keyboard.press('Space')
  await keyboard.press('Shift+ArrowDown')
  await expect(selected(page)).toHaveText(['Été.txt', 'b.txt'])
  expect(await violationsIn(page, '.bd-library')).toEqual([])
  await keyboard.press('Tab')
  await keyboard.press('Enter')
  await page.getByRole('menuitem', { name: 'Move' }).press('Enter')
  await button(page.getByRole('dialog'), 'Plans').press('Enter')
  await expect(button(page, 'Move here')).toBeEnabled()
  expect(await violationsIn(page, '.bd-library')).toEqual([])
  await button(page, 'Move here').press('Enter')
  await expect(listed(page)).toHaveText(['Plans', 'c.txt'])
  await expect(row(page, 'c.txt')).toBeFocused()

  await button(page, 'New folder').press('Enter')
  await page.getByRole('textbox', { name: 'Name' }).fill('Plans')
  await keyboard.press('Enter')
  await expect(page.getByRole('alert')).toHaveText('A folder with this name is there already.')
  await keyboard.press('Escape')
  await page.getByRole('searchbox').fill('ETE')
  await expect(listed(page)).toHaveText(['Été.txt'])
  await row(page, 'Été.txt').press('Enter')
  await expect(page.locator('.bd-viewer')).toHaveAccessibleName('Été.txt')
})

test('a delete can be undone, warns of attached files, and is sent when time ends or the page is left', async ({
  page,
  lab,
}) => {
  const can = (_, action, { name }) => action !== 'delete' || name !== 'kept.txt'
  const { uploads, file, stored } = await setUp({ page, lab }, ['a.txt', 'In use/b.txt', 'kept.txt'], { can })
  await uploads.attach('post:1', [await file('b.txt')], { user })
  await page.clock.install()
  await mount(page)
  await row(page, 'kept.txt').press('Delete')
  await expect(status(page)).toContainText('You are not allowed')

  await row(page, 'a.txt').press('Delete')
  await expect(listed(page)).toHaveText(['In use', 'kept.txt'])
  await expect(row(page, 'kept.txt')).toBeFocused()
  await page.keyboard.press('Control+z')
  await page.clock.runFor(11_000)
  await row(page, 'a.txt').press('Delete')
  await expect(button(page, 'Undo')).toBeVisible()
  expect(await stored()).toEqual(['a.txt', 'b.txt', 'kept.txt'])
  await page.clock.runFor(11_000)
  await expect.poll(stored).toEqual(['b.txt', 'kept.txt'])

  await row(page, 'In use').press('Delete')
  await expect(page.getByRole('dialog')).toContainText('1 file is attached somewhere else.')
  await expect(button(page, 'Cancel')).toBeFocused()
  await button(page.getByRole('dialog'), 'Delete').click()
  await expect(listed(page)).toHaveText(['kept.txt'])
  await page.goto('about:blank')
  await expect.poll(stored).toEqual(['kept.txt'])
})

test('dropped files and folders land where they were dropped, and leave as a zip or a link', async ({
  page,
  lab,
  disk,
}) => {
  const { stored } = await setUp({ page, lab }, ['Trip/old.txt', 'Work/w.txt', 'a.txt'], {
    drive: { maxSize: 100 },
  })
  await page.evaluate(() => Object.assign(window, { showSaveFilePicker: undefined }))
  await mount(page)
  mkdirSync(join(disk.folder, 'Trip/Day 1'), { recursive: true })
  const photo = disk('Trip/Day 1/x.bin', 50)
  // The new Trip must not go with the old one, which is still waiting for Undo.
  await row(page, 'Trip').press('Delete')
  await expect(button(page, 'Undo')).toBeVisible()
  await drag(page, row(page, 'a.txt'), [join(disk.folder, 'Trip'), disk('big.bin', 101).path])
  await expect(row(page, 'big.bin')).toContainText('Larger than')
  await button(page, 'Remove big.bin').click()
  await expect(listed(page)).toHaveText(['Trip', 'Work', 'a.txt'])
  await drag(page, row(page, 'Work'), [disk('y.bin', 5).path])
  await expect.poll(stored).toEqual(['a.txt', 'w.txt', 'x.bin', 'y.bin'])
  await row(page, 'a.txt').dragTo(row(page, 'Work'))
  await expect(listed(page)).toHaveText(['Trip', 'Work'])

  await row(page, 'Trip').click()
  await row(page, 'Work').click({ modifiers: ['Shift'] })
  const download = page.waitForEvent('download')
  await button(page, 'Download').click()
  const zip = await unzipped(await (await download).path())
  expect(Object.keys(zip).sort()).toEqual(['Trip/Day 1/x.bin', 'Work/a.txt', 'Work/w.txt', 'Work/y.bin'])
  expect(zip['Trip/Day 1/x.bin']).toBe(photo.hash)

  await row(page, 'Work').click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Share' }).click()
  await button(page, 'Create link').click()
  await expect(page.getByLabel('Share link')).toHaveValue(/^http/)
  expect(await violationsIn(page, '.bd-library')).toEqual([])
  expect(await page.evaluate(async () => (await signer.listLinks())[0].fileCount)).toBe(4)
})

test('an upload shows its progress, then its processing, and then the outcome', async ({ page, lab }) => {
  const { uploads, file } = await setUp({ page, lab }, [], { drive: { processing: true } })
  await mount(page)
  await expect(page.getByText('No files here yet')).toBeVisible()
  expect(await violationsIn(page, '.bd-library')).toEqual([])
  const held = Promise.withResolvers()
  await page.route(
    (url) => url.searchParams.has('X-Amz-Signature'),
    (route) => held.promise.then(() => route.continue()),
  )
  await choose(page, [inMemory('good.txt'), inMemory('bad.txt')])
  await expect(page.getByRole('progressbar')).toHaveCount(2)
  held.resolve()
  await expect(page.locator('.bd-entry[data-state="processing"]')).toHaveText([/Processing/, /Processing/])
  await uploads.finish((await file('good.txt')).id)
  await uploads.reject((await file('bad.txt')).id, 'It has a virus.')
  await expect(row(page, 'bad.txt')).toContainText('It has a virus.')
  await row(page, 'good.txt').click()
  const download = page.waitForEvent('download')
  await button(page, 'Download').click()
  expect((await download).suggestedFilename()).toBe('good.txt')
})

test('a long library holds only the rows in view, and a page that fails can be tried again', async ({
  page,
  lab,
}) => {
  await setUp({ page, lab }, [])
  await page.evaluate(async () => {
    for (let at = 1; at <= 250; at += 50)
      await Promise.all(
        Array.from({ length: 50 }, (_, more) =>
          signer.library({ action: 'createFolder', name: `f${at + more}` }),
        ),
      )
  })
  await page.route('**/api/uploads', (route) => route.abort())
  await mount(page)
  await expect(page.getByRole('alert')).toContainText('The connection was lost.')
  await page.unrouteAll()
  await button(page, 'Retry').click()
  for (const last of [100, 200, 250]) {
    await page.locator('.bd-entry[tabindex="0"]').press('End')
    await expect(row(page, `f${last}`)).toBeFocused()
    // The end of a page brings the next.
    if (last < 250) await expect(row(page, `f${last + 1}`)).toBeAttached()
  }
  expect(await page.getByRole('row').count()).toBeLessThan(60)
  await page.keyboard.press('Home')
  await expect(row(page, 'f1')).toBeFocused()
})

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 320, height: 600 } })

  test('a tap opens and a long press selects, and a picker takes only what fits', async ({ page, lab }) => {
    await setUp({ page, lab }, ['Plans/a.txt', 'Plans/b.txt', 'Plans/c.csv', 'Plans/d.txt'])
    await mount(page, { dir: 'rtl' })
    await row(page, 'Plans').tap()
    const { x, y, width, height } = await row(page, 'a.txt').boundingBox()
    const cdp = await page.context().newCDPSession(page)
    await cdp.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [{ x: x + width / 2, y: y + height / 2 }],
    })
    await expect(selected(page)).toHaveText(['a.txt'])
    await cdp.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
    await row(page, 'b.txt').tap()
    await expect(selected(page)).toHaveText(['a.txt', 'b.txt'])
    await expect(button(page, 'Delete')).toBeInViewport({ ratio: 1 })
    await button(page, 'More actions b.txt').tap()
    await expect(page.getByRole('menu')).toBeInViewport({ ratio: 1 })
    expect(await violationsIn(page, '.bd-library')).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)

    await page.evaluate(() => {
      const onPick = (files) => events.push(...files.map(({ name }) => name))
      render(h(FileLibrary, { key: 'picker', signer, onPick, accept: '.txt', maxFiles: 2 }))
    })
    await row(page, 'Plans').tap()
    for (const name of ['a.txt', 'b.txt', 'c.csv', 'd.txt']) await row(page, name).tap({ force: true })
    await expect(selected(page)).toHaveText(['a.txt', 'b.txt', 'd.txt'])
    await expect(button(page, 'Select')).toBeDisabled()
    await expect(button(page, 'Upload')).toHaveCount(0)
    expect(await violationsIn(page, '.bd-library')).toEqual([])
    await row(page, 'b.txt').tap()
    await button(page, 'Select').tap()
    expect(await page.evaluate(() => events)).toEqual(['a.txt', 'd.txt'])
  })
})
