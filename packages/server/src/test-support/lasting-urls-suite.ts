import { randomUUID } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { secret, send, setUp } from './client.ts'
import { directTo } from './direct.ts'

/** An endpoint on which guests may view what has "public" in its key. */
export function setUpViews(bucket, options) {
  const app = setUp(bucket, {
    allowView: (key, user) => key.includes('public') || Boolean(user),
    allowDelete: true,
    ...options,
  })
  const visit = (url, user, init) =>
    app.endpoint.fetch(
      new Request(new URL(url, 'http://app.localhost'), { headers: user && { 'x-user': user }, ...init }),
    )
  const follow = async (url, user, init) => fetch((await visit(url, user)).headers.get('location'), init)
  return { ...app, visit, follow }
}

export function lastingUrlsSuite(name, bucket) {
  describe(`${name}: lasting URLs`, () => {
    test('a guest sees a public file, can seek in it, and saves it under its name', async () => {
      const heard = []
      const { ann, endpoint, visit, follow } = setUpViews(bucket, {
        onUploaded: ({ url }) => void heard.push(url),
      })
      const file = await ann.upload('hello', { name: 'public + Отчёт (1).mp4', type: 'video/mp4' })
      const same = [
        ...heard,
        (await endpoint.verifyReceipt(file.receipt, { id: 'ann' })).url,
        (await endpoint.fileFor({ id: 'bob' }, file)).url,
        (await endpoint.fileFor({ id: 'bob' }, { key: file.key })).url,
        await endpoint.urlFor(file.key),
        await endpoint.urlFor(file),
      ]
      expect(same.map((url) => new URL(url, 'http://app.localhost').href)).toEqual(Array(6).fill(file.url))

      expect((await visit(file.url)).headers.get('cache-control')).toMatch(/^private, max-age=\d{4}$/)
      const part = await follow(file.url, undefined, { headers: { range: 'bytes=1-3' } })
      expect([part.status, await part.text()]).toEqual([206, 'ell'])
      expect(part.headers.get('content-disposition')).toMatch(/^inline/)
      const saved = (await follow(`${file.url}&download`)).headers.get('content-disposition')
      expect(decodeURIComponent(saved)).toMatch(/^attachment.*''public \+ Отчёт \(1\)\.mp4$/)
    })

    test.runIf(bucket.facts.responseContentType)('text is called UTF-8 only if it is', async () => {
      const { ann, endpoint, follow } = setUpViews(bucket)
      for (const [body, type] of [
        [Buffer.from('crème'), 'text/plain; charset=utf-8'],
        [Buffer.from(`a${'è'.repeat(40_000)}`), 'text/plain; charset=utf-8'],
        [Buffer.from('crème', 'latin1'), 'text/plain'],
        [Buffer.from('café', 'latin1'), 'text/plain'],
      ]) {
        const file = await ann.upload(body)
        const responses = [
          await follow(file.url, 'ann'),
          await ann.download(file, 'inline'),
          await fetch((await ann.view([file]))[0].url),
          await fetch(await endpoint.downloadUrl({ key: file.key, disposition: 'inline' })),
        ]
        await Promise.all(responses.map((response) => response.arrayBuffer()))
        expect(responses.map(({ headers }) => headers.get('content-type'))).toEqual(Array(4).fill(type))
      }
    })

    test('HTML is a download, whatever its key or its caller says', async () => {
      const { ann, endpoint, follow } = setUpViews(bucket)
      const key = `${randomUUID()}/public.png`
      await directTo(bucket)('PUT', key, { body: '<p>', headers: { 'content-type': 'text/html' } })
      const urls = [
        (await ann.upload('<p>', { name: 'public.html', type: 'text/html' })).url,
        await endpoint.urlFor(key),
        await endpoint.urlFor({ key, name: 'a.png', type: 'image/png' }),
      ]
      for (const url of urls) {
        const { headers } = await follow(url)
        expect(`${headers.get('content-disposition')} ${headers.get('content-type')}`).toMatch(
          /^attachment|image\/png$/,
        )
      }
    })

    test('a URL never shows an upload that took its key and was not confirmed', async () => {
      const folder = randomUUID()
      const { ann, endpoint, visit } = setUpViews(bucket, { key: ({ name }) => `${folder}/${name}` })
      const file = await ann.upload('good', { name: 'public.txt' })
      const urls = [file.url, await endpoint.urlFor(file)]
      const statuses = () => Promise.all(urls.map(async (url) => (await visit(url)).status))
      expect(await statuses()).toEqual([302, 302])
      await ann.delete(file)
      await send((await ann.begin('evil', { name: 'public.txt' })).request, 'evil')
      expect(await statuses()).toEqual([404, 404])
    })

    test('it outlives a rotation of the secret', async () => {
      const { url } = await setUpViews(bucket).ann.upload('hello', { name: 'public.txt' })
      expect(await (await setUpViews(bucket, { secret: [`new ${secret}`, secret] }).follow(url)).text()).toBe(
        'hello',
      )
    })
  })
}
