import { expect } from '@playwright/test'
import { button, rows } from '../support/page.ts'
import { TITLE } from './listing-steps.ts'
import {
  chooseFiles,
  expectDownload,
  fetchAs,
  goTo,
  heading,
  link,
  loseAnswer,
  pdf,
  signIn,
} from './visitors.ts'

export const OFFER = pdf('Offer für Sie.pdf', 40_000)
export const MANUAL = pdf('manual.pdf', 300_000)
export const RECEIPT = pdf('receipt.pdf', 20_000)
export const WARRANTY = pdf('warranty.pdf', 30_000)

const messages = (page) => page.getByRole('list', { name: 'Messages' })
const linkRows = (page) => page.getByRole('region', { name: 'Your links' }).locator('li[data-row]')
const downloadButton = (page) => page.getByRole('listitem').getByRole('button')

async function createLink(page, region) {
  const panel = page.getByRole('region', { name: region })
  await button(panel, 'Create link').click()
  const field = panel.getByRole('textbox', { name: /link$/ })
  await expect(field).toHaveValue(/^http/)
  return field.inputValue()
}

/** Returns the attachment's URL. */
export async function sendMessage({ seller, buyer, guest, expectProblem }) {
  await buyer.goto('/')
  await buyer.getByRole('link', { name: TITLE }).click()
  await link(buyer, 'Message the seller').click()
  await chooseFiles(buyer, OFFER)
  await expect(rows(buyer.locator('form'), 'done')).toHaveCount(1)
  await buyer.getByRole('textbox', { name: 'Message' }).fill('Here is my offer.')
  await loseAnswer(buyer)
  await button(buyer, 'Send').click()
  await expect(buyer.getByText('The message may not have been sent.')).toBeVisible()
  await expectProblem(/^buyer: .*ERR_FAILED/)
  await button(buyer, 'Send').dblclick()
  const sent = messages(buyer).locator('> li')
  await expect(sent).toHaveText([/Here is my offer.*Offer/])
  await expect(rows(buyer.locator('form'))).toHaveCount(0)

  // The same words, sent on purpose, are a new message.
  for (const count of [2, 3]) {
    await buyer.getByRole('textbox', { name: 'Message' }).fill('Hello?')
    await button(buyer, 'Send').click()
    await expect(sent).toHaveCount(count)
  }

  await goTo(seller, 'Messages')
  await seller.getByRole('link', { name: 'Demo buyer' }).click()
  const attachment = (page) => link(messages(page), `Download ${OFFER.name}`)
  for (const side of [buyer, seller]) await expectDownload(attachment(side), OFFER)

  const url = await attachment(seller).getAttribute('href')
  expect((await fetchAs(guest, url)).status).toBe(404)
  await signIn(guest, 'Demo neighbour')
  expect((await fetchAs(guest, url)).status).toBe(404)
  await button(guest, 'Sign out').click()
  await expect(link(guest, 'Sign in')).toBeVisible()
  return url
}

async function sendByLink({ seller, reader }, file) {
  await seller.goto('/send')
  await chooseFiles(seller, file)
  const url = await createLink(seller, 'Make a link')
  await reader.goto(url)
  await expect(reader.locator('main')).toContainText('Demo seller')
  await expect(downloadButton(reader)).toBeVisible()
  return url
}

/** Makes two links and revokes one. Returns the URL of the other. */
export async function sendAndRevoke(story) {
  const { seller, reader } = story
  const kept = await sendByLink(story, WARRANTY)
  await expectDownload(downloadButton(reader), WARRANTY)
  const revoked = await sendByLink(story, MANUAL)

  await goTo(seller, 'Links')
  await expect(linkRows(seller)).toHaveText([/manual\.pdf.*0 downloads/, /warranty\.pdf.*1 download/])
  await button(seller, 'Revoke manual.pdf').press('Enter')
  await button(seller, 'Revoke for good? manual.pdf').press('Enter')
  await expect(linkRows(seller)).toHaveText([/manual\.pdf.*was revoked/, /warranty\.pdf/])
  await reader.goto(revoked)
  await expect(heading(reader)).toHaveText('This link was withdrawn')
  await story.expectProblem(/^reader: .*status of 410/)
  return kept
}

export const expectLinkToWork = async (reader, url) => {
  await reader.goto(url)
  await expectDownload(downloadButton(reader), WARRANTY)
}

export async function expectReceivedFile(seller) {
  await seller.goto('/links')
  await expect(linkRows(seller).first()).toContainText('1 file received')
  await linkRows(seller)
    .first()
    .getByRole('button', { name: /^Files/ })
    .click()
  await expect(seller.locator('.bd-received li')).toContainText('From A guest')
  await expectDownload(button(seller, `Download ${RECEIPT.name}`), RECEIPT)
}

export async function askForFile({ seller, buyer, guest }) {
  await guest.goto(await createLink(seller, 'Ask for files'))
  await expect(guest.locator('.bd-hint')).toBeVisible()
  await guest.locator('input[type="file"]').setInputFiles(RECEIPT)
  await guest.getByLabel('Your name').fill('A guest')
  await button(guest, 'Send files').click()
  await expect(guest.getByText('1 file was sent.')).toBeVisible()
  await expectReceivedFile(seller)

  await goTo(buyer, 'Links')
  await expect(buyer.getByText('You have no links yet.')).toBeVisible()
}
