// What a visitor gets from the links and downloads in the stories.
import { readFileSync } from 'node:fs'
import { inMemory } from '../support/files.ts'
import { button, choose } from '../support/page.ts'
import { test } from '../support/storybook.ts'
import { expect } from '../support/test.ts'

async function saved(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()])
  return [download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]
}

async function openLink(page) {
  await button(page, 'Create link').click()
  await page.getByRole('link', { name: 'Open link' }).click()
  return page.frameLocator('dialog iframe')
}

test("a visitor's own file reaches the receiver's page, with its title, password and limit", async ({
  page,
  story,
}) => {
  await story('sharelink--managed')
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Try your own file').click(),
  ])
  await chooser.setFiles(inMemory('Mine.txt', 'my own words'))
  await expect(page.locator('.bd-contents')).toContainText('Mine.txt')
  await button(page, 'Options').click()
  await page.getByLabel('Title').fill('For the board')
  await page.getByLabel('Password').fill('open sesame')
  await page.locator('.bd-more select').selectOption('1')

  const receiver = await openLink(page)
  await receiver.getByLabel('Password').fill('wrong')
  await receiver.getByRole('button').click()
  await expect(receiver.getByRole('alert')).toBeVisible()
  await receiver.getByLabel('Password').fill('open sesame')
  await receiver.getByRole('button').click()
  await expect(receiver.getByRole('heading')).toHaveText('For the board')
  // Its script shows this button, and then handles the downloads.
  await expect(button(receiver, 'Download all')).toBeVisible()
  const row = receiver.getByRole('listitem').filter({ hasText: 'Mine.txt' })
  await expect(row).toContainText('1 download left')
  expect(await saved(page, row.getByRole('button'))).toEqual(['Mine.txt', 'my own words'])

  await button(page, 'Back').click()
  await expect(page.locator('li[data-kind="download"]')).toContainText(/For the board.*1 of 4 downloads/s)
})

test("a file sent through a request's page reaches the sender's list, which gives it back", async ({
  page,
  story,
}) => {
  await story('sharelink--request')
  const guest = await openLink(page)
  await choose(guest, inMemory('Receipt.txt', 'paid'))
  await guest.locator('button[type="submit"]').click()
  await expect(guest.locator('.sent')).toBeVisible()

  await button(page, 'Back').click()
  await expect(page.locator('li[data-kind="request"]')).toContainText('1 file received')
  await page.locator('[data-action="files"]').click()
  expect(await saved(page, button(page, 'Download Receipt.txt'))).toEqual(['Receipt.txt', 'paid'])
})
