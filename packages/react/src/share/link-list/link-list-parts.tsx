import { type ReactNode, useState } from 'react'
import { OUTSIDE_FORMS } from '../../common/inner-field.ts'
import { contentOf, type Part, part, withContent } from '../../common/part.tsx'
import { useFocusHandover } from '../../common/use-focus-handover.ts'
import { useWindow } from '../../common/use-window.ts'
import { windowedList } from '../../common/windowed-list.tsx'
import { useText } from '../../i18n/use-text.tsx'
import { useLinkListContext } from './link-list-root.tsx'
import { LinkRowProvider, useLinkRow } from './link-row.tsx'
import { factsOf, nameOf, warningOf } from './link-text.ts'

interface ItemsProps {
  /** One `LinkList.Row`, which is repeated for each link. With `asChild`, wrap it in your own list element. */
  children: ReactNode
}

/**
 * The list of links. With more than 50, it scrolls and renders only the visible rows. It renders nothing
 * while empty.
 */
export const LinkListItems: Part<'ul', ItemsProps> = /* @__PURE__ */ part<'ul', ItemsProps>(
  'LinkListItems',
  'ul',
  (props, render) => {
    const { rows: links } = useLinkListContext()
    const [list, setList] = useState<HTMLElement | null>(null)
    const view = useWindow(list, links.length)
    const { t } = useText()
    if (!links.length) return null
    const rows = links.slice(view.start, view.end).map((link, index) => (
      <LinkRowProvider
        key={link.id}
        link={link}
        position={view.isVirtual ? view.start + index + 1 : undefined}
      >
        {contentOf(props)}
      </LinkRowProvider>
    ))
    const { children, ...own } = windowedList(list, view, rows)
    return render({ ...own, ref: setList, 'aria-label': t('links') }, withContent(props, children))
  },
)

/**
 * One link's row. The parts inside it show that link. `data-state` is the link's status or `revoked`, and `data-kind` is
 * `download` or `request`.
 */
export const LinkListRow: Part<'li'> = /* @__PURE__ */ part('LinkListRow', 'li', (props, render) => {
  const { rows: links } = useLinkListContext()
  const row = useLinkRow()
  const ref = useFocusHandover()
  if (!row) return null
  return render(
    {
      ref,
      'data-row': '',
      'data-state': row.isRevoked ? 'revoked' : row.link.status,
      'data-kind': row.link.kind,
      'aria-posinset': row.position,
      'aria-setsize': row.position && links.length,
    },
    props,
  )
})

/**
 * The link's title. Without a title, it shows the first file's name and how many others there are, or when a
 * request was created.
 */
export const LinkListName: Part<'span'> = /* @__PURE__ */ part('LinkListName', 'span', (props, render) => {
  const row = useLinkRow()
  const text = useText()
  if (!row) return null
  const [before, name, after] = nameOf(row.link, text)
  // Separate elements, so that CSS can decide which to shorten in a narrow row.
  const children = [
    before && <span key="before">{before}</span>,
    <bdi key="name">{name}</bdi>,
    after && <span key="after">{after}</span>,
  ]
  return render({ title: before + name + after, children }, props)
})

/** A narrow row wraps between the facts, and not within them. */
const unbroken = (facts: string[]): ReactNode =>
  facts.flatMap((fact, index) => [
    index > 0 && ' · ',
    <span key={fact} style={{ display: 'inline-block', verticalAlign: 'top' }}>
      {fact}
    </span>,
  ])

/**
 * Inside a row, shows the link's expiry and usage, what revoking it would do, or why revoking failed. Outside a row, shows that the list
 * is loading, is empty or failed to load.
 */
export const LinkListStatus: Part<'span'> = /* @__PURE__ */ part(
  'LinkListStatus',
  'span',
  (props, render) => {
    const list = useLinkListContext()
    const row = useLinkRow()
    const text = useText()
    if (row?.isRevoked) return render({ 'data-state': 'revoked', children: text.t('linkRevoked') }, props)
    const warning = row?.isConfirming && warningOf(row.link, list.keepsReceived, text)
    if (warning) return render({ 'data-state': 'warning', children: warning }, props)
    const { error } = row ?? list
    if (error)
      return render(
        { role: row ? undefined : 'alert', 'data-state': 'error', children: text.error(error) },
        props,
      )
    if (row) {
      const words =
        row.copied?.state === 'selected' ? text.t('copyByHand') : unbroken(factsOf(row.link, text))
      return render({ 'data-state': row.link.status, children: words }, props)
    }
    if (list.rows.length) return null
    const isLoading = list.status === 'loading'
    return render(
      { 'data-state': isLoading ? 'loading' : 'empty', children: text.t(isLoading ? 'loading' : 'noLinks') },
      props,
    )
  },
)

/**
 * A read-only input with the row's URL, for copying by hand. It renders only after copying to the clipboard
 * has failed.
 */
export const LinkListUrl: Part<'input'> = /* @__PURE__ */ part('LinkListUrl', 'input', (props, render) => {
  const row = useLinkRow()
  const { t } = useText()
  if (row?.copied?.state !== 'selected') return null
  return render(
    {
      ...OUTSIDE_FORMS,
      ref: row.inputRef,
      readOnly: true,
      dir: 'ltr',
      'aria-label': t(row.link.kind === 'request' ? 'uploadLink' : 'shareLink'),
      value: row.copied.text,
    },
    props,
  )
})
