import type { LibraryQuery } from '@bucketdrop/signing-client'
import { FILE_KINDS, MAX_SEARCH_LENGTH } from '@bucketdrop/signing-client/internal'
import { type ReactElement, useCallback, useEffect, useRef, useState } from 'react'
import { type Part, part } from '../common/part.tsx'
import { useText } from '../i18n/use-text.tsx'
import { ACTION_WORDS, type ActionName, actionFor } from './actions.ts'
import { useLibraryContext } from './library-context.ts'
import { useDropFolder } from './use-drop-folder.ts'

const TYPING_MS = 200
const KIND_WORDS = {
  image: 'images',
  video: 'videos',
  audio: 'audio',
  document: 'documents',
  archive: 'archives',
} as const

/** A field that searches the names in every folder as the user types. */
export const FileLibrarySearch: Part<'input'> = /* @__PURE__ */ part(
  'FileLibrarySearch',
  'input',
  (props, render) => {
    const { query, setQuery } = useLibraryContext()
    const { t } = useText()
    const [typed, setTyped] = useState('')
    const timer = useRef<ReturnType<typeof setTimeout>>(undefined)
    // biome-ignore lint/correctness/useExhaustiveDependencies: opening a folder ends the search
    useEffect(() => {
      const search = query.search ?? ''
      // What the user is still typing is newer.
      if (!timer.current) setTyped((last) => (last.trim() === search ? last : search))
    }, [query.search, query.folder])
    useEffect(() => () => clearTimeout(timer.current), [])
    function search(words: string, waitMs: number): void {
      setTyped(words)
      clearTimeout(timer.current)
      timer.current = setTimeout(() => {
        timer.current = undefined
        setQuery({ search: words })
      }, waitMs)
    }
    return render(
      {
        type: 'search',
        value: typed,
        maxLength: MAX_SEARCH_LENGTH,
        placeholder: t('searchFiles'),
        'aria-label': t('searchFiles'),
        onChange: ({ target }) => search(target.value, target.value ? TYPING_MS : 0),
        onKeyDown(event) {
          if (event.key !== 'Enter') return
          // It would submit a form around the library.
          event.preventDefault()
          search(typed, 0)
        },
      },
      props,
    )
  },
)

/** A select that filters the files by their kind. */
export const FileLibraryKind: Part<'select'> = /* @__PURE__ */ part(
  'FileLibraryKind',
  'select',
  (props, render) => {
    const { query, setQuery } = useLibraryContext()
    const { t } = useText()
    const children = ['' as const, ...FILE_KINDS].map((kind) => (
      <option key={kind} value={kind}>
        {t(kind ? KIND_WORDS[kind] : 'allKinds')}
      </option>
    ))
    return render(
      {
        value: query.kind ?? '',
        'aria-label': t('kindFilter'),
        onChange: ({ target }) => setQuery({ kind: (target.value || undefined) as LibraryQuery['kind'] }),
        children,
      },
      props,
    )
  },
)

interface SortProps {
  /** What to sort by. */
  by: NonNullable<LibraryQuery['sort']>
}

/** A button that sorts by one field, or reverses that order. While it applies, `data-order` says the direction. */
export const FileLibrarySort: Part<'button', SortProps> = /* @__PURE__ */ part<'button', SortProps>(
  'FileLibrarySort',
  'button',
  ({ by, ...rest }, render) => {
    const { query, setQuery } = useLibraryContext()
    const { t } = useText()
    const order = query.sort === by ? (query.descending ? 'descending' : 'ascending') : undefined
    const label = t(`${by}Column`)
    return render(
      {
        type: 'button',
        'aria-pressed': Boolean(order),
        'aria-label': order && `${label}, ${t(order)}`,
        'data-by': by,
        'data-order': order,
        // The newest and the largest are what people look for.
        onClick: () => setQuery({ sort: by, descending: order ? !query.descending : by !== 'name' }),
        children: label,
      },
      rest,
    )
  },
)

function Crumb({ id, name }: { id: string | undefined; name: string }): ReactElement {
  const { query, openFolder } = useLibraryContext()
  const isCurrent = id === query.folder && !query.search
  return (
    <li>
      <button
        {...useDropFolder(id ?? null)}
        type="button"
        title={name}
        aria-current={isCurrent ? 'location' : undefined}
        onClick={() => openFolder(id)}
      >
        <bdi>{name}</bdi>
      </button>
    </li>
  )
}

/** The folders from the top to the open one, as a list of buttons. Entries and files can be dropped on each. */
export const FileLibraryBreadcrumbs: Part<'nav'> = /* @__PURE__ */ part(
  'FileLibraryBreadcrumbs',
  'nav',
  (props, render) => {
    const { path, query } = useLibraryContext()
    const { t, name } = useText()
    // A long path scrolls, and shows its end.
    // biome-ignore lint/correctness/useExhaustiveDependencies: a new path is a new end
    const ref = useCallback(
      (list: HTMLElement | null) => {
        if (list) list.scrollLeft = (getComputedStyle(list).direction === 'rtl' ? -1 : 1) * list.scrollWidth
      },
      [path, query.search],
    )
    const children = (
      <ol ref={ref}>
        <Crumb id={undefined} name={t('filesLabel')} />
        {query.search ? (
          <li aria-current="location">
            <span>{t('searchResults')}</span>
          </li>
        ) : (
          path.map((folder) => <Crumb key={folder.id} id={folder.id} name={name(folder.name)} />)
        )}
      </ol>
    )
    return render({ 'aria-label': t('folderPath'), children }, props)
  },
)

/** A checkbox that selects all entries that are loaded, or none if any are selected. */
export const FileLibrarySelectAll: Part<'input'> = /* @__PURE__ */ part(
  'FileLibrarySelectAll',
  'input',
  (props, render) => {
    const { entries, selected, select, isSelectable, hasMore, picker } = useLibraryContext()
    const { t } = useText()
    const count = entries.filter(isSelectable).length
    const isMixed = selected.length > 0 && (hasMore || selected.length < count)
    const ref = useCallback(
      (box: HTMLInputElement | null) => {
        if (box) box.indeterminate = isMixed
      },
      [isMixed],
    )
    if (picker?.maxFiles === 1) return null
    return render(
      {
        ref,
        type: 'checkbox',
        'aria-label': t('selectAll'),
        disabled: !count,
        checked: selected.length > 0 && !isMixed,
        onChange: () => select(selected.length ? [] : entries.map(({ id }) => id)),
      },
      props,
    )
  },
)

interface ActionProps {
  /** What the button does. All but `upload`, `uploadFolder` and `newFolder` act on the selection. */
  action: ActionName
}

/** A button for one action. It renders nothing where the action does not apply, but `pick` is then disabled. */
export const FileLibraryAction: Part<'button', ActionProps> = /* @__PURE__ */ part<'button', ActionProps>(
  'FileLibraryAction',
  'button',
  ({ action, ...rest }, render) => {
    const context = useLibraryContext()
    const text = useText()
    const run = actionFor(action, context, text)
    if (!run && !(action === 'pick' && context.picker)) return null
    const label = text.t(ACTION_WORDS[action])
    return render(
      {
        type: 'button',
        'data-action': action,
        'aria-label': label,
        disabled: !run,
        onClick: run,
        children: label,
      },
      rest,
    )
  },
)
