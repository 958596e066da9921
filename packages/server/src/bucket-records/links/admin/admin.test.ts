import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createMockBucket } from '../../../../../testing/src/mock-bucket.ts'
import { Refusal } from '../../../index.ts'
import { clientOf, send, setUp } from '../../../test-support/client.ts'
import { codeOf, later, setUpLinks, times } from '../../../test-support/link-client.ts'

async function start(links, options) {
  const mock = createMockBucket()
  vi.stubGlobal('fetch', (url, init) => mock.fetch(new Request(url, init)))
  const events = []
  const app = setUpLinks(mock.bucket, {
    links: { onEvent: (event) => events.push(event), ...links },
    ...options,
  })
  const file = await app.ann.upload('one')
  return {
    ...app,
    file,
    events,
    user: { id: app.userId },
    make: (settings) => app.ann.createLink({ files: [file], expiresIn: 600, ...settings }),
    another: (options) => setUp(mock.bucket, { links: true, allowUploadLinks: true, ...options }).endpoint,
  }
}

describe('listLinks and revokeLink', () => {
  test.each([{}, { name: 'files' }, { url: 'https://app.example/behind/proxy' }])(
    'close an account from a process that was never called, with %j',
    async (options) => {
      const { ann, bob, make, another, user, open } = await start({}, options)
      const made = [await make({ expiresIn: 1 }), await ann.createRequest({ expiresIn: 600 }), await make()]
      await bob.createRequest({ expiresIn: 600 })
      later(5)
      const job = another(options)
      const listed = await job.listLinks(user)
      const base = options.url ?? (options.name ? '' : '/api/uploads')
      expect(listed).toMatchObject(
        (await ann.listLinks()).map(({ id, status, createdAt }) => ({
          id,
          status,
          createdAt,
          url: `${base}?link=${id}`,
        })),
      )
      for (const { url } of listed) expect((await job.revokeLink(url)).maker).toEqual(user)
      for (const { url } of made) expect((await open(url)).status).toBe('revoked')
      expect([await job.listLinks(user), (await bob.listLinks()).length]).toEqual([[], 1])
    },
  )

  test('take a link as a report would give it, and say what it was', async () => {
    const { make, endpoint, user, file } = await start()
    const encode = encodeURIComponent
    for (const written of [
      ({ id }) => ` ${id}\n`,
      ({ url }) => new URL(url),
      ({ url }) => ` <${url}&utm=100%>. `,
      ({ url }) => `https://app.example/get#${url}`,
      ({ url }) => `https://mail.example/?u=${encode(`https://app.example/get?link=${encode(url)}`)}`,
    ]) {
      const link = await make()
      expect(await endpoint.revokeLink(written(link))).toMatchObject({
        id: link.id,
        maker: user,
        files: [{ key: file.key }],
      })
      expect(await endpoint.revokeLink(written(link))).toBeNull()
    }
    expect(await endpoint.revokeLink('a'.repeat(22))).toBeNull()
    for (const bad of [undefined, '', file.request.url])
      await expect(endpoint.revokeLink(bad)).rejects.toThrow("takes a link's id")
    await expect(endpoint.listLinks(user.id)).rejects.toThrow('takes a user')
  })

  test("leave other endpoints' links alone, and never guess between paths", async () => {
    const { make, another, endpoint, user, open } = await start()
    const link = await make()
    const twin = another()
    const { id } = await clientOf(twin, user.id, '/api/twin').createRequest({ expiresIn: 600 })
    for (const other of [
      twin,
      another({ name: 'vault' }),
      another({ secret: 'the secret of another environment, long enough' }),
    ]) {
      expect(await other.revokeLink(link.url)).toBeNull()
      expect(await other.listLinks(user)).toMatchObject(other === twin ? [{ id }] : [])
    }
    for (const lost of [another(), another({ url: '/elsewhere' })]) {
      await expect(lost.listLinks(user)).rejects.toThrow('Set its name option')
      await expect(lost.revokeLink(link.id)).rejects.toThrow('Set its name option')
    }
    for (const own of [endpoint, another({ name: '/api/uploads' })])
      expect(await own.listLinks(user)).toMatchObject([{ id: link.id }])
    expect((await open(link.url)).status).toBe('open')
    await expect(another({ links: false }).listLinks(user)).rejects.toThrow('links: true')
  })
})

describe('onEvent', () => {
  test('hears of each thing once, and of no password', async () => {
    const { ann, make, post, open, download, endpoint, events, user, file } = await start()
    const { id, url } = await make({ password: 'tangerine', maxDownloads: 2 })
    await open(url)
    await post(url, { file: 0, password: 'mandarin' })
    await codeOf(open(url, { password: 'mandarin' }))
    await download(url, 0, (await open(url, { password: 'tangerine' })).pass)
    await times(3, () => post(url, { file: 0, password: 'tangerine' }))
    await times(3, () => ann.revokeLink(id))
    await endpoint.revokeLink(id)
    expect(events.map(({ type }) => type).join(' ')).toBe(
      'created wrong_password wrong_password downloaded downloaded revoked',
    )
    for (const event of events)
      expect(event).toMatchObject({
        link: { id, hasPassword: true },
        maker: user,
        request: { bodyUsed: true },
      })
    expect(events[3].file).toEqual({ key: file.key, name: 'a.txt', size: 3, type: 'text/plain' })
    expect(JSON.stringify(events)).not.toMatch(/tangerine|mandarin|salt/)

    const request = await ann.createRequest({ expiresIn: 60 })
    await times(3, () => endpoint.revokeLink(request.id))
    expect(events.slice(6)).toMatchObject([
      { type: 'created' },
      { type: 'revoked', link: { kind: 'request' }, request: undefined },
    ])
  })

  test('hears of a received file once, however often it is confirmed', async () => {
    const { ann, sender, events, user } = await start()
    const { id, url } = await ann.createRequest({ expiresIn: 60 })
    const { signer, begin } = sender(url)
    const { ticket, request } = await begin('two')
    await send(request, 'two')
    await times(3, () => signer.confirm([ticket]))
    await signer.confirm([ticket])
    expect(events.slice(1)).toMatchObject([{ type: 'received', link: { id }, maker: user }])
    expect(events[1].file).toEqual({ key: expect.any(String), name: 'a.txt', size: 3, type: 'text/plain' })
  })

  test('breaks nothing when it throws, rejects or hangs', async () => {
    const onEvent = vi.fn()
    const { make, download, errors } = await start({ onEvent })
    const { url } = await make()
    onEvent.mockImplementationOnce(() => {
      throw new Refusal('thrown')
    })
    onEvent.mockRejectedValueOnce(new Error('rejected'))
    onEvent.mockImplementationOnce(
      () => new Promise(() => queueMicrotask(() => vi.advanceTimersByTime(1000))),
    )
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => vi.useRealTimers())
    for (let count = 0; count < 3; count++) expect(await download(url)).toBe('one')
    expect(
      errors()
        .map(({ message }) => message)
        .sort(),
    ).toEqual(['rejected', 'thrown'])
  })
})

describe('allow', () => {
  test('refuses managed and presigned links alike', async () => {
    function allow({ kind, password }) {
      if (kind === 'request') return false
      if (!password) throw new Refusal('Set a password.')
    }
    const { ann, make, file, events } = await start({ allow })
    for (const attempt of [make, () => ann.share({ file, expiresIn: 60 })])
      await expect(attempt()).rejects.toMatchObject({ code: 'refused', message: 'Set a password.' })
    for (const ask of [ann.createRequest, ann.createUploadLink])
      expect(await codeOf(ask({ expiresIn: 60 }))).toBe('refused')
    expect(events).toEqual([])
    expect(await make({ password: 'x' })).not.toHaveProperty('settings')
  })

  test('changes settings, which are checked again and reported', async () => {
    const allow = vi.fn(() => ({ expiresIn: 30, maxDownloads: 1, maxFiles: 2 }))
    const { ann, make, file, open, user, errors } = await start({ allow })
    const link = await make({ password: 'x' })
    expect(allow).toHaveBeenCalledWith(
      expect.objectContaining({ kind: 'download', presigned: false, expiresIn: 600 }),
      user,
    )
    expect(link.settings).toEqual({ expiresIn: 30, password: 'x', maxDownloads: 1 })
    expect(link.expiresIn).toBeLessThanOrEqual(30)
    expect((await open(link.url, { password: 'x' })).files[0].downloadsLeft).toBe(1)
    expect((await ann.createRequest({ expiresIn: 600 })).settings).toEqual({ expiresIn: 30, maxFiles: 2 })
    expect(await codeOf(ann.share({ file, expiresIn: 600 }))).toBe('refused')
    allow.mockReturnValue({ expiresIn: 30 })
    expect((await ann.share({ file, expiresIn: 600 })).expiresIn).toBeLessThanOrEqual(30)

    for (const bad of [
      { expiresIn: 1e12 },
      { expiresIn: Number.NaN },
      { password: '' },
      { maxDownloads: 0 },
      'yes',
    ]) {
      allow.mockReturnValue(bad)
      expect(await codeOf(make())).toBe('server_error')
    }
    expect(errors().map(({ message }) => message)).toEqual(
      Array(5).fill(expect.stringContaining('links.allow')),
    )
  })
})
