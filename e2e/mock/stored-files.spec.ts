import { violationsIn } from '../support/axe.ts'
import { inMemory, sha256 } from '../support/files.ts'
import { button, choose, rows } from '../support/page.ts'
import { quarters } from '../support/pictures.ts'
import { expect, test } from '../support/test.ts'
import { unzipped } from '../support/unzip.ts'

const viewer = (page) => page.locator('.bd-viewer')
const link = (page, name) => page.getByRole('link', { name: `Download ${name}` })
const expectLoaded = (image) => expect.poll(() => image.evaluate((it) => it.naturalWidth)).toBeGreaterThan(0)

/** Leaves a picture and a text file in the page's `saved`. */
async function upload(page) {
  await page.evaluate(() => render(h(Uploader, { signer, onFilesChange: (files) => (window.saved = files) })))
  await choose(page, [inMemory('lamp.png', quarters(800, 600), 'image/png'), inMemory('notes.txt')])
  await expect(rows(page, 'done')).toHaveCount(2)
}

async function savedAs(page, name) {
  const download = page.waitForEvent('download')
  await link(page, name).click()
  return (await download).suggestedFilename()
}

test('with receipts, the keyboard views and downloads, and 300 files share their calls', async ({
  page,
  lab,
}) => {
  await lab({ copies: [320] })
  await upload(page)
  await page.evaluate(() => render(h(StoredFiles, { signer, files: saved })))
  await expectLoaded(page.locator('.bd-stored img'))
  expect(await page.locator('.bd-stored img').evaluate((it) => it.naturalWidth)).toBe(320)
  await expect(page.locator('input')).toHaveCount(0)
  await expect(link(page, 'notes.txt')).toHaveAttribute('href', /attachment/)
  expect(await violationsIn(page, '.bd-stored')).toEqual([])

  await button(page, 'View lamp.png').press('Enter')
  await expectLoaded(page.getByAltText('lamp.png'))
  await page.keyboard.press('ArrowRight')
  await expect(viewer(page)).toHaveAccessibleName('notes.txt')
  await page.keyboard.press('Escape')
  await expect(button(page, 'View lamp.png')).toBeFocused()
  await page.keyboard.press('Tab')
  await expect(link(page, 'lamp.png')).toBeFocused()
  expect(await savedAs(page, 'notes.txt')).toBe('notes.txt')

  await page.evaluate(() => {
    const { Root, List, Row, Open } = StoredFiles
    const parts = h(
      Root,
      { signer, files: saved },
      h(List, null, h(Row, null, h(Open))),
      h(Upload.Viewer, null, h(Upload.Preview)),
    )
    // The nearest root wins, and this uploader has no files.
    render(h(Upload.Root, { signer }, parts))
  })
  await button(page, 'View lamp.png').click()
  await expectLoaded(page.getByAltText('lamp.png'))

  await page.evaluate(() => {
    window.calls = 0
    const view = async (files) => {
      calls++
      const gone = new BucketdropError('not_found', 'Gone.')
      return files.map(({ receipt }) => (receipt === 'r7' ? gone : { url: `/${receipt}`, expiresIn: 999 }))
    }
    const describe = async () => ({ view: {}, maxBatch: 100 })
    const files = Array.from({ length: 300 }, (_, n) => ({ receipt: `r${n}`, name: `${n}.pdf`, size: n }))
    render(h(StoredFiles, { signer: { id: 'many', describe, view }, files }))
  })
  await expect(page.locator('a[href^="/r"]')).toHaveCount(299)
  await expect(rows(page, 'error')).toContainText('This file no longer exists.')
  expect(await page.evaluate(() => calls)).toBe(3)

  await page.evaluate(() => render(h(StoredFiles, { files: [], empty: 'Nothing yet.' })))
  await expect(page.locator('.bd-stored')).toHaveText('Nothing yet.')
  await expect(page.getByRole('list')).toHaveCount(0)
})

/** Shows seven files that have an `id` of the app's own. `picked()` gives the IDs that the app was last told. */
async function showSelectable(page, props) {
  await page.evaluate((props) => {
    const files = [...'abcdefg'].map((id) => ({ id, url: `/${id}.txt`, size: 1 }))
    window.show = (more) => {
      const onSelectedChange = (selected) => (window.told = selected.map(({ id }) => id).join(''))
      const actions = (selected) => h('button', { type: 'button' }, `Archive ${selected.length}`)
      const fileActions = ({ id }) => h('input', { 'aria-label': `Note on ${id}`, size: 1 })
      render(h(StoredFiles, { files, onSelectedChange, actions, fileActions, ...props, ...more?.(files) }))
    }
    show()
  }, props)
  return () => page.evaluate(() => window.told)
}

const box = (page, id) => page.getByRole('checkbox', { name: `Select ${id}.txt` })

test('the mouse and the keyboard select, and the app gets its own files', async ({ page, lab }) => {
  await lab()
  const picked = await showSelectable(page)
  await box(page, 'b').click()
  await box(page, 'e').click({ modifiers: ['Shift'] })
  expect(await picked()).toBe('bcde')
  await button(page, 'View c.txt').click({ modifiers: ['Shift'] })
  await button(page, 'View g.txt').click({ modifiers: ['Control'] })
  expect(await picked()).toBe('bcg')
  await expect(viewer(page)).toHaveCount(0)
  await expect(button(page, 'Archive 3')).toBeVisible()
  await expect(page.getByRole('checkbox', { name: 'Select all' })).toBeChecked({ indeterminate: true })
  expect(await violationsIn(page, '.bd-stored')).toEqual([])

  await box(page, 'g').focus()
  for (const [key, ids] of [
    ['Escape', ''],
    ['Home', ''],
    ['Space', 'a'],
    ['ArrowDown', 'a'],
    ['ArrowDown', 'a'],
    ['Shift+End', 'acdefg'],
    ['Shift+ArrowUp', 'acdef'],
    ['Control+a', 'abcdefg'],
  ]) {
    await page.keyboard.press(key)
    expect(await picked(), key).toBe(ids)
  }
  await page.getByLabel('Note on a').press('Escape')
  await page.evaluate(() => show((files) => ({ files: files.slice(2) })))
  await expect(button(page, 'Archive 5')).toBeVisible()
  await page.getByRole('checkbox', { name: 'Select all' }).click()
  expect(await picked()).toBe('')

  await page.evaluate(() => show((files) => ({ selected: [{ ...files[3] }] })))
  await box(page, 'a').click()
  expect(await picked()).toBe('ad')
  await expect(page.locator('[data-selected]')).toContainText(['d.txt'])
})

test('"Download all" zips every file or the selected ones, and names a file that is gone', async ({
  page,
  lab,
}) => {
  await lab({ allowView: () => true })
  await upload(page)
  await page.evaluate(() => {
    window.showSaveFilePicker = undefined
    const [{ url, ...lamp }, notes] = saved
    const files = [lamp, { url: notes.url, name: 'lamp.png' }, { url: '/gone', name: 'gone.txt' }]
    render(h(StoredFiles, { signer, files, selectable: true, downloadAll: 'Order 7' }))
  })
  await page.route('**/gone', (route) => route.fulfill({ status: 404 }))
  async function zipFrom(label) {
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, label).press('Enter')])
    expect(download.suggestedFilename()).toBe('Order 7.zip')
    return unzipped(await download.path())
  }
  const all = await zipFrom('Download all')
  expect(Object.keys(all)).toEqual(['lamp.png', 'lamp (2).png'])
  expect(all['lamp.png']).toBe(await sha256([quarters(800, 600)]))
  await expect(page.getByRole('status')).toContainText(/without: .?gone.txt/)
  await page.getByRole('checkbox').nth(2).check()
  expect(await zipFrom('Download selected')).toEqual({ 'lamp.png': all['lamp (2).png'] })
  await expect(page.getByRole('status')).toHaveText('The zip is complete.')
})

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 320, height: 600 } })

  test('a long press starts selecting, and arrows follow a right-to-left grid', async ({ page, lab }) => {
    await lab()
    const picked = await showSelectable(page, { variant: 'gallery', dir: 'rtl', fileActions: undefined })
    const { x, y, width, height } = await button(page, 'View b.txt').boundingBox()
    const cdp = await page.context().newCDPSession(page)
    const touchPoints = [{ x: x + width / 2, y: y + height - 8 }]
    await cdp.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints })
    await expect.poll(picked).toBe('b')
    await cdp.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
    await button(page, 'View d.txt').tap({ position: { x: width / 2, y: height - 8 } })
    await box(page, 'a').tap()
    expect(await picked()).toBe('abd')
    await expect(viewer(page)).toHaveCount(0)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
    expect(await violationsIn(page, '.bd-stored')).toEqual([])

    await box(page, 'a').press('ArrowLeft')
    await page.keyboard.press('ArrowDown')
    await expect(box(page, 'e')).toBeFocused()
    await page.keyboard.press('Escape')
    await button(page, 'View d.txt').tap({ position: { x: width / 2, y: height - 8 } })
    await expect(viewer(page)).toBeVisible()
  })

  test('a guest’s gallery works as plain HTML, and then by touch, with no signer', async ({ page, lab }) => {
    await lab({ copies: [320], allowView: () => true })
    await upload(page)
    await page.evaluate(async () => {
      const [lamp, notes] = saved.map(({ receipt, ...file }) => file)
      const gone = { url: '/gone.png', name: `${'صورة طويلة '.repeat(20)}.png` }
      const files = [lamp, { url: notes.url }, gone, null, { url: 'javascript:alert(1)', name: 'bad.txt' }]
      window.gallery = h(StoredFiles, { files, variant: 'gallery' })
      render(null)
      window.host = document.body.appendChild(document.createElement('main'))
      host.innerHTML = await renderToString(gallery)
    })
    const picture = page.locator('.bd-stored img').first()
    await expectLoaded(picture)
    expect(await picture.evaluate((it) => it.currentSrc)).toContain('copy=')
    expect(await savedAs(page, 'lamp.png')).toBe('lamp.png')
    expect(await savedAs(page, 'notes.txt')).toBe('notes.txt')
    await expect(link(page, 'bad.txt')).toHaveCount(0)

    await page.evaluate(() => void hydrateRoot(host, gallery))
    await expect(page.locator('.bd-stored .bd-name').nth(2)).toBeVisible()
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
    expect(await violationsIn(page, '.bd-stored')).toEqual([])
    await button(page, 'View lamp.png').tap()
    await expectLoaded(page.getByAltText('lamp.png'))
    await button(page, 'Next').tap()
    await expect(page.getByRole('link', { name: 'Download notes.txt' }).last()).toHaveAttribute(
      'href',
      /&download$/,
    )
    await button(page, 'Next').tap()
    await expect(viewer(page)).toContainText('This file cannot be shown here.')
    expect(await violationsIn(page, '.bd-viewer')).toEqual([])
    await button(page, 'Close').tap()
    await expect(viewer(page)).toHaveCount(0)
  })
})
