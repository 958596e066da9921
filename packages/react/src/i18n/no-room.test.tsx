import { BucketdropError } from '@bucketdrop/signing-client'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { LocaleProvider, useText } from '../index.ts'
import * as locales from '../locales/index.ts'

const Refusal = ({ limit }) => useText().error(new BucketdropError('quota_exceeded', '', { limit }))
const shown = (locale, limit) =>
  renderToString(
    <LocaleProvider locale={locale}>
      <Refusal limit={limit} />
    </LocaleProvider>,
  )

test('a refusal without a figure says only that there is no room', () => {
  const own = { code: 'en', messages: { quota_exceeded: 'Only {size} left.' } }
  expect([undefined, locales.de, own].map((locale) => shown(locale))).toEqual([
    'Not enough room.',
    'Nicht genug Platz.',
    'Not enough room.',
  ])
  expect(shown(undefined, 0)).toMatch(/^Not enough room\. 0.+ left\.$/)
})

test.each(Object.entries(locales))('%s says so in one sentence of its own', (_, locale) => {
  expect(shown(locale)).toMatch(/^[^.。\d{]+[.。]$/)
  expect(shown(locale, 5)).toContain(shown(locale).slice(0, -1))
})
