import { randomUUID } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { Refusal } from '../index.ts'
import { send } from './client.ts'
import { directTo } from './direct.ts'
import { codeOf, countOf, setUpLinks, times } from './link-client.ts'

export const inParts = { parts: {}, md5: undefined }
export const EIGHT = '12345678'

/** Two instances of an app that records each file in `onUploaded`, and allows a user 30 bytes. */
export function setUpQuota(bucket, { onUploaded, onDeleted, ...options } = {}) {
  const prefix = `quota-${randomUUID()}/`
  const recorded = new Map()
  const used = () => [...recorded.values()].reduce((sum, size) => sum + size, 0)
  const app = setUpLinks(bucket, {
    key: ({ id }) => prefix + id,
    limits: () => ({ bytesLeft: 30 - used() }),
    async onUploaded(file) {
      await onUploaded?.(file)
      recorded.set(file.id, file.size)
    },
    async onDeleted(file) {
      await onDeleted?.(file)
      recorded.delete(file.id)
    },
    ...options,
  })
  const { ann } = app
  async function sendAll({ ticket, request }, body) {
    return request ? send(request, body) : ann.sendPart(ticket, 1, body)
  }
  async function upload(body, file) {
    const begun = await ann.begin(body, file)
    await sendAll(begun, body)
    return { ...(await ann.confirm(begun.ticket)), ...begun }
  }
  async function storedBytes() {
    const { text } = await directTo(bucket)('GET', undefined, { query: { prefix } })
    return [...text.matchAll(/<Size>(\d+)/g)].reduce((sum, [, size]) => sum + Number(size), 0)
  }
  return { ...app, used, upload, sendAll, storedBytes, room: async () => (await ann.describe()).bytesLeft }
}

export function quotaSuite(name, bucket, { store, createOnly = true } = {}) {
  const start = (options) => setUpQuota(bucket, { links: { store }, ...options })

  describe(`${name}: quotas`, () => {
    test.each([inParts, {}])(
      'six files that are begun at once fill a quota, and no more (%j)',
      async (how) => {
        const { upload, used, storedBytes, room, ann } = start()
        const codes = countOf(await times(6, () => codeOf(upload(EIGHT, how))))
        expect(codes.ok).toBeGreaterThanOrEqual(2)
        expect([codes.quota_exceeded, used(), await storedBytes()]).toEqual([
          6 - codes.ok,
          8 * codes.ok,
          8 * codes.ok,
        ])
        expect(used()).toBeLessThanOrEqual(30)
        const left = 30 - used()
        await expect(ann.begin('x'.repeat(left + 1))).rejects.toMatchObject({
          code: 'quota_exceeded',
          limit: left,
          retryable: false,
          message: expect.stringContaining(`${left} byte`),
        })
        expect([await room(), await codeOf(upload('x'.repeat(left), how)), await room()]).toEqual([
          left,
          'ok',
          0,
        ])
      },
    )

    test('cancelling gives the room back at once, and never takes a confirmed file', async () => {
      const { ann, upload, sendAll, room, storedBytes } = start()
      const kept = await upload(EIGHT, inParts)
      const begun = await ann.begin('x'.repeat(20), inParts)
      await sendAll(begun, 'x'.repeat(20))
      expect([await room(), await codeOf(ann.begin(EIGHT))]).toEqual([2, 'quota_exceeded'])
      await Promise.all([ann.abort(begun.ticket), ann.abort(kept.ticket)])
      expect([await room(), await codeOf(ann.confirm(begun.ticket)), await storedBytes()]).toEqual([
        22,
        'upload_gone',
        8,
      ])
    })

    test('a caller who cancels whole PUTs and keeps their URLs gets no more room', async () => {
      const { ann, room, storedBytes, used } = start()
      const cancelled = []
      for (let count = 0; count < 5; count++) {
        const begun = await ann.begin(EIGHT).catch(() => undefined)
        if (!begun) continue
        if (count % 2) await send(begun.request, EIGHT)
        await ann.abort(begun.ticket)
        cancelled.push(begun)
      }
      expect([cancelled.length, await room()]).toEqual(createOnly ? [5, 30] : [3, 6])
      for (const { ticket, request } of cancelled) {
        await send(request, EIGHT)
        expect(await codeOf(ann.confirm(ticket))).not.toBe('ok')
      }
      expect([await storedBytes(), used()]).toEqual([0, 0])
    })

    test('a caller who deletes files and repeats their PUTs gets no more room', async () => {
      const { ann, endpoint, upload, storedBytes, used } = start()
      const deleted = []
      for (let count = 0; count < 5; count++) {
        const file = await upload(EIGHT).catch(() => undefined)
        if (!file) continue
        await (count % 2 ? ann.delete(file) : endpoint.deleteObject(file.key))
        await endpoint.deleteObject(file.key)
        deleted.push(file)
      }
      for (const { request } of deleted) await send(request, EIGHT)
      expect([deleted.length, await storedBytes()]).toEqual(createOnly ? [5, 0] : [3, 24])
      for (const { ticket, key } of deleted) {
        expect(await codeOf(ann.confirm(ticket))).not.toBe('ok')
        expect(await codeOf(endpoint.fileFor({ id: 'ann' }, { key }))).toBe('not_found')
      }
      expect([await storedBytes(), used()]).toEqual([0, 0])
    })

    test('a file that the app refuses is removed, and one whose hook failed is kept', async () => {
      const failures = [new Refusal('No.'), new Error('The database is down.')]
      const { ann, upload, sendAll, room, storedBytes } = start({
        onUploaded: () => failures.length && Promise.reject(failures.shift()),
      })
      expect([await codeOf(upload(EIGHT, inParts)), await room(), await storedBytes()]).toEqual([
        'refused',
        30,
        0,
      ])
      const begun = await ann.begin(EIGHT, inParts)
      await sendAll(begun, EIGHT)
      expect(await codeOf(ann.confirm(begun.ticket))).toBe('server_error')
      await ann.abort(begun.ticket)
      expect([await room(), await codeOf(ann.confirm(begun.ticket)), await room()]).toEqual([22, 'ok', 22])
    })

    test("a request holds both its own total and its maker's quota", async () => {
      const { ann, sender, used } = start()
      const small = sender((await ann.createRequest({ expiresIn: 600, maxTotalSize: 20 })).url)
      const large = sender((await ann.createRequest({ expiresIn: 600 })).url)
      expect(
        countOf(await times(6, () => codeOf(small.upload(EIGHT, inParts)))).quota_exceeded,
      ).toBeGreaterThanOrEqual(4)
      while ((await codeOf(small.upload(EIGHT, inParts))) === 'ok');
      expect([
        used(),
        (await small.signer.describe()).bytesLeft,
        (await large.signer.describe()).bytesLeft,
      ]).toEqual([16, 4, undefined])
      expect([await codeOf(large.upload(EIGHT)), await codeOf(large.upload(EIGHT))]).toEqual([
        'ok',
        'quota_exceeded',
      ])
    })
  })
}
