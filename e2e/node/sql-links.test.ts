import { DatabaseSync } from 'node:sqlite'
import { startMockServer } from '@bucketdrop/testing/node'
import { afterAll, expect } from 'vitest'
import { sqliteLinkStore } from '../../docs/examples/sqlite-link-store.ts'
import { linksSuite } from '../../packages/server/src/test-support/links-suite.ts'
import { quotaSuite } from '../../packages/server/src/test-support/quota-suite.ts'

// The bucket cannot count, so the database must.
const mock = await startMockServer({ quirks: ['refuses-create-only'] })
afterAll(async () => {
  await mock.close()
  expect(mock.keys().filter((key) => key.startsWith('.bucketdrop/links/'))).not.toEqual([])
  // The bucket only tells other endpoints' sweeps which files to keep, and what space is reserved.
  expect(mock.keys().filter((key) => /^\.bucketdrop\/links\/(?!pin|record|quota1|urls1)/.test(key))).toEqual(
    [],
  )
})

quotaSuite('SQLite', mock.bucket, { store: sqliteLinkStore(new DatabaseSync(':memory:')), createOnly: false })
linksSuite('SQLite', mock.bucket, { store: sqliteLinkStore(new DatabaseSync(':memory:')) })
