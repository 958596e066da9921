import { expect, test } from 'vitest'
import { secret } from '../../../test-support/client.ts'
import sample from '../../../test-support/summary-pieces-v1.json' with { type: 'json' }
import { createCipher } from '../../../tokens/cipher.ts'
import { readSummaries, readSummary, removeSummary, writeSummary } from './summaries.ts'

const [owner, link] = ['a', 'b'].map((digit) => digit.repeat(32))

function storageWith(keys) {
  const list = (prefix) => [...keys].filter((key) => key.startsWith(prefix)).reverse()
  const store = { create: (key) => keys.add(key), delete: (key) => keys.delete(key), list }
  return { store, cipher: createCipher({ secrets: [secret] }) }
}

test.each([
  [0, 1],
  [200, 4],
  [700, 12],
])('a summary with %i more wide characters takes %i keys that every store holds', async (length, count) => {
  const keys = new Set()
  const storage = storageWith(keys)
  const summary = { ...sample.summary, name: 'a.txt', title: '😀'.repeat(length) }
  await writeSummary(storage, owner, link, summary)
  expect(keys.size).toBe(count)
  for (const key of keys) expect(`.bucketdrop/links/${key}`).toMatch(/^(?!.*[^/]{256}).{1,450}$/)
  expect(await readSummary(storage, owner, link)).toEqual(summary)
  expect(await readSummaries(storage, owner)).toEqual([{ ...summary, uses: 0 }])
  await removeSummary(storage, owner, link)
  expect(keys.size).toBe(0)
})

test.each(['inOneKey', 'inPieces'])('a long summary that is stored %s is listed', async (layout) => {
  expect(await readSummaries(storageWith(sample[layout]), owner)).toEqual([{ ...sample.summary, uses: 0 }])
})

test('a summary that has lost a piece is left out', async () => {
  expect(await readSummaries(storageWith(sample.inPieces.slice(1)), owner)).toEqual([])
})
