import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { send } from '../test-support/client.ts'
import { uploadPhoto } from '../test-support/copies-client.ts'
import { directTo } from '../test-support/direct.ts'
import { realBucket } from '../test-support/real-store.ts'
import { memoryDatabase, setUpUploads } from '../test-support/uploads/client.ts'
import { storeSuite } from '../test-support/uploads/store-suite.ts'
import { uploadsSuite } from '../test-support/uploads/suite.ts'

uploadsSuite('Ceph', () => ({ bucket: realBucket(), database: memoryDatabase() }), { movesClock: false })

const VERSIONING = '<VersioningConfiguration><Status>Enabled</Status></VersioningConfiguration>'
const versioned = realBucket({ S3_BUCKET: `test-${randomUUID()}` })
const direct = directTo(versioned)
await direct('PUT')
await direct('PUT', undefined, { query: { versioning: '' }, body: VERSIONING })

storeSuite('Ceph with versioning', versioned)

test("on a versioned bucket, erase leaves no version or marker of the owner's files", async () => {
  const { uploads, ann, eve, acme, prefix, tablesWith } = setUpUploads(
    { bucket: versioned, database: memoryDatabase() },
    { routes: { any: { copies: [320, 1280] } } },
  )
  await uploads.migrate()
  async function versions() {
    const { text } = await direct('GET', undefined, { query: { versions: '', prefix } })
    return [...text.matchAll(/<Key>(.*?)<\/Key>/g)].map(([, key]) => key)
  }
  const [deleted, twice, others] = [await ann.upload('one'), await ann.upload('two'), await eve.upload('eve')]
  await uploadPhoto(ann.signer)
  await ann.send('unfinished')
  await send(twice.request, 'two')
  await ann.delete(deleted)
  expect((await versions()).filter((key) => key === deleted.key || key === twice.key)).toHaveLength(4)

  expect(await uploads.erase(acme)).toMatchObject({ files: 2, uploads: 1 })
  expect([await versions(), await tablesWith(acme)]).toEqual([[others.key], []])
})
