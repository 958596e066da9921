import { viewerTexts } from '../i18n/english-viewer.ts'
import type { Text } from '../i18n/text.ts'
import { useTextWith } from '../i18n/use-text.tsx'

const ENGLISH = /* @__PURE__ */ Object.assign({ password: 'Password', unlock: 'Continue' }, viewerTexts)

export const usePdfText = (): Text => useTextWith(ENGLISH)
