import { beforeAll, describe } from 'vitest'
import { setUpUploads } from './client.ts'
import { edgeSuite } from './edge-suite.ts'
import { filesSuite } from './files-suite.ts'
import { librarySuite } from './library-suite.ts'
import { lifecycleSuite } from './lifecycle-suite.ts'
import { linksSuite } from './links-suite.ts'
import { phoneSuite } from './phone-suite.ts'

/** Judges `createUploads` on one bucket and one database. `open` returns `{ bucket, database }`. */
export function uploadsSuite(name, open, abilities) {
  describe(name, () => {
    let backend = {}
    beforeAll(async () => {
      backend = await open()
      await setUpUploads(backend).uploads.migrate()
    })
    for (const suite of [filesSuite, edgeSuite, lifecycleSuite, linksSuite, librarySuite, phoneSuite])
      suite(() => backend, abilities)
  })
}
