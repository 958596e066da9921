// The one suite of `createUploads`, on PostgreSQL and better-sqlite3. `npm test` runs it on node:sqlite.
import { postgres, sqlite } from '@bucketdrop/server/database'
import { startMockServer } from '@bucketdrop/testing/node'
import BetterSqlite from 'better-sqlite3'
import { afterAll } from 'vitest'
import { uploadsSuite } from '../../packages/server/src/test-support/uploads/suite.ts'
import { newDatabase, poolAt } from './support/postgres.ts'

const mock = await startMockServer()
afterAll(() => mock.close())

const DRIVERS = {
  'a pg pool': async () => postgres(poolAt(await newDatabase())),
  pgbouncer: async () => postgres(poolAt(await newDatabase('pooler'))),
  'better-sqlite3': () => sqlite(new BetterSqlite(':memory:')),
}

for (const [name, open] of Object.entries(DRIVERS))
  uploadsSuite(name, async () => ({ bucket: mock.bucket, database: await open() }))
