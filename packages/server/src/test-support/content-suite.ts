import { randomBytes } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { linkSigner } from '@bucketdrop/signing-client'
import { describe, expect, test, vi } from 'vitest'
import { Refusal } from '../index.ts'
import { md5, send, setUp } from './client.ts'
import { directTo } from './direct.ts'

export const bytes = (start, length = 300) =>
  Buffer.concat([Buffer.from(start, 'latin1'), Buffer.alloc(length)])
export const JPEG = bytes('\xff\xd8\xff\xe0\0\x10JFIF')
export const PAGE = '<!DOCTYPE html><script>alert(1)</script>'
export const named = (name) => ({ name, type: '' })
export const readAll = async (stream) => Buffer.from(await new Response(await stream).arrayBuffer())

export function contentSuite(label, bucket) {
  const direct = directTo(bucket)
  const isStored = async (key) => (await direct('GET', key)).status === 200
  /** An endpoint that keeps the keys that it hands out. */
  function setUpChecks(options) {
    const keys = []
    const onUploaded = vi.fn()
    const key = ({ id, name }) => keys[keys.push(`${id}/${name}`) - 1]
    return { keys, onUploaded, ...setUp(bucket, { key, onUploaded, ...options }) }
  }

  describe(`checking content on ${label}`, () => {
    test('a disguised file is removed before any hook, also when its URL is used again', async () => {
      const inspect = vi.fn()
      const { ann, keys, onUploaded } = setUpChecks({ checkContent: true, inspect })
      const { ticket, request } = await ann.begin(PAGE, named('page.png'))
      for (const _ of [1, 2]) {
        expect((await send(request, PAGE)).ok).toBe(true)
        await expect(ann.confirm(ticket)).rejects.toMatchObject({ code: 'type_not_allowed' })
        expect(await isStored(keys[0])).toBe(false)
      }
      expect([inspect.mock.calls, onUploaded.mock.calls]).toEqual([[], []])
    })

    test('onUploaded learns the type, at the cost of no call', async () => {
      const costs = []
      for (const checkContent of [false, true]) {
        const counted = vi.fn(fetch)
        const { ann, onUploaded } = setUpChecks({ checkContent, fetch: counted })
        const body = Buffer.concat([JPEG, randomBytes(9000)])
        const { ticket, request } = await ann.begin(body, named('a.png'))
        await send(request, body)
        counted.mockClear()
        await ann.confirm(ticket)
        costs.push(counted.mock.calls.length)
        expect(onUploaded.mock.calls[0][0].detectedType).toBe(checkContent ? 'image/jpeg' : undefined)
      }
      expect(costs).toEqual([2, 2])
    })

    test.each([0, 70_000])('inspect reads %i bytes whole and in ranges', async (size) => {
      const body = Buffer.alloc(size, 'some text,')
      const ranges = [undefined, { end: 10 }, { start: 5, end: 66_001 }, { start: 69_990 }, { start: 1e6 }]
      const seen = []
      const { ann } = setUpChecks({
        checkContent: true,
        async inspect(file) {
          for (const range of ranges) seen.push(String(await readAll(file.read(range))))
        },
      })
      await ann.upload(body)
      expect(seen).toEqual(ranges.map((range) => String(body.subarray(range?.start, range?.end))))
    })

    test('a Refusal removes a file that came in parts, and another error keeps it', async () => {
      const inspect = vi.fn().mockRejectedValueOnce(new Error('down')).mockRejectedValue(new Refusal('No.'))
      const { ann, keys, onUploaded } = setUpChecks({ inspect, multipart: { threshold: 1 } })
      const { ticket } = await ann.begin('hello')
      await ann.sendPart(ticket, 1, 'hello')
      await expect(ann.confirm(ticket)).rejects.toMatchObject({ code: 'server_error', retryable: true })
      expect(await isStored(keys[0])).toBe(true)
      await expect(ann.confirm(ticket)).rejects.toMatchObject({ code: 'refused', message: 'No.' })
      expect(await isStored(keys[0])).toBe(false)
      expect(onUploaded).not.toHaveBeenCalled()
    })

    test('a file that has passed is not inspected again, by any instance', async () => {
      const file = await setUpChecks({ inspect() {} }).ann.upload('hello')
      const { ann } = setUpChecks({ inspect: () => Promise.reject(new Refusal('A duplicate.')) })
      expect(await ann.read(await ann.confirm(file.ticket))).toBe('hello')
    })

    test('a used URL cannot store other bytes', async () => {
      const { ann } = setUpChecks({ checkContent: true, postForms: bucket.signature === 'v4' })
      await expect(ann.begin('hello', { md5: undefined })).rejects.toMatchObject({ code: 'bad_request' })
      const file = await ann.upload('hello')
      expect(file.request.headers['content-md5']).toBe(md5('hello'))
      await direct('DELETE', file.key)
      expect((await send(file.request, 'jello')).ok).toBe(false)
    })

    const encoded = (request, encoding) => ({
      ...request,
      headers: { ...request.headers, 'content-encoding': encoding },
    })
    const PACKED = gzipSync(bytes('MZ'))

    test.each([
      ['gzip', PACKED, { checkContent: true, inspect() {} }],
      ['gzip', PACKED, {}],
      ['gzip', JPEG, { checkContent: true }],
      ['br', JPEG, { checkContent: true }],
    ])('a file that is sent with Content-Encoding: %s is not kept (%#)', async (encoding, body, options) => {
      const { ann, keys, onUploaded } = setUpChecks(options)
      const { ticket, request } = await ann.begin(body, named('a.png'))
      const { ok } = await send(encoded(request, encoding), body)
      await expect(ann.confirm(ticket)).rejects.toMatchObject({
        code: ok ? 'bad_request' : 'upload_incomplete',
      })
      expect([await isStored(keys[0]), onUploaded.mock.calls]).toEqual([false, []])
    })

    test('nor is one that is sent so to an upload link', async () => {
      const { ann, keys } = setUpChecks({ checkContent: true, allowUploadLinks: true })
      for (const body of [PACKED, JPEG]) {
        const link = await ann.createUploadLink({ expiresIn: 60 })
        const [{ request }] = await linkSigner(link.url).begin([{ ...named('a.png'), size: body.length }])
        const { ok } = await send(encoded(request, 'gzip'), body)
        await expect(ann.confirm(link.ticket)).rejects.toMatchObject({
          code: ok ? 'bad_request' : 'upload_incomplete',
        })
        expect(await isStored(keys.at(-1))).toBe(false)
      }
    })

    test.runIf(bucket.signature !== 'v2')('a used URL cannot add an encoding', async () => {
      const file = await setUpChecks({ inspect() {} }).ann.upload(PACKED, named('a.gz'))
      await direct('DELETE', file.key)
      expect((await send(encoded(file.request, 'gzip'), PACKED)).status).toBe(403)
    })

    test('the object hook may still set an encoding', async () => {
      const { ann } = setUpChecks({
        inspect() {},
        object: () => ({ headers: { 'Content-Encoding': 'gzip' } }),
      })
      const { headers } = await ann.download(await ann.upload(PACKED, named('a.bin')))
      expect(headers.get('content-encoding')).toBe('gzip')
    })

    test('a file from an upload link is checked', async () => {
      const { ann } = setUp(bucket, { checkContent: true, allowUploadLinks: true })
      const link = await ann.createUploadLink({ expiresIn: 60 })
      await expect(ann.confirm(link.ticket)).rejects.toMatchObject({ code: 'upload_incomplete' })
      const [{ request }] = await linkSigner(link.url).begin([{ ...named('a.png'), size: PAGE.length }])
      await send(request, PAGE)
      await expect(ann.confirm(link.ticket)).rejects.toMatchObject({ code: 'type_not_allowed' })
      await expect(ann.confirm(link.ticket)).rejects.toMatchObject({ code: 'upload_incomplete' })
    })
  })
}
