import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { sortedKeys } from './sorted-keys.ts'

const text = (minLength) =>
  fc.string({ unit: fc.constantFrom('a', 'b', '/', '\uffee', '😀'), minLength, maxLength: 3 })
const byBytes = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))

test('a range has each of its keys once, in the order of their UTF-8 bytes', () => {
  fc.assert(
    fc.property(
      fc.uniqueArray(text(1)),
      fc.array(text(1)),
      text(0),
      text(0),
      (first, added, prefix, after) => {
        const keys = sortedKeys(first)
        for (const key of added) keys.add(key)
        expect([...keys.under(prefix, after)]).toEqual(
          [...new Set([...first, ...added])]
            .filter((key) => key.startsWith(prefix) && byBytes(key, after) > 0)
            .sort(byBytes),
        )
      },
    ),
    { seed: 1, numRuns: 1000 },
  )
})
