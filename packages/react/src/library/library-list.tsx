import { type FocusEvent, type KeyboardEvent, useEffect, useLayoutEffect, useRef, useState } from 'react'
import { contentOf, type Part, part, withContent } from '../common/part.tsx'
import { measure, useWindow } from '../common/use-window.ts'
import { windowedList } from '../common/windowed-list.tsx'
import { rootOf } from '../dom/owner.ts'
import { useText } from '../i18n/use-text.tsx'
import { actionFor } from './actions.ts'
import { EntryContext, useLibraryContext } from './library-context.ts'

/** The next page is asked for when this few entries are left below the view. */
const LOAD_AHEAD = 40

const rowAt = (list: HTMLElement, index: number): HTMLElement | null =>
  list.querySelector(`:scope > [aria-rowindex="${index + 1}"]`)

const isOneLine = (list: HTMLElement): boolean => rowAt(list, 1)?.offsetLeft !== rowAt(list, 0)?.offsetLeft

/** Brings a row that may not be rendered into view. */
function scrollTo(list: HTMLElement, index: number): void {
  const layout = measure(list)
  if (rowAt(list, index) || !layout) return
  list.scrollTop = Math.floor(index / layout.columns) * layout.pitch
  list.dispatchEvent(new Event('scroll'))
}

/**
 * The entries, as an ARIA grid. It renders its children once for each entry that is in view, and loads more as the
 * user scrolls. Give it a height, and rows of one height.
 */
export const FileLibraryList: Part<'div'> = /* @__PURE__ */ part(
  'FileLibraryList',
  'div',
  (props, render) => {
    const context = useLibraryContext()
    const { entries, selection, selected, status, hasMore, loadMore, query, picker, overlay, deletion } =
      context
    const text = useText()
    const [list, setList] = useState<HTMLElement | null>(null)
    const window = useWindow(list, entries.length)
    const { start, end } = window
    const [active, setActive] = useState<{ id?: string; index: number }>({ index: 0 })
    const wantsFocus = useRef(false)
    /** The element that had the focus last. If it is removed, the list takes the focus, and the page does not. */
    const focused = useRef<Element>(undefined)

    const found = entries.findIndex(({ id }) => id === active.id)
    const activeIndex = found < 0 ? Math.min(active.index, entries.length - 1) : found
    const tabStop = activeIndex >= start && activeIndex < end ? activeIndex : start

    useEffect(() => {
      if (hasMore && status === 'ready' && end >= entries.length - LOAD_AHEAD) loadMore()
    }, [hasMore, status, end, entries, loadMore])

    // biome-ignore lint/correctness/useExhaustiveDependencies: each query starts at its first entry
    useLayoutEffect(() => {
      if (list) list.scrollTop = 0
      wantsFocus.current = false
      setActive({ index: 0 })
    }, [list, JSON.stringify(query)])

    // New uploads and folders are listed first, where the user should see them.
    const isAdding = entries[0]?.kind === 'upload' || overlay?.type === 'newFolder'
    useEffect(() => {
      if (list && isAdding) list.scrollTop = 0
    }, [list, isAdding])

    useEffect(() => {
      const root = list?.closest('[data-root]')
      const note = ({ target }: Event): void => {
        focused.current = target as Element
      }
      root?.addEventListener('focusin', note)
      return () => root?.removeEventListener('focusin', note)
    }, [list])

    useEffect(() => {
      if (!list || overlay || deletion?.status === 'confirming') return
      const now = rootOf(list).activeElement
      const isLost = focused.current?.isConnected === false && (!now || now === list.ownerDocument.body)
      if (!wantsFocus.current && !isLost && now !== list) return
      const row = rowAt(list, activeIndex)
      if (row) row.focus({ preventScroll: !wantsFocus.current })
      else if (wantsFocus.current && activeIndex >= 0) scrollTo(list, activeIndex)
      else if (isLost) list.focus({ preventScroll: true })
      if (row) wantsFocus.current = false
    })

    function onKeyDown(event: KeyboardEvent): void {
      const entry = entries[activeIndex]
      const target = event.target as Element
      if (!list || !entry) return
      const isOnRow = target.hasAttribute('data-row')
      const subjects = selection.selected.has(entry.id)
        ? selected
        : context.isSelectable(entry)
          ? [entry]
          : []
      const remove = actionFor('delete', context, text, subjects)
      const run = {
        Enter: isOnRow && (() => context.open(entry)),
        ' ': isOnRow && (() => selection.toggle(entry.id, event)),
        F2: actionFor('rename', context, text, subjects),
        Delete: remove,
        Backspace: event.metaKey && remove,
      }[event.key]
      if (run) {
        event.preventDefault()
        // A key that is held down must not go on to the next entry.
        if (!event.repeat) run()
        return
      }
      const to = selection.keyDown(
        entry.id,
        event,
        measure(list)?.columns ?? (isOneLine(list) ? entries.length : 1),
      )
      const index = entries.findIndex(({ id }) => id === to)
      if (index < 0) return
      wantsFocus.current = true
      setActive({ id: to, index })
    }

    const rows = entries.slice(start, end).map((entry, offset) => (
      <EntryContext.Provider
        key={entry.id}
        value={{ entry, index: start + offset, isActive: start + offset === tabStop }}
      >
        {contentOf(props)}
      </EntryContext.Provider>
    ))
    const { children, style } = windowedList(list, window, rows)
    const grid = {
      role: 'grid',
      'aria-multiselectable': picker?.maxFiles !== 1,
      'aria-rowcount': hasMore ? -1 : entries.length,
    }
    return render(
      {
        ...(entries.length ? grid : { role: 'group' }),
        ref: setList,
        tabIndex: -1,
        style,
        'aria-label': text.t('filesLabel'),
        'aria-busy': status === 'loading',
        onKeyDown,
        onFocus({ target }: FocusEvent) {
          const index = Number(target.closest('[aria-rowindex]')?.getAttribute('aria-rowindex')) - 1
          if (index >= 0) setActive({ id: entries[index]?.id, index })
        },
        onClick: ({ target, currentTarget }) => target === currentTarget && !picker && selection.set([]),
      },
      withContent(props, children),
    )
  },
)
