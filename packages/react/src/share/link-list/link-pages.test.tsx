import { httpSigner } from '@bucketdrop/signing-client'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { LocaleProvider, useText } from '../../index.ts'
import { en } from '../../locales/en.ts'
import { loadPages, withPage } from './link-pages.ts'
import { factsOf, warningOf } from './link-text.ts'

const link = (id, more) => ({
  id,
  url: `?link=${id}`,
  kind: 'download',
  status: 'open',
  expiresIn: 60,
  expiresAt: '2030-01-01T00:00:00Z',
  createdAt: '2029-01-01T00:00:00Z',
  fileCount: 1,
  uses: 0,
  ...more,
})

function pagedSigner() {
  const pages = { start: [['a', 'b'], 'second'], second: [['b', 'c'], 'third'], third: [['d']] }
  const asked = []
  async function fetch(_, { body }) {
    const { cursor = 'start' } = JSON.parse(body)
    asked.push(cursor)
    return Response.json({ links: pages[cursor][0].map((id) => link(id)), cursor: pages[cursor][1] })
  }
  return { signer: httpSigner('https://app.example/api', { fetch }), asked }
}

const Words = ({ words }) => words(useText()) ?? ''

function said(words) {
  return renderToString(
    <LocaleProvider locale={en}>
      <Words words={words} />
    </LocaleProvider>,
  ).replace(/[\u2066-\u2069]/g, '')
}

test('a page is an array, with a cursor only while there are more links', async () => {
  const { signer } = pagedSigner()
  const [first, last] = [await signer.listLinks(), await signer.listLinks({ cursor: 'third' })]
  expect([Array.isArray(first), first.cursor, 'cursor' in last]).toEqual([true, 'second', false])
})

test.each([
  [1, 'ab', 'second', 1],
  [2, 'abc', 'third', 2],
  [9, 'abcd', undefined, 3],
])('reloading %i pages gives %s, each link once', async (count, ids, cursor, calls) => {
  const { signer, asked } = pagedSigner()
  const pages = await loadPages(signer, count)
  expect([pages.links.map(({ id }) => id).join(''), pages.cursor, asked.length]).toEqual([ids, cursor, calls])
})

test('a page that is loaded later does not expire early', () => {
  const { links } = withPage({ links: [link('a')] }, [link('b')], 30_000)
  expect(links.map(({ expiresIn }) => expiresIn)).toEqual([60, 90])
})

test.each([
  [{}, /^Expires/],
  [{ madeBy: { name: 'Ann' } }, /^By Ann\|Expires/],
  [{ madeBy: {} }, /^By a colleague\|Expires/],
  [{ limit: 2, fileCount: 3 }, /0 of 6 downloads\|2 per file$/],
])('the facts of a link with %j', (more, facts) => {
  expect(said((text) => factsOf(link('a', more), text).join('|'))).toMatch(facts)
})

test.each([
  [{ kind: 'request', uses: 1 }, false, /may be deleted/],
  [{ kind: 'request', uses: 1 }, true, /^(?!.*delete).*are kept/],
  [{ kind: 'request' }, false, /^$/],
  [{ uses: 1 }, false, /^$/],
])('the warning before removing %j, where keepsReceived is %s', (more, keeps, warning) => {
  expect(said((text) => warningOf(link('a', more), keeps, text))).toMatch(warning)
})
