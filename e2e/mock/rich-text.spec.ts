// The Tiptap recipe from docs/guides/rich-text.md.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { button, choose, drag } from '../support/page.ts'
import { quarters } from '../support/pictures.ts'
import { expect, test } from '../support/test.ts'

const picture = (name, width = 40) => ({ name, mimeType: 'image/png', buffer: quarters(width, 30) })
const editor = (page) => page.getByRole('textbox')
const placeholders = (page) => page.locator('.editor-upload')
const savedHtml = (page) => page.evaluate(() => events.at(-1))

/** Each upload waits at the bucket until `release(name)`. */
async function open(page, lab, defaultValue, options) {
  const opened = await lab({ allowView: () => true, copies: [320], ...options })
  const held = new Map()
  await page.route(/\/held-[^/?]*\.png\?/, (route) => {
    if (route.request().method() !== 'PUT') return route.fallback()
    held.set(/held-(\w+)/.exec(route.request().url())[1], route)
  })
  await page.goto(`${opened.url}/tiptap.html`)
  await page.evaluate((defaultValue) => {
    const onChange = (html) => events.push(html)
    render(h('form', null, h(Editor, { signer, defaultValue, onChange })))
  }, defaultValue)
  await editor(page).click()
  const reached = (name) => expect.poll(() => held.has(name)).toBe(true)
  return { ...opened, reached, release: (name) => reached(name).then(() => held.get(name).continue()) }
}

const paste = (page, files, texts = {}) =>
  editor(page).evaluate(
    (element, { files, texts }) => {
      const clipboardData = new DataTransfer()
      for (const { name, mimeType, buffer } of files)
        clipboardData.items.add(new File([new Uint8Array(buffer)], name, { type: mimeType }))
      for (const [type, text] of Object.entries(texts)) clipboardData.setData(type, text)
      element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
    },
    { files: files.map((file) => ({ ...file, buffer: [...file.buffer] })), texts },
  )

const select = (page, range) =>
  editor(page).evaluate(({ editor }, range) => {
    editor.commands.setTextSelection(range)
    editor.view.focus()
  }, range)

test('pictures land where they were put, in order, while the user types and undoes', async ({
  page,
  lab,
  disk,
}) => {
  const { release, stored } = await open(page, lab, '<p>end</p><p>Second</p>')
  await select(page, 1)
  await page.keyboard.type('undone ')
  await select(page, 3)
  await paste(page, [picture('held-a.png', 40), picture('held-b.png', 50), picture('held-c.png', 60)])
  await expect(placeholders(page).getByRole('progressbar')).toHaveCount(3)
  await page.keyboard.type('also undone ')
  await page.keyboard.press('Control+z')
  await page.keyboard.press('Control+z')
  await page.keyboard.type('the ')
  await expect(editor(page).locator('p').first()).toHaveText(/^held-a.*held-b.*held-c.*the end$/)
  expect(await savedHtml(page)).toBe('<p>the end</p><p>Second</p>')
  expect(await page.evaluate(() => document.forms[0].checkValidity())).toBe(false)

  for (const [index, name] of ['b', 'c', 'a'].entries()) {
    await release(name)
    await expect(placeholders(page)).toHaveCount(2 - index)
  }
  const dropped = join(disk.folder, 'Ёж & co.png')
  writeFileSync(dropped, quarters(70, 30))
  await drag(page, page.getByText('Second'), [dropped])
  await expect(editor(page).locator('img[src]')).toHaveCount(4)

  const [b, c, a, d] = stored
  const img = ({ url }, width) =>
    `<img src="${url.replaceAll('&', '&amp;')}" alt="" width="${width}" height="30">`
  const html = `<p>${img(a, 40)}${img(b, 50)}${img(c, 60)}the end</p><p>Second${img(d, 70)}</p>`
  expect(await savedHtml(page)).toBe(html)
  await expect
    .poll(() => page.locator('img[src]').evaluateAll((all) => all.map((one) => one.naturalWidth)))
    .toEqual([40, 50, 60, 70])
  expect(await page.evaluate(() => document.forms[0].checkValidity())).toBe(true)

  await page.keyboard.press('Control+z')
  expect(await savedHtml(page)).toBe(html.replace(img(d, 70), ''))
  await page.keyboard.press('Control+Shift+z')
  expect(await savedHtml(page)).toBe(html)
  expect(await page.evaluate(() => events.join())).not.toMatch(/blob:|span|progress/)
})

test('deleting a placeholder cancels, and a refusal or failure shows until it is dismissed', async ({
  page,
  lab,
}) => {
  const { reached, stored } = await open(page, lab, '<p>one two</p>', { maxSize: 5000 })
  const ways = {
    backspace: () => page.keyboard.press('Backspace'),
    button: () => button(page, 'Cancel held-button.png').click(),
    range: () => select(page, { from: 3, to: 6 }).then(() => page.keyboard.press('Delete')),
  }
  for (const [name, remove] of Object.entries(ways)) {
    await select(page, 4)
    await paste(page, [picture(`held-${name}.png`)])
    await reached(name)
    const aborted = page.waitForEvent('requestfailed', (request) => request.url().includes(`held-${name}`))
    await remove()
    await aborted
    await expect(placeholders(page)).toHaveCount(0)
  }
  expect([await savedHtml(page), stored]).toEqual(['<p>onwo</p>', []])

  await paste(page, [
    { name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('a') },
    { ...picture('huge.png'), buffer: Buffer.alloc(6000) },
  ])
  await expect(placeholders(page).locator('[data-code]')).toHaveText([/type/, /Larger/])
  await page.route('**/api/uploads', (route) => route.fulfill({ status: 404 }), { times: 1 })
  await choose(page, picture('again.png'))
  await expect(button(page, 'Retry again.png')).toBeVisible()
  await button(page, 'Retry again.png').click()
  await button(page, 'Remove notes.txt').click()
  await button(page, 'Remove huge.png').click()
  await expect(placeholders(page)).toHaveCount(0)
  expect(await savedHtml(page)).toMatch(/^<p>on<img [^>]*again[^>]*>wo<\/p>$/)

  // As a word processor copies it: the text, local pictures, and a picture of the whole.
  await page.evaluate(() => void document.querySelector('.tiptap').editor.commands.clearContent())
  await paste(page, [picture('image.png')], {
    'text/plain': 'Words',
    'text/html': '<p>Words<img src="blob:http://127.0.0.1/1"><img src="file:///a.png"></p>',
  })
  expect(await savedHtml(page)).toBe('<p>Words</p>')
  await expect(placeholders(page)).toHaveCount(0)
})
