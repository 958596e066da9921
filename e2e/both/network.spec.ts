import { MiB } from '../support/files.ts'
import { button, choose, rows } from '../support/page.ts'
import { expect, test } from '../support/test.ts'

const workersOf = (page) => {
  const started = []
  page.on('worker', (worker) => started.push(worker))
  return started
}

test('a plain-HTTP page hashes in a worker and uploads in parts', async ({ page, lab, disk }) => {
  const { mount, expectStored } = await lab({ host: 'plain-http.test' })
  expect(await page.evaluate(() => isSecureContext)).toBe(false)
  const workers = workersOf(page)
  const part = page.waitForRequest((request) => request.method() === 'PUT')
  const file = disk('a.bin', 12 * MiB)
  // Hashing ends in btoa, so it cannot have happened on this thread.
  await page.evaluate(() => Object.assign(window, { btoa: undefined }))
  await mount()
  await choose(page, file.path)
  await expectStored(file)
  expect((await part).headers()['content-md5']).toMatch(/==$/)
  expect(workers).toHaveLength(1)
})

test('under a strict CSP, hashing falls back and checksums are still sent', async ({ page, lab, disk }) => {
  const policy =
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self' http://127.0.0.1:*; require-trusted-types-for 'script'"
  for (const csp of [policy, policy.replace(/; require.*/, '')]) {
    const { mount, expectStored } = await lab({ headers: { 'content-security-policy': csp } })
    const part = page.waitForRequest((request) => request.method() === 'PUT')
    const file = disk('a.bin', 12 * MiB)
    await mount()
    await choose(page, file.path)
    await expectStored(file)
    expect((await part).headers()['content-md5']).toMatch(/==$/)
  }
})

test('small files go as POST forms where the endpoint says so', async ({ page, lab, disk }) => {
  const { mount, expectStored } = await lab({ postForms: true })
  const form = page.waitForRequest((request) =>
    request.headers()['content-type']?.startsWith('multipart/form-data'),
  )
  const file = disk('Report "1".txt', 2000)
  await mount()
  await choose(page, file.path)
  await expectStored(file)
  expect((await (await form).response()).status()).toBe(204)
})

for (const days of [-400, 400]) {
  test(`a device clock that is ${days} days off changes nothing`, async ({ page, lab, disk }) => {
    await page.clock.setSystemTime(Date.now() + days * 86_400_000)
    const { mount, expectStored } = await lab()
    const file = disk('a.bin', 11 * MiB)
    await mount()
    await choose(page, file.path)
    await expectStored(file)
    await button(page, 'Share a.bin').click()
    await button(page, 'Create link').click()
    await expect(page.getByText('Expires in 23 hr 59 min')).toBeVisible()
  })
}

test('offline waits, and goes on when the network is back', async ({ page, context, lab, disk }) => {
  const { mount, expectStored } = await lab()
  const file = disk('a.bin', 11 * MiB)
  await mount()
  await context.setOffline(true)
  await choose(page, file.path)
  await expect(rows(page)).toContainText('Waiting for the network')
  await context.setOffline(false)
  await expectStored(file)
})
