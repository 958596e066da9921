import { expect, test } from 'vitest'
import { typeOf } from './file-types.ts'

test.each([
  ['a.png', 'image/png'],
  ['a', 'application/octet-stream'],
])("S3's default type says nothing about %s", (name, type) => {
  expect(typeOf({ name, type: 'binary/octet-stream' })).toBe(type)
})
