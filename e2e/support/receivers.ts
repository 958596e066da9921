// For managed links on a real store. Two instances of the endpoint take turns.
import { readFileSync } from 'node:fs'
import { makeLink, uploadTexts } from './links.ts'
import { test as base, expect } from './test.ts'

export const test = base.extend({
  /** Opens a link in a browser of its own, with no script unless asked. */
  async receiver({ browser, closing }, use) {
    await use(async (url, options) => {
      const page = await closing(await browser.newContext({ javaScriptEnabled: false, ...options })).newPage()
      await page.goto(url)
      return page
    })
  },

  async app({ lab }, use) {
    const id = crypto.randomUUID()
    await use(({ links = true, ...options } = {}) =>
      lab({
        instances: 2,
        links,
        allowUploadLinks: true,
        authorize: () => ({ id, team: 'blue' }),
        ...options,
      }),
    )
  },
})

/** Uploads files whose content is their name, and links to them. */
export async function share(page, names, settings) {
  await uploadTexts(
    page,
    names.map((name) => [name, name]),
  )
  return makeLink(page, { expiresIn: 30 * 86_400, ...settings })
}

export const heading = (page) => page.getByRole('heading')

/** The file's name and content, or the heading of the page that came in its place. */
export async function download(page, index = 0) {
  const saved = page.waitForEvent('download').catch(() => {})
  const answered = page.waitForResponse((response) => response.request().method() === 'POST')
  await page.getByRole('listitem').nth(index).getByRole('button').click({ noWaitAfter: true })
  const answer = await answered
  // A limited link's script asks by JSON.
  if (answer.status() === 303 || (answer.ok() && !answer.request().isNavigationRequest())) {
    const file = await saved
    return [file.suggestedFilename(), readFileSync(await file.path(), 'utf8')]
  }
  await expect(page.locator('main:not([data-status="open"])')).toBeVisible()
  return heading(page).textContent()
}
