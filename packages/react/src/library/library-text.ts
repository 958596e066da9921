import { BucketdropError } from '@bucketdrop/signing-client'
import type { UploadItem } from '@bucketdrop/uploader'
import { noteOf } from '../common/file-status.ts'
import { libraryTexts } from '../i18n/english-library.ts'
import { storedFilesTexts } from '../i18n/english-stored-files.ts'
import { zipTexts } from '../i18n/english-zip.ts'
import type { Messages } from '../i18n/messages.ts'
import type { Text } from '../i18n/text.ts'
import { fileErrorText } from '../upload-parts/type-text.ts'
import { asError } from './calls.ts'
import { isReady, type LibraryEntry } from './entries.ts'

export const ENGLISH: Partial<Messages> = /* @__PURE__ */ Object.assign(
  {},
  storedFilesTexts,
  zipTexts,
  libraryTexts,
  {
    download: 'Download',
    andMore: '{name} and {count} more',
  },
)

/** As in "a.txt and 2 more". The marks keep a name's own direction from reordering the sentence. */
export function namesOf({ t, name }: Text, entries: readonly LibraryEntry[]): string {
  const first = `\u2068${name(entries[0]?.name ?? '')}\u2069`
  return entries.length > 1 ? t('andMore', { name: first, count: entries.length - 1 }) : first
}

export const problemText = (text: Text, cause: unknown): string =>
  cause instanceof BucketdropError && cause.code === 'key_taken'
    ? text.t('folderNameTaken')
    : text.error(asError(cause))

export function summaryOf(text: Text, entry: LibraryEntry, upload: UploadItem | undefined): string {
  const { t, size } = text
  if (upload?.error && upload.status !== 'retrying') return fileErrorText(text, upload.error)
  if (upload?.status === 'uploading')
    return t('amount', { sent: size(upload.bytesUploaded), size: size(upload.size) })
  if (upload) return t(noteOf(upload) ?? upload.status)
  if (entry.kind !== 'file') return t('folder')
  if (entry.file.status === 'rejected') return entry.file.reason || t('rejected')
  return isReady(entry.file) ? size(entry.file.size) : t('fileProcessing')
}

/** The time for today, and otherwise the date. */
export function dateText({ locale }: Text, iso: string): string {
  const date = new Date(iso)
  const isToday = date.toDateString() === new Date().toDateString()
  return date.toLocaleString(locale?.code ?? 'en', isToday ? { timeStyle: 'short' } : { dateStyle: 'medium' })
}
