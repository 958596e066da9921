import { sharedFilesTexts } from './english-shared-files.ts'
import type { Messages } from './messages.ts'

/** What a zip's button and status say, for components that do not load all of `receiverTexts`. */
export const zipTexts: Partial<Messages> = /* @__PURE__ */ Object.assign({}, sharedFilesTexts, {
  downloadAll: 'Download all',
  zipBlocked: 'The files cannot be saved together here. Download them one by one.',
  tryAgain: 'Try again in a moment.',
})
