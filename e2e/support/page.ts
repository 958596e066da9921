import { expect } from '@playwright/test'

/** Drags files and folders from disk with the browser's own drag events. Without a drop, it returns the function that drops. */
export async function drag(page, target, paths, { drop = true } = {}) {
  const box = target.boundingBox ? await target.boundingBox() : { ...target, width: 0, height: 0 }
  const at = { x: box.x + box.width / 2, y: box.y + box.height / 2 }
  const cdp = await page.context().newCDPSession(page)
  const send = (type) =>
    cdp.send('Input.dispatchDragEvent', {
      type,
      ...at,
      data: { items: [], files: paths, dragOperationsMask: 1 },
    })
  await send('dragEnter')
  await send('dragOver')
  return drop ? send('drop') : () => send('drop')
}

export const choose = (page, files) => page.locator('input[type="file"]').setInputFiles(files)
export const rows = (page, status) => page.locator(status ? `li[data-state="${status}"]` : 'li[data-row]')
export const button = (page, name) => page.getByRole('button', { name, exact: true })

/** Makes a link in the row's share panel. */
export async function shareRow(page, name) {
  await button(page, `Share ${name}`).click()
  const panel = page.getByRole('region', { name: `Share ${name}` })
  await button(panel, 'Create link').click()
  await expect(panel.getByLabel('Share link')).toHaveValue(/^http/)
  return panel.getByLabel('Share link').inputValue()
}

export const names = (page) => page.locator('[data-row] .bd-name')

/** Checks that there are such controls, and that each is wholly on the screen. */
export async function expectAllInViewport(controls) {
  await expect(controls).not.toHaveCount(0)
  for (const control of await controls.all()) await expect(control).toBeInViewport({ ratio: 1 })
}

/**
 * Mounts a component, and waits until it has rendered the endpoint's answer. Before that, a check that it shows nothing
 * would always pass. A second round trip and an idle page are both later than that render.
 */
export async function mountAndAwaitAnswer(page, mount) {
  await Promise.all([page.waitForResponse(/api\/uploads/), mount()])
  await page.evaluate(() => signer.describe().then(() => new Promise((done) => requestIdleCallback(done))))
}

/** Waits for the code that chooses between page-wide uploaders, which loads when the first one mounts. */
export async function pageDropLoaded(page) {
  const url = await page.waitForFunction(
    () => performance.getEntriesByType('resource').find(({ name }) => name.includes('nearest-root'))?.name,
  )
  await page.evaluate(`import(${JSON.stringify(await url.jsonValue())}).then(() => {})`)
}

/** How many copies and handles `resumable: 'keep-files'` has in IndexedDB. The page must have opened the database. */
export const keptSourceCount = (page) =>
  page.evaluate(async () => {
    const answer = (request) =>
      new Promise((done) => request.addEventListener('success', () => done(request.result)))
    const database = await answer(indexedDB.open('bucketdrop-kept-1'))
    return answer(database.transaction('files').objectStore('files').count())
  })
