import { afterAll, expect, test } from 'vitest'
import { startMockServer } from '../../../testing/src/node.ts'
import { Refusal } from '../index.ts'
import { clientOf, send } from '../test-support/client.ts'
import { lastingUrlsSuite, setUpViews } from '../test-support/lasting-urls-suite.ts'
import { codeOf } from '../test-support/link-client.ts'

const [mock, oss] = await Promise.all([startMockServer(), startMockServer({ provider: 'oss' })])
afterAll(() => Promise.all([mock.close(), oss.close()]))
lastingUrlsSuite('mock s3', mock.bucket)
lastingUrlsSuite('mock oss', oss.bucket)

test('every refusal looks the same, and a view only asks the hooks and whether the file was deleted', async () => {
  const asked = []
  const { ann, visit, endpoint } = setUpViews(mock.bucket, {
    allowView(key, user) {
      asked.push([key, user])
      if (user?.id === 'banned') throw new Refusal('No.')
      return Boolean(user)
    },
  })
  const [file, gone] = [
    await ann.upload('one', { name: 'a.png', type: 'image/png' }),
    await ann.upload('two'),
  ]
  await ann.delete(gone)
  const begun = await ann.begin('three')
  await send(begun.request, 'three')
  const unconfirmed = mock.keys().at(-1)
  const elsewhere = await clientOf(endpoint, 'ann', '/api/other').upload('four')
  const withKey = (key) => file.url.replace(encodeURIComponent(file.key), encodeURIComponent(key))

  const calls = mock.requests.length
  expect((await visit(file.url, 'bob')).status).toBe(302)
  expect([asked, mock.requests.length]).toEqual([[[file.key, { id: 'bob' }]], calls + 1])
  const refusals = await Promise.all([
    visit(file.url),
    visit(gone.url),
    visit(file.url, 'banned'),
    visit(withKey(unconfirmed), 'ann'),
    visit(withKey('.bucketdrop/links/record/a'), 'ann'),
    visit(file.url.replace(/&.*/, ''), 'ann'),
    visit(elsewhere.url.replace('/other', '/uploads'), 'ann'),
  ])
  const looks = await Promise.all(
    refusals.map(async (one) => JSON.stringify([one.status, [...one.headers], await one.text()])),
  )
  expect([...new Set(looks)]).toEqual([expect.stringMatching(/^\[404,.*no-store/)])
  expect(asked).toContainEqual([file.key, null])
})

test('without allowView there are no URLs, and old ones serve nothing', async () => {
  const { url } = await setUpViews(mock.bucket).ann.upload('one')
  const { ann, endpoint, visit } = setUpViews(mock.bucket, { allowView: undefined })
  const file = await ann.upload('one')
  expect([file.url, (await visit(url, 'ann')).status]).toEqual([undefined, 405])
  await expect(endpoint.urlFor(file)).rejects.toThrow('allowView')
})

test('a used ticket cannot put other bytes behind a URL', async () => {
  const { ann } = setUpViews(mock.bucket)
  expect([
    (await ann.describe()).mayWaiveChecksum,
    await codeOf(ann.begin('one', { md5: undefined })),
  ]).toEqual([false, 'bad_request'])
})

test("the address is the option's or a path, never a host that the caller claims", async () => {
  const heard = []
  const cold = setUpViews(mock.bucket, { onUploaded: ({ url }) => void heard.push(url) })
  const file = await setUpViews(mock.bucket).ann.upload('one')
  await expect(cold.endpoint.urlFor(file)).rejects.toThrow('url option')
  expect([(await cold.endpoint.fileFor({ id: 'ann' }, file)).url, cold.errors.length]).toEqual([undefined, 1])
  await cold.ann.upload('one')
  expect(heard[0]).toMatch(/^\/api\/uploads\?file=/)

  const { endpoint } = setUpViews(mock.bucket, { url: 'https://app.example/api/uploads' })
  expect(await endpoint.urlFor(file)).toBe(file.url.replace('http://app.localhost', 'https://app.example'))
  await expect(endpoint.urlFor('.bucketdrop/a')).rejects.toMatchObject({ code: 'forbidden' })
})

test('publicUrl points straight at a CDN, for the keys that it names', async () => {
  const { ann } = setUpViews(mock.bucket, {
    key: ({ id, name }) => `${name}/${id}`,
    publicUrl: (key) => (key.startsWith('a b#/') ? 'https://cdn.example/' : undefined),
  })
  expect((await ann.upload('one', { name: 'a b#' })).url).toMatch(
    /^https:\/\/cdn\.example\/a%20b%23\/[\w-]{36}$/,
  )
  expect((await ann.upload('one')).url).toContain('?file=')
  expect(() => setUpViews(mock.bucket, { publicUrl: 'cdn.example' })).toThrow('publicUrl')
})

test('version 1 still opens', async () => {
  const url =
    '/api/uploads?file=public%2Fa.png&token=u1.eyJuYW1lIjoibXkgcGhvdG8ucG5nIn0.fAL2w04LGEDwfgJrgtRJfakVdO0hjik1DyPtKai6PJs'
  const location = (await setUpViews(mock.bucket).visit(url)).headers.get('location')
  expect(decodeURIComponent(location)).toMatch(/\/public\/a\.png\?.*filename="my photo\.png"/)
})

test('a URL has no mark that would end it in Markdown or CSS', async () => {
  const key = ({ id, name }) => `public/${id}/${name}`
  const name = "1) it's (*!.png"
  const { ann, follow } = setUpViews(mock.bucket, { key })
  const { url } = await ann.upload('one', { name })
  const onCdn = await setUpViews(mock.bucket, { key, publicUrl: 'https://cdn.example' }).ann.upload('one', {
    name,
  })
  expect(url + onCdn.url).not.toMatch(/[ !'()*]/)
  expect([await (await follow(url)).text(), decodeURIComponent(onCdn.url)]).toEqual([
    'one',
    `https://cdn.example/${onCdn.key}`,
  ])
})

test("one tenant's path is never given to another's file", async () => {
  const { endpoint } = setUpViews(mock.bucket)
  const uploadAt = (path) => clientOf(endpoint, 'ann', path).upload('one')
  const acme = await uploadAt('/o/acme/files')
  for (const path of ['/o/acme/files/', '/O/Acme/%66iles', '/o/acme/files/more']) await uploadAt(path)
  expect(await endpoint.urlFor(acme)).toMatch(/^\/o\/acme\/files\?/)

  expect((await uploadAt('/o/beta/files')).url).toContain('/o/beta/files?')
  expect((await uploadAt('/o/acme/files')).url).toContain('/o/acme/files?')
  await expect(endpoint.urlFor(acme)).rejects.toThrow(/several paths.*url option/)
})

test('a script is not sent to the URL that a browser has cached for an <img>', async () => {
  const { ann, visit } = setUpViews(mock.bucket)
  const { url } = await ann.upload('one', { name: 'public.png', type: 'image/png' })
  const headersFor = async (mode) =>
    (await visit(url, undefined, { headers: { 'sec-fetch-mode': mode } })).headers
  const [shown, fetched] = [await headersFor('no-cors'), await headersFor('cors')]
  const cacheControlOf = (headers) =>
    new URL(headers.get('location')).searchParams.get('response-cache-control')
  expect(cacheControlOf(fetched)).not.toBe(cacheControlOf(shown))
  expect(shown.get('vary')).toContain('sec-fetch-mode')
  expect(await (await fetch(fetched.get('location'))).text()).toBe('one')
})
