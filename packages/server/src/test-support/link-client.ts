import { randomUUID } from 'node:crypto'
import { httpSigner } from '@bucketdrop/signing-client'
import { downloadFromLink, openLink, requestDownload } from '@bucketdrop/signing-client/internal'
import { onTestFinished, vi } from 'vitest'
import { clientOf, md5, send, setUp, unwrap } from './client.ts'

/** Two instances of one endpoint that take turns, with two users and somebody who has no account. */
export function setUpLinks(bucket, { links, ...options } = {}) {
  const settings = { allowUploadLinks: true, allowDelete: true, links: { ...links }, ...options }
  const instances = [setUp(bucket, settings), setUp(bucket, settings)]
  let calls = 0
  const both = { fetch: (request) => instances[calls++ % 2].endpoint.fetch(request) }
  const through = { fetch: (url, init) => both.fetch(new Request(url, init)) }
  const userId = `ann-${randomUUID()}`

  function sender(url) {
    const signer = httpSigner(url, through)
    const begin = async (body, file) =>
      unwrap(
        await signer.begin([
          { name: 'a.txt', type: 'text/plain', size: body.length, md5: md5(body), ...file },
        ]),
      )
    async function finish({ ticket, request }, body) {
      await send(request ?? unwrap(await signer.sign([{ ticket, part: 1, md5: md5(body) }])).request, body)
      return unwrap(await signer.confirm([ticket]))
    }
    return { signer, begin, finish, upload: async (body, file) => finish(await begin(body, file), body) }
  }

  return {
    endpoint: instances[0].endpoint,
    errors: () => instances.flatMap(({ errors }) => errors),
    userId,
    ann: clientOf(both, userId),
    bob: clientOf(both, `bob-${randomUUID()}`),
    fetch: through.fetch,
    post: (url, fields) => through.fetch(url, { method: 'POST', body: new URLSearchParams(fields) }),
    open: (url, proof) => openLink(url, proof, through),
    download: async (url, file = 0, pass) =>
      (await fetch(await downloadFromLink(url, file, pass, through))).text(),
    downloadAs: (receiver, url, file = 0) => requestDownload(url, file, { receiver }, through),
    /** The files are read once the race is over. MinIO hangs up after refusing a write, and our GETs share its connections. */
    async race(count, url, file = 0, pass) {
      const answers = await times(count, () =>
        downloadFromLink(url, file, pass, through).catch((error) => error),
      )
      return countOf(await Promise.all(answers.map(async (one) => one.code ?? (await fetch(one)).text())))
    },
    sender,
  }
}

export const times = (count, work) => Promise.all(Array.from({ length: count }, (_, index) => work(index)))

export const codeOf = (promise) =>
  promise.then(
    () => 'ok',
    (error) => error.code,
  )

export const countOf = (values) =>
  Object.fromEntries(
    Object.entries(Object.groupBy(values, String)).map(([value, all]) => [value, all.length]),
  )

/** A real store minds a clock that is over 15 minutes out. */
export function later(seconds) {
  vi.useFakeTimers({ now: Date.now() + seconds * 1000, toFake: ['Date'], shouldAdvanceTime: true })
  onTestFinished(() => vi.useRealTimers())
}
