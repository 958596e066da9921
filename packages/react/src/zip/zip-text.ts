import type { BucketdropError } from '@bucketdrop/signing-client'
import type { Text } from '../i18n/text.ts'
import { isBlocked } from './cors-check.ts'
import type { ZipState } from './use-zip.ts'

/** The standard error messages mention uploads, so downloads use these instead. */
export function failureOf(error: Error, { t }: Text): string {
  const { code } = error as BucketdropError
  if (code === 'not_found' || code === 'link_used_up' || code === 'wrong_password') return t(code)
  return t(code === 'network' || code === 'signer_unreachable' ? 'network' : 'tryAgain')
}

export function zipNoteOf({ status, bytesSaved, size, error, leftOut }: ZipState, text: Text): string {
  const { t } = text
  if ((error as BucketdropError | undefined)?.code === 'file_too_large') return t('zipTooLarge')
  if (isBlocked(error)) return t('zipBlocked')
  if (error) return `${t('zipFailed')} ${failureOf(error, text)}`
  if (leftOut?.length) return t('zipIncomplete', { names: leftOut.map((each) => text.name(each)).join(', ') })
  return status === 'saved'
    ? t('zipReady')
    : t('amount', { sent: text.size(bytesSaved), size: text.size(size) })
}
