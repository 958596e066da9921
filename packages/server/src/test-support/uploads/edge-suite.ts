import { expect, test } from 'vitest'
import { codeOf } from '../link-client.ts'
import { setUpUploads } from './client.ts'

/** Rows that go in the middle of a call, and text that a database may refuse. */
export function edgeSuite(backend) {
  const setUp = (options) =>
    setUpUploads(backend(), { links: true, routes: { inbox: { requests: true } }, ...options })

  test.each([
    ['erased', { maxFiles: 5 }],
    ['erased', {}],
    ['revoked', {}],
  ])('a request that is %s while a file begins takes no file: %j', async (how, limits) => {
    const end = () => (how === 'erased' ? uploads.erase(acme) : uploads.revokeLink(request.id))
    const { uploads, ann, acme, guest, bytes } = setUp({
      routes: { inbox: { requests: true, beforeUpload: async () => void (await end()) } },
    })
    const request = await ann.createRequest({ expiresIn: 600, ...limits })
    expect([await codeOf(guest(request.url).begin('one')), await bytes()]).toEqual(['link_closed', 0])
  })

  test('text that PostgreSQL cannot store is cleaned or refused, and breaks no batch', async () => {
    const { uploads, ann, acme, guest, errors } = setUp()
    const odd = 'a\0b\ud800c'
    const { url } = await ann.createRequest({ expiresIn: 600, title: odd, message: odd })
    for (const field of ['name', 'path', 'senderName', 'type'])
      for (const client of [ann, guest(url)])
        expect(['ok', 'bad_request']).toContain(await codeOf(client.upload('x', { [field]: odd })))
    await Promise.all(
      [ann.revokeLink(odd), ann.listLinks({ filesOf: odd }), ann.view({ receipt: odd })].map(codeOf),
    )
    expect([errors, (await uploads.list({ owner: acme })).files.length > 0]).toEqual([[], true])
  })
}
