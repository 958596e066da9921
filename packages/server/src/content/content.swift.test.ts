import { contentSuite } from '../test-support/content-suite.ts'
import { realBucket } from '../test-support/real-store.ts'

contentSuite('Swift', realBucket())
