import { expect } from '@playwright/test'
import { button, keptSourceCount, rows } from '../support/page.ts'
import { BELL, expectPhotos, FRONT, SADDLE, SIDE, saveListing } from './listing-steps.ts'
import { expectLinkToWork, expectReceivedFile, MANUAL, OFFER } from './sharing-steps.ts'
import { chooseFiles, expectServed, fetchAs, goTo, heading, link, loadedUrl, pdf, photo } from './visitors.ts'

export const QUOTA_MB = 20
/** Large enough for a multipart upload. It does not fit in the quota together with the next one. */
const CATALOGUE = pdf('catalogue.pdf', 12e6)
const PLANS = pdf('plans.pdf', 9e6)

const tray = (page) => page.getByRole('region', { name: 'Uploads' })
const yourFiles = (page) => page.getByRole('list', { name: 'Your files' })
const urlOf = (page, { name }) => link(yourFiles(page), name).getAttribute('href')
const expectUsed = (page, bytes) =>
  expect(page.getByLabel('Storage used')).toHaveAttribute('value', `${bytes}`)

export async function uploadAcrossRoutes({ buyer }) {
  const [held, released] = [Promise.withResolvers(), Promise.withResolvers()]
  await buyer.route(/partNumber=2/, async (route) => {
    held.resolve()
    await released.promise
    await route.continue()
  })
  await goTo(buyer, 'Send files')
  await chooseFiles(buyer, CATALOGUE)
  await held.promise
  await goTo(buyer, 'Storage')
  await expect(rows(tray(buyer), 'uploading')).toContainText('catalogue')
  await expectUsed(buyer, OFFER.buffer.length + CATALOGUE.buffer.length)
  const reserved = buyer.getByText('11.4 MB of that is reserved')
  await expect(reserved).toBeVisible()

  released.resolve()
  await expect(rows(tray(buyer), 'done')).toContainText('catalogue')
  await buyer.unrouteAll()
  await expect(reserved).toBeHidden()
  await expectUsed(buyer, OFFER.buffer.length + CATALOGUE.buffer.length)
  await expectServed(buyer, await urlOf(buyer, CATALOGUE), CATALOGUE)
}

export async function runOutOfRoom({ buyer, expectProblem }) {
  const deleted = await urlOf(buyer, CATALOGUE)
  await goTo(buyer, 'Send files')
  await chooseFiles(buyer, PLANS)
  await expect(rows(buyer, 'failed')).toContainText(/Not enough room\. 8\.5\sMB left/)

  await goTo(buyer, 'Storage')
  await buyer.waitForLoadState('networkidle')
  await buyer.context().setOffline(true)
  await button(yourFiles(buyer), 'Delete catalogue.pdf').click()
  await expect(yourFiles(buyer).getByRole('alert')).toContainText('Check the connection')
  await buyer.context().setOffline(false)
  await expectProblem(/^buyer: .*ERR_INTERNET_DISCONNECTED/)
  await button(yourFiles(buyer), 'Delete catalogue.pdf').click()
  await expectUsed(buyer, OFFER.buffer.length)
  expect((await fetchAs(buyer, deleted)).status).toBe(404)
  await button(tray(buyer), 'Retry plans.pdf').click()
  await expectUsed(buyer, OFFER.buffer.length + PLANS.buffer.length)
  await expectServed(buyer, await urlOf(buyer, PLANS), PLANS)
}

export async function abandonUploads({ buyer, ignoreProblems }) {
  const used = OFFER.buffer.length + PLANS.buffer.length
  const stuck = pdf('stuck.pdf', 11e6)
  await buyer.route(/partNumber=2/, () => {})
  await goTo(buyer, 'Send files')
  await Promise.all([buyer.waitForRequest(/partNumber=2/), chooseFiles(buyer, stuck)])
  buyer.once('dialog', (dialog) => dialog.accept())
  await expect.poll(() => keptSourceCount(buyer)).toBe(1)
  await buyer.goto('/storage')
  // It continues by itself, from its copy.
  await expect(button(tray(buyer), 'Pause stuck.pdf')).toBeVisible()
  await expectUsed(buyer, used + stuck.buffer.length)
  await button(tray(buyer), 'Cancel stuck.pdf').click()
  await buyer.unrouteAll()
  await button(tray(buyer), 'Remove stuck.pdf').click()
  await expectUsed(buyer, used)

  await goTo(buyer, 'Send files')
  await buyer.waitForLoadState('networkidle')
  await buyer.context().setOffline(true)
  await chooseFiles(buyer, pdf('late.pdf', 1000))
  await expect(rows(buyer, 'offline')).toHaveCount(1)
  await button(buyer, 'Cancel late.pdf').click()
  await button(buyer, 'Remove late.pdf').click()
  await expect(heading(buyer)).toHaveText('Send files')
  await buyer.context().setOffline(false)
  await goTo(buyer, 'Storage')
  ignoreProblems(/^buyer: .*ERR_INTERNET_DISCONNECTED/)
}

/** How many files the script says that it deleted. */
const sweep = async (app, ...flags) =>
  Number(/^Unused files: (\d+)\..* Failed: 0\.$/m.exec(await app.sweep(...flags))[1])

export async function sweepUnusedFiles(
  { app, seller, buyer, reader },
  { removedPhoto, attachment, liveLink },
) {
  for (const owner of [seller, buyer]) await goTo(owner, 'Storage')
  const unused = [
    [seller, await urlOf(seller, MANUAL), MANUAL],
    [buyer, await urlOf(buyer, PLANS), PLANS],
    [reader, removedPhoto, SIDE],
  ]

  // The daily sweep spares a photo that is only on an open edit page.
  const lamp = photo('lamp.png', [200, 120, 200])
  await expectPhotos(seller, [BELL, FRONT, SADDLE])
  await link(seller, 'Edit listing').click()
  await chooseFiles(seller, lamp)
  await expect(rows(seller, 'done')).toHaveCount(4)
  expect(await sweep(app)).toBe(0)
  // The flag counts days. The unused files are older than one second.
  expect(await sweep(app, '--older-than', '1')).toBe(0)
  await expect(app.sweep('--older-than', '')).rejects.toThrow('takes a number of days')
  await saveListing(seller)

  // A sweep that spares nothing for its age still keeps a photo whose removal is not saved yet.
  await link(seller, 'Edit listing').click()
  await button(seller, 'Remove front.png').press('Enter')
  await expect(rows(seller, 'done')).toHaveCount(3)
  expect(await sweep(app, '--older-than', '0', '--dry-run')).toBe(3)
  for (const [owner, url, file] of unused) await expectServed(owner, url, file)
  expect(await sweep(app, '--older-than', '0')).toBe(3)
  for (const [owner, url, file] of unused) expect((await fetchAs(owner, url)).status, file.name).toBe(404)
  await expectPhotos(reader, [BELL, FRONT, SADDLE, lamp])
  await saveListing(seller)

  await expectPhotos(reader, [BELL, SADDLE, lamp])
  const avatar = await loadedUrl(reader.getByAltText("Demo seller's avatar"))
  expect((await fetchAs(reader, avatar)).status).toBe(200)
  await expectServed(seller, attachment, OFFER)
  await expectLinkToWork(reader, liveLink)
  await expectReceivedFile(seller)
  await buyer.reload()
  await expectUsed(buyer, OFFER.buffer.length)
}
