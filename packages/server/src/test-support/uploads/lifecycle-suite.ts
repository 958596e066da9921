import { expect, test } from 'vitest'
import { createSignerEndpoint } from '../../index.ts'
import { clientOf, secret, send } from '../client.ts'
import { uploadPhoto } from '../copies-client.ts'
import { directTo } from '../direct.ts'
import { codeOf, later, times } from '../link-client.ts'
import { DAY, namesOf, setUpUploads } from './client.ts'

const textOf = async (stream) => new Response(await stream).text()

/** The sweep, processing, files from before, erasure and events. */
export function lifecycleSuite(backend, { movesClock = true } = {}) {
  const setUp = (options) => setUpUploads(backend(), options)

  test.runIf(movesClock)(
    'the sweep deletes what no record, link or library has used for a week',
    async () => {
      const { uploads, as, users, acme, record, keys, tablesWith } = setUp({
        links: true,
        routes: { photo: {}, drive: { library: true } },
      })
      const ann = as('ann', 'photo')
      const [unused, attached, detached, shared, linked, revoked] = await times(6, (index) =>
        ann.upload('x', { name: ['unused', 'attached', 'detached', 'shared', 'linked', 'revoked'][index] }),
      )
      await as('ann', 'drive').upload('x', { name: 'library' })
      await ann.send('abandoned')
      await uploads.attach(record('a'), [attached, detached, shared], { user: users.ann })
      await uploads.attach(record('b'), [shared], { user: users.ann })
      await ann.createLink({ files: [linked], expiresIn: 10 * DAY })
      const link = await ann.createLink({ files: [revoked], expiresIn: 300 * DAY })
      async function sweepAfter(days) {
        later(days * DAY)
        await uploads.sweep()
        return namesOf((await uploads.list({ owner: acme })).files)
          .sort()
          .join(' ')
      }
      expect(await sweepAfter(6)).toBe('attached detached library linked revoked shared unused')
      await uploads.attach(record('a'), [attached], { user: users.ann })
      await uploads.revokeLink(link.url)
      later(DAY + 1)
      const expected = { deleted: 1, aborted: 1, bytes: 10, failed: 0, finished: true }
      expect([await uploads.sweep({ dryRun: true }), await uploads.sweep()]).toEqual([expected, expected])
      expect(await sweepAfter(5)).toBe('attached detached library linked revoked shared')
      expect(await sweepAfter(2)).toBe('attached library linked shared')
      expect(await sweepAfter(4)).toBe('attached library shared')
      expect([
        (await keys()).length,
        await uploads.usage(acme),
        await tablesWith(unused.id),
        await tablesWith(link.id),
      ]).toEqual([3, { bytes: 3, uploadingBytes: 0, files: 3 }, [], []])
    },
  )

  test.runIf(movesClock)('the sweep deletes what a replayed URL has stored', async () => {
    const { uploads, ann, keys, tablesWith } = setUp()
    const file = await ann.upload('one')
    await ann.delete(file)
    await uploads.sweep()
    await send(file.request, 'one')
    expect(await keys()).toEqual([file.key])
    later(961)
    await uploads.sweep()
    expect(await keys()).toEqual([])
    later(3600)
    await uploads.sweep()
    expect(await tablesWith(file.id)).toEqual([])
  })

  test('an attach that races the sweep either wins or fails clearly', async () => {
    const { uploads, ann, users, record, show } = setUp()
    for (let round = 0; round < 8; round++) {
      const file = await ann.upload('one')
      const racers = [
        () => codeOf(uploads.attach(record(round), [file], { user: users.ann })),
        () => uploads.sweep({ olderThan: 0 }),
      ]
      const [code] =
        round % 2
          ? await Promise.all(racers.map((run) => run()))
          : (await Promise.all(racers.toReversed().map((run) => run()))).reverse()
      expect([
        ['ok', 1, 'one'],
        ['not_found', 0, 404],
      ]).toContainEqual([code, (await uploads.attached(record(round))).length, await show(file.url, 'ann')])
    }
  })

  test('a sweep with a time limit continues on the next run', async () => {
    const { uploads, ann, keys } = setUp({ maxBatch: 2 })
    await times(5, () => ann.upload('x'))
    const sweep = async () => {
      const { deleted, finished } = await uploads.sweep({ olderThan: 0, timeLimit: 0 })
      return [deleted, finished]
    }
    expect([await sweep(), await sweep(), await sweep(), await keys()]).toEqual([
      [2, false],
      [2, false],
      [1, true],
      [],
    ])
  })

  test("staging on a copy of production's rows deletes none of its objects", async () => {
    const { ann, acme, create, prefix, keys } = setUp()
    const files = await times(3, () => ann.upload('x'))
    for (const staging of [create({ prefix: `staging/${prefix}` }), create({ prefix: '' })])
      expect(await staging.sweep({ olderThan: 0 })).toMatchObject({ deleted: 0, finished: true })
    const staging = create({ prefix: `staging/${prefix}` })
    await staging.delete(files[0].id)
    expect([(await staging.erase(acme)).underOtherPrefix, (await keys()).length]).toEqual([3, 3])
  })

  test('a file that is being processed can be attached, but not opened', async () => {
    const { uploads, ann, users, show, record, keys, bytes } = setUp({
      links: true,
      routes: { video: { processing: true, visibleTo: 'everyone' } },
    })
    const [good, bad] = [await ann.upload('good'), await ann.upload('virus')]
    await uploads.attach(record('post'), [good, bad], { user: users.ann })
    const uses = [
      ann.view(good),
      ann.share({ file: good, expiresIn: 60 }),
      ann.createLink({ files: [good], expiresIn: 60 }),
      uploads.downloadUrl(good.id),
    ]
    expect([good.status, ...(await Promise.all(uses.map(codeOf))), await show(good.url, 'ann')]).toEqual([
      'processing',
      ...Array(4).fill('forbidden'),
      404,
    ])
    expect([
      await textOf(uploads.read(bad.id)),
      await textOf(uploads.read(bad.id, { start: 1, end: 3 })),
      await (await fetch(await uploads.downloadUrl(good.id, { whileProcessing: true }))).text(),
    ]).toEqual(['virus', 'ir', 'good'])

    await times(2, () => uploads.finish(good.id, { seconds: 4 }))
    await times(2, () => uploads.reject(bad.id, 'It has a virus.'))
    const outcomes = [
      { status: 'ready', data: { seconds: 4 } },
      { status: 'rejected', reason: 'It has a virus.' },
    ]
    expect([await uploads.attached(record('post')), await ann.signer.refresh([good, bad])]).toMatchObject([
      outcomes,
      outcomes,
    ])
    expect([await show(good.url), await show(bad.url), await keys(), await bytes()]).toEqual([
      'good',
      404,
      [good.key],
      4,
    ])
    expect([
      await codeOf(uploads.finish(bad.id)),
      await codeOf(uploads.reject(good.id, 'Late.')),
      await codeOf(uploads.attach(record('post'), [bad], { user: users.ann })),
    ]).toEqual(['not_found', 'bad_request', 'refused'])
    await ann.delete(bad)
    expect([(await uploads.attached(record('post'))).length, await bytes()]).toEqual([1, 4])
  })

  test('a job may finish a file before onUploaded has returned', async () => {
    const app = setUp({
      routes: {
        video: {
          processing: true,
          onUploaded: async ({ id }) => void (await app.uploads.finish(id, 'done')),
        },
      },
    })
    expect([await app.ann.upload('one'), app.events.length]).toMatchObject([
      { status: 'ready', data: 'done' },
      1,
    ])
  })

  test("the server's own upload follows the route's rules, and takes a stream in parts", async () => {
    const { uploads, users, acme, bytes } = setUp({
      quota: 12 * 1024 ** 2,
      routes: { any: {}, photo: { accept: ['image/*'] } },
    })
    const body = Buffer.alloc(11 * 1024 ** 2, 'abcdefg')
    const streamed = (size) => ({ name: 'big.bin', size, stream: () => new Blob([body]).stream() })
    const upload = (file, route = 'any') => uploads.upload(users.ann, file, { route })
    expect([
      await codeOf(upload(new File(['x'], 'a.txt'), 'photo')),
      await codeOf(upload(streamed(body.length + 1))),
      await codeOf(upload(streamed(5))),
      await bytes(),
    ]).toEqual(['type_not_allowed', 'size_mismatch', 'size_mismatch', 0])
    const file = await upload(streamed(body.length))
    expect([
      file.owner,
      body.equals(Buffer.from(await new Response(await uploads.read(file.id)).arrayBuffer())),
    ]).toEqual([acme, true])
    expect([await codeOf(upload(streamed(body.length))), (await upload(new File([], 'empty'))).size]).toEqual(
      ['quota_exceeded', 0],
    )
  })

  test('an adopted object gets a URL and copies, and only delete removes it', async () => {
    const { uploads, acme, beta, prefix, show, keys, bytes, tablesWith } = setUp()
    const key = `old/${prefix}cat photo.png`
    await directTo(backend().bucket)('PUT', key, { body: 'cat', headers: { 'content-type': 'image/png' } })
    const [file, again] = await times(2, () => uploads.adopt(key, { owner: acme }))
    expect([again, file]).toMatchObject([file, { key, name: 'cat photo.png', type: 'image/png', size: 3 }])
    expect([
      await codeOf(uploads.adopt(key, { owner: beta })),
      await codeOf(uploads.adopt(`${key}x`, { owner: acme })),
    ]).toEqual(['key_taken', 'not_found'])

    const given = {
      image: { width: 640, height: 480 },
      copies: [{ width: 320, blob: new Blob(['small'], { type: 'image/webp' }) }],
    }
    await uploads.addCopies(file.id, given)
    const { copies, image } = await uploads.addCopies(file.id, given)
    await uploads.sweep({ olderThan: 0 })
    expect([
      image,
      await show(file.url, 'ann'),
      await show(copies[0].url, 'ann'),
      await bytes(),
      (await keys()).length,
    ]).toEqual([given.image, 'cat', 'small', 8, 1])
    await uploads.delete(file.id)
    expect([await keys(`old/${prefix}`), await keys(), await bytes(), await tablesWith(key)]).toEqual([
      [],
      [],
      0,
      [],
    ])
  })

  test('adopting a file of createSignerEndpoint keeps its name and its copies', async () => {
    const { uploads, acme, prefix, show, keys } = setUp()
    const options = { secret, authorize: () => ({ id: 1 }), copies: [320, 1280], allowView: () => true }
    const endpoint = createSignerEndpoint({
      ...options,
      bucket: backend().bucket,
      key: ({ id }) => `old/${prefix}${id}`,
    })
    const file = await uploads.adopt((await uploadPhoto(clientOf(endpoint).signer)).key, { owner: acme })
    expect([file.name, file.image.width, await show(file.copies[0].url, 'ann')]).toEqual([
      'public.jpg',
      3200,
      'copy 320',
    ])
    await uploads.erase(acme)
    expect(await keys(`old/${prefix}`)).toEqual([])
  })

  test('after erase, nothing is stored and no row names the owner', async () => {
    const { uploads, ann, eve, users, acme, record, keys, tablesWith, guest, open, show } = setUp({
      authorize: (request) => (request.headers.get('x-user') === 'eve' ? users.eve : { id: acme }),
      links: true,
      rateLimit: { files: 100, seconds: 60 },
      routes: { any: { copies: [320, 1280], requests: true } },
    })
    const [photo, deleted, others] = [
      await uploadPhoto(ann.signer, { name: 'passport.jpg' }),
      await ann.upload('x'),
      await eve.upload('eve'),
    ]
    await uploads.attach(record(acme), [photo], { user: { id: acme } })
    await ann.delete(deleted)
    const unfinished = await ann.send('one')
    const [link, request] = [
      await ann.createLink({ files: [photo], expiresIn: 60 }),
      await ann.createRequest({ expiresIn: 60 }),
    ]
    await guest(request.url).upload('two')

    expect(await uploads.erase(acme)).toEqual({
      files: 2,
      uploads: 1,
      bytes: 41,
      links: 2,
      underOtherPrefix: 0,
    })
    await send(unfinished.request, 'one')
    expect([await codeOf(ann.confirm(unfinished.ticket)), (await open(link.url)).status]).toEqual([
      'upload_gone',
      'unknown',
    ])
    expect([
      await keys(),
      await tablesWith(acme),
      await tablesWith('passport'),
      await show(others.url, 'eve'),
    ]).toEqual([[others.key], [], [], 'eve'])
    expect(await uploads.erase(acme)).toMatchObject({ files: 0, uploads: 0, links: 0 })
  })

  test('onEvent hears of each file once, without secrets', async () => {
    const { uploads, ann, users, acme, events } = setUp({ links: true, routes: { any: { maxSize: 3 } } })
    users.ann.token = 'session-token'
    const file = await ann.upload('one')
    await ann.confirm(file.ticket)
    await codeOf(ann.begin('too long'))
    await codeOf(ann.confirm((await ann.begin('two')).ticket))
    await ann.createLink({ files: [file], expiresIn: 60, password: 'open sesame' })
    await times(2, () => uploads.delete(file.id))
    const common = { owner: acme, durationMs: expect.any(Number), user: { id: users.ann.id } }
    expect(events).toMatchObject([
      { ...common, type: 'uploaded', file: { id: file.id } },
      { ...common, type: 'refused', file: { size: 8 }, error: { code: 'file_too_large' } },
      { ...common, type: 'failed', error: { code: 'upload_incomplete' } },
      { ...common, type: 'created', link: { hasPassword: true } },
      { type: 'deleted', file: { name: 'a.txt' } },
    ])
    expect(JSON.stringify(events)).not.toMatch(/Signature|session-token|sesame|t1\./)
  })
}
