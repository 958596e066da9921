import { type ReactElement, type ReactNode, useContext, useMemo } from 'react'
import type { Locale, Messages } from './messages.ts'
import { createText, type Text } from './text.ts'
import { TextContext } from './text-context.ts'

export interface LocaleProps {
  /**
   * The language: a locale from `@bucketdrop/react/locales`, or your own. Defaults to that of the nearest
   * `LocaleProvider`, or English.
   */
  locale?: Locale
  /** Replaces individual strings of the locale, such as `{ chooseFiles: 'Add files' }`. */
  messages?: Partial<Messages>
}

type ProviderProps = LocaleProps & { children?: ReactNode }

const ENGLISH = /* @__PURE__ */ createText(undefined)

/**
 * Returns the translated strings and the formatters of the nearest root component or `LocaleProvider`.
 *
 * @example
 * const { t, size } = useText()
 * const label = `${t('chooseFiles')} (${size(5_000_000)})`
 */
export function useText(): Text {
  return useContext(TextContext) ?? ENGLISH
}

/** `useText`, with English that only one feature loads. */
export function useTextWith(english: Partial<Messages>): Text {
  const { locale } = useText()
  return useMemo(() => createText(locale, english), [locale, english])
}

/** `english` adds the strings of one family of parts. */
export function TextProvider({
  locale,
  messages,
  english,
  children,
}: ProviderProps & { english?: Partial<Messages> }): ReactElement {
  const inherited = useText().locale
  const base = locale ?? inherited
  // Compared by content, so that an object written inline does not re-render every row.
  const merged = JSON.stringify(
    messages ? { code: 'en', ...base, messages: { ...base?.messages, ...messages } } : (base ?? null),
  )
  const text = useMemo(() => createText(JSON.parse(merged) ?? undefined, english), [merged, english])
  return <TextContext.Provider value={text}>{children}</TextContext.Provider>
}

/**
 * Sets the language of every Bucketdrop component inside it.
 *
 * @example
 * import { de } from '@bucketdrop/react/locales'
 *
 * <LocaleProvider locale={de}>
 *   <Uploader signer={signer} />
 * </LocaleProvider>
 */
export const LocaleProvider: (props: ProviderProps) => ReactElement = TextProvider

/** The attributes that tell browsers and screen readers a root's language. */
export function useLanguage(locale: Locale | undefined): { lang?: string; dir?: string } {
  const inherited = useText().locale
  const { code, dir } = locale ?? inherited ?? {}
  return { lang: code, dir }
}
