import { describe, expect, test } from 'vitest'
import { md5, send } from '../client.ts'
import { uploadPhoto } from '../copies-client.ts'
import { countOf, times } from '../link-client.ts'
import { memoryDatabase, setUpUploads } from './client.ts'

/** The few parts of `createUploads` that a store could make a difference to. */
export function storeSuite(name, bucket) {
  async function setUp(options) {
    const app = setUpUploads({ bucket, database: memoryDatabase() }, options)
    await app.uploads.migrate()
    return app
  }
  const outcomes = async (count, work) => countOf(await times(count, () => work().catch(({ code }) => code)))

  describe(`createUploads on ${name}`, () => {
    test("a download limit, a request's limit and a quota are exact", async () => {
      const { ann, download, guest } = await setUp({
        links: true,
        quota: 12,
        routes: { any: { requests: true } },
      })
      const link = await ann.createLink({ files: [await ann.upload('one')], expiresIn: 60, maxDownloads: 3 })
      const sender = guest((await ann.createRequest({ expiresIn: 60, maxFiles: 2 })).url)
      expect([
        await outcomes(8, () => download(link.url)),
        await outcomes(5, async () => (await sender.upload('two')).name),
        await outcomes(3, async () => (await ann.upload('six')).name),
      ]).toEqual([
        { one: 3, link_used_up: 5 },
        { 'a.txt': 2, too_many_files: 3 },
        { 'a.txt': 1, quota_exceeded: 2 },
      ])
    })

    test("a file's upload URL cannot store other bytes", async () => {
      const { ann, show } = await setUp()
      const file = await ann.upload('one')
      expect([(await send(file.request, 'two')).ok, await show(file.url, 'ann')]).toEqual([false, 'one'])
    })

    test('the sweep and erase remove files, copies and parts', async () => {
      const { uploads, ann, eve, acme, users, record, keys, show } = await setUp({
        multipart: { threshold: 0 },
        routes: { any: { copies: [320, 1280] } },
      })
      const [kept] = [await uploadPhoto(ann.signer), await uploadPhoto(eve.signer)]
      const { ticket } = await ann.begin('one')
      const { request } = await ann.sign({ ticket, part: 1, md5: md5('one') })
      await send(request, 'one')
      await uploads.attach(record('a'), [kept], { user: users.ann })
      expect(await uploads.sweep({ olderThan: 0 })).toMatchObject({ deleted: 1, aborted: 1, failed: 0 })
      expect([(await keys()).length, await show(kept.copies[0].url, 'ann')]).toEqual([3, 'copy 320'])
      await uploads.erase(acme)
      expect(await keys()).toEqual([])
    })
  })
}
