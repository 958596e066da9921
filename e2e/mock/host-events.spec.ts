import { inMemory, PNG } from '../support/files.ts'
import { button, choose, drag, pageDropLoaded, rows } from '../support/page.ts'
import { expect, test } from '../support/test.ts'

const events = (page) => page.evaluate(() => events)

async function copyPicture(page, context) {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.evaluate(async () => {
    const canvas = new OffscreenCanvas(8, 8)
    canvas.getContext('2d')
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': await canvas.convertToBlob() })])
  })
}

/** A file that comes last shows that nothing before it was taken. */
async function expectNothingTaken(page) {
  await page.locator('.bd input[type="file"]').setInputFiles(inMemory('last.txt'))
  await expect(rows(page)).toHaveText([/last\.txt.*Uploaded/])
}

test("a drag of the page's own picture is ignored, and one from disk after it is not", async ({
  page,
  lab,
  disk,
}) => {
  await lab({
    routes: {
      '/own.png': (_, response) => response.writeHead(200, { 'content-type': 'image/png' }).end(PNG),
    },
  })
  await page.evaluate(() => {
    addEventListener('dragover', (event) => events.push([...event.dataTransfer.types]))
    render([
      h('img', { key: 1, src: '/own.png', width: 80, height: 80, alt: 'Own' }),
      h(Uploader, { key: 2, signer, pageDrop: true }),
    ])
  })
  await page.getByAltText('Own').evaluate((image) => image.decode())
  const cdp = await page.context().newCDPSession(page)
  const mouse = (type, x, y) =>
    cdp.send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      button: 'left',
      buttons: type === 'mouseReleased' ? 0 : 1,
      clickCount: 1,
    })
  await mouse('mousePressed', 40, 40)
  let x = 40
  await expect
    .poll(async () => {
      x += 10
      await mouse('mouseMoved', x, 500)
      return (await events(page)).flat()
    })
    .toContain('Files')
  await expect(page.getByText('Drop to upload')).toHaveCount(0)
  await mouse('mouseReleased', x, 500)
  await drag(page, { x: 300, y: 600 }, [disk('a.txt', 5).path])
  await expect(rows(page)).toHaveText([/a\.txt.*Uploaded/])
})

test("a picture pasted into a rich-text editor is the editor's, wherever the pointer is", async ({
  page,
  context,
  lab,
}) => {
  await lab()
  await page.evaluate(() =>
    render([
      h('div', { key: 1, contentEditable: true, id: 'editor', style: { minHeight: 40 } }),
      h(Uploader, { key: 2, signer, pageDrop: true }),
    ]),
  )
  await copyPicture(page, context)
  await page.locator('#editor').focus()
  await page.locator('.bd-dropzone').hover()
  await page.keyboard.press('ControlOrMeta+V')
  await expect(page.locator('#editor img')).toHaveCount(1)
  await expectNothingTaken(page)
})

test("pageDrop leaves the page's own targets their drops, and its overlay goes", async ({
  page,
  lab,
  disk,
}) => {
  await lab()
  await page.evaluate(() => {
    const onDrop = (event) => {
      event.preventDefault()
      event.stopPropagation()
      events.push('theirs')
    }
    render([
      h('input', { key: 1, type: 'file', id: 'plain' }),
      h('p', { key: 2, id: 'target', onDrop }, 'Theirs'),
      h(Uploader, { key: 3, signer, pageDrop: true }),
    ])
  })
  const { path } = disk('a.txt', 5)
  await drag(page, page.locator('#plain'), [path])
  await expect(page.locator('#plain')).toHaveValue(/a\.txt$/)
  await drag(page, page.locator('#target'), [path])
  await expect.poll(() => events(page)).toEqual(['theirs'])
  await expect(page.getByText('Drop to upload')).toHaveCount(0)
  await expectNothingTaken(page)
})

test('dismissing the picker leaves a dialog open', async ({ page, lab }) => {
  await lab()
  await page.evaluate(() => {
    addEventListener('cancel', () => events.push('dismissed'), true)
    const onCancel = (event) => event.currentTarget.close()
    render(h('dialog', { ref: (dialog) => dialog?.showModal(), onCancel }, h(Uploader, { signer })))
  })
  const cdp = await page.context().newCDPSession(page)
  await cdp.send('Page.enable')
  await cdp.send('Page.setInterceptFileChooserDialog', { enabled: true, cancel: true })
  await button(page, 'Choose files').press('Enter')
  await expect.poll(() => events(page)).toEqual(['dismissed'])
  await expect(page.locator('dialog')).toHaveAttribute('open')
})

for (const host of ['native', 'MUI', 'Radix', 'Ant', 'Mantine']) {
  test(`Escape closes only the share drawer in a dialog: ${host}`, async ({ page, lab }) => {
    await page.goto(`${(await lab()).url}/hosts.html`)
    await page.evaluate((host) => {
      const onClose = () => events.push('closed')
      const widget = h(Uploader, { signer, style: { width: 400 } })
      const dialogs = {
        native: h('dialog', { ref: (dialog) => dialog?.showModal(), onCancel: onClose }, widget),
        MUI: h(mui.Dialog, { open: true, onClose }, widget),
        Radix: h(
          radix.Root,
          { open: true, onOpenChange: onClose },
          h(radix.Content, { 'aria-describedby': undefined }, h(radix.Title, null, 'Files'), widget),
        ),
        Ant: h(antd.Modal, { open: true, onCancel: onClose }, widget),
        Mantine: h(mantine.MantineProvider, null, h(mantine.Modal, { opened: true, onClose }, widget)),
      }
      render(dialogs[host])
    }, host)
    await choose(page, inMemory('a.txt'))
    const drawer = page.getByRole('region', { name: 'Share a.txt' })
    for (const use of [
      () => expect(drawer.getByRole('combobox').first()).toBeFocused(),
      () => drawer.getByText('a.txt').click(),
      async () => {
        await button(drawer, 'Create link').click()
        await expect(drawer.getByLabel('Share link')).toBeFocused()
      },
    ]) {
      await button(page, 'Share a.txt').click()
      await use()
      await page.keyboard.press('Escape')
      await expect(drawer).toHaveCount(0)
      await expect(button(page, 'Share a.txt')).toBeFocused()
    }
    expect(await events(page)).toEqual([])
    await page.keyboard.press('Escape')
    await expect.poll(() => events(page)).toContain('closed')
  })
}

test('inner fields stay inside an Ant form', async ({ page, lab }) => {
  await page.goto(`${(await lab()).url}/hosts.html`)
  await page.evaluate(() => {
    const note = (what) => events.push(what.type ?? what)
    render(
      h(
        antd.Form,
        { onValuesChange: note, onChange: note, onInput: note, onFinish: note },
        h(antd.Form.Item, { name: 'files' }, h(Uploader, { signer })),
        h('button', null, 'Save'),
      ),
    )
  })
  await choose(page, inMemory('a.txt'))
  await button(page, 'Share a.txt').click()
  await page.getByRole('combobox').first().selectOption('3600')
  await page.getByRole('combobox').last().selectOption('inline')
  await button(page, 'Create link').click()
  await page.getByLabel('Share link').press('Enter')
  await expect(page.getByText(/Expires in (59 min|1 hr)/)).toBeVisible()
  expect(await events(page)).toEqual([])
})

test('one click opens one picker: in a label, with nested parts, and never from a portal', async ({
  page,
  lab,
}) => {
  await lab()
  await page.evaluate(() => {
    addEventListener('click', ({ target }) => target.type === 'file' && events.push('picker'), true)
    render([
      h('label', { key: 1 }, h('b', null, 'Attachments'), h(Uploader, { signer })),
      h(
        UploadRoot,
        { key: 2, signer },
        h(
          UploadDropzone,
          null,
          h(UploadTrigger, { asChild: true }, h('span', null, 'Nested')),
          createPortal(h('p', null, 'Menu'), document.body),
        ),
      ),
    ])
  })
  await page.locator('label input').setInputFiles(inMemory('a.txt'))
  for (const [text, count] of [
    ['Drop files here', 1],
    ['Choose files', 1],
    ['Attachments', 1],
    ['Nested', 1],
    ['Menu', 0],
    ['Uploaded', 0],
  ]) {
    await page.getByText(text).first().click()
    expect(await page.evaluate(() => events.splice(0).length), text).toBe(count)
  }
})

for (const [tag, attribute] of [
  ['fieldset', 'disabled'],
  ['div', 'inert'],
]) {
  test(`<${tag} ${attribute}> turns it off, and on again`, async ({ page, context, lab, disk }) => {
    await lab()
    await page.evaluate(
      (tag) => render(h(tag, { id: 'around' }, h(Uploader, { signer, pageDrop: true }))),
      tag,
    )
    const toggle = () =>
      page.locator('#around').evaluate((element, name) => element.toggleAttribute(name), attribute)
    await copyPicture(page, context)
    await toggle()
    await expect(page.locator('.bd-dropzone')).toHaveAttribute('data-disabled')
    await drag(page, page.locator('.bd-dropzone'), [disk('a.txt', 5).path])
    await page.keyboard.press('ControlOrMeta+V')
    await toggle()
    await expect(button(page, 'Choose files')).toBeEnabled()
    await expectNothingTaken(page)
  })
}

test('behind a modal dialog, pageDrop takes nothing', async ({ page, context, lab, disk }) => {
  await lab()
  await page.evaluate(() =>
    render([
      h(Uploader, { key: 1, signer, pageDrop: true }),
      h('dialog', { key: 2, ref: (dialog) => dialog?.showModal() }, 'Wait'),
    ]),
  )
  await pageDropLoaded(page)
  await copyPicture(page, context)
  await drag(page, page.locator('dialog'), [disk('a.txt', 5).path])
  await page.keyboard.press('ControlOrMeta+V')
  await expectNothingTaken(page)
})

for (const place of ['an iframe', 'a shadow root']) {
  test(`in ${place}: picking, dropping, focus, copying and reset`, async ({ page, context, lab, disk }) => {
    const { stored } = await lab()
    await context.grantPermissions(['clipboard-read', 'clipboard-write'])
    await page.evaluate((place) => {
      const holder = document.body.appendChild(
        document.createElement(place === 'an iframe' ? 'iframe' : 'div'),
      )
      holder.style.cssText = 'width: 600px; height: 600px'
      const into = holder.contentDocument?.body ?? holder.attachShadow({ mode: 'open' })
      for (const sheet of document.querySelectorAll('link[rel="stylesheet"]')) into.append(sheet.cloneNode())
      const transform = (file) => file.slice(0, file.size, file.type)
      const form = h(
        'form',
        null,
        h(Uploader, { signer, name: 'files', pageDrop: true, transform }),
        h('button', { type: 'reset' }, 'Reset'),
      )
      render(createPortal(form, into))
    }, place)
    const inside = place === 'an iframe' ? page.frameLocator('iframe') : page
    await choose(inside, { name: 'a.png', mimeType: 'image/png', buffer: PNG })
    await expect(rows(inside, 'done').locator('img')).toBeVisible()
    await drag(page, { x: 300, y: 580 }, [disk('b.txt', 5).path])
    await expect(rows(inside, 'done')).toHaveCount(2)
    expect(stored.map((file) => file.name)).toEqual(['a.png', 'b.txt'])

    await button(inside, 'Remove a.png').press('Enter')
    await expect(button(inside, 'Remove b.txt')).toBeFocused()
    await button(inside, 'Share b.txt').click()
    await button(inside, 'Create link').click()
    await button(inside, 'Copy link').click()
    await expect(button(inside, 'Copied')).toBeVisible()
    expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('b.txt')
    await page.keyboard.press('Escape')
    await expect(button(inside, 'Share b.txt')).toBeFocused()
    await button(inside, 'Reset').click()
    await expect(rows(inside)).toHaveCount(0)
  })
}
