// resumable: 'keep-files' with the browser's own storage. packages/uploader/src/keep has the other cases.
import { inMemory } from '../support/files.ts'
import { button, choose, drag, keptSourceCount, names, rows } from '../support/page.ts'
import { expect, test } from '../support/test.ts'
import { faultsFired } from '../support/unused-mocks.ts'

const IN_SMALL_PARTS = { minPartSize: 1, multipart: { threshold: 100, partSize: 100 } }

const mountForm = (page, props) =>
  page.evaluate((props) => {
    const onSubmit = (event) => {
      event.preventDefault()
      events.push(new FormData(event.target).getAll('files').length)
    }
    function Form() {
      const [files, onFilesChange] = React.useState([])
      const { isControlled, ...given } = props ?? {}
      const own = { signer, name: 'files', resumable: 'keep-files', warnOnLeave: false }
      const field = h(Uploader, { ...own, ...given, ...(isControlled && { files, onFilesChange }) })
      return h('form', { onSubmit }, field, h('button', null, 'Save'), h('output', null, files.length))
    }
    render(h(Form))
  }, props)

async function reload(page, props) {
  await page.reload()
  await mountForm(page, props)
}

/** The name and state of each file on record. */
const kept = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .flatMap(([key, json]) => (key.includes(':kept-') ? JSON.parse(json).files : []))
      .map(({ name, result, source }) => `${name} ${result ? 'done' : source}`),
  )

test('a form gets its finished and unfinished files back, until it is submitted', async ({
  page,
  lab,
  disk,
}) => {
  const { mock, expectStored } = await lab(IN_SMALL_PARTS)
  const large = disk('large.bin', 300)
  mock.inject({ on: 'part', part: 3, kind: 'stall' })
  await mountForm(page)
  await choose(page, [disk('small.txt', 10).path, large.path])
  await faultsFired()
  await expect.poll(() => kept(page)).toEqual(['small.txt done', 'large.bin copy'])
  await expect.poll(() => keptSourceCount(page)).toBe(1)
  // A submit that is held back saves nothing.
  await button(page, 'Save').click()

  await reload(page, { isControlled: true })
  await expect(page.locator('output')).toHaveText('2')
  await expect(names(page)).toHaveText(['small.txt', 'large.bin'])
  await expectStored(large)
  expect(mock.requests.filter(({ operation }) => operation === 'part')).toHaveLength(4)
  await expect.poll(() => keptSourceCount(page)).toBe(0)
  await button(page, 'Save').click()
  expect([await page.evaluate(() => events), await kept(page)]).toEqual([[2], []])
})

test('a file that comes back to a field for one replaces the saved one, until a reset', async ({
  page,
  lab,
}) => {
  await lab({ uploads: { routes: { default: {} } } })
  const old = { key: 'old', name: 'old.txt', size: 1, type: 'text/plain', receipt: 'old' }
  const props = { multiple: false, defaultFiles: [old] }
  await mountForm(page, props)
  await choose(page, inMemory('new.txt'))
  await expect.poll(() => kept(page)).toEqual(['new.txt done'])
  await reload(page, props)
  await expect(names(page)).toHaveText(['new.txt'])
  await page.evaluate(() => document.forms[0].reset())
  await expect(names(page)).toHaveText(['old.txt'])
  await expect.poll(() => kept(page)).toEqual([])
})

test('a dropped file that cannot be copied continues through its handle', async ({ page, lab, disk }) => {
  await page.addInitScript(() => {
    const { put } = IDBObjectStore.prototype
    IDBObjectStore.prototype.put = function (value, key) {
      if (value instanceof Blob) throw new DOMException('Full.', 'QuotaExceededError')
      return put.call(this, value, key)
    }
    // No test can answer the browser's prompt.
    FileSystemHandle.prototype.requestPermission = async () => events.push('asked') && 'granted'
    FileSystemHandle.prototype.queryPermission = async () => 'prompt'
  })
  const { mock, expectStored } = await lab(IN_SMALL_PARTS)
  const file = disk('film.bin', 300)
  mock.inject({ on: 'part', part: 3, kind: 'stall' })
  const loaded = page.waitForResponse(/keeper/)
  await mountForm(page)
  await page.evaluate(`import(${JSON.stringify((await loaded).url())}).then(() => {})`)
  await drag(page, page.locator('.bd-dropzone'), [disk.folder])
  await faultsFired()
  await expect.poll(() => kept(page)).toEqual(['film.bin handle'])
  await expect.poll(() => keptSourceCount(page)).toBe(1)

  await reload(page)
  await expect(rows(page, 'paused')).toHaveCount(1)
  await button(page, 'Resume film.bin').click()
  await expectStored(file)
  await expect(rows(page)).toHaveCount(1)
  expect(await page.evaluate(() => events)).toEqual(['asked'])
})

test('blocked storage fails no upload', async ({ page, lab, disk }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'indexedDB'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Blocked.', 'SecurityError')
        },
      })
  })
  const { expectStored } = await lab(IN_SMALL_PARTS)
  const file = disk('a.bin', 300)
  await mountForm(page)
  await choose(page, file.path)
  await expectStored(file)
  await expect(rows(page, 'done')).toHaveCount(1)
})
