// What the endpoint's page and `<SharedFiles>` both say about a link.

import type { OpenedLink } from './managed-links.ts'
import type { receiverTexts } from './receiver-texts.ts'

type TextKey = keyof typeof receiverTexts
type Words = readonly [title: TextKey, help?: TextKey]

const WORDS: Record<OpenedLink['status'] | 'trouble', Words> = {
  open: ['sharedTitle'],
  locked: ['lockedTitle'],
  expired: ['expiredTitle', 'askSender'],
  revoked: ['revokedTitle', 'askSender'],
  used_up: ['usedUpTitle', 'askSender'],
  unknown: ['unknownTitle', 'checkAddress'],
  gone: ['goneTitle', 'askSender'],
  request: ['requestTitle', 'requestHelp'],
  trouble: ['troubleTitle', 'tryAgain'],
}

/** The message keys of a status's heading and help text. An unknown status gets the general error text. */
export function statusWords(status: string): Words {
  return Object.hasOwn(WORDS, status) ? WORDS[status as keyof typeof WORDS] : WORDS.trouble
}

/** Such as "in 6 days", which needs no time zone. `code` is a language, and `now` is in milliseconds. */
export function relativeExpiry(code: string, expiresAt: Date, now: number = Date.now()): string {
  const minutes = Math.max(1, Math.round((expiresAt.getTime() - now) / 60_000))
  const words = new Intl.RelativeTimeFormat(code)
  // Hours and days are rounded down, so that nobody comes back too late.
  if (minutes < 120) return words.format(minutes, 'minute')
  if (minutes < 48 * 60) return words.format(Math.floor(minutes / 60), 'hour')
  return words.format(Math.floor(minutes / (24 * 60)), 'day')
}
