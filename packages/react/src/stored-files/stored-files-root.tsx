import { useMemo } from 'react'
import { flag, type Part, type PartProps, part } from '../common/part.tsx'
import { type LocaleProps, LocaleProvider, useLanguage } from '../i18n/use-text.tsx'
import { RowContext, UploadContext } from '../upload-parts/upload-context.ts'
import { ListSourceContext, type ViewerSource } from '../viewer/viewer-source.ts'
import { RowsContext, StateContext } from './stored-files-context.ts'
import type { ViewableFile } from './stored-items.ts'
import { type StoredFilesOptions, useStoredList } from './use-stored-files.ts'

type Own<File extends ViewableFile = ViewableFile> = StoredFilesOptions<File> &
  LocaleProps & {
    /** Lets the user select files. Defaults to true if `selected` or `onSelectedChange` is given. */
    selectable?: boolean
  }
export type StoredFilesRootProps<File extends ViewableFile = ViewableFile> = PartProps<'div', Own<File>>

// New files come as a prop, so there is nothing to listen to.
const subscribe = () => () => {}

/**
 * Provides stored files to the `StoredFiles` parts and the viewer inside it. It has `data-empty` if there are
 * no files, and `data-selecting` if some are selected.
 */
export const StoredFilesRoot: Part<'div', Own> = /* @__PURE__ */ part<'div', Own>(
  'StoredFilesRoot',
  'div',
  (
    {
      signer,
      files,
      selected,
      onSelectedChange,
      onProcessed,
      selectable = !!(selected || onSelectedChange),
      locale,
      messages,
      ...rest
    },
    render,
  ) => {
    const { state, selection, originals } = useStoredList({
      signer,
      files,
      selected,
      onSelectedChange,
      onProcessed,
    })
    const { items, viewing, view } = state
    const rows = useMemo(() => ({ selectable, selection, originals }), [selectable, selection, originals])
    const source = useMemo<ViewerSource>(
      () => ({
        signer,
        givesUrls: true,
        usesPermanentUrls: true,
        getItems: () => items,
        subscribe,
        viewing,
        view,
      }),
      [signer, items, viewing, view],
    )
    const own = {
      ...useLanguage(locale),
      'data-root': '',
      'data-empty': flag(!items.length),
      'data-selecting': flag(state.selected.length),
    }
    return (
      <LocaleProvider locale={locale} messages={messages}>
        <UploadContext.Provider value={undefined}>
          <RowContext.Provider value={undefined}>
            <ListSourceContext.Provider value={source}>
              <RowsContext.Provider value={rows}>
                <StateContext.Provider value={state}>{render(own, rest)}</StateContext.Provider>
              </RowsContext.Provider>
            </ListSourceContext.Provider>
          </RowContext.Provider>
        </UploadContext.Provider>
      </LocaleProvider>
    )
  },
)
