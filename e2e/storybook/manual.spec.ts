import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import sirv from 'sirv'
import { buildSite } from '../../apps/docs/src/build.ts'
import { listen } from '../support/servers.ts'
import { expect, test } from '../support/test.ts'

test("the manual's site shows pages, pictures and linked code, and searches its text", async ({
  page,
  closing,
}) => {
  const folder = mkdtempSync(join(tmpdir(), 'bucketdrop-manual-'))
  closing({ close: () => rmSync(folder, { recursive: true }) })
  // In a subfolder, as on GitHub Pages.
  await buildSite(join(folder, 'manual'))
  const { url } = closing(await listen(sirv(folder)))
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('request', (request) => request.url().startsWith(url) || problems.push(request.url()))
  page.on('response', (response) => response.ok() || problems.push(response.url()))
  const article = page.locator('article')
  const open = (name) => page.getByRole('navigation').getByRole('link', { name, exact: true }).click()

  await page.goto(`${url}/manual/`)
  await open('Uploader')
  await expect(article.locator('h1')).toContainText('Uploader')
  const picture = article.getByRole('img').first()
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(300)

  await open('The protocol')
  await article.locator('a[href$="openapi.yaml.html"]').first().click()
  await expect(article.locator('pre .token').first()).toBeVisible()
  await expect(article.locator('pre')).toContainText('openapi: 3')

  const results = page.locator('#results li')
  async function search(words, title) {
    await page.getByRole('searchbox').fill(words)
    await expect(results.first().getByRole('link')).toContainText(title)
    expect(await results.allInnerTexts()).not.toContainEqual(expect.stringMatching(/`|\]\(|\*\*/))
  }
  await search('how do I use R2?', 'R2')
  await search('clamd', 'Scan with ClamAV')
  await results.first().getByRole('link').click()
  await expect(article.locator(':target')).toBeInViewport()

  await page.setViewportSize({ width: 320, height: 700 })
  for (const name of ['createUploads', 'Providers', 'Performance']) {
    await open(name)
    await expect(article.locator('h1')).toContainText(name)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  }
  expect(problems).toEqual([])
})
