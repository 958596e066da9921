import { expect } from '@playwright/test'
import { button } from '../support/page.ts'
import { chooseFiles, expectDownload, goTo, pdf } from './visitors.ts'

const RECEIPT = pdf('receipt.pdf', 2000)

export async function keepFile({ app, seller }) {
  const folder = seller.getByRole('row', { name: 'Receipts' })
  const file = seller.locator('[data-kind="file"]', { hasText: RECEIPT.name })
  await goTo(seller, 'Files')
  await button(seller, 'New folder').click()
  await seller.getByRole('textbox', { name: 'Name' }).fill('Receipts')
  await button(seller, 'Save').click()
  await folder.dblclick()
  await expect(button(seller, 'Receipts')).toHaveAttribute('aria-current')
  await chooseFiles(seller, RECEIPT)
  await expect(file).toBeVisible()

  await app.sweep('--older-than', '0')
  await seller.reload()
  await file.click()
  await expectDownload(button(seller, 'Download'), RECEIPT)
  await seller.goBack()
  await expect(folder).toBeVisible()
}
