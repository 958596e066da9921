import { realBucket, selfHosted } from '../test-support/real-store.ts'
import { storeSuite } from '../test-support/uploads/store-suite.ts'

storeSuite(selfHosted().name, realBucket())
