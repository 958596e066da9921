// How the endpoint's page and `<SharedFiles>` both count a file's downloads.

import type { SharedFile, WireDownload } from './managed-links.ts'

export type DownloadCount = Pick<SharedFile, 'downloadsLeft' | 'canRepeat'>

export const hasDownload = ({ downloadsLeft, canRepeat }: DownloadCount): boolean =>
  downloadsLeft !== 0 || Boolean(canRepeat)

/** The count after this receiver's download. */
export const countAfter = ({ downloadsLeft }: DownloadCount, { isRepeat }: WireDownload): DownloadCount => {
  const left = downloadsLeft && !isRepeat ? downloadsLeft - 1 : downloadsLeft
  return { downloadsLeft: left, canRepeat: left === 0 }
}

/** What follows a file's size. It is empty if there is no limit. */
export function countWords(
  { downloadsLeft: count, canRepeat }: DownloadCount,
  t: (key: 'downloadsLeft' | 'noDownloadsLeft' | 'canRepeat', values?: { count: number }) => string,
): string {
  if (count === undefined) return ''
  if (count) return ` · ${t('downloadsLeft', { count })}`
  return ` · ${t('noDownloadsLeft')}${canRepeat ? ` · ${t('canRepeat')}` : ''}`
}
