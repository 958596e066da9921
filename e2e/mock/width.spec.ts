import { inMemory } from '../support/files.ts'
import { makeLink, uploadTexts } from '../support/links.ts'
import { choose, rows, shareRow } from '../support/page.ts'
import { expect, test } from '../support/test.ts'
import { faultsFired } from '../support/unused-mocks.ts'

const LONG_NAME = `${'long'.repeat(50)}.png`
const WIDTHS = { dropzone: 448, grid: 448, button: 336, avatar: 336, share: 448 }

// The styles of a parent that fits its content, and of that parent's own parent.
const PARENTS = {
  'flex item': ['', 'display: flex'],
  'centred flex column': ['', 'display: flex; flex-direction: column; align-items: center'],
  'inline block': ['display: inline-block'],
  'inline flex row': ['display: inline-flex'],
  float: ['float: left'],
  'table cell': ['display: table-cell'],
  'absolute box': ['position: absolute'],
  'grid auto track': ['display: grid; grid-template-columns: auto 1fr'],
}

const show = (page, variant, parent = 'div') =>
  page.evaluate(
    ([variant, parent]) => {
      const widget =
        variant === 'share'
          ? h(ShareLink, { url: `http://127.0.0.1/${'long'.repeat(50)}` })
          : h(Uploader, { signer, variant })
      const parents = {
        div: () => h('div', { id: 'parent' }, widget),
        dialog: () => h('dialog', { ref: (element) => element?.showModal() }, widget),
        popover: () => h('div', { popover: 'manual', ref: (element) => element?.showPopover() }, widget),
        'MUI Dialog': () => h(mui.Dialog, { open: true }, h(mui.DialogContent, null, widget)),
      }
      render(parents[parent]())
    },
    [variant, parent],
  )

const place = (page, [parent, outer = '']) =>
  page.locator('#parent').evaluate(
    (element, styles) => {
      element.style.cssText = styles[0]
      element.parentElement.style.cssText = styles[1]
    },
    [parent, outer],
  )

/** Its width, and by how much it sticks out of the viewport, its parent or itself. */
const measure = (page) =>
  page
    .locator('.bd')
    .first()
    .evaluate((element) => ({
      width: element.clientWidth,
      overflow: Math.max(
        element.getBoundingClientRect().right - innerWidth,
        ...[element, element.parentElement].map((box) => box.scrollWidth - box.clientWidth),
      ),
    }))

/** The texts of those elements that do not show all of theirs. */
const cutIn = (page, selector) =>
  page
    .locator(selector)
    .evaluateAll((boxes) =>
      boxes
        .filter((box) => box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 2)
        .map((box) => box.textContent),
    )

async function expectToFit(page, width, where) {
  await page.setViewportSize({ width: 1280, height: 720 })
  expect(await measure(page), where).toEqual({ width, overflow: 0 })
  await page.setViewportSize({ width: 320, height: 720 })
  const narrow = await measure(page)
  expect(narrow.overflow, where).toBe(0)
  expect(narrow.width, where).toBeGreaterThan(200)
}

async function addLongName(page) {
  await choose(page, inMemory(LONG_NAME, 'x', 'image/png'))
  await expect(page.locator('[data-row][data-state="done"]').first()).toBeAttached()
}

for (const [variant, width] of Object.entries(WIDTHS)) {
  test(`${variant} has a width of its own in parents that fit their content`, async ({ page, lab }) => {
    await lab()
    await show(page, variant)
    if (variant === 'share') {
      await page.getByTitle('QR code').click()
      await expect(page.locator('.bd-qr')).toBeVisible()
    } else await addLongName(page)
    // A standalone ShareLink has padding around its tracks.
    let outer = variant === 'share' ? width + 31 : width
    if (variant === 'button' || variant === 'avatar') {
      // These two grow with their own labels, whose width depends on the machine's fonts.
      outer = Math.max(width, await page.locator('.bd-dropzone').evaluate((box) => box.offsetWidth))
      expect(outer).toBeLessThan(2 * width)
    }
    for (const [name, styles] of Object.entries(PARENTS)) {
      await place(page, styles)
      await expectToFit(page, outer, name)
    }
  })
}

for (const parent of ['dialog', 'popover', 'MUI Dialog']) {
  test(`it fits a ${parent}, empty and with a link to a long name`, async ({ page, lab }) => {
    const { url } = await lab()
    if (parent === 'MUI Dialog') await page.goto(`${url}/themed.html`)
    await show(page, 'dropzone', parent)
    await expectToFit(page, WIDTHS.dropzone)
    await addLongName(page)
    await shareRow(page, LONG_NAME)
    await page.getByTitle('QR code').click()
    await expect(page.locator('.bd-qr')).toBeVisible()
    await expectToFit(page, WIDTHS.dropzone)
  })
}

test('it fills a parent of any set width, and stays usable in a menu under a small button', async ({
  page,
  lab,
}) => {
  await lab()
  await show(page, 'dropzone')
  for (const width of [900, 160]) {
    await place(page, [`width: ${width}px`])
    expect(await measure(page)).toEqual({ width, overflow: 0 })
    await expect(page.locator('.bd-dropzone')).toHaveCSS('width', `${width}px`)
  }
  await place(page, ['position: absolute', 'position: relative; width: 40px'])
  expect(await measure(page)).toEqual({ width: 196, overflow: 0 })
})

test('no locale sticks out or is cut at 320 px, in any variant and in a wide font', async ({ page, lab }) => {
  await lab()
  await page.setViewportSize({ width: 320, height: 720 })
  // DejaVu Sans is the widest common font. The spacing widens any other, on a machine that lacks it.
  await page.addStyleTag({
    content: 'body { font-family: "DejaVu Sans", Verdana, sans-serif; letter-spacing: 0.02em }',
  })
  const speak = (name, variant) =>
    page.evaluate(
      ([name, variant]) => {
        const uploader = h(Uploader, { key: variant, signer, variant, maxFiles: 9, maxSize: 5 })
        render(h(LocaleProvider, { locale: locales[name] }, uploader))
        return locales[name].code
      },
      [name, variant],
    )

  for (const variant of ['dropzone', 'grid', 'button', 'avatar']) {
    await speak('en', variant)
    await expect(page.locator('.bd-uploader')).toHaveAttribute('data-variant', variant)
    await choose(page, inMemory('a.png', 'a', 'image/png'))
    await expect(page.locator('[data-row][data-state="done"]').first()).toBeAttached()
    await choose(page, inMemory('b.png', 'too large', 'image/png'))
    await expect(page.locator('.bd-error')).toBeVisible()
    if (variant !== 'avatar') await shareRow(page, 'a.png')

    for (const name of await page.evaluate(() => Object.keys(locales))) {
      await expect(page.locator('.bd-uploader')).toHaveAttribute('lang', await speak(name, variant))
      const spoilt = await page
        .locator('.bd-uploader')
        .locator('.bd-title, .bd-hint, .bd-button, .bd-summary, .bd-error, .bd-expiry, .bd-field, .bd-tool')
        .filter({ visible: true })
        .evaluateAll((elements) =>
          elements
            .filter((element) => {
              const { left, right } = element.getBoundingClientRect()
              const frame = element.closest('.bd-dropzone, .bd-row, .bd').getBoundingClientRect()
              return (
                left < frame.left - 1 ||
                right > frame.right + 1 ||
                element.scrollWidth > element.clientWidth + 1
              )
            })
            .map((element) => element.textContent || element.title),
        )
      expect.soft(spoilt, `${variant} in ${name}`).toEqual([])
      expect.soft((await measure(page)).overflow, `${variant} in ${name}`).toBe(0)
    }
  }
})

test.describe('on a phone of 320 px', () => {
  test.use({ hasTouch: true, viewport: { width: 320, height: 720 } })

  /** Renders the page's `subject()` in each locale in turn. */
  async function inEachLocale(page, check) {
    for (const name of await page.evaluate(() => Object.keys(locales))) {
      const code = await page.evaluate((name) => {
        render(h(LocaleProvider, { locale: locales[name] }, subject()))
        return locales[name].code
      }, name)
      await expect(page.locator('.bd')).toHaveAttribute('lang', code)
      await check(name)
    }
  }

  test('a link keeps half of its row for the name, also while it asks whether to revoke', async ({
    page,
    lab,
  }) => {
    await lab({ links: true })
    await uploadTexts(
      page,
      [LONG_NAME, 'b', 'c'].map((name) => [name, 'x']),
    )
    await makeLink(page)
    await page.evaluate(() => {
      window.subject = () => h(LinkList, { signer })
    })
    const expectRoom = async (name) => {
      const share = await rows(page).evaluate((row) => row.querySelector('bdi').offsetWidth / row.offsetWidth)
      expect(share, name).toBeGreaterThan(0.44)
    }
    await inEachLocale(page, expectRoom)
    const revoke = page.locator('[data-action="revoke"]')
    const { y } = await revoke.boundingBox()
    await revoke.tap()
    await inEachLocale(page, async (name) => {
      await expect(revoke).toHaveAttribute('data-state', 'confirming')
      expect((await revoke.boundingBox()).y, name).toBeCloseTo(y, -1)
      await expectRoom(name)
    })
  })

  test('a chip shows a name of two words whole', async ({ page, lab }) => {
    await (await lab()).mount({ variant: 'attachments' })
    await choose(page, [inMemory('Budget 2027.txt'), inMemory('Budget 2028.txt')])
    await expect(rows(page, 'done')).toHaveCount(2)
    expect(await cutIn(page, '.bd-name, .bd-name > *')).toEqual([])
    await expect(page.locator('.bd-name > :last-child').first()).toBeVisible()
  })

  test("the tray's status and a file's total size are whole in every locale", async ({ page, lab }) => {
    const { mock } = await lab()
    await page.addStyleTag({ content: 'body { font-family: "DejaVu Sans", Verdana, sans-serif }' })
    mock.inject({ on: 'upload', kind: 'stall' })
    await page.evaluate(() => {
      const uploader = createUploader({ signer, accept: '.txt', warnOnLeave: false })
      uploader.add([new File([new Uint8Array(900_000)], 'a.txt'), new File(['b'], 'b.exe')])
      window.subject = () => h(UploadTray, { uploader })
    })
    await faultsFired()
    await inEachLocale(page, async (name) => {
      await expect(rows(page, 'uploading')).toHaveCount(1)
      expect(await cutIn(page, '.bd-tray-status, .bd-summary > :first-child'), name).toEqual([])
    })
  })
})
