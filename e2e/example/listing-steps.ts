import { expect } from '@playwright/test'
import { dragBy, framed } from '../support/crop-lab.ts'
import { inMemory } from '../support/files.ts'
import { button, rows } from '../support/page.ts'
import { expectColours } from '../support/photo-lab.ts'
import { BLUE, png, RED } from '../support/pictures.ts'
import {
  chooseFiles,
  expectServed,
  fetchAs,
  goTo,
  heading,
  link,
  loadedUrl,
  loseAnswer,
  measure,
  photo,
} from './visitors.ts'

export const TITLE = 'Green bicycle'
const GREEN = [40, 160, 80]
export const FRONT = photo('front.png', GREEN)
export const SIDE = photo('side.png', [200, 60, 40])
export const BELL = photo('bell.png', [40, 60, 200])
export const SADDLE = photo('saddle.png', [220, 200, 40])

/** Opens the listing afresh, and checks the order of its photos and their bytes. */
export async function expectPhotos(page, photos) {
  await page.goto('/')
  await page.getByRole('link', { name: TITLE }).click()
  await expect(heading(page)).toHaveText(TITLE)
  const tiles = page.locator('.bd-stored li')
  await expect(tiles).toHaveCount(photos.length)
  const urls = []
  for (const [index, file] of photos.entries()) {
    urls.push(await tiles.nth(index).locator('a').first().getAttribute('href'))
    await expectServed(page, urls[index], file)
  }
  return urls
}

export async function saveListing(seller) {
  await button(seller, 'Save listing').click()
  await expect(heading(seller)).toHaveText(TITLE)
}

export async function cropAvatar({ seller, reader }) {
  await seller.getByRole('banner').getByRole('link', { name: 'Demo seller' }).click()
  // Only a crop at the right edge has blue in its middle.
  await chooseFiles(
    seller,
    inMemory(
      'me.png',
      png(1800, 600, (x) => (x < 1200 ? RED : BLUE)),
      'image/png',
    ),
  )
  await dragBy(seller, -1.2 * (await framed(seller)).width, 0)
  await button(seller.getByRole('dialog'), 'Save').click()
  await expect(seller.locator('input[name="avatar"]')).toHaveValue(/./)
  await button(seller, 'Save profile').click()

  const avatar = seller.getByRole('banner').getByAltText("Demo seller's avatar")
  const { size, middle } = await measure(seller, (await fetchAs(reader, await loadedUrl(avatar))).bytes)
  expect(size).toEqual([480, 480])
  expectColours([middle], [BLUE])
}

export async function refuseDisguisedFile({ seller }) {
  await goTo(seller, 'Send files')
  await chooseFiles(
    seller,
    inMemory('invoice.pdf', '<!doctype html><script>alert(1)</script>', 'application/pdf'),
  )
  await expect(rows(seller).locator('[data-code="type_not_allowed"]')).toBeVisible()
  await button(seller, 'Remove invoice.pdf').click()
  await goTo(seller, 'Storage')
  const files = seller.getByRole('list', { name: 'Your files' })
  await expect(files).toContainText('me.png')
  await expect(files).not.toContainText('invoice.pdf')
}

export async function addListing(story) {
  const { seller } = story
  await goTo(seller, 'Sell', 'Sell something')
  await chooseFiles(seller, [FRONT, SIDE, BELL])
  await expect(rows(seller, 'done')).toHaveCount(3)
  await seller.getByLabel('Title').fill(' ')
  await seller.getByLabel('Price in euros').fill('120')
  await button(seller, 'Save listing').click()
  await expect(seller.locator('form').getByRole('alert')).toHaveText('Give the listing a title.')
  // The photos must outlast that failure.
  await seller.getByLabel('Title').fill(TITLE)
  await loseAnswer(seller)
  await button(seller, 'Save listing').click()
  await expect(seller.locator('form').getByRole('alert')).toContainText('Try again')
  await story.expectProblem(/^seller: .*ERR_FAILED/)
  await saveListing(seller)
  await goTo(seller, 'Browse', 'Good things, second hand')
  await expect(seller.getByRole('link', { name: TITLE })).toHaveCount(1)
  await seller.getByRole('link', { name: TITLE }).click()
}

export async function readWithoutJavaScript({ seller, reader }) {
  await reader.goto('/')
  const cover = reader.getByRole('link', { name: TITLE }).locator('img')
  const { bytes } = await fetchAs(reader, await loadedUrl(cover))
  const { size, middle } = await measure(seller, bytes)
  expect(size).toEqual([480, 360])
  expectColours([middle], [[...GREEN, 255]])
  expect(bytes.length).toBeLessThan(FRONT.buffer.length / 10)

  await expectPhotos(reader, [FRONT, SIDE, BELL])
  await loadedUrl(reader.getByAltText("Demo seller's avatar"))
  const tile = await fetchAs(reader, await loadedUrl(reader.locator('.bd-stored li img').last()))
  expect((await measure(seller, tile.bytes)).size).toEqual([480, 360])
}

/** Returns the URL of the photo that was removed. */
export async function editListing({ seller, buyer, reader }) {
  const [, removed] = await expectPhotos(reader, [FRONT, SIDE, BELL])
  await link(seller, 'Edit listing').click()
  await expect(rows(seller, 'done')).toHaveCount(3)
  expect((await fetchAs(buyer, seller.url())).status).toBe(404)

  await button(seller, 'Remove side.png').press('Enter')
  await chooseFiles(seller, SADDLE)
  await expect(rows(seller, 'done')).toHaveCount(3)
  await expect(button(seller, 'Move bell.png')).toHaveAttribute('data-state', 'ready')
  await button(seller, 'Move bell.png').press('Home')
  await expect(rows(seller).first()).toContainText('bell')
  await saveListing(seller)
  await expectPhotos(reader, [BELL, FRONT, SADDLE])
  return removed
}
