import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import sirv from 'sirv'
import { listen } from './servers.ts'
import { typeErrorsIn } from './story-code.ts'
import { watchEffects } from './story-presses.ts'
import { test as base, expect, ROOT } from './test.ts'

export const BUILD = join(ROOT, 'storybook-static')
if (!existsSync(join(BUILD, 'index.json')))
  throw new Error('Storybook has not been built. Run: npm run test:storybook')
/** An entry's `key` is its id without the sidebar's section, so that tests outlive a move. */
export const entries = Object.values(JSON.parse(readFileSync(join(BUILD, 'index.json'), 'utf8')).entries).map(
  (entry) => ({ ...entry, key: entry.id.slice(entry.title.indexOf('/') + 1) }),
)

/** Every test gets the build from a subfolder, as on a project's pages. */
const FOLDER = '/design/storybook'

export function idOf(key) {
  const entry = entries.find((each) => each.key === key)
  if (!entry) throw new Error(`Storybook has no ${key}.`)
  return entry.id
}

function errorsOf(page) {
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('dialog', (dialog) => errors.push(dialog.message()))
  page.on('popup', (popup) => errors.push(`A new tab opened: ${popup.url()}`))
  page.on('response', (response) => {
    const isFromHost = !/\.localhost\/|\/api\/|favicon/.test(response.url())
    if (isFromHost && response.status() === 404) errors.push(`Not found: ${response.url()}`)
  })
  return errors
}

async function load(page, url, key, viewMode = 'story') {
  await page.goto(`${url}/iframe.html?id=${idOf(key)}&viewMode=${viewMode}&globals=a11y.manual:!true`)
  await expect(page.locator('.canvas').first()).toBeVisible()
}

export const test = base.extend({
  url: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const serve = sirv(BUILD)
      const server = await listen((request, response) => {
        if (!request.url.startsWith(`${FOLDER}/`)) return response.writeHead(404).end()
        request.url = request.url.slice(FOLDER.length)
        serve(request, response)
      })
      await use(server.url + FOLDER)
      await server.close()
    },
    { scope: 'worker' },
  ],

  async story({ page, url }, use) {
    const errors = errorsOf(page)
    await use((key, viewMode) => load(page, url, key, viewMode))
    expect(errors).toEqual([])
  },

  /** Goes from story to story on one page, as a visitor does. Loading Storybook anew takes longer than most checks. */
  visit: [
    async ({ browser, url }, use) => {
      const page = await browser.newPage({ reducedMotion: 'reduce' })
      const errors = errorsOf(page)
      await page.addInitScript(watchEffects)
      await use(async (key, check) => {
        if (page.url() === 'about:blank') await load(page, url, key)
        else await tellPreview(page, 'setCurrentStory', { storyId: idOf(key), viewMode: 'story' })
        await expect(page.locator(`.canvas[data-story="${idOf(key)}"]`)).toBeVisible()
        await check(page)
        await expect(page.locator('.story-error, .sb-show-errordisplay')).toHaveCount(0)
        // Storybook reloads the page if it must leave a story that is still rendering.
        await page.waitForFunction(() => !__STORYBOOK_PREVIEW__.currentRender.isPending())
        expect(errors).toEqual([])
      })
      await page.close()
    },
    { scope: 'worker' },
  ],

  /** Gathers the code that the stories show, to compile it in one run of tsc. */
  shownCode: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const codes = new Map()
      await use(codes)
      if (codes.size) expect(typeErrorsIn(codes)).toBe('')
    },
    { scope: 'worker', timeout: 180_000 },
  ],
})

/** Sends what Storybook's toolbar or sidebar would. */
export const tellPreview = (page, event, detail) =>
  page.evaluate((message) => __STORYBOOK_ADDONS_CHANNEL__.emit(...message), [event, detail])

/** Picks a theme as the toolbar does, which renders the story again. */
export async function pickTheme(page, theme) {
  await tellPreview(page, 'updateGlobals', { globals: { theme } })
  await expect(page.locator('.canvas')).toHaveAttribute('data-theme', theme)
  await page.waitForFunction(() => !document.getAnimations().some((each) => each instanceof CSSTransition))
}
