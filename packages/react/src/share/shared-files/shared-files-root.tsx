import { receiverTexts } from '@bucketdrop/signing-client/internal'
import { createContext, type ReactElement, useContext, useState } from 'react'
import { type Part, type PartProps, part, VISUALLY_HIDDEN } from '../../common/part.tsx'
import { restoreStyle } from '../../dom/restore-style.ts'
import { sharedFilesTexts } from '../../i18n/english-shared-files.ts'
import { type LocaleProps, TextProvider, useLanguage, useText } from '../../i18n/use-text.tsx'
import { zipNoteOf } from '../../zip/zip-text.ts'
import { brandColors } from './brand.ts'
import { fileNoteOf, noteOf, titleOf } from './shared-files-text.ts'
import { type SharedFilesOptions, type SharedFilesState, useSharedFiles } from './use-shared-files.ts'

interface SharedFilesContextValue extends SharedFilesState {
  /** The password that the user has typed so far. */
  password: string
  /** Sets `password`. */
  setPassword(password: string): void
  /** Tries to unlock the link with `password`. */
  submitPassword(): void
  /** Goes to the upload page of a link that asks for files. */
  openUploadPage(): void
}

const ENGLISH = /* @__PURE__ */ Object.assign({}, receiverTexts, sharedFilesTexts)

const SharedFilesContext = /* @__PURE__ */ createContext<SharedFilesContextValue | undefined>(undefined)

/** Returns the link's state and actions from the surrounding `SharedFiles.Root`. Throws outside one. */
export function useSharedFilesContext(): SharedFilesContextValue {
  const context = useContext(SharedFilesContext)
  if (!context) throw new Error('The parts of shared files must be inside <SharedFilesRoot>.')
  return context
}

/** Announces results to screen readers, but not progress. */
function Announcer(): ReactElement {
  const state = useSharedFilesContext()
  const { status, error, files, zip } = state
  const text = useText()
  const failed = files.find((file) => file.error)
  let words = status === 'locked' && error ? noteOf(state, text) : titleOf(state, text)
  if (failed) words = fileNoteOf(failed, text)[0]
  else if (status === 'open' && zip && zip.status !== 'saving') words = zipNoteOf(zip, text)
  return (
    <span ref={restoreStyle} role="status" style={VISUALLY_HIDDEN}>
      {words}
    </span>
  )
}

type Own = SharedFilesOptions & LocaleProps
/** The props of `SharedFiles.Root`. */
export type SharedFilesRootProps = PartProps<'div', Own>

/** Opens a managed link, and provides its files to the `SharedFiles` parts inside it. */
export const SharedFilesRoot: Part<'div', Own> = /* @__PURE__ */ part<'div', Own>(
  'SharedFilesRoot',
  'div',
  ({ url, zipName, fetch, locale, messages, ...rest }, render) => {
    const state = useSharedFiles({ url, zipName, fetch })
    // Stored with its URL, so that a password is never sent to a different link.
    const [typed, setTyped] = useState({ url, password: '' })
    const password = typed.url === url ? typed.password : ''
    const context: SharedFilesContextValue = {
      ...state,
      password,
      setPassword: (value) => setTyped({ url, password: value }),
      // Password attempts are limited, so do not spend one on an empty field or a second press.
      submitPassword: () => void (password && !state.isUnlocking && state.unlock(password)),
      // At a request's own URL, the endpoint serves the upload page or redirects to the app's.
      openUploadPage: () => location.assign(url),
    }
    const own = {
      ...useLanguage(locale),
      'data-root': '',
      'data-state': state.status,
      'data-branded': state.brand?.color && '',
      style: { position: 'relative', ...brandColors(state.brand?.color) } as const,
      extras: <Announcer />,
    }
    return (
      <TextProvider locale={locale} messages={messages} english={ENGLISH}>
        <SharedFilesContext.Provider value={context}>{render(own, rest)}</SharedFilesContext.Provider>
      </TextProvider>
    )
  },
)
