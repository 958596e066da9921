import type { BucketdropError } from '@bucketdrop/signing-client'
import { formatsFor } from '@bucketdrop/signing-client/internal'
import { errors, hidesCause, texts } from './english.ts'
import type { Locale, Messages } from './messages.ts'

/** The current locale's strings and formats. */
export interface Text {
  /** The current locale. Undefined if none was set, which means English. */
  locale: Locale | undefined
  /** Returns the string for a key, with its `{placeholders}` filled from `values`. */
  t(key: keyof Messages, values?: Record<string, string | number>): string
  /**
   * Returns a message about an error to show to the user. If that message hides a technical cause, the cause
   * is logged to the console once.
   */
  error(error: BucketdropError): string
  /** Formats a number of bytes, such as "2.5 MB". */
  size(bytes: number): string
  /** Formats a fraction from 0 to 1 as a percentage. */
  percent(fraction: number): string
  /** Formats a number of seconds, such as "2 hr 5 min". `units` is how many units to show, and defaults to 1. */
  duration(seconds: number, units?: number, style?: 'short' | 'long'): string
  /**
   * Returns a file name that is safe to show. Invisible direction marks are made visible, so "gpj.exe" cannot
   * look like "exe.jpg".
   */
  name(name: string): string
}

const TIME_UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const

const loggedCauses = new Set<string>()

/** `more` holds English strings that only some components need, so that the others do not load them. */
export function createText(locale: Locale | undefined, more?: Partial<Messages>): Text {
  const messages: Partial<Messages> = { ...texts, ...errors, ...more }
  const { number, fill, size } = formatsFor(locale?.code ?? 'en')

  const text: Text = {
    locale,
    t: (key, values) => fill(locale?.messages[key] ?? messages[key] ?? key, values),
    error({ code, message, limit, unsupported }) {
      // A guest is not told how much room the owner has, so the clause with the figure is left out.
      if (code === 'quota_exceeded' && limit === undefined)
        return (
          text
            .t(code, { size: '{}' })
            .replace(/[^.。，]*\{\}.*/, '')
            .replace(/，$/, '。') || 'Not enough room.'
        )
      const exact = unsupported?.reason === 'format' ? 'imageFormat' : 'imageColors'
      // Prefer the app's own text for this code to our more exact English.
      if (unsupported && (locale?.messages[exact] || !locale?.messages[code]))
        return text.t(exact, unsupported)
      if (hidesCause(code) && !loggedCauses.has(message)) {
        loggedCauses.add(message)
        console.warn(`[bucketdrop] ${code}: ${message}`)
      }
      // A newer server may send a code that this release does not know.
      const key = Object.hasOwn(errors, code) ? code : 'server_error'
      return text.t(key, { message, count: limit ?? 0, size: size(limit ?? 0) })
    },
    size,
    percent: (fraction) => number(fraction, { style: 'percent' }),
    duration(seconds, units = 1, unitDisplay = 'short') {
      let rest = Math.max(1, Math.round(seconds))
      const first = TIME_UNITS.findIndex(([, length]) => rest >= length)
      const words: string[] = []
      for (const [unit, length] of TIME_UNITS.slice(first, first + units)) {
        if (rest >= length)
          words.push(number(Math.floor(rest / length), { style: 'unit', unit, unitDisplay }))
        rest %= length
      }
      return words.join(' ')
    },
    name: (name) => name.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd'),
  }
  return text
}
