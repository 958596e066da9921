import { contentSuite } from '../test-support/content-suite.ts'
import { realBucket, selfHosted } from '../test-support/real-store.ts'

contentSuite(selfHosted().name, realBucket())
