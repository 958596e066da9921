import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createMockBucket } from '../../../../testing/src/index.ts'
import sample from '../database-v1.json' with { type: 'json' }
import { directTo } from '../direct.ts'
import { codeOf } from '../link-client.ts'
import { setUpUploads } from './client.ts'

export const DUMP_V1 = readFileSync(new URL('../database-v1.sql', import.meta.url), 'utf8')

/** `restore` runs a dump on an empty database, and returns that. The JSON has the bucket and the URLs of the dump. */
export const storedSampleTest = (restore) =>
  test('the files, links and requests of schema version 1 still work', async () => {
    const database = await restore(DUMP_V1)
    vi.useFakeTimers({ now: sample.madeAt + 60_000, toFake: ['Date'] })
    onTestFinished(() => vi.useRealTimers())
    const mock = createMockBucket()
    vi.stubGlobal('fetch', (url, init) => mock.fetch(new Request(url, init)))
    for (const [key, body] of Object.entries(sample.objects))
      await directTo(mock.bucket)('PUT', key, { body })
    const { uploads, as, show, open, download, guest } = setUpUploads(
      { bucket: mock.bucket, database },
      {
        secret: 'the secret of the stored sample, which guards nothing',
        prefix: 'uploads/',
        authorize: () => ({ id: 'ann', owner: 'acme' }),
        links: true,
        routes: { photo: { copies: [320] }, inbox: { requests: true }, drive: { library: true } },
      },
    )
    await uploads.migrate()
    expect(await uploads.sweep({ olderThan: 0 })).toMatchObject({ deleted: 0, finished: true })

    expect(await uploads.attached('listing:42')).toMatchObject([
      {
        name: "Zoë's lamp.jpg",
        uploadedBy: 'ann',
        meta: { album: 'home' },
        data: { seen: true },
        image: { width: 3200, height: 2400 },
        copies: [{ width: 320 }],
      },
    ])
    expect([await show(sample.photoUrl), await show(`${sample.photoUrl}&w=320`)]).toEqual([
      'the photo',
      'its copy',
    ])
    expect(await uploads.usage('acme')).toMatchObject({ bytes: 34, files: 3 })

    const browse = (query) => as('ann', 'drive').signer.library({ action: 'browse', ...query })
    const { folders } = await browse()
    expect([
      folders,
      await browse({ folder: folders[0].id }),
      await browse({ search: 'PLAN' }),
    ]).toMatchObject([[{ name: 'Work' }], ...Array(2).fill({ files: [{ name: 'Plan 2.txt' }] })])

    expect(await codeOf(open(sample.linkUrl, { password: 'wrong' }))).toBe('wrong_password')
    const { pass, ...opened } = await open(sample.linkUrl, { password: 'open sesame' })
    expect([opened, await download(sample.linkUrl, 0, { pass })]).toMatchObject([
      { title: 'The lamp', files: [{ downloadsLeft: 2 }] },
      'the photo',
    ])

    const send = () => codeOf(guest(sample.requestUrl).upload('new'))
    expect([await send(), await send()]).toEqual(['ok', 'too_many_files'])
    expect((await uploads.list({ owner: 'acme', route: 'inbox' })).files).toMatchObject([
      { name: 'a.txt' },
      { name: 'receipt.txt', senderName: 'A guest' },
    ])
  })
