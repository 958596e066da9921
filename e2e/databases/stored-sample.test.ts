import { postgres } from '@bucketdrop/server/database'
import { storedSampleTest } from '../../packages/server/src/test-support/uploads/stored-sample.ts'
import { newDatabase, poolAt } from './support/postgres.ts'

storedSampleTest(async (dump) => {
  const pool = poolAt(await newDatabase())
  await pool.query(dump)
  return postgres(pool)
})
