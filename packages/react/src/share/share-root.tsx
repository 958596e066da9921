import { createContext, type ReactElement, useContext, useState } from 'react'
import { type Part, type PartProps, part, VISUALLY_HIDDEN } from '../common/part.tsx'
import { restoreStyle } from '../dom/restore-style.ts'
import { managedTexts } from '../i18n/english-managed.ts'
import { shareTexts } from '../i18n/english-share.ts'
import { type LocaleProps, TextProvider, useLanguage, useText } from '../i18n/use-text.tsx'
import type { ShareLinkOptions, ShareLinkState } from './share-link-types.ts'
import { useShareLink } from './use-share-link.ts'

interface ShareContextValue extends ShareLinkState {
  /** Whether `Share.QrCode` is shown. */
  showsQrCode: boolean
  /** Shows or hides `Share.QrCode`. */
  setShowsQrCode(show: boolean): void
}

const ENGLISH = /* @__PURE__ */ Object.assign({}, shareTexts, managedTexts)

export const WAITING_TEXTS = {
  uploads: 'formBusy',
  failures: 'formFailed',
  processing: 'fileProcessing',
} as const

const ShareContext = /* @__PURE__ */ createContext<ShareContextValue | undefined>(undefined)

/** Returns the link's state and actions from the surrounding `Share.Root`. Throws outside one. */
export function useShareContext(): ShareContextValue {
  const context = useContext(ShareContext)
  if (!context) throw new Error('Share parts must be inside <ShareRoot>.')
  return context
}

/** Announces changes to screen readers, but not the countdown. */
function Announcer(): ReactElement {
  const { status, error, copied, received, canCreate, hasEarlier, isRevoked, waitsFor } = useShareContext()
  const text = useText()
  const { t } = text
  let words = status === 'expired' ? t('linkExpired') : status === 'ready' && canCreate ? t('linkReady') : ''
  if (hasEarlier) words = t('earlierLink')
  if (isRevoked) words = t('linkRevoked')
  if (waitsFor && status !== 'ready') words = t(WAITING_TEXTS[waitsFor])
  if (copied) words = t(copied.state === 'copied' ? 'copied' : 'copyByHand')
  if (received) words = t('received', { name: text.name(received.name) })
  return (
    <span ref={restoreStyle} role="status" style={VISUALLY_HIDDEN}>
      {error ? text.error(error) : words}
    </span>
  )
}

type Own = ShareLinkOptions & LocaleProps
/** The props of `Share.Root`. */
export type ShareRootProps = PartProps<'div', Own>

/**
 * Holds a link's state, and provides it to the `Share` parts inside it. It renders nothing if the signer
 * cannot create this kind of link.
 *
 * @example
 * <Share.Root signer={signer} file={file}>
 *   <Share.Lifetime />
 *   <Share.Url />
 *   <Share.Action action="copy" />
 *   <Share.Status />
 * </Share.Root>
 */
export const ShareRoot: Part<'div', Own> = /* @__PURE__ */ part<'div', Own>(
  'ShareRoot',
  'div',
  (props, render) => {
    const {
      signer,
      file,
      files,
      uploader,
      kind,
      presigned,
      maxSize,
      maxTotalSize,
      accept,
      url,
      lifetimes,
      defaultExpiresIn,
      defaultDisposition,
      defaultTitle,
      defaultMessage,
      toPageUrl,
      onLink,
      onReceived,
      locale,
      messages,
      ...rest
    } = props
    const state = useShareLink(props)
    const [showsQrCode, setShowsQrCode] = useState(false)
    const language = useLanguage(locale)
    if (state.status === 'unavailable') return null

    return (
      <TextProvider locale={locale} messages={messages} english={ENGLISH}>
        <ShareContext.Provider value={{ ...state, showsQrCode, setShowsQrCode }}>
          {render(
            {
              ...language,
              'data-root': '',
              'data-state': state.status,
              style: { position: 'relative' },
              extras: <Announcer />,
            },
            rest,
          )}
        </ShareContext.Provider>
      </TextProvider>
    )
  },
)
