import { DatabaseSync } from 'node:sqlite'
import { expect, test } from 'vitest'
import { createMockBucket } from '../../../testing/src/index.ts'
import { setUpUploads } from '../test-support/uploads/client.ts'
import { DUMP_V1, storedSampleTest } from '../test-support/uploads/stored-sample.ts'
import { sqlite } from './index.ts'

function restored(dump) {
  const connection = new DatabaseSync(':memory:')
  connection.exec(dump)
  return sqlite(connection)
}

storedSampleTest(restored)

test('migrate gives the tables of version 1 all that it gives a new database', async () => {
  async function schemaAfter(dump) {
    const database = restored(dump)
    await setUpUploads({ bucket: createMockBucket().bucket, database }).uploads.migrate()
    return database.query({ text: 'SELECT name, sql FROM sqlite_master ORDER BY name', values: [] })
  }
  expect(await schemaAfter(''), 'To change the schema, add a version').toEqual(await schemaAfter(DUMP_V1))
})
