// A file that the user chose is never left out of a form, or put into another, without a word.
import { inMemory, PNG } from '../support/files.ts'
import { button, choose, rows } from '../support/page.ts'
import { expect, test } from '../support/test.ts'
import { faultsFired } from '../support/unused-mocks.ts'

const forever = Number.POSITIVE_INFINITY
const IN_SMALL_PARTS = { minPartSize: 1, multipart: { threshold: 100, partSize: 100 } }
const photo = (name) => inMemory(name, PNG, 'image/png')
const submitted = (page) => page.evaluate(() => events.splice(0))
const complaint = (page) => page.locator('input[type="file"]').evaluate((input) => input.validationMessage)

const mountForm = (page, props, mode = 'visible') =>
  page.evaluate(
    ([props, mode]) => {
      window.heard ??= []
      window.given ??= createUploader({ signer })
      const onSubmit = (event) => {
        event.preventDefault()
        events.push(new FormData(event.target).getAll('files').length)
      }
      const field = h(Uploader, {
        signer,
        name: 'files',
        renderTile: (_, index) => index === 0 && h('b', null, 'Cover'),
        onUploaded: ({ name }) => heard.push(name),
        ...(props.isGiven ? { signer: undefined, uploader: given } : props),
      })
      const tab = mode && h(React.Activity, { mode }, field)
      render(h('form', { key: props.variant, onSubmit, noValidate: true }, tab, h('button', null, 'Save')))
    },
    [props, mode],
  )

test('a failed file holds back the form of each variant, until it is retried', async ({ page, lab }) => {
  const { mock } = await lab()
  for (const variant of ['dropzone', 'button', 'grid', 'gallery', 'attachments', 'avatar']) {
    const files = (variant === 'avatar' ? ['a.png'] : ['a.png', 'b.png']).map(photo)
    const allow = mock.inject({ on: 'put', kind: 'denied', times: forever })
    await mountForm(page, { variant })
    await page.locator(`[data-variant="${variant}"] [type="file"]`).setInputFiles(files)
    await expect(page.locator('.bd-error')).toHaveCount(files.length)
    await button(page, 'Save').click()
    expect([await submitted(page), await complaint(page)]).toEqual([
      [],
      'Retry or remove the files that were not uploaded.',
    ])
    allow()
    await button(page, variant === 'avatar' ? 'Retry a.png' : 'Retry all').click()
    await expect(page.locator('[name="files"]')).toHaveCount(files.length)
    await button(page, 'Save').click()
    expect(await submitted(page)).toEqual([files.length])
  }
})

test('a refused file says why, is never the cover, and holds back a form that is not disabled', async ({
  page,
  lab,
}) => {
  await lab({ checkContent: true, accept: ['image/png', '.pdf'] })
  const props = { variant: 'gallery', accept: 'image/*,.pdf' }
  await mountForm(page, props)
  await choose(page, [
    inMemory('a.txt'),
    inMemory('b.pdf', 'Only some words.', 'application/pdf'),
    inMemory('c.gif', 'GIF89a', 'image/gif'),
    photo('d.png'),
  ])
  await expect(page.locator('.bd-error')).toHaveText([
    'This type of file is not accepted. Choose one of: Images, PDF.',
    'The file’s content does not match its name.',
    'This type of file is not accepted. Choose one of: PNG, PDF.',
  ])
  await expect(rows(page, 'done')).toHaveCount(1)
  await expect(page.locator('.bd-tile-content')).toHaveText(['', '', '', 'Cover'])
  await button(page, 'Save').click()
  expect(await submitted(page)).toEqual([])
  await mountForm(page, { ...props, disabled: true })
  await button(page, 'Save').click()
  expect(await submitted(page)).toEqual([0])
})

test('a field that Activity hides goes on uploading, and stays part of its form', async ({ page, lab }) => {
  const { mock } = await lab()
  const { promise, resolve } = Promise.withResolvers()
  await page.route(`${mock.url}/**`, (route) => promise.then(() => route.fallback()))
  await mountForm(page, {})
  await choose(page, inMemory('a.txt'))
  await expect(rows(page)).toHaveCount(1)
  await mountForm(page, {}, 'hidden')
  await expect(rows(page)).toBeHidden()
  // The browser would log that it cannot show a hidden control's message.
  await page.locator('[type="file"]').evaluate((input) => {
    input.oninvalid = (event) => event.preventDefault()
  })
  await button(page, 'Save').click()
  expect(await submitted(page)).toEqual([])
  resolve()
  await expect(page.locator('[name="files"]')).toHaveCount(1)
  await button(page, 'Save').click()
  expect([await submitted(page), await page.evaluate(() => heard)]).toEqual([[1], ['a.txt']])
  await mountForm(page, {})
  await expect(rows(page, 'done')).toBeVisible()

  // Unmounting still stops an upload, even while the field is hidden.
  mock.inject({ on: 'put', kind: 'stall' })
  await choose(page, inMemory('b.txt'))
  await faultsFired()
  await mountForm(page, {}, 'hidden')
  await expect(rows(page).first()).toBeHidden()
  await Promise.all([page.waitForEvent('requestfailed'), mountForm(page, {}, null)])
  expect(await page.evaluate(() => heard)).toEqual(['a.txt'])
})

test('a hidden field hears of a given queue’s files once it is shown again', async ({ page, lab }) => {
  await lab()
  await mountForm(page, { isGiven: true })
  await button(page, 'Choose files').waitFor()
  await mountForm(page, { isGiven: true }, 'hidden')
  await button(page, 'Choose files').waitFor({ state: 'hidden' })
  await page.evaluate(async () => {
    given.add(new File(['a'], 'a.txt'))
    await given.settled()
  })
  expect(await page.evaluate(() => heard)).toEqual([])
  await mountForm(page, { isGiven: true })
  await expect.poll(() => page.evaluate(() => heard)).toEqual(['a.txt'])
})

test('an interrupted upload returns to its own page, record and field', async ({ page, lab }) => {
  const { mock, url } = await lab(IN_SMALL_PARTS)
  const visit = async (search, recordId) => {
    await page.evaluate((search) => history.replaceState(null, '', search), search)
    await page.reload()
    await page.evaluate((recordId) => {
      const options = { signer, warnOnLeave: false }
      function Layout() {
        const site = useUploaderInstance(options)
        const { uploader } = useAttachments(options)
        const fields = [
          { uploader: site },
          { uploader },
          options,
          options,
          { ...options, name: 'a', recordId },
        ]
        return fields.map((props, key) => h(Uploader, { ...props, key, variant: 'button' }))
      }
      render(h(Layout))
    }, recordId)
  }
  const expectListed = (...names) =>
    expect
      .poll(() =>
        page
          .locator('[data-root]')
          .evaluateAll((roots) =>
            roots.map((root) => [...root.querySelectorAll('.bd-name')].map((name) => name.title).join()),
          ),
      )
      .toEqual(names)

  mock.inject({ on: 'part', kind: 'stall', times: forever })
  await visit('?to=ann', 1)
  const names = ['site', 'composer', 'first', 'second', 'record']
  for (const [index, name] of names.entries())
    await page
      .locator('[type="file"]')
      .nth(index)
      .setInputFiles(inMemory(name, 'x'.repeat(150)))
  await page.waitForFunction(() => Object.keys(localStorage).length === 5)
  await faultsFired()
  // Users hold records with these IDs, so they must never change.
  const ids = await page.evaluate(() =>
    Object.values(localStorage).map((record) => JSON.parse(record).queueId),
  )
  expect(ids.sort()).toEqual(['', ...['', '+', '++', 'a 1'].map((field) => `${url}/?to=ann ${field}`)])
  await visit('?to=bob', 1)
  await expectListed('site', '', '', '', '')
  await visit('?to=ann', 2)
  await expectListed('site', 'composer', 'first', 'second', '')
  await visit('?to=ann#end', 1)
  await expectListed(...names)
})
