import type { ListedLink } from '@bucketdrop/signing-client'
import type { Text } from '../../i18n/text.ts'

/** The name, between the words that go before and after it. A request without a title has no name, so it goes by when it was made. */
export function nameOf(
  { title, name, fileCount, createdAt, kind }: ListedLink,
  text: Text,
): [string, string, string] {
  const { t, locale } = text
  if (title) return ['', text.name(title.replace(/\s+/g, ' ')), '']
  if (name) {
    const [before = '', after = ''] =
      fileCount > 1 ? t('andMore', { name: '\0', count: fileCount - 1 }).split('\0') : []
    return [before, text.name(name), after]
  }
  const made = createdAt.toLocaleString(locale?.code ?? 'en', {
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
  })
  return ['', `${t(kind === 'request' ? 'uploadLink' : 'shareLink')} · ${made}`, '']
}

function usesOf({ kind, uses, limit, fileCount }: ListedLink, { t }: Text): string {
  const isRequest = kind === 'request'
  if (!limit) return t(isRequest ? 'receivedCount' : 'downloadCount', { count: uses })
  // A download limit counts for each file.
  return t(isRequest ? 'receivedOf' : 'downloadsOf', {
    done: uses,
    count: isRequest ? limit : limit * fileCount,
  })
}

export function factsOf(link: ListedLink, text: Text): string[] {
  const { t } = text
  const life =
    link.status === 'open'
      ? t('expiresIn', { time: text.duration(link.expiresIn, link.expiresIn < 3600 ? 1 : 2) })
      : t(link.status === 'expired' ? 'hasExpired' : 'usedUp')
  const { madeBy, limit, fileCount, hasPassword } = link
  return [
    madeBy && (madeBy.name ? t('byName', { name: text.name(madeBy.name) }) : t('byColleague')),
    life,
    usesOf(link, text),
    limit && fileCount > 1 && t('perFile', { count: limit }),
    hasPassword && t('password'),
  ].filter((fact) => typeof fact === 'string')
}

export const hasReceived = ({ kind, uses }: ListedLink): boolean => kind === 'request' && uses > 0

/** What the user must know before removing a request that has received files. */
export const warningOf = (link: ListedLink, keepsReceived: boolean, { t }: Text): string | undefined =>
  hasReceived(link) ? t(keepsReceived ? 'removeKeepsFiles' : 'removeLosesFiles') : undefined
