import { expect, test } from 'vitest'
import { Refusal } from '../../index.ts'
import { md5, send } from '../client.ts'
import { copyOf, LOOKS, PHOTO, sendPhoto, signCopies, uploadPhoto } from '../copies-client.ts'
import { codeOf, countOf, later, times } from '../link-client.ts'
import { DAY, namesOf, setUpUploads } from './client.ts'

/** Files, access, attaching and quotas. `movesClock` is false on a real store, which refuses a wrong clock. */
export function filesSuite(backend, { movesClock = true } = {}) {
  const setUp = (options) => setUpUploads(backend(), options)

  test('a file has a row, a short URL, and one key under the prefix', async () => {
    const { uploads, ann, acme, users, show, keys, prefix, create } = setUp()
    const file = await ann.upload('one', { name: `1) it's "100%".txt`, meta: { note: 'a\u0000\ud800' } })
    expect(await uploads.get(file.id)).toEqual({
      id: file.receipt,
      receipt: file.id,
      key: `${prefix}${file.id}.txt`,
      url: `/api/uploads?id=${file.id}`,
      name: `1) it's "100%".txt`,
      size: 3,
      type: 'text/plain',
      status: 'ready',
      owner: acme,
      route: 'default',
      records: [],
      uploadedBy: users.ann.id,
      createdAt: expect.any(String),
      meta: { note: 'a\u0000\ud800' },
    })
    expect([await keys(), await show(file.url, 'bob'), await ann.confirm(file.ticket)]).toEqual([
      [file.key],
      'one',
      file,
    ])
    const withNewSecret = create({ secret: 'another secret, long enough to be accepted' })
    expect((await withNewSecret.fetch(new Request(file.url, { headers: { 'x-user': 'ann' } }))).status).toBe(
      302,
    )
  })

  test("a receipt grants nothing to another owner's user, whatever can returns", async () => {
    const { uploads, ann, eve, users, show, record } = setUp({ can: () => true, links: true })
    const file = await ann.upload('one')
    const attempts = (client, user) =>
      Promise.all(
        [
          client.view(file),
          client.refresh(file),
          client.share({ file, expiresIn: 60 }),
          client.createLink({ files: [file], expiresIn: 60 }),
          client.delete(file),
          uploads.attach(record('note'), [file.receipt], { user }),
        ].map(codeOf),
      )
    expect(countOf(await attempts(eve, users.eve))).toEqual({ forbidden: 6 })
    // Ann leaves the team.
    users.ann.owner = 'elsewhere'
    expect(countOf(await attempts(ann, users.ann))).toEqual({ forbidden: 6 })
    expect([
      await show(file.url, 'eve'),
      await show(file.url, 'ann'),
      await show(file.url),
      await show(file.url, 'bob'),
    ]).toEqual([404, 404, 404, 'one'])
  })

  test.each(['view', 'attach', 'share', 'delete'])('can refuses %s', async (refused) => {
    const { uploads, ann, users, record } = setUp({
      can: (_, action) => (action === refused ? undefined : true),
    })
    const file = await ann.upload('one')
    expect({
      view: await codeOf(ann.view(file)),
      attach: await codeOf(uploads.attach(record('note'), [file], { user: users.ann })),
      share: await codeOf(ann.share({ file, expiresIn: 60 })),
      delete: await codeOf(ann.delete(file)),
      deletable: file.deletable,
    }).toEqual({
      view: 'ok',
      attach: 'ok',
      share: refused === 'view' ? 'forbidden' : 'ok',
      delete: 'ok',
      [refused]: 'forbidden',
      deletable: refused !== 'delete',
    })
  })

  test('visibleTo lets outsiders view, and nothing more', async () => {
    const { uploads, as, users, show, record, get } = setUp({
      routes: {
        photo: { visibleTo: 'everyone' },
        attachment: { visibleTo: (user, file) => user && file.records.includes(record('to-eve')) },
      },
    })
    const [photo, attachment] = [
      await as('ann', 'photo').upload('photo'),
      await as('ann', 'attachment').upload('letter'),
    ]
    expect([await show(photo.url), await show(attachment.url, 'eve')]).toEqual(['photo', 404])
    await uploads.attach(record('to-eve'), [attachment.id], { user: users.ann })
    expect([await show(attachment.url, 'eve'), await show(attachment.url)]).toEqual(['letter', 404])
    expect((await get(attachment.url, 'eve')).headers.get('cache-control')).toContain('no-store')
    const eve = as('eve')
    for (const file of [photo, attachment])
      expect(
        await Promise.all([eve.view(file), eve.share({ file, expiresIn: 60 }), eve.delete(file)].map(codeOf)),
      ).toEqual(['ok', 'forbidden', 'forbidden'])
    expect(await eve.refresh(photo)).not.toHaveProperty('owner')
  })

  test('with two teams in two tabs, an upload stays where it began and pictures show in both', async () => {
    const teams = []
    const seen = []
    const { uploads, as, acme, beta, show } = setUp({
      authorize(request, wanted) {
        const owner = wanted.owner ?? request.headers.get('x-team')
        return teams.includes(owner) ? { id: 'ann', owner } : null
      },
      routes: { any: { onUploaded: (file, user) => void seen.push([file.owner, user.owner]) } },
    })
    teams.push(acme, beta)
    const [first, second] = teams.map((team) => as('ann', 'any', { 'x-team': team }))
    const files = [await second.confirm((await first.send('acme')).ticket), await second.upload('beta')]
    expect(seen).toEqual([
      [acme, acme],
      [beta, beta],
    ])
    expect([await show(files[0].url), await show(files[1].url)]).toEqual(['acme', 'beta'])
    expect((await first.describe()).scope).not.toBe((await second.describe()).scope)

    const { ticket } = await first.send('late')
    teams.shift()
    expect([
      await codeOf(second.confirm(ticket)),
      (await uploads.list({ owner: acme })).files.length,
    ]).toEqual(['forbidden', 1])
  })

  test("each route has its own rules, and no ticket is confirmed under another's", async () => {
    const { as, ann } = setUp({
      routes: { photo: { accept: ['image/*'], maxSize: 5, checkContent: true }, any: {} },
    })
    const [photo, png] = [as('ann', 'photo'), { name: 'a.png', type: 'image/png' }]
    const { ticket } = await photo.send('<svg>', png)
    expect([
      await codeOf(photo.begin('one')),
      await codeOf(photo.begin('too long', png)),
      await codeOf(as('ann', 'any').confirm(ticket)),
      await codeOf(photo.confirm(ticket)),
    ]).toEqual(['type_not_allowed', 'file_too_large', 'invalid_ticket', 'type_not_allowed'])
    await expect(ann.begin('one')).rejects.toThrow('The routes are photo, any')
    await expect(as('ann', 'foto').describe()).rejects.toThrow('There is no such route')
  })

  test('a deleted file stays deleted, whatever is replayed', async () => {
    const { uploads, ann, users, show, keys, bytes, record } = setUp()
    const file = await ann.upload('one')
    await uploads.attach(record('note'), [file], { user: users.ann })
    await Promise.all([ann.delete(file), ann.delete(file)])
    expect(await codeOf(ann.sign({ ticket: file.ticket }))).toBe('upload_gone')
    await send(file.request, 'one')
    expect([
      await show(file.url, 'ann'),
      await codeOf(ann.view(file)),
      await codeOf(uploads.attach(record('note'), [file], { user: users.ann })),
      await uploads.attached(record('note')),
      await codeOf(ann.confirm(file.ticket)),
      await keys(),
      await bytes(),
    ]).toEqual([404, 'not_found', 'not_found', [], 'upload_gone', [], 0])
  })

  test('attach replaces a list in order, and changes nothing if one file is refused', async () => {
    const { uploads, as, users, record } = setUp({ routes: { photo: {}, other: {} } })
    const [a, b, c] = await times(3, (index) => as('ann', 'photo').upload('x', { name: 'abc'[index] }))
    const [first, second] = [record("it's; --"), record('other')]
    const attach = (name, files) => uploads.attach(name, files, { user: users.bob, route: 'photo' })
    expect(namesOf(await attach(first, [c.receipt, a.receipt, c.receipt, '']))).toEqual(['c', 'a'])
    await attach(second, a.receipt)
    const refused = [
      await as('ann', 'other').upload('x'),
      await as('eve', 'photo').upload('x'),
      'forged',
      new File([], 'a'),
      '\0',
    ]
    expect(await Promise.all(refused.map((file) => codeOf(attach(first, [b, file]))))).toEqual([
      'forbidden',
      'forbidden',
      'not_found',
      'not_found',
      'not_found',
    ])
    expect((await uploads.attached([second, record('none'), first])).map(namesOf)).toEqual([
      ['a'],
      [],
      ['c', 'a'],
    ])
    expect((await uploads.attached(second))[0]).toMatchObject({ records: [first, second], deletable: false })

    await times(4, (index) => attach(first, index % 2 ? [a, b] : [c, b]))
    expect(['ab', 'cb']).toContain(namesOf(await uploads.attached(first)).join(''))
    await uploads.attach(first, [])
    await attach(second, null)
    expect(await uploads.attached([first, second])).toEqual([[], []])
  })

  test('taking a file off a form deletes it only if nothing else has it', async () => {
    const { uploads, as, users, record, show } = setUp({
      links: true,
      routes: { form: {}, drive: { library: true } },
    })
    const ann = as('ann', 'form')
    const [loose, saved, linked] = [await ann.upload('a'), await ann.upload('b'), await ann.upload('c')]
    const inLibrary = await as('ann', 'drive').upload('d')
    await uploads.attach(record('post'), [saved], { user: users.ann })
    await ann.createLink({ files: [linked], expiresIn: 60 })
    const files = [loose, saved, linked, inLibrary]
    for (const file of files) await ann.delete(file, { ifUnused: true })
    expect(await Promise.all(files.map(({ url }) => show(url, 'ann')))).toEqual([404, 'b', 'c', 'd'])
    expect(await codeOf(as('eve', 'form').delete(saved, { ifUnused: true }))).toBe('forbidden')
  })

  test('a record and a batch can have more files than a statement can have parameters', async () => {
    const { uploads, ann, users, acme, record } = setUp({ quota: 1000 })
    const described = Array.from({ length: 100 }, (_, index) => ({
      name: `${index}`,
      type: '',
      size: 1,
      md5: md5('x'),
    }))
    const begun = await ann.signer.begin(described)
    for (const { request } of begun) await send(request, 'x')
    const files = [...(await ann.signer.confirm(begun.map(({ ticket }) => ticket))), await ann.upload('x')]
    await uploads.attach(record('album'), files, { user: users.ann })
    expect(namesOf(await uploads.attached(record('album')))).toEqual(namesOf(files))

    const first = await uploads.list({ owner: acme, limit: 60 })
    const second = await uploads.list({ owner: acme, limit: 60, cursor: first.cursor })
    expect([first.files[0].name, second.cursor]).toEqual(['a.txt', undefined])
    expect(namesOf([...first.files, ...second.files]).sort()).toEqual(namesOf(files).sort())
  })

  test('rich text attaches the files whose URLs it has, and skips those of others', async () => {
    const { uploads, ann, eve, users, record } = setUp()
    const [a, b, foreign] = [
      await ann.upload('a', { name: 'a' }),
      await ann.upload('b', { name: 'b' }),
      await eve.upload('c'),
    ]
    const text = `<img src="${b.url}&amp;w=480"> ![x](${a.url}) ${foreign.url} ${b.url}`
    expect(namesOf(await uploads.attachFromText(record('post'), text, { user: users.ann }))).toEqual([
      'b',
      'a',
    ])
    expect(
      namesOf(
        await uploads.attachFromText(record('post'), JSON.stringify({ src: a.url }), { user: users.ann }),
      ),
    ).toEqual(['a'])
  })

  test('a quota is exact across members and instances, and frees at once', async () => {
    const { uploads, ann, bob, eve, acme } = setUp({ quota: () => 10 })
    const begun = await times(12, (index) => (index % 2 ? ann : bob).send('abc').catch((error) => error))
    expect(countOf(begun.map(({ code }) => code ?? 'ok'))).toEqual({ ok: 3, quota_exceeded: 9 })
    expect([
      await uploads.usage(acme),
      (await ann.describe()).bytesLeft,
      await codeOf(eve.upload('abc')),
    ]).toEqual([{ bytes: 9, uploadingBytes: 9, files: 0, quota: 10 }, 1, 'ok'])
    const [kept, cancelled, deleted] = begun.flatMap(({ ticket }, index) =>
      ticket ? { ticket, by: index % 2 ? ann : bob } : [],
    )
    await kept.by.confirm(kept.ticket)
    await kept.by.abort(kept.ticket)
    await times(2, () => cancelled.by.abort(cancelled.ticket))
    await uploads.delete((await deleted.by.confirm(deleted.ticket)).id)
    expect(await uploads.usage(acme)).toMatchObject({ bytes: 3, uploadingBytes: 0, files: 1 })

    const batch = [5, 5, 0, 2, 1].map((size) => ({ name: 'a', type: '', size, md5: md5('') }))
    expect((await ann.signer.begin(batch)).map(({ limit }) => limit ?? 'ok')).toEqual([
      'ok',
      2,
      'ok',
      'ok',
      0,
    ])
  })

  test('a PDF has posters, which may be larger than it and go with it', async () => {
    const { uploads, ann, show, keys } = setUp({ routes: { photo: { copies: [320] } } })
    const label = 'a page that is larger than its file'
    const file = await uploadPhoto(ann.signer, {
      name: 'a.pdf',
      type: 'application/pdf',
      widths: [320],
      label,
    })
    expect(await show(`${file.url}&w=2000`, 'ann')).toBe(`${label} 320`)
    await uploads.delete(file.id)
    expect(await keys()).toEqual([])
  })

  test('small copies count, show, and go with their file', async () => {
    const quota = PHOTO.length + 'copy 320copy 1280'.length
    const { uploads, ann, show, keys, bytes } = setUp({
      quota,
      routes: { photo: { copies: [320, 640, 1280] } },
    })
    const { ticket, confirm } = await sendPhoto(ann.signer)
    expect([
      await codeOf(signCopies(ann.signer, ticket, [copyOf(640)])),
      await codeOf(signCopies(ann.signer, ticket, [copyOf(320, 'other')])),
      await codeOf(signCopies(ann.signer, ticket, [copyOf(320)])),
    ]).toEqual(['quota_exceeded', 'bad_request', 'ok'])
    const file = await confirm()
    expect(file).toMatchObject({ ...LOOKS, copies: [{ width: 320 }, { width: 1280 }] })
    const urls = [file.copies[0].url, `${file.url}&w=321`, `${file.url}&w=2000`, `${file.url}&w=320&download`]
    expect(await Promise.all(urls.map((url) => show(url, 'ann')))).toEqual([
      'copy 320',
      'copy 1280',
      PHOTO,
      PHOTO,
    ])
    expect([
      await bytes(),
      (await keys()).length,
      await codeOf(signCopies(ann.signer, ticket, [copyOf(320)])),
    ]).toEqual([quota, 3, 'bad_request'])
    await uploads.delete(file.id)
    expect([await bytes(), await keys(), (await uploadPhoto(ann.signer)).copies.length]).toEqual([0, [], 2])
  })

  test('a multipart upload can be confirmed twice, and a cancelled one signs nothing', async () => {
    const { ann, show, bytes } = setUp({ multipart: { threshold: 0 } })
    const [kept, cancelled] = [await ann.begin('one'), await ann.begin('two')]
    const sign = ({ ticket }) => ann.sign({ ticket, part: 1, md5: md5('one') })
    await send((await sign(kept)).request, 'one')
    const [file, again] = [await ann.confirm(kept.ticket), await ann.confirm(kept.ticket)]
    await ann.abort(cancelled.ticket)
    expect([
      again,
      await show(file.url, 'ann'),
      await sign(kept),
      await codeOf(sign(cancelled)),
      await bytes(),
    ]).toEqual([file, 'one', { stored: true }, 'upload_gone', 3])
  })

  test('onUploaded reads the file, and returns data or refuses it', async () => {
    let isDown = true
    const { ann, keys, bytes, errors } = setUp({
      routes: {
        csv: {
          async onUploaded(file) {
            const text = await new Response(await file.read({ start: 1 })).text()
            if (text === 'bad') throw new Refusal('Row 1 is wrong.')
            if (isDown) throw new Error('Down.')
            return { text, at: new Date(0) }
          },
        },
      },
    })
    await expect(ann.upload('xbad')).rejects.toThrow('Row 1 is wrong.')
    expect([await keys(), await bytes()]).toEqual([[], 0])
    const { ticket } = await ann.send('xgood')
    expect([await codeOf(ann.confirm(ticket)), errors.length]).toEqual(['server_error', 1])
    isDown = false
    expect((await ann.confirm(ticket)).data).toEqual({ text: 'good', at: '1970-01-01T00:00:00.000Z' })
  })

  test('two confirms at once run onUploaded once', async () => {
    const [started, mayEnd] = [Promise.withResolvers(), Promise.withResolvers()]
    let runs = 0
    const onUploaded = () => {
      started.resolve()
      return mayEnd.promise.then(() => ++runs)
    }
    const { ann } = setUp({ routes: { any: { onUploaded } } })
    const { ticket } = await ann.send('one')
    const first = ann.confirm(ticket)
    await started.promise
    await expect(ann.confirm(ticket)).rejects.toMatchObject({ retryable: true })
    await ann.abort(ticket)
    mayEnd.resolve()
    expect([(await first).data, (await ann.confirm(ticket)).data]).toEqual([1, 1])
  })

  test.runIf(movesClock).each([
    ['a whole file whose URL has expired', {}, 'other', 961],
    ['a paused multipart upload', { multipart: { threshold: 0 } }, 'other', DAY + 1],
    ['the same file, begun again', {}, 'a.txt', 21],
  ])('%s gives way when its space is needed', async (_, options, name, seconds) => {
    const { ann, bytes } = setUp({ quota: 3, ...options })
    const { ticket } = await ann.begin('one')
    later(seconds - 10)
    expect(await codeOf(ann.begin('two', { name }))).toBe('quota_exceeded')
    later(10)
    expect([
      await codeOf(ann.begin('two', { name })),
      await codeOf(ann.confirm(ticket)),
      await bytes(),
    ]).toEqual(['ok', 'upload_gone', 3])
  })

  test.runIf(movesClock)('cancelled uploads cannot hold more live URLs than the allowance', async () => {
    const size = 200 * 1024 ** 2
    const { ann } = setUp({ quota: size })
    const beginAndCancel = async () => ann.abort((await ann.begin('', { size, whole: true })).ticket)
    expect([
      await codeOf(beginAndCancel()),
      await codeOf(beginAndCancel()),
      await codeOf(beginAndCancel()),
    ]).toEqual(['ok', 'ok', 'rate_limited'])
    later(3600 + 961)
    expect(await codeOf(beginAndCancel())).toBe('ok')
  })

  test('rateLimit counts the files that each user begins, across instances', async () => {
    const { uploads, ann, bob, users } = setUp({ rateLimit: { files: 3, seconds: 60 } })
    const answers = await times(8, () => ann.begin('x').catch((error) => error))
    expect(countOf(answers.map(({ code }) => code ?? 'ok'))).toEqual({ ok: 3, rate_limited: 5 })
    expect(answers.find(({ code }) => code)).toMatchObject({
      retryable: true,
      retryAfter: expect.closeTo(55, -1.1),
    })
    expect([
      await codeOf(bob.begin('x')),
      await codeOf(uploads.upload(users.ann, new File(['x'], 'a'))),
    ]).toEqual(['ok', 'ok'])
    later(61)
    expect(await codeOf(ann.begin('x'))).toBe('ok')
  })
}
