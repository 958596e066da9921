import { quotaSuite } from '../../test-support/quota-suite.ts'
import { realBucket } from '../../test-support/real-store.ts'

quotaSuite('Ceph', realBucket())
