import { rmSync } from 'node:fs'
import { expect, partsIn, test } from '../support/browser-test.ts'
import { MiB } from '../support/files.ts'
import { keptSourceCount } from '../support/page.ts'
import { faultsFired } from '../support/unused-mocks.ts'

test('a kept file continues from its copy after a reload', async ({ page, lab, disk }, { project }) => {
  test.fixme(project.name === 'webkit', 'WebKitGTK under WebDriver keeps no copy.')
  const { mount, mock, url, expectStored } = await lab()
  const file = disk('a.bin', 12 * MiB)
  const props = { resumable: 'keep-files', warnOnLeave: false }
  const letGo = mock.inject({ on: 'part', kind: 'stall', after: 2, times: Number.POSITIVE_INFINITY })
  await mount(props)
  await page.choose(file.path)
  await expect.poll(() => partsIn(mock)).toHaveLength(2)
  await faultsFired()
  await expect.poll(() => page.evaluate(() => JSON.stringify({ ...localStorage }))).toContain('copy')
  await expect.poll(() => keptSourceCount(page)).toBe(1)
  await page.goto(url)
  rmSync(file.path)
  letGo()
  await mount(props)
  await expectStored(file)
  expect(partsIn(mock).sort()).toEqual([1, 2, 3])
})
