import { expect, test } from 'vitest'
import { Refusal } from '../../index.ts'
import { uploadPhoto } from '../copies-client.ts'
import { codeOf, countOf, later, times } from '../link-client.ts'
import { DAY, namesOf, setUpUploads } from './client.ts'

/** Links and file requests as rows. */
export function linksSuite(backend, { movesClock = true } = {}) {
  const setUp = (options) =>
    setUpUploads(backend(), { links: true, routes: { inbox: { requests: true } }, ...options })
  const linkTo = (client, files, settings) => client.createLink({ files, expiresIn: 600, ...settings })

  test("a link opens on the shared page, with its note and its files' thumbnails", async () => {
    const { ann, open, download, get } = setUp({
      links: { sender: () => 'Ann' },
      routes: { photo: { copies: [320, 1280] } },
    })
    const { url } = await linkTo(ann, [await uploadPhoto(ann.signer), await ann.upload('two')], {
      title: '<Plans>',
    })
    const opened = await open(url)
    expect(opened).toMatchObject({
      status: 'open',
      sender: 'Ann',
      files: [{ name: 'public.jpg' }, { name: 'a.txt' }],
    })
    expect([await (await fetch(opened.files[0].thumbnailUrl)).text(), await download(url, 1)]).toEqual([
      'copy 320',
      'two',
    ])
    expect(await (await get(url)).text()).toMatch(/(&lt;|&#60;)Plans/)
  })

  test('a download limit is exact, and a receiver who taps twice pays once', async () => {
    const { ann, open, download } = setUp()
    const { url } = await linkTo(ann, [await ann.upload('one')], { maxDownloads: 3 })
    const race = async (count, proofOf) =>
      countOf(await times(count, (index) => download(url, 0, proofOf(index)).catch(({ code }) => code)))
    const same = { receiver: 'r'.repeat(22) }
    expect([await race(5, () => same), (await open(url)).files[0].downloadsLeft]).toEqual([{ one: 5 }, 2])
    expect(await race(10, (index) => (index % 2 ? {} : { receiver: `${index}`.repeat(22) }))).toEqual({
      one: 2,
      link_used_up: 8,
    })
    expect([(await open(url)).status, (await open(url, same)).status, await download(url, 0, same)]).toEqual([
      'used_up',
      'open',
      'one',
    ])
    expect(await ann.listLinks()).toMatchObject([{ status: 'used_up', uses: 3, limit: 3 }])
  })

  test('a password takes ten wrong guesses, and any number of right ones at once', async () => {
    const { ann, open, download } = setUp()
    const { url } = await linkTo(ann, [await ann.upload('one')], { password: 'right' })
    const guess = (password) =>
      open(url, { password }).then(
        ({ status }) => status,
        ({ code }) => code,
      )
    expect([
      (await open(url)).status,
      await codeOf(download(url)),
      countOf(await times(12, () => guess('right'))),
    ]).toEqual(['locked', 'wrong_password', { open: 12 }])
    expect(countOf(await times(14, (index) => guess(`wrong ${index}`)))).toEqual({
      wrong_password: 10,
      rate_limited: 4,
    })
    expect(await guess('right')).toBe('rate_limited')
  })

  test('a deleted file leaves its links at once, and a link without files is closed', async () => {
    const { uploads, ann, acme, open, download } = setUp()
    const [a, b] = [await ann.upload('one', { name: 'secret' }), await ann.upload('two', { name: 'b' })]
    const { url } = await linkTo(ann, [a, b])
    await ann.delete(a)
    const opened = await open(url)
    expect([
      namesOf(opened.files.filter(({ isGone }) => !isGone)),
      await codeOf(download(url, 0)),
      await download(url, 1),
    ]).toEqual([['b'], 'not_found', 'two'])
    expect(JSON.stringify(opened)).not.toContain('secret')
    expect(await ann.listLinks()).toMatchObject([{ name: 'b', fileCount: 1 }])
    await uploads.delete(b.id)
    expect([
      (await open(url)).status,
      await codeOf(download(url, 1)),
      (await uploads.listLinks({ owner: acme })).links,
    ]).toEqual(['revoked', 'link_closed', []])
  })

  test("an admin sees and revokes all of the owner's links, and the app finds them by member or file", async () => {
    const { uploads, ann, bob, eve, users, acme, open } = setUp({
      links: { isAdmin: (user) => user !== users.bob, sender: ({ id }) => id },
    })
    const [a, b] = [await ann.upload('a'), await ann.upload('b')]
    const [byAnn, byBob] = [await linkTo(ann, [a]), await linkTo(bob, [a, b])]
    const idsOf = (links) => links.map(({ id }) => id).sort()
    const find = async (filter) => idsOf((await uploads.listLinks({ owner: acme, ...filter })).links)
    expect([idsOf(await ann.listLinks()), idsOf(await bob.listLinks()), await eve.listLinks()]).toEqual([
      idsOf([byAnn, byBob]),
      [byBob.id],
      [],
    ])
    expect((await ann.listLinks()).flatMap(({ madeBy }) => madeBy ?? [])).toEqual([{ name: users.bob.id }])
    expect([await find({ maker: users.ann.id }), await find({ file: b.id })]).toEqual([
      [byAnn.id],
      [byBob.id],
    ])
    const first = await uploads.listLinks({ owner: acme, limit: 1 })
    expect([...idsOf(first.links), ...(await find({ cursor: first.cursor }))].sort()).toEqual(
      idsOf([byAnn, byBob]),
    )

    expect(
      await Promise.all(
        [bob.revokeLink(byAnn.id), eve.revokeLink(byAnn.id), ann.revokeLink(byBob.id)].map(codeOf),
      ),
    ).toEqual(['not_found', 'not_found', 'ok'])
    expect([await uploads.revokeLink(byAnn.url), await uploads.revokeLink(byAnn.id)]).toMatchObject([
      { maker: { id: users.ann.id }, fileIds: [a.id] },
      null,
    ])
    expect([(await open(byAnn.url)).status, (await open(byBob.url)).status, await find()]).toEqual([
      'revoked',
      'revoked',
      [],
    ])
  })

  test("a colleague's link is hidden from somebody who may not see its file", async () => {
    const { ann, bob } = setUp({ can: (user, _, file) => file.uploadedBy === user.id })
    const { id } = await linkTo(ann, [await ann.upload('a')])
    expect([await bob.listLinks(), await codeOf(bob.revokeLink(id))]).toEqual([[], 'not_found'])
  })

  test('loadUser closes the links of a member who has left', async () => {
    const { ann, users, open } = setUp({
      links: { loadUser: (_, { owner }) => (users.ann.owner === owner ? users.ann : null) },
    })
    const { url } = await linkTo(ann, [await ann.upload('a')])
    expect((await open(url)).status).toBe('open')
    users.ann.owner = 'elsewhere'
    expect((await open(url)).status).toBe('revoked')
  })

  test("a request's limits are exact, and a cancelled or refused file frees its place", async () => {
    const onUploaded = ({ name }) => (name === 'bad' ? Promise.reject(new Refusal('No.')) : 'for the owner')
    const { ann, guest, events } = setUp({ routes: { inbox: { requests: true, onUploaded } } })
    const request = await ann.createRequest({
      expiresIn: 600,
      maxFiles: 3,
      maxTotalSize: 10,
      accept: ['text/plain'],
    })
    const sender = guest(request.url)
    await sender.abort((await sender.begin('x')).ticket)
    expect([
      await codeOf(sender.upload('x', { name: 'bad' })),
      await codeOf(sender.begin('x', { name: 'a.png', type: 'image/png' })),
      await codeOf(sender.begin('eleven long')),
      await codeOf(sender.view({ receipt: 'x' })),
    ]).toEqual(['refused', 'type_not_allowed', 'quota_exceeded', 'forbidden'])
    const sent = await times(8, () =>
      sender.upload('abc', { senderName: 'Guest', path: 'trip/a.txt' }).catch((error) => error),
    )
    expect(countOf(sent.map(({ code }) => code ?? 'ok'))).toEqual({ ok: 3, too_many_files: 5 })
    expect(Object.keys(sent.find(({ code }) => !code))).toEqual([
      'key',
      'name',
      'size',
      'type',
      'receipt',
      'deletable',
    ])
    expect(await sender.describe()).toMatchObject({ maxFiles: 0, bytesLeft: 1 })

    const [listed] = await ann.listLinks({ filesOf: request.id })
    expect(listed).toMatchObject({
      status: 'used_up',
      uses: 3,
      received: Array(3).fill({ senderName: 'Guest', path: 'trip/a.txt', data: 'for the owner' }),
    })
    await ann.delete(listed.received[0])
    expect([
      await codeOf(sender.begin('x')),
      events.filter(({ type }) => type === 'received').length,
    ]).toEqual(['too_many_files', 3])
  })

  test("a guest's files count for the owner, whose figures the guest never learns", async () => {
    const { as, guest, bytes } = setUp({
      quota: 7777,
      rateLimit: { files: 3, seconds: 60 },
      routes: { inbox: { requests: true }, other: {} },
    })
    expect(await codeOf(as('ann', 'other').createRequest({ expiresIn: 600 }))).toBe('forbidden')
    const sender = guest((await as('ann').createRequest({ expiresIn: 600 })).url)
    await sender.upload('one')
    const refusal = await sender.begin('x'.repeat(8000)).catch((error) => error)
    expect([
      await bytes(),
      (await sender.describe()).bytesLeft,
      refusal.code,
      refusal.limit,
      /\d/.test(refusal.message),
    ]).toEqual([3, undefined, 'quota_exceeded', undefined, false])
    expect([
      await codeOf(sender.begin('x')),
      await codeOf(sender.begin('x')),
      await codeOf(as('ann', 'inbox').begin('x')),
    ]).toEqual(['ok', 'rate_limited', 'ok'])
  })

  test.runIf(movesClock)("a request's files stay after it has ended", async () => {
    const { uploads, ann, acme, guest, open, bytes } = setUp()
    const [expired, revoked] = await times(2, () => ann.createRequest({ expiresIn: 600 }))
    for (const { url } of [expired, revoked]) await guest(url).upload('one')
    const unfinished = await guest(revoked.url).send('two')
    await ann.revokeLink(revoked.id)
    expect([await codeOf(guest(revoked.url).confirm(unfinished.ticket)), await bytes()]).toEqual([
      'link_closed',
      6,
    ])
    later(30 * DAY)
    await uploads.sweep()
    expect([(await open(expired.url)).status, (await uploads.list({ owner: acme })).files.length]).toEqual([
      'expired',
      2,
    ])
    expect((await ann.listLinks({ filesOf: expired.id }))[0].received).toHaveLength(1)
    expect((await uploads.list({ owner: acme, request: revoked.id })).files).toHaveLength(1)
  })
}
