import { forwardRef, type KeyboardEvent, useEffect, useMemo, useRef, useState } from 'react'
import { flag, type Part, type PartProps, part } from '../common/part.tsx'
import { type LocaleProps, TextProvider, useLanguage, useText } from '../i18n/use-text.tsx'
import { storedItems } from '../stored-files/stored-items.ts'
import { readInput } from '../upload-hooks/read-files.ts'
import { useDrops } from '../upload-hooks/use-drop-target.ts'
import { RowContext, UploadContext } from '../upload-parts/upload-context.ts'
import { ListSourceContext, type ViewerSource } from '../viewer/viewer-source.ts'
import { filesAmong, isReady, type LibraryEntry } from './entries.ts'
import { LibraryContext, type LibraryContextValue, type Notice, type Overlay } from './library-context.ts'
import { ENGLISH, problemText } from './library-text.ts'
import type { FileLibraryOptions } from './library-types.ts'
import { useLibrary } from './use-file-library.ts'

type Own = FileLibraryOptions & LocaleProps
export type FileLibraryRootProps = PartProps<'div', Own>

const NOTICE_MS = 6000

// New entries come through the context, so there is nothing to listen to.
const subscribe = () => () => {}

function useViewerSourceOf({ signer }: FileLibraryOptions, entries: readonly LibraryEntry[]): ViewerSource {
  const [viewing, view] = useState<string>()
  return useMemo(() => {
    const files = viewing ? filesAmong(entries).filter(isReady) : []
    const items = storedItems(files).map((item) => ({ ...item, id: item.result.id as string }))
    return {
      signer,
      givesUrls: true,
      usesPermanentUrls: true,
      getItems: () => items,
      subscribe,
      viewing,
      view,
    }
  }, [signer, entries, viewing])
}

const isUndo = ({ key, code, ctrlKey, metaKey, shiftKey, target }: KeyboardEvent): boolean =>
  (ctrlKey || metaKey) &&
  !shiftKey &&
  (/^[a-z]$/i.test(key) ? /z/i.test(key) : code === 'KeyZ') &&
  !(target as Element).matches('input:not([type="checkbox"]), textarea')

/** Inside the root's `TextProvider`, so that its notices are in the root's language. */
const Provider = /* @__PURE__ */ part<'div', { options: FileLibraryOptions }>(
  'FileLibraryProvider',
  'div',
  ({ options, ...rest }, render) => {
    const { signer, onPick, readOnly, accept, maxFiles = Number.POSITIVE_INFINITY } = options
    const text = useText()
    const { state, selection } = useLibrary(options)
    const source = useViewerSourceOf(options, state.entries)
    const [root, setRoot] = useState<HTMLElement | null>(null)
    const [overlay, setOverlay] = useState<Overlay>()
    const [notice, setNotice] = useState<Notice>()
    const [dropFolder, setDropFolder] = useState<string | null>()
    const input = useRef<HTMLInputElement>(null)
    const dragged = useRef<readonly LibraryEntry[]>(undefined)
    const canChange = !readOnly && !onPick
    const isOver = useDrops(root, canChange ? root : null, (files) => state.upload(files, dropFolder))

    const { deleteError } = state
    useEffect(() => {
      if (deleteError) setNotice({ words: text.error(deleteError), isError: true })
    }, [deleteError, text])
    useEffect(() => {
      const timer = notice && !notice.isError ? setTimeout(() => setNotice(undefined), NOTICE_MS) : undefined
      return () => clearTimeout(timer)
    }, [notice])

    const context: LibraryContextValue = {
      ...state,
      ...{
        signer,
        selection,
        canChange,
        overlay,
        setOverlay,
        notice,
        setNotice,
        dropFolder,
        setDropFolder,
        dragged,
      },
      picker: onPick && { maxFiles, pick: onPick },
      report(work) {
        setNotice(undefined)
        work.catch((error) => setNotice({ words: problemText(text, error), isError: true }))
      },
      open(entry) {
        if (entry.kind === 'folder') state.openFolder(entry.id)
        if (entry.kind !== 'file' || !isReady(entry.file)) return
        if (!onPick) return source.view(entry.id)
        const files = filesAmong(
          state.entries.filter(({ id }) => id === entry.id || selection.selected.has(id)),
        )
        if (state.isSelectable(entry) && (maxFiles === 1 || files.length <= maxFiles))
          onPick(maxFiles === 1 ? [entry.file] : files)
      },
      chooseFiles(isFolder) {
        input.current?.toggleAttribute('webkitdirectory', isFolder)
        input.current?.click()
      },
    }
    const own = {
      ...useLanguage(undefined),
      ref: setRoot,
      'data-root': '',
      'data-state': state.status,
      'data-dragging': flag(isOver && dropFolder === undefined),
      'data-selecting': flag(state.selected.length),
      'data-picking': flag(onPick),
      onKeyDown(event: KeyboardEvent) {
        if (state.deletion?.status !== 'undoable' || !isUndo(event)) return
        event.preventDefault()
        state.undoDelete()
      },
      extras: canChange && (
        <input
          ref={input}
          type="file"
          multiple
          hidden
          accept={(accept ?? state.capabilities?.accept)?.toString()}
          onChange={({ currentTarget }) => {
            state.upload(readInput(currentTarget))
            currentTarget.value = ''
          }}
        />
      ),
    }
    return (
      <UploadContext.Provider value={undefined}>
        <RowContext.Provider value={undefined}>
          <ListSourceContext.Provider value={source}>
            <LibraryContext.Provider value={context}>{render(own, rest)}</LibraryContext.Provider>
          </ListSourceContext.Provider>
        </RowContext.Provider>
      </UploadContext.Provider>
    )
  },
)

/**
 * Provides a library to the `FileLibrary` parts inside it, and takes dropped files. `data-state` is `loading`,
 * `ready` or `failed`. It may also have `data-dragging`, `data-selecting` and `data-picking`.
 */
export const FileLibraryRoot: Part<'div', Own> = /* @__PURE__ */ forwardRef(function FileLibraryRoot(
  {
    signer,
    folder,
    onFolderChange,
    defaultOrder,
    readOnly,
    onPick,
    maxFiles,
    accept,
    maxSize,
    meta,
    locale,
    messages,
    ...rest
  },
  ref,
) {
  const options = {
    signer,
    folder,
    onFolderChange,
    defaultOrder,
    readOnly,
    onPick,
    maxFiles,
    accept,
    maxSize,
    meta,
  }
  return (
    <TextProvider locale={locale} messages={messages} english={ENGLISH}>
      <Provider {...rest} ref={ref} options={options} />
    </TextProvider>
  )
})
