import type { libraryTexts } from '../i18n/english-library.ts'
import type { Messages as SharedMessages } from '../i18n/messages.ts'
import type { Text as SharedText } from '../i18n/text.ts'
import { useText as useSharedText } from '../i18n/use-text.tsx'

export type Messages = SharedMessages & typeof libraryTexts

export interface Text extends SharedText {
  t(key: keyof Messages, values?: Record<string, string | number>): string
}

/** `useText`, with the keys that the library's root adds. */
export const useText = useSharedText as () => Text
