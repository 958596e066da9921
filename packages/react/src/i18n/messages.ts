import type { ErrorCode } from '@bucketdrop/signing-client'
import type { Message, receiverTexts } from '@bucketdrop/signing-client/internal'
import type { texts } from './english.ts'
import type { cropTexts } from './english-crop.ts'
import type { libraryTexts } from './english-library.ts'
import type { linkListTexts } from './english-link-list.ts'
import type { managedTexts } from './english-managed.ts'
import type { refusalTexts } from './english-refusals.ts'
import type { shareTexts } from './english-share.ts'
import type { sharedFilesTexts } from './english-shared-files.ts'
import type { sourceTexts } from './english-sources.ts'
import type { storedFilesTexts } from './english-stored-files.ts'
import type { trayTexts } from './english-tray.ts'
import type { viewerTexts } from './english-viewer.ts'

type TextKey = keyof typeof texts | keyof typeof shareTexts

/** Apps type their own locales as `Messages`, so each new string must be optional. */
type OptionalKey =
  | 'duplicate'
  | keyof typeof refusalTexts
  | 'reorder'
  | 'reorderHelp'
  | 'position'
  | 'receipt_expired'
  | 'quota_exceeded'
  | 'inTotal'
  | 'roomLeft'
  | 'link_closed'
  | 'link_used_up'
  | 'wrong_password'
  | Extract<ErrorCode, `image_${string}`>
  | 'imageFormat'
  | 'imageColors'
  | 'view'
  | keyof typeof viewerTexts
  | 'shareAll'
  | 'requestFull'
  | keyof typeof managedTexts
  | keyof typeof linkListTexts
  | keyof typeof sharedFilesTexts
  | keyof typeof receiverTexts
  | 'cropping'
  | 'processing'
  | 'fileProcessing'
  | 'rateWait'
  | keyof typeof cropTexts
  | keyof typeof sourceTexts
  | 'addPhotos'
  | 'attachFiles'
  | keyof typeof libraryTexts
  | keyof typeof trayTexts
  | keyof typeof storedFilesTexts

/** Every string that the components show, by key. An error message's key is its error code. */
export type Messages = Record<Exclude<TextKey | ErrorCode, OptionalKey>, Message> &
  Partial<Record<OptionalKey, Message>>

/** A language for the components. Import one from `@bucketdrop/react/locales`, or write your own. */
export interface Locale {
  /**
   * A BCP 47 language tag, such as `de`. It selects the plural rules and the formats of numbers, sizes and
   * times.
   */
  code: string
  /** The writing direction. By default it is inherited from the page. */
  dir?: 'ltr' | 'rtl'
  /** The translated strings. A missing string is shown in English. */
  messages: Partial<Messages>
}
