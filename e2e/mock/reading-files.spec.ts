import { appendFileSync, rmSync } from 'node:fs'
import { MiB } from '../support/files.ts'
import { choose, rows } from '../support/page.ts'
import { expect, test } from '../support/test.ts'

const collectOften = () => void setInterval(() => gc({ type: 'major', execution: 'async' }), 10)

for (const [where, headers] of [
  ['in a worker', {}],
  ['on the main thread', { 'content-security-policy': "worker-src 'none'" }],
]) {
  test(`hashing ${where} survives garbage collection`, async ({ page, lab, disk }) => {
    const { mount, expectStored } = await lab({ headers })
    if (where === 'in a worker') page.on('worker', (worker) => worker.evaluate(collectOften))
    else await page.evaluate(collectOften)
    const file = disk('a.bin', 30 * MiB)
    await mount()
    await choose(page, file.path)
    await expectStored(file)
  })
}

for (const [what, change] of [
  ['changed', (path) => appendFileSync(path, 'more')],
  ['deleted', (path) => rmSync(path)],
]) {
  test(`a file ${what} on disk after it was hashed stops and says why`, async ({ page, lab, disk }) => {
    const file = disk('a.bin', MiB)
    const { mount, stored } = await lab({ beforeUpload: () => change(file.path) })
    await mount()
    await choose(page, file.path)
    await expect(rows(page, 'failed')).toContainText('The file was changed or moved.')
    expect(stored).toEqual([])
  })
}
