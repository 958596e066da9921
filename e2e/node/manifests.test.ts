import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { manifests } from '../../scripts/manifests.ts'

test.each([...manifests()])("%s agrees with the packages' manifests", (path, text) => {
  expect(readFileSync(join(import.meta.dirname, '../..', path), 'utf8'), 'Run npm run manifests.').toBe(text)
})
