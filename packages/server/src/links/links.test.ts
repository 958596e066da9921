import { pbkdf2Sync } from 'node:crypto'
import * as fc from 'fast-check'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { startMockServer } from '../../../testing/src/node.ts'
import { clientOf, secret, setUp } from '../test-support/client.ts'
import { directTo } from '../test-support/direct.ts'
import { codeOf, later, setUpLinks } from '../test-support/link-client.ts'
import { linksSuite } from '../test-support/links-suite.ts'
import sample from '../test-support/links-v1.json' with { type: 'json' }
import secondSample from '../test-support/links-v2.json' with { type: 'json' }
import receiversSample from '../test-support/receivers-v1.json' with { type: 'json' }
import { sweepSoon } from '../test-support/stored-suite.ts'
import { isPassword } from './password.ts'

for (const [name, options, counts] of [
  ['mock s3', {}, true],
  ['mock oss', { provider: 'oss' }, true],
  ['object lock', { quirks: ['object-lock', 'versioned'] }, true],
  ['create-only ignored', { quirks: ['ignores-create-only'] }, false],
]) {
  const mock = await startMockServer(options)
  afterAll(mock.close)
  linksSuite(name, mock.bucket, { counts })
}

async function start(options, settings) {
  const mock = await startMockServer()
  onTestFinished(mock.close)
  const app = setUpLinks(mock.bucket, options)
  const file = await app.ann.upload('one', { name: 'secret plan.txt' })
  const link = await app.ann.createLink({ files: [file], expiresIn: 3600, ...settings })
  return {
    ...app,
    ...link,
    mock,
    file,
    state: () => mock.keys().filter((key) => key.startsWith('.bucketdrop/')),
  }
}

describe('making a link', () => {
  test("takes only the user's own files, within the lifetime allowed", async () => {
    const { ann, bob, file } = await start({ links: { maxExpiresIn: 7200 } })
    const codes = [
      bob.createLink({ files: [file], expiresIn: 60 }),
      ann.createLink({ files: [{ key: file.key }], expiresIn: 60 }),
      ...[{ expiresIn: 7201 }, { password: '' }, { maxDownloads: 0 }, { files: [] }].map((change) =>
        ann.createLink({ files: [file], expiresIn: 60, ...change }),
      ),
    ]
    expect(await Promise.all(codes.map(codeOf))).toEqual([
      'forbidden',
      'forbidden',
      ...Array(4).fill('bad_request'),
    ])
  })

  test('ends with the access that fileFor gave', async () => {
    const { ann, endpoint, file, userId } = await start()
    const granted = await endpoint.fileFor({ id: userId }, { key: file.key, expiresIn: 100 })
    expect((await ann.createLink({ files: [file, granted], expiresIn: 3600 })).expiresAt).toEqual(
      new Date(granted.expiresAt),
    )
  })

  test('through shareKey needs loadUser where the hook cannot work with a copy of the user', async () => {
    const user = Object.assign(Object.create({ mayRead: () => true }), { id: 'ann' })
    const options = { authorize: () => user, shareKey: (_, one) => one.mayRead() }
    const { ann, file, errors, mock } = await start(options)
    const settings = { files: [{ key: file.key }], expiresIn: 60 }
    expect([await codeOf(ann.createLink(settings)), errors()[0].message]).toEqual([
      'server_error',
      expect.stringContaining('links.loadUser'),
    ])
    const loading = setUpLinks(mock.bucket, { ...options, links: { loadUser: () => user } })
    expect(await loading.download((await loading.ann.createLink(settings)).url)).toBe('one')
  })

  test('takes a hundred files with the longest names', async () => {
    const { ann, open } = await start({ key: ({ id }) => `${'k'.repeat(980)}${id}` })
    const files = await Promise.all(
      Array.from({ length: 100 }, () => ann.upload('x', { name: '"'.repeat(255) })),
    )
    const { url } = await ann.createLink({ files, expiresIn: 60 })
    expect([(await open(url)).files.length, (await ann.listLinks())[0].name]).toEqual([
      100,
      `${'"'.repeat(60)}…`,
    ])
  })

  test('without the option there are none, and a link parameter means nothing', async () => {
    const { mock, file } = await start()
    const ann = clientOf(setUp(mock.bucket).endpoint, 'ann', '/api/uploads?link=1')
    expect([
      (await ann.describe()).links,
      await codeOf(ann.createLink({ files: [file], expiresIn: 1 })),
    ]).toEqual([undefined, 'unsupported'])
  })

  test.each([
    { url: '/api' },
    { store: {} },
    { locales: [{ code: '?', messages: {} }] },
    { maxExpiresIn: 0 },
    { loadUser: 1 },
  ])('%j is refused at the start', async (links) => {
    const { mock } = await start()
    expect(() => setUp(mock.bucket, { links })).toThrow(`links.${Object.keys(links)[0]}`)
  })
})

describe('the state', () => {
  test('gives nothing away in a public bucket', async () => {
    const { mock, state, id, file, userId, download, open, url } = await start(
      {},
      { password: 'hunter2', maxDownloads: 2 },
    )
    await download(url, 0, (await open(url, { password: 'hunter2' })).pass)
    const texts = (
      await Promise.all(state().map(async (key) => [key, Buffer.from(await mock.read(key)).toString()]))
    ).flat()
    const decoded = texts
      .flatMap((text) => text.split(/[/.]/))
      .map((piece) => Buffer.from(piece, 'base64url').toString('latin1'))
    for (const hidden of [id, 'secret', file.key.slice(0, 8), userId, 'hunter2'])
      expect([...texts, ...decoded].join()).not.toContain(hidden)
    expect(state()).toHaveLength(5)
  })

  test('is out of reach of keys, and goes with the sweep once the link is dead', async () => {
    const { ann, endpoint, state, download, url, userId } = await start(
      { shareKey: () => true },
      { maxDownloads: 1 },
    )
    const [key] = state()
    const attempts = [
      ann.createLink({ files: [{ key }], expiresIn: 60 }),
      endpoint.fileFor({ id: userId }, { key }),
      endpoint.deleteObject(key),
    ]
    expect(await Promise.all(attempts.map(codeOf))).toEqual(Array(3).fill('forbidden'))
    const sweep = () => sweepSoon(endpoint, { prefix: '', inUse: () => [] })
    expect([await sweep(), state().length]).toMatchObject([{ deleted: 0, deadLinks: 0 }, 3])
    await download(url)
    later(90)
    expect([await sweep(), state()]).toMatchObject([{ deleted: 1, deadLinks: 1 }, []])
  })

  test('belongs to one endpoint, and outlives a rotation of the secret', async () => {
    const { mock, url, fetch: visit, userId } = await start({ links: { url: 'https://files.example/s' } })
    const { search } = new URL(url)
    const statuses = ['/s', '/api/uploads', '/other'].map(
      async (path) => (await visit(`https://files.example${path}${search}`)).status,
    )
    expect([url.startsWith('https://files.example/s?link='), await Promise.all(statuses)]).toEqual([
      true,
      [200, 200, 404],
    ])
    const rotated = setUpLinks(mock.bucket, { secret: [`new ${secret}`, secret] })
    expect([
      await rotated.download(url),
      (await clientOf(rotated.endpoint, userId).listLinks()).length,
    ]).toEqual(['one', 1])
  })

  test("a damaged record, or another link's, gives a civil page and keeps its file", async () => {
    const { mock, state, url, ann, file, fetch: visit, endpoint, errors } = await start()
    const records = () => state().filter((key) => key.includes('/record/'))
    const [key] = records()
    const whole = Buffer.from(await mock.read(key)).toString()
    const other = await ann.createLink({ files: [file], expiresIn: 60 })
    const copied = Buffer.from(await mock.read(records().find((each) => each !== key))).toString()
    await ann.revokeLink(other.id)
    for (const body of [
      '{',
      whole.slice(0, -3),
      whole.replace('l2.', 'l2.9'),
      copied,
      whole.replace('l2', 'l3'),
    ]) {
      await directTo(mock.bucket)('PUT', key, { body })
      expect((await visit(url)).status).toBe(404)
    }
    expect([(await sweepSoon(endpoint, { prefix: '', inUse: () => [] })).deleted, errors().length]).toEqual([
      0, 5,
    ])
  })

  test('a download whose count got no reply is counted once', async () => {
    let isCut = false
    const losing = async (url, init) => {
      const response = await fetch(url, init)
      if (isCut || init.method !== 'PUT' || !url.includes('/use/')) return response
      isCut = true
      throw new TypeError('fetch failed')
    }
    const { download, url } = await start({ fetch: losing }, { maxDownloads: 1 })
    expect([await download(url), isCut, await codeOf(download(url))]).toEqual(['one', true, 'link_used_up'])
  })

  test('a limited use is refused, and costs nothing, while the bucket lets a write replace another', async () => {
    const { ann, mock, url, download, sender, errors } = await start({}, { maxDownloads: 2 })
    const { upload } = sender((await ann.createRequest({ expiresIn: 60, maxFiles: 1 })).url)
    await download(url)
    mock.quirks.add('ignores-create-only')
    expect([await codeOf(download(url)), await codeOf(upload('one'))]).toEqual(['unsupported', 'unsupported'])
    expect(
      errors()
        .map(({ message }) => message.split(' ')[0])
        .sort(),
    ).toEqual(['maxDownloads', 'maxFiles'])
    mock.quirks.clear()
    expect([await download(url), await codeOf(download(url))]).toEqual(['one', 'link_used_up'])
  })

  test('version 2 still opens', async () => {
    const { mock } = await start()
    for (const [key, body] of Object.entries({ ...secondSample.objects, 'report.csv': 'May' }))
      await directTo(mock.bucket)('PUT', key, { body })
    const { endpoint, open, download, sender } = setUpLinks(mock.bucket, {
      shareKey: (_, user) => user.team === 'blue',
    })
    expect([await download(secondSample.link), (await open(secondSample.link)).files]).toMatchObject([
      'May',
      [{ name: 'report.csv', downloadsLeft: 598 }],
    ])
    const { upload } = sender(secondSample.request)
    const codes = [await codeOf(upload('three')), await codeOf(upload('four')), await codeOf(upload('two'))]
    expect(codes).toEqual(['ok', 'too_many_files', 'ok'])
    expect(await clientOf(endpoint).listLinks()).toMatchObject([{ uses: 3, status: 'used_up' }, { uses: 2 }])
  })

  test("version 1 of a receiver's note still allows a repeat", async () => {
    const { receiver, time, objects } = receiversSample
    later((time - Date.now()) / 1000)
    const { mock } = await start()
    for (const [key, body] of Object.entries({ ...secondSample.objects, ...objects, 'report.csv': 'May' }))
      await directTo(mock.bucket)('PUT', key, { body })
    const { downloadAs } = setUpLinks(mock.bucket, { shareKey: () => true })
    expect((await downloadAs(receiver, secondSample.link)).isRepeat).toBe(true)
  })

  test('version 1 still opens', async () => {
    const { mock } = await start()
    for (const [key, body] of Object.entries(sample.objects))
      await directTo(mock.bucket)('PUT', key, { body })
    // The sample holds the link's records, but not its file.
    const uploadId = '1531097c-26e0-4b13-86d6-5aa0dc24ed48'
    await directTo(mock.bucket)('PUT', `${uploadId}/Отчёт.txt`, {
      body: 'one',
      headers: { 'x-amz-meta-bucketdrop-id': uploadId },
    })
    const { endpoint, open, sender } = setUpLinks(mock.bucket)
    expect((await open(sample.link, { password: 'pässword' })).files).toEqual([
      { name: 'Отчёт.txt', size: 3, type: 'text/plain', downloadsLeft: 1 },
    ])
    const { upload } = sender(sample.request)
    expect([await codeOf(upload('a')), await codeOf(upload('b'))]).toEqual(['ok', 'too_many_files'])
    expect(await clientOf(endpoint).listLinks()).toMatchObject([
      { kind: 'request', uses: 2, limit: 2 },
      { name: 'Отчёт.txt', uses: 1, hasPassword: true },
    ])
  })
})

describe('receiving', () => {
  test('the page is private, and looking uses nothing up', async () => {
    const { fetch: visit, url, post } = await start({}, { maxDownloads: 1 })
    for (const method of ['GET', 'HEAD', 'GET']) {
      const { status, headers } = await visit(`${url}&file=0`, { method })
      expect([status, Object.fromEntries(headers)]).toMatchObject([
        200,
        {
          'cache-control': 'no-store',
          'referrer-policy': 'same-origin',
          'x-frame-options': 'DENY',
          'x-robots-tag': 'noindex, nofollow',
        },
      ])
    }
    expect(
      new URL((await post(url, { file: 0 })).headers.get('location')).searchParams.get('X-Amz-Expires'),
    ).toBe('60')
    const again = await post(url, { file: 0 })
    expect([again.status, await again.text()]).toEqual([410, expect.stringContaining('used up')])
  })

  test('names stay hidden until the password is given, in any spelling of it', async () => {
    const {
      fetch: visit,
      url,
      post,
      open,
      ann,
      file,
      download,
    } = await start({}, { password: 'cafe\u0301 Ａ' })
    for (const answer of [
      await visit(url),
      await post(url, { password: 'cafe A' }),
      await post(url, { file: 0 }),
      await post(url, { pass: 'p1.a.b' }),
    ])
      expect(await answer.text()).toMatch(/^(?!.*secret).*type="password"/s)
    expect(await open(url)).toEqual({ status: 'locked' })
    expect(await (await post(url, { password: 'caf\u00e9 A' })).text()).toContain('secret plan.txt')

    const { pass } = await open(url, { password: 'caf\u00e9 A' })
    const other = await ann.createLink({ files: [file], expiresIn: 86_400, password: 'x' })
    const own = (await open(other.url, { password: 'x' })).pass
    expect(await codeOf(download(other.url, 0, pass))).toBe('wrong_password')
    later(13 * 3600)
    expect([await open(other.url, { pass: own }), await open(url)]).toEqual([
      { status: 'locked' },
      { status: 'expired' },
    ])
  })

  test('a file that is gone or replaced is not served, and uses nothing up', async () => {
    const { ann, bob, file, url, post, open } = await start({ key: ({ name }) => name }, { maxDownloads: 1 })
    await ann.delete(file)
    expect((await post(url, { file: 0 })).status).toBe(404)
    await bob.upload('two', { name: file.name })
    expect([(await post(url, { file: 0 })).status, await open(url), (await ann.listLinks())[0].uses]).toEqual(
      [404, { status: 'gone' }, 0],
    )
  })

  test('a deleted file leaves the page, and pressing it on an older page keeps the other files', async () => {
    const { ann, file, post, open, download, fetch: visit } = await start()
    const files = [file, await ann.upload('two', { name: 'kept.txt' })]
    const { url } = await ann.createLink({ files, expiresIn: 60 })
    await ann.delete(file)
    expect(await (await visit(url)).text()).toMatch(/^(?!.*secret plan).*kept\.txt/s)
    expect(await (await post(url, { file: 0 })).text()).toMatch(
      /secret plan.*no longer here.*kept\.txt.*<form/s,
    )
    expect([(await open(url)).files.map(({ isGone }) => isGone), await download(url, 1)]).toEqual([
      [true, undefined],
      'two',
    ])
  })

  test('only its receiver may repeat the last download, for 15 minutes, and a sweep waits for that', async () => {
    // The server's Date header has the real time, and a sweep does nothing if the clocks differ.
    async function withoutDate(url, init) {
      const response = await fetch(url, init)
      const headers = [...response.headers].filter(([name]) => name !== 'date')
      return new Response(response.body, { status: response.status, headers })
    }
    const { url, open, downloadAs, endpoint } = await start({ fetch: withoutDate }, { maxDownloads: 1 })
    const [receiver, other] = ['a', 'b'].map((letter) => letter.repeat(22))
    const sweep = async () => (await endpoint.sweep({ prefix: '', inUse: () => [] })).deadLinks
    await downloadAs(receiver, url)
    later(800)
    expect([await open(url, { receiver }), await downloadAs(receiver, url)]).toMatchObject([
      { files: [{ downloadsLeft: 0, canRepeat: true }] },
      { isRepeat: true },
    ])
    expect([
      await open(url, { receiver: other }),
      await codeOf(downloadAs(other, url)),
      await codeOf(downloadAs('short', url)),
    ]).toEqual([{ status: 'used_up' }, 'link_used_up', 'bad_request'])
    expect(await sweep()).toBe(0)
    later(101)
    expect([await open(url, { receiver }), await codeOf(downloadAs(receiver, url))]).toEqual([
      { status: 'used_up' },
      'link_used_up',
    ])
    later(90)
    expect(await sweep()).toBe(1)
  })

  test.each([
    ['open sesame ', 'open sesame', 'ok'],
    ['\u00a0open sesame\n', 'open sesame', 'ok'],
    ['open sesame', ' open sesame ', 'ok'],
    ['open sesame', 'opensesame', 'wrong_password'],
    ['  ', '  ', 'ok'],
    ['  ', '\t', 'wrong_password'],
  ])('the password %j, typed as %j, gives %s', async (password, typed, code) => {
    const { url, open } = await start({}, { password })
    expect(await codeOf(open(url, { password: typed }))).toBe(code)
  })

  test.each([
    ['sesame ', 'sesame'],
    [' sesame', ' sesame'],
  ])('%j, hashed untrimmed by an earlier release, opens with %j', async (saved, typed) => {
    const hash = pbkdf2Sync(saved, Buffer.from('salt', 'base64url'), 10, 32, 'sha256').toString('base64url')
    expect(await isPassword({ rounds: 10, salt: 'salt', hash }, typed)).toBe(true)
  })

  test.each([
    ['ru-RU,en;q=0.5', 'ru'],
    ['fr, en;q=0.2, ru;q=0.9', 'ru'],
    ['zh-TW', 'zh-Hant'],
    ['zh-CN, ru;q=0', 'en'],
    ['*, ;;,=', 'en'],
  ])('Accept-Language %s gets %s', async (wish, code) => {
    const locales = ['ru', 'zh-Hant'].map((each) => ({ code: each, messages: { sharedTitle: `<${each}>` } }))
    const { fetch: visit, url } = await start({ links: { locales } })
    const text = await (await visit(url, { headers: { 'accept-language': wish } })).text()
    expect(text).toContain(`<html lang="${code}"`)
    expect(text).toContain(code === 'en' ? 'Shared with you' : `&#60;${code}&#62;`)
  })

  test('2,000 malformed ids, forms and calls give no 5xx and no download', async () => {
    const { fetch: visit, url, ann, errors } = await start({}, { password: 'x' })
    const request = await ann.createRequest({ expiresIn: 60, maxFiles: 5 })
    const value = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom(0, -1, 1e9, '0', '__proto__', null),
      fc.jsonValue({ maxDepth: 1 }),
    )
    const fields = fc.dictionary(
      fc.constantFrom('file', 'pass', 'password', 'receiver', 'files', 'ticket', 'tickets', 'items'),
      value,
    )
    const action = fc.constantFrom(
      'open',
      'download',
      'begin',
      'sign',
      'confirm',
      'parts',
      'abort',
      'listLinks',
      'x',
    )
    const json = fc
      .tuple(action, fields)
      .map(([name, rest]) => JSON.stringify({ version: 1, action: name, ...rest }))
    const form = fields.map((each) =>
      String(new URLSearchParams(Object.entries(each).map(([name, one]) => [name, JSON.stringify(one)]))),
    )
    const calls = fc.record({
      address: fc.oneof(
        fc.constantFrom(url, request.url),
        fc.string().map((id) => url.slice(0, -22) + id),
        fc.constant(`${url.slice(0, -22)}${'A'.repeat(22)}`),
      ),
      body: fc.oneof(json, form, fc.string({ unit: 'binary' })),
      type: fc.constantFrom('application/json', 'application/x-www-form-urlencoded', 'multipart/form-data'),
    })
    const isHarmless = fc.asyncProperty(calls, async ({ address, body, type }) => {
      const answer = await visit(address, { method: 'POST', body, headers: { 'content-type': type } })
      expect([
        answer.status < 500 && answer.status !== 303,
        /secret plan|X-Amz-Signature/.test(await answer.text()),
      ]).toEqual([true, false])
    })
    await fc.assert(isHarmless, { seed: 1, numRuns: 2000 })
    expect(errors()).toEqual([])
  })
})
