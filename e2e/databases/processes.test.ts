// Two real processes race on one PostgreSQL database. One of them goes through the pooler.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { httpSigner } from '@bucketdrop/signing-client'
import { openLink, requestDownload } from '@bucketdrop/signing-client/internal'
import { startMockServer } from '@bucketdrop/testing/node'
import { afterAll, afterEach, expect, inject, test } from 'vitest'
import { copyOf, PHOTO, signCopies } from '../../packages/server/src/test-support/copies-client.ts'
import { codeOf, countOf, times } from '../../packages/server/src/test-support/link-client.ts'
import { uploaderOn } from '../../packages/server/src/test-support/uploads/client.ts'
import { newDatabase, poolAt } from './support/postgres.ts'

const mock = await startMockServer()
const children = [0, 1].map(() => fork(join(import.meta.dirname, 'support/app-process.ts'), { execArgv: [] }))
const ports = await Promise.all(children.map(async (child) => (await once(child, 'message'))[0]))
afterAll(async () => {
  for (const child of children) child.kill()
  await mock.close()
})

async function call(instance, ...methodAndArguments) {
  const url = `http://127.0.0.1:${ports[instance % 2]}/call`
  const response = await fetch(url, { method: 'POST', body: JSON.stringify(methodAndArguments) })
  const { result, error } = await response.json()
  if (error) throw Object.assign(new Error(), error)
  return result
}

let calls = 0
const through = {
  fetch: (url, init) => fetch(Object.assign(new URL(url), { port: ports[calls++ % 2] }), init),
}
const member = (number) => ({ id: `member ${number}`, owner: 'acme' })
const as = (number) =>
  uploaderOn(
    httpSigner(`http://127.0.0.1:${ports[0]}/api/uploads`, {
      ...through,
      headers: { 'x-user': JSON.stringify(member(number)) },
    }),
  )
const guest = (url) => uploaderOn(httpSigner(url, through))
const race = async (count, work) => countOf(await times(count, (index) => codeOf(work(index))))

let rowsOf = async () => []

/** Every test starts from an empty database, which both processes migrate at once, twice each. */
async function setUp(options) {
  const url = await newDatabase()
  const pool = poolAt(url, { idleTimeoutMillis: 1 })
  rowsOf = async (text) => (await pool.query(text)).rows
  const urls = [url, inject('pooler').replace(/\/postgres$/, new URL(url).pathname)]
  const routes = { any: { copies: [320], requests: true } }
  await times(2, (index) =>
    call(index, 'configure', { store: mock.url, databaseUrl: urls[index], links: true, routes, ...options }),
  )
  await times(4, (index) => call(index, 'migrate'))
}

afterEach(async () => {
  // A deadlock would be among these.
  expect(await times(2, (index) => call(index, 'errors'))).toEqual([[], []])
  expect(
    await rowsOf('SELECT owner, bytes, files FROM bucketdrop_owners WHERE files <> 0 OR bytes <> 0'),
  ).toEqual(
    await rowsOf(`SELECT owner, sum(bytes) AS bytes, count(*) AS files FROM bucketdrop_files
      WHERE state IN ('uploading', 'checking', 'processing', 'ready') GROUP BY owner`),
  )
})

test('migrate makes the tables once, and running it again keeps the rows', async () => {
  await setUp()
  const { id } = await as(0).upload('one')
  await times(2, (index) => call(index, 'migrate'))
  expect([await rowsOf('SELECT version FROM bucketdrop_schema'), await call(0, 'get', id)]).toMatchObject([
    [{ version: '1' }],
    { id },
  ])
})

test('files and copies together fill a quota exactly', async () => {
  const size = PHOTO.length
  await setUp({ quota: 30 * size })
  const begun = await times(20, (index) => as(index).begin(PHOTO, { name: 'a.jpg', type: 'image/jpeg' }))
  expect(
    await race(40, (index) =>
      index < 20
        ? signCopies(as(index).signer, begun[index].ticket, [copyOf(320, PHOTO)])
        : as(index).begin(PHOTO),
    ),
  ).toEqual({ ok: 10, quota_exceeded: 30 })
  expect((await call(0, 'usage', 'acme')).bytes).toBe(30 * size)
})

test('maxDownloads holds, for new receivers and for one who repeats', async () => {
  await setUp()
  const files = [await as(0).upload('one'), await as(0).upload('two')]
  const { url } = await as(0).createLink({ files, expiresIn: 600, maxDownloads: 7 })
  const receiver = (index) => ({ receiver: `${index}`.padStart(22, 'r') })
  expect([
    await race(40, (index) => requestDownload(url, 0, index % 3 ? receiver(index) : {}, through)),
    await race(20, () => requestDownload(url, 1, receiver(0), through)),
    (await openLink(url, {}, through)).files.map(({ downloadsLeft }) => downloadsLeft),
  ]).toEqual([{ ok: 7, link_used_up: 33 }, { ok: 20 }, [0, 6]])
})

test.each([
  [{ maxFiles: 7 }, 'too_many_files'],
  [{ maxTotalSize: 23 }, 'quota_exceeded'],
])('a request holds %j while its files arrive', async (limit, code) => {
  await setUp()
  const { url } = await as(0).createRequest({ expiresIn: 600, ...limit })
  // Each sender sends in turn, so that some begin while others are being confirmed.
  const codes = await times(6, async (index) => {
    const send = () => codeOf(guest(url).upload('abc', { name: `${index}` }))
    return [await send(), await send(), await send()]
  })
  expect(countOf(codes.flat())).toEqual({ ok: 7, [code]: 11 })
})

test('rateLimit holds for a user and for a request', async () => {
  await setUp({ rateLimit: { files: 7, seconds: 600 } })
  const { url } = await as(0).createRequest({ expiresIn: 600 })
  expect(
    await Promise.all([race(30, () => as(0).begin('x')), race(30, () => guest(url).begin('x'))]),
  ).toEqual(Array(2).fill({ ok: 7, rate_limited: 23 }))
})

test('only ten wrong guesses at a password get an answer', async () => {
  await setUp()
  const { url } = await as(0).createLink({
    files: [await as(0).upload('x')],
    expiresIn: 600,
    password: 'right',
  })
  expect(await race(30, (index) => openLink(url, { password: `wrong ${index}` }, through))).toEqual({
    wrong_password: 10,
    rate_limited: 20,
  })
})

test('an attach or a link that races a sweep wins whole or fails clearly', async () => {
  await setUp()
  for (let round = 0; round < 10; round++) {
    const files = await times(4, () => as(0).upload('one'))
    const keep = (file, index) =>
      index % 2
        ? call(round, 'attach', file.id, [file.id], { user: member(0) })
        : as(0).createLink({ files: [file], expiresIn: 600 })
    const [codes] = await Promise.all([
      times(4, (index) => codeOf(keep(files[index], index))),
      call(round + 1, 'sweep', { olderThan: 0 }),
    ])
    for (const [index, { id, key }] of files.entries())
      expect([
        ['ok', true, true],
        ['not_found', false, false],
      ]).toContainEqual([codes[index], Boolean(await call(0, 'get', id)), Boolean(await mock.read(key))])
  }
})

test('saves in opposite orders, links, deletes, sweeps and erasing do not deadlock', async () => {
  await setUp({ quota: 1000 })
  for (let round = 0; round < 6; round++) {
    const files = await times(6, (index) => as(index).upload('one'))
    const ids = files.map(({ id }) => id)
    const save = (index) =>
      call(index, 'attach', `note ${index % 3}`, index % 2 ? ids : ids.toReversed(), { user: member(0) })
    const link = (index) => as(0).createLink({ files: index % 2 ? files : files.toReversed(), expiresIn: 60 })
    await times(2, link)
    const codes = await Promise.all(
      [
        ...Array.from({ length: 6 }, (_, index) => save(index)),
        ...[0, 1].flatMap((index) => [
          link(index),
          call(index, 'sweep', { olderThan: 0 }),
          call(index, 'delete', ids[index]),
        ]),
        call(round, 'erase', 'acme'),
      ].map(codeOf),
    )
    expect(codes.filter((code) => code !== 'ok' && code !== 'not_found')).toEqual([])
    expect(await call(0, 'attached', ['note 0', 'note 1', 'note 2'])).toEqual([[], [], []])
  }
})
