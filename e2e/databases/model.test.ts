import { postgres } from '@bucketdrop/server/database'
import { uploadsModelTest } from '../../packages/server/src/test-support/uploads-model/model.ts'
import { newDatabase, poolAt } from './support/postgres.ts'

// The model shortens all timers, and so would close each connection as soon as it is idle.
uploadsModelTest('PostgreSQL', postgres(poolAt(await newDatabase(), { idleTimeoutMillis: 0 })), 25)
