import { expect, test } from 'vitest'
import { errorOfFailure } from './bucket-errors.ts'

test("a proxy's 413 is not blamed on the bucket's keys", () => {
  const { message, retryable } = errorOfFailure({ status: 413, body: '<h1>Request Entity Too Large</h1>' })
  expect([message, retryable]).toEqual([expect.stringMatching(/\(413\)\. Raise its proxy's limit/), false])
})
