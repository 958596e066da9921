import { randomUUID } from 'node:crypto'
import { expect, test, vi } from 'vitest'
import { setUp } from '../../test-support/client.ts'
import { directTo } from '../../test-support/direct.ts'
import { realBucket } from '../../test-support/real-store.ts'
import { sweepSuite } from '../../test-support/sweep-suite.ts'

// V2 signs only when a URL expires, so Ceph serves a host whose clock is days ahead.
async function newBucket(isVersioned) {
  const name = `test-${randomUUID()}`
  const direct = directTo(realBucket({ S3_BUCKET: name }))
  await direct('PUT')
  if (isVersioned) {
    const body = '<VersioningConfiguration><Status>Enabled</Status></VersioningConfiguration>'
    expect((await direct('PUT', undefined, { query: { versioning: '' }, body })).status).toBe(200)
  }
  return realBucket({ S3_BUCKET: name, S3_SIGNATURE: 'v2' })
}

sweepSuite('Ceph', () => newBucket(false))
sweepSuite('Ceph with versioning', () => newBucket(true))

test('a host whose clock is weeks ahead deletes nothing', async () => {
  const { endpoint, ann, errors } = setUp(await newBucket(false))
  await ann.upload('hello')
  vi.useFakeTimers({ now: Date.now() + 20 * 86_400_000, toFake: ['Date'] })
  const report = await endpoint
    .sweep({ prefix: '', olderThan: 86_400, inUse: () => [] })
    .finally(() => vi.useRealTimers())
  expect(report).toMatchObject({ deleted: 0, kept: { wrong_clock: 1 } })
  expect(errors).toMatchObject([{ message: expect.stringContaining('clock') }])
})
