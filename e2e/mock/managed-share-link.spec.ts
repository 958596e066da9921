import { inMemory } from '../support/files.ts'
import { cutOff, expectAccessible, opened, uploadTexts } from '../support/links.ts'
import { button, choose, rows, shareRow } from '../support/page.ts'
import { expect, test } from '../support/test.ts'

const LINKS = { links: true, allowUploadLinks: true }
const status = (page) => page.locator('.bd-expiry')
const field = (page) => page.getByLabel(/^(Share|Upload) link$/)
const listed = (page) => page.evaluate(() => signer.listLinks())

async function mountShare(page, props, names = ['a.txt']) {
  await uploadTexts(
    page,
    names.map((name) => [name, name]),
  )
  await page.evaluate((props) => render(h(ShareLink, { signer, files, ...props })), props)
}

async function create(page, label = 'Create link') {
  await button(page, label).click()
  return field(page).inputValue()
}

test('a link takes several files, a password and a limit, and can be revoked', async ({ page, lab }) => {
  await lab(LINKS)
  await mountShare(page, {}, ['a.txt', 'b.txt'])
  await expect(page.getByRole('button')).toHaveText(['Options', 'Create link'])
  await expect(page.getByRole('combobox')).toHaveCount(1)
  await button(page, 'Options').click()
  await page.getByLabel('Downloads per file').selectOption('3')
  // Each browser's way to send the Enter that ends a composition. The second is Safari's.
  for (const mark of [{ isComposing: true }, { keyCode: 229 }])
    await page.getByLabel('Title').dispatchEvent('keydown', { key: 'Enter', ...mark })
  await page.getByLabel('Password').fill('sesame')
  await page.getByLabel('Password').press('Enter')
  const url = await field(page).inputValue()
  await expect(status(page)).toHaveText(/^Expires in .* · Password · 6 downloads at most · 3 per file$/)
  await expect(button(page, 'Copy as curl')).toHaveCount(0)
  expect(await opened(url)).toEqual({ status: 'locked' })
  expect((await opened(url, 'sesame')).files).toMatchObject([
    { name: 'a.txt', downloadsLeft: 3 },
    { name: 'b.txt', downloadsLeft: 3 },
  ])
  await expectAccessible(page)

  await button(page, 'Revoke').click()
  await expect(status(page)).toHaveText('The link was revoked.')
  await expect(field(page)).toHaveCount(0)
  await expect(page.locator('.bd-share :focus')).toHaveCount(1)
  expect(await opened(url)).toEqual({ status: 'revoked' })
})

test('a link to a queue names its files, and waits for those that are unfinished or failed', async ({
  page,
  lab,
}) => {
  await lab(LINKS)
  const held = Promise.withResolvers()
  await page.route(/b\.txt.*X-Amz-Signature/, held.resolve, { times: 1 })
  await page.evaluate(() => {
    window.queue = createUploader({ signer })
    queue.add([new File(['a'], 'a.txt'), new File(['b'], 'b.txt')])
    render(h(ShareLink, { signer, uploader: queue }))
  })
  const contents = page.getByRole('group', { name: /^Files in this link/ })
  await expect(contents).toHaveText('Files in this link: 1 a.txt')
  await expect(status(page)).toHaveText('Wait until the files have been uploaded.')
  await button(page, 'Create link').dispatchEvent('click')
  await expectAccessible(page)

  await (await held.promise).fulfill({ status: 400, headers: { 'access-control-allow-origin': '*' } })
  await expect(status(page)).toHaveText('Retry or remove the files that were not uploaded.')
  await button(page, 'Create link').dispatchEvent('click')
  await page.evaluate(() => queue.retry())
  await expect(contents).toHaveText('Files in this link: 2 a.txt b.txt')
  await create(page)
  expect(await listed(page)).toMatchObject([{ fileCount: 2 }])
})

test("no lifetime is offered that outlasts a file's access", async ({ page, lab }) => {
  await lab(LINKS)
  await uploadTexts(page, [['a.txt', 'a']])
  await page.evaluate(() => {
    const file = { ...files[0], expiresAt: new Date(Date.now() + 86_400_000).toISOString() }
    render(h(ShareLink, { signer, file }))
  })
  await expect(page.getByRole('option')).toHaveText(['10 minutes', '1 hour', '1 day'])
})

test('a changed setting hides the link, and the user says what becomes of it', async ({ page, lab }) => {
  await lab(LINKS)
  await mountShare(page)
  const first = await create(page)
  await button(page, 'Options').click()
  await page.getByLabel('Password').fill('one')
  await expect(field(page)).toHaveCount(0)
  await expect(status(page)).toHaveText('The earlier link still works, with its old settings.')
  await page.getByLabel('Password').fill('')
  await expect(field(page)).toHaveValue(first)

  await page.getByLabel('Password').fill('one')
  const reconnect = await cutOff(page, 'revokeLink')
  await button(page, 'Replace link').click()
  await expect(status(page)).toHaveText(/connection was lost.*The earlier link still works/)
  expect(await listed(page)).toHaveLength(1)
  await reconnect()
  const second = await create(page, 'Replace link')
  expect([await opened(first), await opened(second)]).toEqual([{ status: 'revoked' }, { status: 'locked' }])

  await page.getByLabel('Password').fill('')
  const third = await create(page, 'Keep both')
  expect([(await opened(second)).status, (await opened(third)).status]).toEqual(['locked', 'open'])
})

test('a link that a later one overtakes is revoked', async ({ page, lab }) => {
  await lab(LINKS)
  await uploadTexts(page, [['a.txt', 'a']])
  await page.evaluate(() => {
    const held = new Promise((resolve) => Object.assign(window, { release: resolve }))
    async function createLink(request) {
      const link = await signer.createLink(request)
      if (!request.password) await Promise.all([events.push(link.url), held])
      return link
    }
    render(h(ShareLink, { signer: { ...signer, createLink }, files }))
  })
  await button(page, 'Create link').click()
  await button(page, 'Options').click()
  await page.getByLabel('Password').fill('sesame')
  const url = await create(page)
  await page.evaluate(() => release())
  await expect.poll(async () => (await listed(page)).map((link) => link.url)).toEqual([url])
  await expect(field(page)).toHaveValue(url)
})

test('a click before the signer has answered still makes a managed link', async ({ page, lab }) => {
  await lab(LINKS)
  await uploadTexts(page, [['a.txt', 'a']])
  const reconnect = await cutOff(page, 'describe')
  await page.evaluate(() => render(h(ShareLink, { signer, files })))
  await button(page, 'Create link').click()
  await expect(status(page)).toContainText('connection was lost')
  await reconnect()
  expect(await create(page)).toContain('?link=')
  await expect(button(page, 'Revoke')).toBeVisible()
})

for (const [name, props] of Object.entries({
  presigned: () => ({ presigned: true }),
  'an inline disposition': () => ({ defaultDisposition: 'inline' }),
  onReceived: () => ({ kind: 'upload', onReceived() {} }),
  'a signer without the new methods': () => {
    const { createLink, createRequest, listLinks, revokeLink, ...older } = signer
    return { signer: older }
  },
})) {
  test(`links stay presigned with ${name}`, async ({ page, lab }) => {
    await lab(LINKS)
    await uploadTexts(page, [['a.txt', 'a']])
    await page.evaluate(`render(h(ShareLink, { signer, file: files[0], ...(${props})() }))`)
    expect(await create(page)).toContain('X-Amz-Signature=')
    await expect(button(page, 'Copy as curl')).toBeVisible()
    await expect(page.getByRole('button', { name: /Options|Revoke/ })).toHaveCount(0)
  })
}

test('what the signer cannot do is not offered', async ({ page, lab }) => {
  await lab()
  await mountShare(page)
  await expect(button(page, 'Create link')).toBeVisible()
  await mountShare(page, {}, ['a.txt', 'b.txt'])
  await expect(page.locator('.bd-share')).toHaveCount(0)

  await lab(LINKS)
  await page.evaluate(async () => {
    const offered = await signer.describe()
    signer.describe = async () => ({
      ...offered,
      links: { ...offered.links, limits: false, notes: undefined },
    })
  })
  await mountShare(page)
  await button(page, 'Options').click()
  await expect(page.locator('label')).toHaveText(['Expires after', 'Password'])

  // An endpoint from before maxTotalSize would ignore it.
  await lab(LINKS)
  await page.evaluate(async () => {
    const offered = await signer.describe()
    signer.describe = async () => ({ ...offered, links: { ...offered.links, totalSize: undefined } })
    render(h(ShareLink, { signer, kind: 'upload' }))
  })
  await expect(button(page, 'Create link')).toBeVisible()
  await page.evaluate(() => render(h(ShareLink, { signer, kind: 'upload', maxTotalSize: 100 })))
  await expect(page.locator('.bd-share')).toHaveCount(0)
})

test('the options stay out of the form around them', async ({ page, lab }) => {
  await lab(LINKS)
  await uploadTexts(page, [['a.txt', 'a']])
  await page.evaluate(() => {
    const note = (event) => events.push(event.type, event.preventDefault())
    render(
      h(
        'form',
        { onChange: note, onInput: note, onSubmit: note },
        h(ShareLink, { signer, files }),
        h('button'),
      ),
    )
  })
  await button(page, 'Options').click()
  await page.getByLabel('Downloads per file').selectOption('1')
  await page.getByLabel('Password').pressSequentially('pw\n')
  await expect(status(page)).toContainText('Password · 1 download at most')
  expect(
    await page.evaluate(() => [events, document.querySelectorAll('form :is(input, select)')[1].form]),
  ).toEqual([[], null])
})

test("the uploader's drawer shares one file or all, and can keep to presigned links", async ({
  page,
  lab,
}) => {
  const { mount } = await lab(LINKS)
  await mount()
  await choose(page, [inMemory('a.txt'), inMemory('b.txt')])
  expect((await opened(await shareRow(page, 'b.txt'))).files).toMatchObject([{ name: 'b.txt' }])
  await button(page, 'Share all').click()
  await expect(page.getByRole('region', { name: 'Share all' })).toBeVisible()
  await button(page, 'Options').click()
  await page.getByLabel('Title').dispatchEvent('keydown', { key: 'Escape', keyCode: 229 })
  expect((await opened(await create(page))).files).toMatchObject([{ name: 'a.txt' }, { name: 'b.txt' }])
  await page.keyboard.press('Escape')
  await expect(button(page, 'Share all')).toBeFocused()

  await mount({ share: { presigned: true } })
  expect(await shareRow(page, 'a.txt')).toContain('X-Amz-Signature=')
  await expect(button(page, 'Share all')).toHaveCount(0)
})

test('a request takes files up to its limit, and then says so before one is chosen', async ({
  page,
  lab,
}) => {
  const { url, stored } = await lab({ ...LINKS, allowDelete: true })
  await page.evaluate(() =>
    render(h(ShareLink, { signer, kind: 'upload', accept: ['.txt'], maxSize: 2048, maxTotalSize: 3072 })),
  )
  await button(page, 'Options').click()
  await expect(page.locator('label')).toHaveText(['Expires after', 'Title', 'Message', 'File limit'])
  await page.getByLabel('File limit').selectOption('2')
  const link = await create(page)

  const guest = await page.context().newPage()
  async function visit() {
    await guest.goto(url)
    await guest.evaluate(
      (link) => render(h(Uploader, { signer: linkSigner(link), deleteOnRemove: true })),
      link,
    )
  }
  await visit()
  await expect(guest.locator('.bd-hint')).toHaveText('TXT · Up to 2 kB · 2 files at most · 3 kB left')
  await choose(guest, [inMemory('a.txt'), inMemory('b.txt')])
  await expect(rows(guest, 'done')).toHaveCount(2)
  expect(stored).toHaveLength(2)
  await expect(guest.getByRole('button', { name: /^(Share|View|Delete)/ })).toHaveCount(0)

  await visit()
  await expect(guest.getByRole('alert')).toHaveText('This link takes no more files.')
  await expect(button(guest, 'Choose files')).toBeDisabled()
  await expectAccessible(guest)

  await button(page, 'Revoke').click()
  await expect(status(page)).toHaveText('The link was revoked.')
  await visit()
  await expect(guest.getByRole('alert')).toHaveText('This link no longer works. Ask for a new one.')
  await expect(button(guest, 'Choose files')).toBeDisabled()
})
