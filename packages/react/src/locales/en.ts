import { receiverTexts } from '@bucketdrop/signing-client/internal'
import { errors, texts } from '../i18n/english.ts'
import { cropTexts } from '../i18n/english-crop.ts'
import { libraryTexts } from '../i18n/english-library.ts'
import { linkListTexts } from '../i18n/english-link-list.ts'
import { managedTexts } from '../i18n/english-managed.ts'
import { refusalTexts } from '../i18n/english-refusals.ts'
import { shareTexts } from '../i18n/english-share.ts'
import { sharedFilesTexts } from '../i18n/english-shared-files.ts'
import { sourceTexts } from '../i18n/english-sources.ts'
import { storedFilesTexts } from '../i18n/english-stored-files.ts'
import { trayTexts } from '../i18n/english-tray.ts'
import { viewerTexts } from '../i18n/english-viewer.ts'
import type { Locale } from '../i18n/messages.ts'

/** The components' text in English. Pass it as the `locale` prop. */
export const en: Locale = {
  code: 'en',
  dir: 'ltr',
  messages: {
    ...texts,
    ...refusalTexts,
    ...shareTexts,
    ...managedTexts,
    ...linkListTexts,
    ...sharedFilesTexts,
    ...receiverTexts,
    ...viewerTexts,
    ...cropTexts,
    ...sourceTexts,
    ...libraryTexts,
    ...trayTexts,
    ...storedFilesTexts,
    ...errors,
  },
}
