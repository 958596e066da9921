import { postgres } from '@bucketdrop/server/database'
import { startMockServer } from '@bucketdrop/testing/node'
import { PGlite } from '@electric-sql/pglite'
import { afterAll } from 'vitest'
import { uploadsSuite } from '../../packages/server/src/test-support/uploads/suite.ts'

const mock = await startMockServer()
afterAll(() => mock.close())

// It is used before it is ready, as in an app. Its own timers overflow if the clock goes back by weeks.
uploadsSuite('PGlite', () => ({ bucket: mock.bucket, database: postgres(new PGlite()) }), {
  movesClock: false,
})
