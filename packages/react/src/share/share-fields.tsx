import type { Disposition } from '@bucketdrop/signing-client'
import { innerField, onEnter } from '../common/inner-field.ts'
import { type Part, part } from '../common/part.tsx'
import { useText } from '../i18n/use-text.tsx'
import { useShareContext } from './share-root.tsx'

const LIMITS = [1, 2, 3, 5, 10, 25, 100]

/** A select for how long the link works. It offers only lifetimes that the endpoint and the store allow. */
export const ShareLifetime: Part<'select'> = /* @__PURE__ */ part(
  'ShareLifetime',
  'select',
  (props, render) => {
    const { canCreate, lifetimes, expiresIn, setExpiresIn } = useShareContext()
    const { t, duration } = useText()
    if (!canCreate) return null
    const children = lifetimes.map((seconds) => (
      <option key={seconds} value={seconds}>
        {duration(seconds, 2, 'long')}
      </option>
    ))
    return render(
      {
        'aria-label': t('lifetime'),
        value: expiresIn,
        ...innerField((value) => setExpiresIn(Number(value))),
        children,
      },
      props,
    )
  },
)

/**
 * A select for whether the link downloads the file or displays it. It renders only for presigned download
 * links.
 */
export const ShareDisposition: Part<'select'> = /* @__PURE__ */ part(
  'ShareDisposition',
  'select',
  (props, render) => {
    const { canCreate, isManaged, kind, disposition, setDisposition } = useShareContext()
    const { t } = useText()
    if (!canCreate || isManaged || kind === 'upload') return null
    const children = (['attachment', 'inline'] as const).map((value) => (
      <option key={value} value={value}>
        {t(value)}
      </option>
    ))
    return render(
      {
        'aria-label': t('disposition'),
        value: disposition,
        ...innerField((value) => setDisposition(value as Disposition)),
        children,
      },
      props,
    )
  },
)

/** An input for the link's password. It renders only for managed download links. */
export const SharePassword: Part<'input'> = /* @__PURE__ */ part(
  'SharePassword',
  'input',
  (props, render) => {
    const { isManaged, kind, status, password, setPassword, hasEarlier, create } = useShareContext()
    const { t } = useText()
    if (!isManaged || kind === 'upload') return null
    return render(
      {
        // Not masked: the user has to pass the password on, and a browser would autofill a masked field with
        // their own.
        type: 'text',
        autoComplete: 'off',
        autoCapitalize: 'none',
        autoCorrect: 'off',
        spellCheck: false,
        'aria-label': t('password'),
        placeholder: t('noPassword'),
        value: password,
        ...innerField(setPassword),
        // If there is an earlier link, the user must choose with the buttons whether to replace it.
        onKeyDown: onEnter(() => status !== 'ready' && !hasEarlier && create()),
      },
      props,
    )
  },
)

/**
 * A select for how many times each file may be downloaded, or how many files a request accepts. It renders
 * only for managed links that support limits.
 */
export const ShareLimit: Part<'select'> = /* @__PURE__ */ part('ShareLimit', 'select', (props, render) => {
  const { canLimit, kind, limit, setLimit } = useShareContext()
  const { t, locale } = useText()
  if (!canLimit) return null
  const children = [...new Set([0, ...LIMITS, limit ?? 0])]
    .sort((a, b) => a - b)
    .map((count) => (
      <option key={count} value={count}>
        {count ? count.toLocaleString(locale?.code ?? 'en') : t('noLimit')}
      </option>
    ))
  return render(
    {
      'aria-label': t(kind === 'upload' ? 'fileLimit' : 'downloadLimit'),
      value: limit ?? 0,
      ...innerField((value) => setLimit(Number(value) || undefined)),
      children,
    },
    props,
  )
})

/** An input for the link's title. It renders only for managed links. */
export const ShareTitle: Part<'input'> = /* @__PURE__ */ part('ShareTitle', 'input', (props, render) => {
  const { canAddNote, title, setTitle, status, hasEarlier, create } = useShareContext()
  const { t } = useText()
  if (!canAddNote) return null
  return render(
    {
      type: 'text',
      autoComplete: 'off',
      dir: title ? 'auto' : undefined,
      maxLength: 200,
      'aria-label': t('linkTitle'),
      value: title,
      ...innerField(setTitle),
      onKeyDown: onEnter(() => status !== 'ready' && !hasEarlier && create()),
    },
    props,
  )
})

/** A text area for a message to the recipient. It renders only for managed links. */
export const ShareMessage: Part<'textarea'> = /* @__PURE__ */ part(
  'ShareMessage',
  'textarea',
  (props, render) => {
    const { canAddNote, message, setMessage } = useShareContext()
    const { t } = useText()
    if (!canAddNote) return null
    return render(
      {
        rows: 3,
        dir: message ? 'auto' : undefined,
        maxLength: 2000,
        'aria-label': t('linkMessage'),
        value: message,
        ...innerField(setMessage),
        // Enter starts a new line here, so a surrounding dialog must not treat it as OK.
        onKeyDown: (event) => event.key === 'Enter' && event.stopPropagation(),
      },
      props,
    )
  },
)
