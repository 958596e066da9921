// The people in the story, each in a browser of their own, and what they all do.
import { createCipheriv, createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { inMemory } from '../support/files.ts'
import { button } from '../support/page.ts'
import { png } from '../support/pictures.ts'

/** Opens the home page. Uncaught errors, and console errors and warnings, go to `problems`. That includes React's about hydration. */
export async function openVisitor(context, name, problems) {
  const page = await context.newPage()
  page.on('pageerror', (error) => problems.push(`${name}: ${error.message}`))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(`${name}: ${message.text()}`)
  })
  await page.goto('/')
  return page
}

export const link = (page, name) => page.getByRole('link', { name, exact: true })
export const heading = (page) => page.getByRole('heading', { level: 1 })

export async function signIn(page, name) {
  await link(page, 'Sign in').click()
  await button(page, `Sign in as ${name}`).click()
  await expect(button(page, 'Sign out')).toBeVisible()
}

/** Follows a link in the header, and waits for the page with this heading. */
export async function goTo(page, name, title = name) {
  await link(page.getByRole('navigation', { name: 'Main' }), name).click()
  await expect(heading(page)).toHaveText(title)
}

/** Waits until React has hydrated the input, because it would miss files that are chosen earlier. */
export async function chooseFiles(page, files) {
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('input[type="file"]') ?? {}).some((key) =>
      key.startsWith('__reactProps'),
    ),
  )
  await page.locator('input[type="file"]').setInputFiles(files)
}

/** A failed comparison of hashes is readable, and one of megabytes is not. */
export const hashOf = (bytes) => createHash('sha256').update(bytes).digest('hex')

const noise = (size, seed) =>
  createCipheriv('aes-256-ctr', createHash('sha256').update(seed).digest(), Buffer.alloc(16)).update(
    Buffer.alloc(size),
  )

export const pdf = (name, size) =>
  inMemory(name, Buffer.concat([Buffer.from('%PDF-1.7\n'), noise(size - 9, name)]), 'application/pdf')

/** 800 by 600, in one colour. Its grain makes it much larger than its small copy, as a real photo is. */
export function photo(name, colour) {
  const grain = noise(800 * 600, name)
  const colourAt = (x, y) => [...colour.map((value) => value ^ (grain[y * 800 + x] & 3)), 255]
  return inMemory(name, png(800, 600, colourAt), 'image/png')
}

/** Fetches a URL with this visitor's cookies. */
export async function fetchAs(page, url) {
  const response = await page.request.get(url)
  return { status: response.status(), bytes: await response.body() }
}

export async function expectServed(page, url, file) {
  const { status, bytes } = await fetchAs(page, url)
  expect([status, hashOf(bytes)], file.name).toEqual([200, hashOf(file.buffer)])
}

/** Clicks the control, and checks the name and the bytes of what the browser saves. */
export async function expectDownload(control, file) {
  const [saved] = await Promise.all([
    control.page().waitForEvent('download'),
    control.click({ noWaitAfter: true }),
  ])
  expect([saved.suggestedFilename(), hashOf(readFileSync(await saved.path()))]).toEqual([
    file.name,
    hashOf(file.buffer),
  ])
}

/** The address that an `<img>` has loaded. */
export async function loadedUrl(image) {
  await image.scrollIntoViewIfNeeded()
  await expect
    .poll(() => image.evaluate((it) => it.naturalWidth > 0 && /^http/.test(it.currentSrc)))
    .toBe(true)
  return image.evaluate((it) => it.currentSrc)
}

/** A picture's size, and the colour in its middle. `page` must have JavaScript. */
export const measure = (page, bytes) =>
  page.evaluate(async (base64) => {
    const bitmap = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]),
    )
    const { width, height } = bitmap
    const context = new OffscreenCanvas(width, height).getContext('2d')
    context.drawImage(bitmap, 0, 0)
    return { size: [width, height], middle: [...context.getImageData(width / 2, height / 2, 1, 1).data] }
  }, bytes.toString('base64'))

/** The page's next server action is carried out, but its answer never arrives. */
export const loseAnswer = (page) =>
  page.route(page.url(), async (route) => {
    if (route.request().method() !== 'POST') return route.continue()
    await route.fetch()
    await route.abort()
    await page.unrouteAll()
  })
