import { randomUUID } from 'node:crypto'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { secret, setUp } from './client.ts'
import { directTo } from './direct.ts'

const DAY = 86_400
const ANN = { id: 'ann' }
const [SECOND, THIRD] = ['second', 'third'].map(
  (word) => `the ${word} secret, also long enough to be accepted`,
)

/**
 * What keeps a sweep from losing files. `newBucket` gives an empty bucket. Days pass on our clock alone,
 * so a real store must sign with V2, and its Date header is hidden.
 */
export function sweepSuite(name, newBucket) {
  async function withoutDate(url, init) {
    const response = await fetch(url, init)
    const headers = new Headers(response.headers)
    headers.delete('date')
    return new Response(response.body, { status: response.status, headers })
  }
  const pass = (days) => vi.useFakeTimers({ now: Date.now() + days * DAY * 1000, toFake: ['Date'] })

  async function newApp() {
    const bucket = await newBucket()
    const direct = directTo(bucket)
    function start(options) {
      const app = setUp(bucket, { name: 'production', fetch: withoutDate, ...options })
      const sweep = (more) => app.endpoint.sweep({ prefix: '', inUse: () => [], ...more })
      return {
        ...app,
        sweep,
        sweepAfter(days, more) {
          pass(days)
          return sweep(more)
        },
        sweepNow(more) {
          pass(5 / DAY)
          return sweep({ olderThan: 0, ...more })
        },
      }
    }
    const put = (key, id = randomUUID()) =>
      direct('PUT', key, { body: 'x', headers: { 'x-amz-meta-bucketdrop-id': id } })
    async function notes() {
      const listing = await direct('GET', undefined, {
        query: { 'list-type': '2', prefix: '.bucketdrop/sweep/' },
      })
      return [...listing.text.matchAll(/<Key>.*?\/(held|saved|unused)\./g)].map(([, kind]) => kind)
    }
    return { ...start(), start, put, notes }
  }

  describe(`${name}: a careful sweep`, () => {
    afterEach(() => vi.useRealTimers())

    test.each([undefined, 19 * DAY])('outlasts an open page, with olderThan %s', async (olderThan) => {
      const { endpoint, ann, sweep, sweepAfter, notes, errors } = await newApp()
      const file = await ann.upload('hello')
      pass(20)
      const { receipt } = await endpoint.fileFor(ANN, file)
      expect([(await sweep({ dryRun: true })).waiting, await notes()]).toEqual([1, []])
      expect((await sweep({ olderThan })).samples.kept).toMatchObject([{ key: file.key, reason: 'waiting' }])
      expect(await sweepAfter(0.99, { olderThan })).toMatchObject({ waiting: 1, deleted: 0 })
      expect(await endpoint.verifyReceipt(receipt, ANN)).toMatchObject({ key: file.key })
      expect(await sweepAfter(0.1, { olderThan })).toMatchObject({ deleted: 1 })
      expect(await endpoint.verifyReceipt(file.receipt, ANN, { checkExists: true })).toBeNull()
      expect([await notes(), errors]).toEqual([[], []])
    })

    test('outlasts a long receipt, and one whose hold was not written checks for itself', async () => {
      const { endpoint, ann, start, sweepAfter, notes } = await newApp()
      const [held, unheld] = [await ann.upload('a'), await ann.upload('b')]
      const readOnly = start({ fetch: async () => new Response('', { status: 403 }) })
      await endpoint.fileFor(ANN, { ...held, expiresIn: 30 * DAY })
      const { receipt } = await readOnly.endpoint.fileFor(ANN, { ...unheld, expiresIn: 30 * DAY })
      expect([readOnly.errors.length, await notes()]).toEqual([1, ['held']])
      await sweepAfter(26)
      expect(await sweepAfter(2)).toMatchObject({ kept: { held: 1 }, samples: { deleted: [unheld.key] } })
      expect(await endpoint.verifyReceipt(receipt, ANN)).toBeNull()
      expect(await sweepAfter(1.9)).toMatchObject({ kept: { held: 1 } })
      await sweepAfter(0.3)
      expect([(await sweepAfter(2)).deleted, await notes()]).toEqual([1, []])
    })

    test.each(['a sweep sees it in use', 'a form saves it', 'fileFor looks at it', 'a week passes'])(
      'does not go by an earlier note after %s',
      async (event) => {
        const { endpoint, ann, sweep, sweepAfter, notes } = await newApp()
        const file = await ann.upload('hello')
        await sweepAfter(20)
        pass(event === 'a week passes' ? 7 : 1.5)
        if (event === 'a sweep sees it in use') await sweep({ inUse: () => [file.key] })
        if (event === 'a form saves it')
          expect(await endpoint.verifyReceipt(file.receipt, ANN, { checkExists: true })).not.toBeNull()
        if (event === 'fileFor looks at it') await endpoint.fileFor(ANN, { key: file.key })
        expect(await sweepAfter(0.5)).toMatchObject({ waiting: 1, deleted: 0 })
        expect([(await sweepAfter(event === 'a week passes' ? 7 : 2)).deleted, await notes()]).toEqual([
          1,
          [],
        ])
      },
    )

    test('waits anew for another object at the same key, whose old receipt is refused', async () => {
      const { start, put } = await newApp()
      const { endpoint, ann, sweepAfter } = start({ key: () => 'a' })
      const { receipt } = await ann.upload('x')
      await sweepAfter(20)
      await put('a')
      expect(await endpoint.verifyReceipt(receipt, ANN, { checkExists: true })).toBeNull()
      await sweepAfter(16)
      await put('a')
      expect(await sweepAfter(2)).toMatchObject({ deleted: 0 })
    })

    test('keeps files that are saved while it runs, or that a row limit left out', async () => {
      const { endpoint, ann, put, sweepAfter } = await newApp()
      const file = await ann.upload('hello')
      for (const key of ['x', 'y', 'z']) await put(key)
      await sweepAfter(20)
      const inUse = vi.fn((keys) => keys.filter((key) => key !== file.key).slice(0, 1))
      inUse.mockImplementationOnce(async () => {
        await endpoint.verifyReceipt(file.receipt, ANN, { checkExists: true })
        return []
      })
      expect(await sweepAfter(2, { inUse })).toMatchObject({ deleted: 0, inUse: 3, waiting: 1 })
    })

    test('continues after a failure from where it stopped, and still sees every file once', async () => {
      const { put, start, sweep } = await newApp()
      await Promise.all(Array.from({ length: 16 }, (_, index) => put(`file +é ${10 + index}`)))
      pass(20)
      const failing = start({
        fetch: (url, init) =>
          /%20(1[6-9]|2\d)\?/.test(url) ? Promise.reject(new Error('down')) : withoutDate(url, init),
      })
      await expect(failing.sweep()).rejects.toThrow('GetObject failed')
      const inUse = vi.fn(() => [])
      expect(await sweep({ inUse })).toMatchObject({ waiting: 16 })
      expect(inUse.mock.calls[0]).toEqual([['file +é 24', 'file +é 25']])
    })

    test('does not believe an empty database', async () => {
      const { put, sweep, sweepAfter } = await newApp()
      await Promise.all(Array.from({ length: 20 }, (_, index) => put(`file ${index}`)))
      await sweepAfter(20)
      expect(await sweepAfter(2)).toMatchObject({ deleted: 0, inDoubt: 20, kept: { none_in_use: 20 } })
      expect(
        await sweep({ dryRun: true, inUse: (keys) => keys.filter((key) => key === 'file 9') }),
      ).toMatchObject({ deleted: 19 })
      expect(await sweep({ allowNoneInUse: true })).toMatchObject({ deleted: 20 })
    })
  })

  describe(`${name}: a bucket with two owners`, () => {
    afterEach(() => vi.useRealTimers())

    test.each([
      [{}, { name: 'staging', secret: SECOND }],
      [{}, { secret: SECOND }],
      [{}, { name: 'staging' }],
      [{ name: undefined }, { name: undefined, secret: SECOND }],
      [{ name: undefined }, { name: '/api/photos' }],
      [{ name: undefined }, { name: '/api/photos', secret: [SECOND, secret] }],
      [{ name: '/api/photos' }, { name: undefined }],
    ])('the files and parts of %j are safe from %j', async (ours, theirs) => {
      const { start } = await newApp()
      const { ann } = start({ ...ours, multipart: { threshold: 5 } })
      await ann.upload('hello')
      await ann.begin('in parts')
      const staging = start(theirs)
      const junk = await staging.ann.upload('junk')
      const report = await staging.sweepNow()
      expect(report).toMatchObject({ aborted: 0, kept: { other_owner: 2 }, samples: { deleted: [junk.key] } })
      const alsoOwners = [report.samples.kept[0].owner]
      expect(await staging.sweepNow({ alsoOwners, dryRun: true })).toMatchObject({ deleted: 1, aborted: 1 })
      expect(await start({ ...ours, maxSize: 1 }).sweepNow()).toMatchObject({ deleted: 1, aborted: 1 })
    })

    test('files stay sweepable through two rotations, after the old secrets are gone', async () => {
      const { ann, start } = await newApp()
      await ann.upload('a')
      await start({ secret: [SECOND, secret] }).ann.upload('b')
      await start({ secret: [THIRD, SECOND] }).sweep()
      expect(await start({ secret: THIRD }).sweepNow()).toMatchObject({ deleted: 2 })
    })

    test("files of earlier releases are swept, unless they may be the other owner's", async () => {
      const { put, start, sweepNow } = await newApp()
      await put('0 old')
      expect(await sweepNow({ dryRun: true })).toMatchObject({ deleted: 1 })
      await start({ name: 'staging' }).ann.upload('hello')
      expect(await sweepNow()).toMatchObject({ deleted: 0, kept: { unmarked: 1, other_owner: 1 } })
      expect((await sweepNow({ alsoOwners: ['unmarked'] })).samples.deleted).toEqual(['0 old'])
    })
  })
}
