import { expect, test } from 'vitest'
import { codeOf, later } from '../link-client.ts'
import { DAY, namesOf, setUpUploads } from './client.ts'

const create = (user, settings) => user.phoneLink({ action: 'createPhoneLink', ...settings })
const check = (user, { id }, end) => user.phoneLink({ action: 'checkPhoneLink', id, end })

/** Links through which users send their own files from a phone. */
export function phoneSuite(backend, { movesClock = true } = {}) {
  const setUp = (options) => setUpUploads(backend(), { links: true, routes: { photo: {} }, ...options })

  test("a phone's files are the user's own, under the rules of the route and of the field", async () => {
    const seen = []
    const beforeUpload = (file, user) => void seen.push([file.meta, file.requestId, file.senderName, user.id])
    const { uploads, ann, users, guest, events, record } = setUp({
      routes: { photo: { maxSize: 6, beforeUpload } },
    })
    const link = await create(ann, { accept: ['text/plain'], maxFiles: 2, meta: { album: 7 } })
    const phone = guest(link.url)
    expect([
      await codeOf(phone.begin('x', { name: 'a.png', type: 'image/png' })),
      await codeOf(phone.begin('too long')),
    ]).toEqual(['type_not_allowed', 'file_too_large'])
    await phone.upload('one', { name: 'a.txt', meta: { album: 8 }, senderName: 'Eve' })
    await phone.upload('two', { name: 'b.txt' })
    expect(await codeOf(phone.begin('x'))).toBe('too_many_files')

    const { files, unfinished, isOpen } = await check(ann, link)
    expect([namesOf(files), unfinished, isOpen]).toEqual([['a.txt', 'b.txt'], [], true])
    expect(seen[0]).toEqual([{ album: 7 }, undefined, undefined, users.ann.id])
    const [attached] = await uploads.attach(record('listing'), files, { user: users.ann, route: 'photo' })
    expect(attached).toMatchObject({ uploadedBy: users.ann.id, meta: { album: 7 } })
    expect(JSON.stringify([attached, events])).not.toContain(link.id)
  })

  test('a phone link is for its maker alone, and is never listed', async () => {
    const { uploads, acme, ann, bob, eve, as } = setUp({ routes: { inbox: { requests: true } } })
    const link = await create(ann)
    const request = await ann.createRequest({ expiresIn: 600 })
    expect([
      await codeOf(check(bob, link, 'now')),
      await codeOf(check(eve, link)),
      await codeOf(check(as('nobody'), link)),
      await codeOf(check(ann, request)),
      await codeOf(check(ann, link, 'later')),
      await codeOf(create(ann, { maxFiles: 0 })),
      await codeOf(create(ann, { options: { image: 'x'.repeat(3000) } })),
    ]).toEqual([
      'not_found',
      'not_found',
      'unauthorized',
      'not_found',
      'bad_request',
      'bad_request',
      'request_too_large',
    ])
    const listed = [
      ...(await ann.listLinks()),
      ...(await ann.listLinks({ filesOf: link.id })),
      ...(await uploads.listLinks({ owner: acme })).links,
    ]
    expect(listed.map(({ id }) => id)).toEqual([request.id, request.id])
  })

  test('a phone link needs links, and links.allow may refuse it but not lengthen it', async () => {
    const without = setUp({ links: undefined }).ann
    expect([(await without.describe()).phoneLinks, await codeOf(create(without))]).toEqual([
      undefined,
      'unsupported',
    ])
    const allow = (_, user) => user.id.startsWith('ann') && { expiresIn: DAY }
    const { ann, bob } = setUp({ links: { allow, url: 'https://files.example/api/uploads' } })
    expect((await ann.describe()).phoneLinks).toEqual({ url: 'https://files.example/api/uploads' })
    expect((await create(ann)).expiresIn).toBeLessThanOrEqual(600)
    expect(await codeOf(create(bob))).toBe('refused')
  })

  test("a phone link opens on our page with the field's options, although the app has a page for requests", async () => {
    const { ann, get } = setUp({ links: { requestPage: () => '/send' } })
    const link = await create(ann, { options: { image: { type: '"><b>' } }, meta: { secret: 'hush' } })
    const page = await (await get(link.url)).text()
    expect(page).toMatch(/data-phone="[^"<>]*image[^"<>]*"/)
    expect(page).not.toContain('hush')
  })

  test('ending a phone link waits for a file that is on its way, unless told not to', async () => {
    const { ann, guest, bytes } = setUp()
    const link = await create(ann)
    const phone = guest(link.url)
    const first = await phone.send('one')
    expect(await check(ann, link, 'ifIdle')).toEqual({
      files: [],
      unfinished: [{ name: 'a.txt', size: 3 }],
      isOpen: true,
    })
    await phone.confirm(first.ticket)
    const second = await phone.send('second')
    expect(await check(ann, link, 'now')).toMatchObject({
      files: [{ size: 3 }],
      unfinished: [],
      isOpen: false,
    })
    expect([await codeOf(phone.confirm(second.ticket)), await bytes()]).toEqual(['link_closed', 3])

    const idle = await create(ann)
    expect((await check(ann, idle, 'ifIdle')).isOpen).toBe(false)
    expect(await codeOf(guest(idle.url).begin('x'))).toBe('link_closed')
  })

  test.runIf(movesClock)(
    'a phone link outlasts a slow upload, then ends, and unsaved files are swept',
    async () => {
      const { uploads, acme, ann, guest, tablesWith } = setUp()
      const link = await create(ann)
      const phone = guest(link.url)
      const { ticket } = await phone.send('one')
      later(500)
      await check(ann, link)
      later(500)
      await phone.confirm(ticket)
      await check(ann, link)
      later(101)
      expect(await check(ann, link)).toMatchObject({ files: [{ name: 'a.txt' }], isOpen: false })
      expect(await codeOf(phone.begin('x'))).toBe('link_closed')
      later(30 * DAY)
      await uploads.sweep()
      expect((await uploads.list({ owner: acme })).files).toEqual([])
      expect(await tablesWith(link.id)).not.toContain('links')
    },
  )
}
