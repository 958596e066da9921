import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import fsPromises from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { localBucket } from './index.ts'
import { clientOf, draftsIn, newDirectory, stalledBody } from './test-support/client.ts'
import sample from './test-support/directory-v1.json' with { type: 'json' }

const inByteOrder = (keys) => keys.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)))

test('the directory is made on first use, hides from git, and comes back if it is deleted', async () => {
  const directory = newDirectory()
  const { bucket, put } = clientOf(directory)
  expect(bucket.hosted.recallAddress()).toBeUndefined()
  expect(existsSync(directory)).toBe(false)

  const secret = bucket.hosted.secret()
  rmSync(directory, { recursive: true })
  expect((await put('a', 'hello')).status).toBe(200)
  bucket.hosted.rememberAddress('/api/files')
  const written = statSync(join(directory, 'address')).ino
  const { hosted } = localBucket({ directory })
  expect([hosted.secret(), hosted.recallAddress()]).toEqual([secret, '/api/files'])
  hosted.rememberAddress('/api/files')
  expect(statSync(join(directory, 'address')).ino).toBe(written)

  const git = (...args) => execFileSync('git', args, { cwd: dirname(directory), encoding: 'utf8' })
  git('init', '-q')
  expect(git('status', '--porcelain')).toBe('')
})

test('a directory that cannot be used is named, with the cure', async () => {
  expect(() => localBucket({})).toThrow('needs a directory')
  const file = newDirectory()
  writeFileSync(file, '')
  expect(localBucket({ directory: file }).hosted.secret).toThrow(/\.uploads \(ENOTDIR\)\. Set `directory`/)

  const { put } = clientOf(newDirectory())
  vi.spyOn(fsPromises, 'open').mockRejectedValue(
    Object.assign(new Error(), { code: 'EROFS', syscall: 'open' }),
  )
  await expect(put('a', 'hello')).rejects.toThrow(/read-only.*use a real bucket/)
})

test('a host whose disk does not last gets one warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const use = () => localBucket({ directory: newDirectory() }).hosted.secret()
  use()
  expect(warn).not.toHaveBeenCalled()
  vi.stubEnv('VERCEL', '1')
  onTestFinished(vi.unstubAllEnvs)
  use()
  use()
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Vercel does not keep that disk')]])
})

test('any key is kept apart from the others, listed in order, and removed without trace', async () => {
  const directory = newDirectory()
  const { put, read, list, remove } = clientOf(directory)
  const keys = inByteOrder([
    ...[
      'a',
      'A',
      'a/b',
      'A/b',
      'a/',
      'a//b',
      '/a',
      'a.',
      'a...',
      'a ',
      'a-b',
      'a0',
      '%61',
      'a+b',
      'CON',
      'nul.txt/x',
    ],
    ...['\u00e9', 'e\u0301', '\uff5e', '😀', '..\\..\\x', 'C:\\x', '.env.secrets', '<&>"*?|'],
    ...[
      'x'.repeat(1024),
      'Я'.repeat(512),
      `${'a/'.repeat(511)}zz`,
      `a/${'B'.repeat(200)}/c`,
      `a/${'B'.repeat(200)}/d`,
    ],
  ])
  for (const key of keys) expect((await put(key, key)).status).toBe(200)
  expect(await Promise.all(keys.map(read))).toEqual(keys)

  for (const prefix of ['', 'a', 'a/', 'A/', 'a/BB', `a/${'B'.repeat(200)}/`, 'a/'.repeat(400), 'none/'])
    expect(await list({ prefix })).toEqual(keys.filter((key) => key.startsWith(prefix)))
  for (const [index, key] of keys.entries())
    expect(await list({ 'start-after': key, 'max-keys': '2' })).toEqual(keys.slice(index + 1, index + 3))

  // These are the names that every file system takes and tells apart.
  const paths = readdirSync(join(directory, 'objects'), { recursive: true })
  expect(
    paths.filter((path) => !/^([dfh]-[a-z\d_%-]{0,126}(\/|$))+$/.test(path) || path.length > 700),
  ).toEqual([])
  expect(readdirSync(dirname(directory))).toEqual(['.uploads'])
  await Promise.all(keys.map(remove))
  expect(readdirSync(join(directory, 'objects'))).toEqual([])
})

test('a listing opens only the objects on its page', async () => {
  const { put, list } = clientOf(newDirectory())
  await Promise.all(Array.from({ length: 30 }, (_, index) => put(`${index % 10}/${index}`, '')))
  const [open, readdir] = [vi.spyOn(fsPromises, 'open'), vi.spyOn(fsPromises, 'readdir')]
  expect(await list({ prefix: '7/' })).toEqual(['7/17', '7/27', '7/7'])
  expect([open.mock.calls.length, readdir.mock.calls.length]).toEqual([3, 1])
  expect(await list({ 'max-keys': '1' })).toEqual(['0/0'])
  expect([open.mock.calls.length, readdir.mock.calls.length]).toEqual([5, 3])
})

test('ranges and conditions', async () => {
  const { put, get } = clientOf(newDirectory())
  await put('a', '0123456789')
  const { etag, date, 'last-modified': modified } = Object.fromEntries((await get('a')).headers)
  expect(etag).toBe('"781e5e245d69b566979b86e28d23f2c7"')
  expect(Date.parse(date)).toBeGreaterThanOrEqual(Date.parse(modified))
  for (const [headers, ...expected] of [
    [{ range: 'bytes=2-4' }, 206, 'bytes 2-4/10', '234'],
    [{ range: 'bytes=8-' }, 206, 'bytes 8-9/10', '89'],
    [{ range: 'bytes=8-99' }, 206, 'bytes 8-9/10', '89'],
    [{ range: 'bytes=-3' }, 206, 'bytes 7-9/10', '789'],
    [{ range: 'bytes=-99' }, 206, 'bytes 0-9/10', '0123456789'],
    [{ range: 'bytes=10-' }, 416, 'bytes */10', expect.stringContaining('InvalidRange')],
    [{ range: 'bytes=4-2' }, 200, null, '0123456789'],
    [{ range: 'bytes=9-', 'if-range': etag }, 206, 'bytes 9-9/10', '9'],
    [{ range: 'bytes=9-', 'if-range': modified }, 206, 'bytes 9-9/10', '9'],
    [{ range: 'bytes=9-', 'if-range': '"other"' }, 200, null, '0123456789'],
    [{ 'if-none-match': `"other", W/${etag}` }, 304, null, ''],
    [{ 'if-modified-since': modified }, 304, null, ''],
    [{ 'if-none-match': '"other"', 'if-modified-since': modified }, 200, null, '0123456789'],
    [{ 'if-match': '"other"' }, 412, null, expect.stringContaining('PreconditionFailed')],
  ]) {
    const response = await get('a', headers)
    expect(
      [response.status, response.headers.get('content-range'), await response.text()],
      JSON.stringify(headers),
    ).toEqual(expected)
  }
})

test('a request that is expired, changed or signed by another bucket is refused unread', async () => {
  const { bucket } = clientOf(newDirectory())
  const request = { method: 'PUT', key: 'a', expiresIn: 60, headers: { 'content-length': '5' } }
  const { url } = await bucket.presign(request)
  for (const refused of [
    (await bucket.presign({ ...request, now: new Date(Date.now() - 61_000) })).url,
    (await clientOf(newDirectory()).bucket.presign(request)).url,
    url.replace('/a?', '/b?'),
    url.replace('content-length=5', 'content-length=6'),
  ]) {
    const sent = new Request(refused, { method: 'PUT', body: 'hello' })
    expect([(await bucket.hosted.fetch(sent)).status, sent.bodyUsed]).toEqual([403, false])
  }
})

test('only a whole body of the signed length is stored, with or without Content-Length', async () => {
  const directory = newDirectory()
  const { send, put, read } = clientOf(directory)
  const request = { method: 'PUT', key: 'a', headers: { 'content-length': '5' } }
  for (const headers of [{}, request.headers]) {
    expect((await send(request, { headers, body: 'hello' })).status).toBe(200)
    for (const body of ['hell', 'hello!', undefined])
      expect((await send(request, { headers, body })).status).toBe(400)
  }
  expect((await send(request, { headers: { 'content-length': '6' }, body: 'hello!' })).status).toBe(403)
  expect(await (await put('a', 'jello', { 'content-md5': 'XUFAKrxLKna5cZ2REBfFkg==' })).text()).toContain(
    'BadDigest',
  )
  expect((await put('a', 'jello', { 'if-none-match': '*' })).status).toBe(412)

  const { body, controller } = stalledBody('jel')
  const cut = send(request, { body })
  await expect.poll(() => draftsIn(directory)).toHaveLength(1)
  controller.error(new Error('cut off'))
  expect((await cut).status).toBe(400)
  expect([await read('a'), draftsIn(directory)]).toEqual(['hello', []])
})

test('a reader keeps its object while the key is replaced and deleted', async () => {
  const { put, get, remove } = clientOf(newDirectory())
  const [first, second] = ['a'.repeat(2e6), 'b'.repeat(1e6)]
  await put('key', first)
  const before = await get('key')
  await put('key', second)
  const after = await get('key')
  await remove('key')
  expect([(await before.text()) === first, (await after.text()) === second]).toEqual([true, true])
  expect((await get('key')).status).toBe(404)
})

test('aborting an upload stops a part that is still arriving, and leaves nothing', async () => {
  const directory = newDirectory()
  const { create, put, send } = clientOf(directory)
  const uploadId = await create('a')
  const { body } = stalledBody('hello')
  const late = put('a', body, {}, { uploadId, partNumber: '1' })
  await expect.poll(() => draftsIn(directory)).toHaveLength(1)
  const abort = (uploadId) => send({ method: 'DELETE', key: 'a', query: { uploadId } })
  expect((await abort(`../multipart/${uploadId}`)).status).toBe(404)
  expect((await abort(uploadId)).status).toBe(204)
  expect((await late).status).toBe(404)
  expect([draftsIn(directory), readdirSync(join(directory, 'multipart'))]).toEqual([[], []])
})

test.each(['an object', 'a part'])(
  'of many stalled PUTs of %s, only the newest two stay on disk',
  async (what) => {
    const directory = newDirectory()
    const { create, put } = clientOf(directory)
    const query = what === 'a part' ? { uploadId: await create('a'), partNumber: '1' } : {}
    const text = 'a'.repeat(100_000)
    const stall = (key, to) => {
      const { body, controller } = stalledBody(text)
      const ended = put(key, body, { 'content-length': String(text.length) }, to)
      return { controller, ended }
    }
    const neighbour = what === 'a part' ? stall('a', { ...query, partNumber: '2' }) : stall('b')
    const stalled = Array.from({ length: 40 }, () => stall('a', query))
    const statuses = []
    for (const each of stalled) each.ended.then(({ status }) => statuses.push(status))
    await expect.poll(() => statuses).toEqual(Array(38).fill(400))
    expect(draftsIn(directory)).toHaveLength(3)

    expect((await put('a', text, {}, query)).status).toBe(200)
    for (const { controller } of [neighbour, ...stalled]) controller.close()
    await Promise.all(stalled.map(({ ended }) => ended))
    expect([(await neighbour.ended).status, draftsIn(directory)]).toEqual([200, []])
  },
)

test('a directory of version 1 opens whole', async () => {
  const directory = newDirectory()
  for (const [name, base64] of Object.entries(sample.files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true })
    writeFileSync(join(directory, name), base64, 'base64')
  }
  const { bucket, list, get, read, complete } = clientOf(directory)
  expect([bucket.hosted.secret(), bucket.hosted.recallAddress()]).toEqual([sample.secret, '/api/files'])
  expect(await list()).toEqual(sample.keys)
  expect(await Promise.all(sample.keys.map(read))).toEqual(['hello', 'hello'])
  expect((await get(sample.keys[0])).headers.get('content-type')).toBe('text/plain')
  await complete('open', sample.uploadId)
  expect(await read('open')).toBe('part')
})
