import { randomUUID } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { send } from './client.ts'
import { codeOf, countOf, later, setUpLinks, times } from './link-client.ts'
import { linkLimitsSuite } from './link-limits-suite.ts'
import { sweepSoon } from './stored-suite.ts'

const inParts = { parts: {}, md5: undefined }

/** What links need of a bucket and a link store. `counts` is false for one without an atomic create. */
export function linksSuite(name, bucket, { store, counts = true, withLimitsSuite = true } = {}) {
  const start = ({ links, ...options } = {}) => setUpLinks(bucket, { links: { store, ...links }, ...options })

  if (withLimitsSuite) linkLimitsSuite(name, bucket, { store, counts })

  describe(`${name}: links`, () => {
    test('a link outlives the URL limit, serves its files by form, and is listed with its use', async () => {
      const { ann, bob, post, fetch: visit } = start()
      const files = [await ann.upload('one', { name: 'Отчёт "1".txt' }), await ann.upload('two')]
      const { id, url, expiresAt } = await ann.createLink({ files, expiresIn: 90 * 86_400 })
      expect(url).toMatch(/^http:\/\/app\.localhost\/api\/uploads\?link=[\w-]{22}$/)
      expect((await visit(url)).status).toBe(200)
      for (const [file, body] of ['one', 'two', 'one'].entries()) {
        const answer = await post(url, { file: file % 2 })
        const served = await fetch(answer.headers.get('location'))
        expect([answer.status, await served.text()]).toEqual([303, body])
        expect(served.headers.get('content-disposition')).toMatch(/^attachment/)
      }
      expect(await ann.listLinks()).toMatchObject([
        {
          id,
          url,
          expiresAt,
          kind: 'download',
          status: 'open',
          name: 'Отчёт "1".txt',
          fileCount: 2,
          uses: 3,
        },
      ])
      expect(await bob.listLinks()).toEqual([])
    })

    test('a link to a file with a long name in any script is listed, used and revoked', async () => {
      const { ann, download } = start()
      const files = [await ann.upload('one', { name: `${'報'.repeat(83)}.txt` })]
      const { id, url } = await ann.createLink({ files, expiresIn: 60 })
      expect(await download(url)).toBe('one')
      expect(await ann.listLinks()).toMatchObject([{ id, name: `${'報'.repeat(40)}…`, uses: 1 }])
      await ann.revokeLink(id)
      expect(await ann.listLinks()).toEqual([])
    })

    test('only the maker revokes, and that works at once', async () => {
      const { ann, bob, open, download } = start()
      const { id, url } = await ann.createLink({
        files: [await ann.upload('one')],
        expiresIn: 60,
        password: 'x',
      })
      const { pass } = await open(url, { password: 'x' })
      expect(await codeOf(bob.revokeLink(id))).toBe('not_found')
      expect(await download(url, 0, pass)).toBe('one')
      await ann.revokeLink(id)
      await ann.revokeLink(id)
      expect([await codeOf(download(url, 0, pass)), await open(url), await ann.listLinks()]).toEqual([
        'link_closed',
        { status: 'revoked' },
        [],
      ])
    })

    test('guesses are limited across instances, at once or in turn, and right ones are not counted', async () => {
      const { ann, open } = start()
      const { url } = await ann.createLink({
        files: [await ann.upload('one')],
        expiresIn: 3600,
        password: 'right',
      })
      const guess = (password) => codeOf(open(url, { password }))
      for (let count = 0; count < 11; count++) expect(await guess('right')).toBe('ok')
      const answers = await times(30, (index) => guess(`wrong ${index}`))
      for (let count = 0; count < 11; count++) answers.push(await guess('wrong'))
      expect(countOf(answers)).toEqual({ wrong_password: 10, rate_limited: 31 })
      expect(await guess('right')).toBe('rate_limited')
      later(601)
      expect(await guess('right')).toBe('ok')
    })

    test.runIf(counts)('twenty receivers of each file race for three downloads', async () => {
      const { ann, open, race } = start()
      const one = await ann.upload('one')
      const { url } = await ann.createLink({
        files: [one, await ann.upload('two'), one],
        expiresIn: 60,
        maxDownloads: 3,
      })
      expect(await race(20, url, 0)).toEqual({ one: 3, link_used_up: 17 })
      expect((await open(url)).files.map((file) => file.downloadsLeft)).toEqual([0, 3])
      expect(await race(20, url, 1)).toEqual({ two: 3, link_used_up: 17 })
      expect([await open(url), await ann.listLinks()]).toMatchObject([
        { status: 'used_up' },
        [{ status: 'used_up', uses: 6, limit: 3 }],
      ])
    })

    test.runIf(counts).each([3, 600])(
      'a receiver pays once for racing and repeating, with %i downloads',
      async (maxDownloads) => {
        const events = []
        const { ann, open, downloadAs } = start({ links: { onEvent: ({ type }) => void events.push(type) } })
        const { url } = await ann.createLink({
          files: [await ann.upload('one')],
          expiresIn: 600,
          maxDownloads,
        })
        const receivers = await times(6, () => randomUUID())
        const tap = (receiver) =>
          downloadAs(receiver, url).then(
            ({ isRepeat }) => (isRepeat ? 'repeat' : 'counted'),
            (error) => error.code,
          )
        const taps = await Promise.all(
          receivers.map(async (one) => countOf([...(await times(3, () => tap(one))), await tap(one)])),
        )
        const paid = Math.min(6, maxDownloads)
        expect(taps.filter((each) => each.counted)).toEqual(Array(paid).fill({ counted: 1, repeat: 3 }))
        expect(taps.filter((each) => !each.counted)).toEqual(Array(6 - paid).fill({ link_used_up: 4 }))
        const { files } = await open(url, { receiver: receivers[taps.findIndex((each) => each.counted)] })
        expect([files[0].downloadsLeft, (await ann.listLinks())[0].uses, countOf(events).downloaded]).toEqual(
          [maxDownloads - paid, paid, paid],
        )
      },
    )

    test.runIf(counts)(
      'twelve senders race for three places, and a cancelled file frees its own once',
      async () => {
        const arrived = []
        const { ann, sender } = start({ onUploaded: (file) => void arrived.push(file.id) })
        const { signer, begin, finish, upload } = sender(
          (await ann.createRequest({ expiresIn: 600, maxFiles: 3 })).url,
        )
        const answers = await times(12, (index) =>
          begin('one', { ...inParts, name: `${index}.txt` }).catch((error) => error.code),
        )
        const [first, second, third] = answers.filter((answer) => answer.ticket)
        expect(countOf(answers.map((answer) => (answer.ticket ? 'ok' : answer)))).toEqual({
          ok: 3,
          too_many_files: 9,
        })

        await finish(first, 'one')
        await times(3, () => Promise.all([signer.abort(first.ticket), signer.abort(second.ticket)]))
        expect(await codeOf(finish(second, 'one'))).toBe('upload_gone')
        await finish(third, 'one')
        expect(
          countOf(await times(4, (index) => codeOf(upload('two', { ...inParts, name: `${index}.md` })))),
        ).toEqual({
          ok: 1,
          too_many_files: 3,
        })
        expect([arrived.length, await ann.listLinks()]).toMatchObject([
          3,
          [{ kind: 'request', status: 'used_up', uses: 3 }],
        ])
      },
    )

    test.runIf(counts)('a whole PUT keeps its place, since its URL cannot be withdrawn', async () => {
      const { ann, sender } = start()
      const { signer, begin } = sender((await ann.createRequest({ expiresIn: 600, maxFiles: 1 })).url)
      const { ticket, request } = await begin('one')
      await signer.abort(ticket)
      expect([await codeOf(begin('two')), (await send(request, 'one')).ok]).toEqual(['too_many_files', true])
    })

    test.runIf(!counts)('a limit that cannot be exact is refused', async () => {
      const { ann } = start()
      const files = [await ann.upload('one')]
      await expect(ann.createLink({ files, expiresIn: 60, maxDownloads: 1 })).rejects.toThrow(
        /maxDownloads cannot be exact.*links\.store/,
      )
      await expect(ann.createRequest({ expiresIn: 60, maxFiles: 1 })).rejects.toThrow(
        /maxFiles cannot be exact/,
      )
      expect([(await ann.describe()).links.limits, await ann.listLinks()]).toEqual([false, []])
    })

    test("a sweep removes dead links' records and keeps live links' files", async () => {
      const prefix = `links-${randomUUID()}/`
      const { ann, endpoint, open, download, sender, errors } = start({ key: ({ id }) => prefix + id })
      const linked = async (expiresIn) => {
        const file = await ann.upload('one')
        return { file, ...(await ann.createLink({ files: [file], expiresIn })) }
      }
      const [live, expired, revoked] = [await linked(600), await linked(2), await linked(600)]
      await ann.revokeLink(revoked.id)
      const request = await ann.createRequest({ expiresIn: 600 })
      await sender(request.url).upload('sent')

      const sweep = (dryRun) => sweepSoon(endpoint, { prefix, inUse: () => [], dryRun })
      expect(await sweep(true)).toMatchObject({ deleted: 2, inUse: 2 })
      expect(await ann.listLinks()).toHaveLength(3)
      const report = await sweep(false)
      expect(report.samples.deleted.sort()).toEqual([expired.file.key, revoked.file.key].sort())
      expect(report.deadLinks).toBeGreaterThanOrEqual(2)
      expect((await ann.listLinks()).map(({ id }) => id)).toEqual([request.id, live.id])
      expect([await download(live.url), await open(expired.url), await open(revoked.url), errors()]).toEqual([
        'one',
        { status: 'unknown' },
        { status: 'unknown' },
        [],
      ])
    })
  })
}
