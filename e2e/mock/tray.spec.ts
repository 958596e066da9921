import { violationsIn } from '../support/axe.ts'
import { MiB } from '../support/files.ts'
import { button, rows } from '../support/page.ts'
import { expect, test } from '../support/test.ts'
import { faultsFired } from '../support/unused-mocks.ts'

const trayIn = (page) => page.getByRole('region', { name: 'Uploads' })
const stall = (mock, more) =>
  mock.inject({ on: 'upload', kind: 'stall', times: Number.POSITIVE_INFINITY, ...more })

const mountTray = (page, options) =>
  page.evaluate((options) => {
    window.uploader = createUploader({ signer, warnOnLeave: false, ...options })
    window.add = (...names) => uploader.add(names.map((name) => new File([name], name)))
    window.show = (content) =>
      render(
        h(
          'div',
          null,
          h('input', { id: 'note', 'aria-label': 'Note' }),
          h(UploadTray, { uploader }),
          content,
        ),
      )
    show()
  }, options)

test('by keyboard: it appears, folds, closes without cancelling, and comes back', async ({ page, lab }) => {
  const { mock, stored } = await lab()
  const tray = trayIn(page)
  const old = { key: 'old.txt', name: 'old.txt', size: 3, type: 'text/plain', receipt: 'r' }
  await mountTray(page, { accept: '.txt', defaultFiles: [old] })
  await page.locator('#note').focus()
  await expect(page.locator('#app > div > *')).toHaveCount(1)

  const letGo = stall(mock)
  await page.evaluate(() => add('a.txt', 'b.txt', 'c.exe'))
  await expect(rows(tray)).toHaveText([/a\.txt/, /b\.txt/, /c\.exe/])
  await expect(tray.getByRole('status')).toContainText('Uploading 2 files')
  await faultsFired()
  await expect(page.locator('#note')).toBeFocused()
  expect(await page.evaluate(() => renderToString(h(UploadTray, { uploader })))).toBe('')
  expect(await violationsIn(page, '.bd-tray')).toEqual([])
  const taken = await tray.evaluate((element) => {
    const data = new DataTransfer()
    data.items.add(new File(['x'], 'x.txt'))
    const init = { dataTransfer: data, clipboardData: data, bubbles: true, cancelable: true }
    const events = [
      new DragEvent('dragover', init),
      new DragEvent('drop', init),
      new ClipboardEvent('paste', init),
    ]
    return events.filter((event) => !element.dispatchEvent(event)).map(({ type }) => type)
  })
  expect(taken).toEqual([])

  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await expect(button(tray, 'Show list')).toBeFocused()
  await expect(rows(tray)).toHaveCount(0)
  await expect(tray.locator('[data-failed]')).toContainText('1 not')
  await expect(tray.getByRole('progressbar')).toBeVisible()
  expect((await tray.boundingBox()).height).toBeLessThan(56)
  expect(await violationsIn(page, '.bd-tray')).toEqual([])

  await page.keyboard.press('Enter')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await expect(tray).toHaveCount(0)
  await expect(page.locator('#note')).toBeFocused()
  letGo()
  await page.evaluate(() => {
    // This replaces the stalled requests. A cancelled file would not resume.
    uploader.pause()
    uploader.resume()
    return uploader.settled()
  })
  expect(stored).toHaveLength(2)
  await expect(tray).toHaveCount(0)
  await page.evaluate(() => add('d.txt'))
  await expect(rows(tray, 'done')).toHaveText([/a\.txt/, /b\.txt/, /d\.txt/])
})

test('beside a form on the same queue, it repeats nothing and takes nothing away', async ({ page, lab }) => {
  await lab()
  const tray = trayIn(page)
  await mountTray(page)
  await page.evaluate(() =>
    show(
      h('form', null, h(Uploader, { uploader, name: 'files', onUploaded: ({ name }) => events.push(name) })),
    ),
  )
  await expect(page.locator('form .bd')).toBeVisible()
  await page.evaluate(() => add('a.txt', 'b.txt'))
  await expect(page.locator('form').getByRole('status')).toContainText('2 of 2')
  await expect(tray.getByRole('status')).toHaveText('')
  await button(tray, 'Remove a.txt').click()
  await expect(rows(tray)).toHaveText([/b\.txt/])
  await button(tray, 'Close').click()
  await expect(tray).toHaveCount(0)
  expect(await page.evaluate(() => new FormData(document.forms[0]).getAll('files').length)).toBe(2)
  expect(await page.evaluate(() => events.toSorted())).toEqual(['a.txt', 'b.txt'])

  await page.evaluate(() => add('c.txt'))
  await expect(rows(tray)).toHaveText([/c\.txt/])
  await expect(tray.locator('.bd-tray-status')).toHaveText('1 of 1 file uploaded')
})

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 320, height: 640 } })

  test('an interrupted upload goes on after a reload, and a long list renders few rows', async ({
    page,
    lab,
    disk,
  }) => {
    const { mock, expectStored } = await lab()
    const tray = trayIn(page)
    const file = disk('a.bin', 30 * MiB)
    const parts = () =>
      mock.requests.filter(({ operation, status }) => operation === 'part' && status === 200)
    const letGo = stall(mock, { on: 'part', after: 2 })
    await mountTray(page)
    await page.evaluate(() => show(h(Uploader, { uploader })))
    await page.locator('input[type="file"]').setInputFiles(file.path)
    await expect.poll(parts).toHaveLength(2)
    await faultsFired()
    await page.reload()
    letGo()
    await mountTray(page)
    const [picker] = await Promise.all([page.waitForEvent('filechooser'), button(tray, 'Resume a.bin').tap()])
    await picker.setFiles(file.path)
    await expectStored(file)
    expect(parts()).toHaveLength(6)

    await mountTray(page, { autoStart: false })
    await page.evaluate(() => add(...Array.from({ length: 1000 }, (_, index) => `${index}.txt`)))
    await expect(rows(tray).first()).toHaveAttribute('aria-setsize', '1000')
    expect(await rows(tray).count()).toBeLessThan(20)
    await tray.getByRole('list').evaluate((list) => list.scrollTo(0, list.scrollHeight))
    await expect(rows(tray).last()).toContainText('999.txt')

    const session = await page.context().newCDPSession(page)
    await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { bottom: 34 } })
    await button(tray, 'Hide list').tap()
    await expect(rows(tray)).toHaveCount(0)
    const { x, y, width, height } = await tray.boundingBox()
    expect([x, x + width, y + height].map(Math.round)).toEqual([16, 304, 640 - 34 - 16])
    await button(tray, 'Close').tap()
    await expect(tray).toHaveCount(0)
  })
})
