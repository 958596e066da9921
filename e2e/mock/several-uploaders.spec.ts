import { HOST_DIALOGS } from '../support/host-dialogs.ts'
import { drag, pageDropLoaded } from '../support/page.ts'
import { expect, test } from '../support/test.ts'

const NOWHERE = { x: 5, y: 690 }

/** `paste` and `drop` bring in a file, and give the ids of the uploaders that took it. */
async function open({ page, lab, disk }, path = '') {
  await page.goto((await lab()).url + path)
  await page.evaluate(() => {
    window.one = (id, props) =>
      h(Uploader, { key: id, id, signer, variant: 'button', autoStart: false, ...props })
    addEventListener('drop', () => events.push('dropped'), true)
  })
  let count = 0
  const takers = (name) =>
    page.evaluate((name) => {
      return [...document.querySelectorAll('[data-root]')]
        .filter((root) => root.textContent.includes(name))
        .map(({ id }) => id)
    }, name)
  const expectTaken = (name, ids) => expect.poll(() => takers(name), name).toEqual(ids)
  return {
    async paste(...ids) {
      const name = `pasted-${++count}.txt`
      const isTaken = await page.evaluate((name) => {
        const clipboardData = new DataTransfer()
        clipboardData.items.add(new File([name], name))
        const options = { clipboardData, bubbles: true, cancelable: true }
        return !document.activeElement.dispatchEvent(new ClipboardEvent('paste', options))
      }, name)
      expect(isTaken, name).toBe(ids.length > 0)
      await expectTaken(name, ids)
    },
    async drop(target, ...ids) {
      const { name, path } = disk(`dropped-${++count}.txt`, 5)
      await drag(page, target, [path])
      await expectTaken(name, ids)
      // The browser fires no drop where nobody takes the file.
      expect(await page.evaluate(() => events.splice(0).length), name).toBe(ids.length)
    },
  }
}

for (const order of ['as written', 'reversed']) {
  test(`each drop and paste goes to the uploader that is meant, ${order}`, async ({ page, lab, disk }) => {
    const { paste, drop } = await open({ page, lab, disk })
    await page.evaluate((order) => {
      const form = (id) => h('form', { key: id }, h('input', { id: `in-${id}` }), one(id, { pageDrop: true }))
      const all = [
        h('div', { key: 'tab', hidden: true }, one('hidden', { pageDrop: true })),
        form('a'),
        form('b'),
        one('c'),
        one('d'),
        one('off', { disabled: true, pageDrop: true }),
      ]
      render(
        h(
          'div',
          { style: { display: 'grid', gridTemplateColumns: '1fr 1fr 1fr' } },
          order === 'reversed' ? all.reverse() : all,
        ),
      )
    }, order)
    const at = (selector) => page.locator(selector).first()
    await expect(at('#off')).toBeVisible()
    await pageDropLoaded(page)
    await paste()
    await drop(NOWHERE)
    await drop(at('#in-b'), 'b')
    await at('#in-a').focus()
    await paste('a')
    await drop(NOWHERE, 'a')
    await drop(at('#c .bd-dropzone'), 'c')
    await drop(at('#c li'))
    await drop(at('#off .bd-dropzone'))
    await at('#d').hover()
    await paste('d')
    for (const id of ['c', 'b']) {
      await at(`#${id} button`).focus()
      await paste(id)
    }
    await at('#b button').blur()
    await page.mouse.move(
      ...Object.values(await at('#off').boundingBox())
        .slice(0, 2)
        .map((edge) => edge + 5),
    )
    await paste()
    await page.mouse.move(NOWHERE.x, NOWHERE.y)
    await paste('b')
    await drop(NOWHERE, 'b')
  })
}

test("an open dialog's uploader goes before the page's, in each library", async ({ page, lab, disk }) => {
  const { paste, drop } = await open({ page, lab, disk }, '/hosts.html')
  const native = (_, child) => h('dialog', { ref: (dialog) => dialog?.showModal() }, child)
  for (const [name, dialog] of Object.entries({ native, ...HOST_DIALOGS })) {
    for (const pageDrop of [false, true]) {
      const id = `${name}-${pageDrop}`
      const inside = `h('div', null, h('input', { id: 'in-${id}' }), one('${id}', { pageDrop: ${pageDrop} }))`
      await page.evaluate(
        `render(h('div', { key: '${id}' }, one('page', { pageDrop: true }), (${dialog})(() => {}, ${inside})))`,
      )
      await expect(page.locator(`#${id}`)).toBeVisible()
      await pageDropLoaded(page)
      await page.locator(`#in-${id}`).focus()
      await paste(...(pageDrop ? [id] : []))
      await drop(NOWHERE, ...(pageDrop ? [id] : []))
    }
  }
})
