import { realBucket } from '../test-support/real-store.ts'
import { memoryDatabase } from '../test-support/uploads/client.ts'
import { uploadsSuite } from '../test-support/uploads/suite.ts'

uploadsSuite('Ceph', () => ({ bucket: realBucket(), database: memoryDatabase() }), { movesClock: false })
