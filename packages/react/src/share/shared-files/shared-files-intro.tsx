// The parts that say who sends the files, and what they wrote.

import { useState } from 'react'
import { type Part, part } from '../../common/part.tsx'
import { tryOtherCorsMode } from '../../dom/cors-mode.ts'
import { useText } from '../../i18n/use-text.tsx'
import { useSharedFilesContext } from './shared-files-root.tsx'
import { senderLineOf } from './shared-files-text.ts'

/** Shows your app's logo and name. It renders only if the endpoint has a `brand`. */
export const SharedFilesBrand: Part<'div'> = /* @__PURE__ */ part(
  'SharedFilesBrand',
  'div',
  (props, render) => {
    const { name, logoUrl } = useSharedFilesContext().brand ?? {}
    const [broken, setBroken] = useState<string>()
    const logo = logoUrl && logoUrl !== broken && (
      <img
        key="logo"
        src={logoUrl}
        alt=""
        referrerPolicy="no-referrer"
        onError={(event) => tryOtherCorsMode(event.currentTarget) || setBroken(logoUrl)}
      />
    )
    return name || logo ? render({ children: [logo, name] }, props) : null
  },
)

/**
 * Says who sent the files. It renders only if the link has a title, because otherwise `SharedFiles.Title`
 * names the sender.
 */
export const SharedFilesSender: Part<'p'> = /* @__PURE__ */ part(
  'SharedFilesSender',
  'p',
  (props, render) => {
    const state = useSharedFilesContext()
    const words = senderLineOf(state, useText())
    return state.title && words ? render({ children: words }, props) : null
  },
)

/** Shows the sender's message, with its line breaks. It renders nothing if there is no message. */
export const SharedFilesMessage: Part<'p'> = /* @__PURE__ */ part(
  'SharedFilesMessage',
  'p',
  (props, render) => {
    const { message } = useSharedFilesContext()
    return message
      ? render({ dir: 'auto', style: { whiteSpace: 'pre-wrap' }, children: message }, props)
      : null
  },
)
