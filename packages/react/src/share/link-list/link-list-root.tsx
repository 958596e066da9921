import type { ListedLink, Signer } from '@bucketdrop/signing-client'
import { createContext, useContext, useState } from 'react'
import { type Part, type PartProps, part, VISUALLY_HIDDEN } from '../../common/part.tsx'
import { restoreStyle } from '../../dom/restore-style.ts'
import { linkListTexts } from '../../i18n/english-link-list.ts'
import { managedTexts } from '../../i18n/english-managed.ts'
import { shareTexts } from '../../i18n/english-share.ts'
import { sharedFilesTexts } from '../../i18n/english-shared-files.ts'
import { type LocaleProps, TextProvider, useLanguage } from '../../i18n/use-text.tsx'
import { type LinkListOptions, type LinkListState, useLinkList } from './use-link-list.ts'

interface Own extends LinkListOptions, LocaleProps {
  /**
   * Changes a link's URL before it is copied, for example to point to your own page that shows
   * `<SharedFiles>`.
   */
  toPageUrl?: (url: string, link: ListedLink) => string
}

/** The props of `LinkList.Root`. */
export type LinkListRootProps = PartProps<'div', Own>

interface LinkListContextValue extends LinkListState {
  signer: Signer
  urlOf(link: ListedLink): string
  /** Says this to screen readers. */
  announce(words: string): void
}

const ENGLISH = /* @__PURE__ */ Object.assign({}, sharedFilesTexts, shareTexts, managedTexts, linkListTexts)

const LinkListContext = /* @__PURE__ */ createContext<LinkListContextValue | undefined>(undefined)

export function useLinkListContext(): LinkListContextValue {
  const context = useContext(LinkListContext)
  if (!context) throw new Error('The parts of a link list must be inside <LinkListRoot>.')
  return context
}

/**
 * Loads the user's managed links, and provides them to the `LinkList` parts inside it. It renders nothing if
 * the endpoint has no managed links.
 */
export const LinkListRoot: Part<'div', Own> = /* @__PURE__ */ part<'div', Own>(
  'LinkListRoot',
  'div',
  ({ signer, toPageUrl, locale, messages, ...rest }, render) => {
    const state = useLinkList({ signer })
    const language = useLanguage(locale)
    const [announcement, setAnnouncement] = useState({ count: 0, words: '' })
    if (state.status === 'unavailable') return null

    const context: LinkListContextValue = {
      ...state,
      signer,
      urlOf: (link) => toPageUrl?.(link.url, link) ?? link.url,
      announce: (words) => setAnnouncement(({ count }) => ({ count: count + 1, words })),
    }
    const extras = (
      <span ref={restoreStyle} role="status" style={VISUALLY_HIDDEN}>
        {/* A new node, so that the same words are said again. */}
        <span key={announcement.count}>{announcement.words}</span>
      </span>
    )
    return (
      <TextProvider locale={locale} messages={messages} english={ENGLISH}>
        <LinkListContext.Provider value={context}>
          {render(
            {
              ...language,
              'data-root': '',
              'data-state': state.status,
              style: { position: 'relative' },
              extras,
            },
            rest,
          )}
        </LinkListContext.Provider>
      </TextProvider>
    )
  },
)
