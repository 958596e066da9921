import { countWords, relativeExpiry, statusWords } from '@bucketdrop/signing-client/internal'
import type { Messages } from '../../i18n/messages.ts'
import type { Text } from '../../i18n/text.ts'
import { failureOf } from '../../zip/zip-text.ts'
import type { ReceivedFile } from './use-opened-link.ts'
import type { SharedFilesState } from './use-shared-files.ts'

/**
 * Whether the app translated the older string but not the one that replaced it. Its translation is then still
 * used.
 */
export const overridesOlderText = ({ locale }: Text, older: keyof Messages, newer: keyof Messages): boolean =>
  !!locale?.messages[older] && !locale.messages[newer]

export function senderLineOf(
  { status, sender, files }: SharedFilesState,
  { t, name }: Text,
): string | undefined {
  return (
    sender && t(status === 'request' ? 'asksYou' : 'sentYou', { name: name(sender), count: files.length })
  )
}

export function titleOf(state: SharedFilesState, text: Text): string {
  const { status, title } = state
  return title || senderLineOf(state, text) || text.t(status === 'loading' ? status : statusWords(status)[0])
}

/** The line below the title. */
export function noteOf({ status, expiresAt, error }: SharedFilesState, text: Text): string {
  const { t, locale } = text
  if (status === 'locked' && error)
    return error.code === 'rate_limited' ? t('tooManyGuesses') : failureOf(error, text)
  if (expiresAt) {
    const code = locale?.code ?? 'en'
    return overridesOlderText(text, 'sharedUntil', 'expiresWhen')
      ? t('sharedUntil', {
          time: expiresAt.toLocaleString(code, { dateStyle: 'medium', timeStyle: 'short' }),
        })
      : t('expiresWhen', { time: relativeExpiry(code, expiresAt) })
  }
  const help = status !== 'loading' && statusWords(status)[1]
  return help ? t(help) : ''
}

/** The size or the error, and what follows it. */
export const fileNoteOf = (file: ReceivedFile, text: Text): [string, string?] =>
  file.error ? [failureOf(file.error, text)] : [text.size(file.size), countWords(file, text.t)]
