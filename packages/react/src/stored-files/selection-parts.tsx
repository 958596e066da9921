import { useCallback } from 'react'
import { type Part, part } from '../common/part.tsx'
import { storedFilesTexts } from '../i18n/english-stored-files.ts'
import { zipTexts } from '../i18n/english-zip.ts'
import { useTextWith } from '../i18n/use-text.tsx'
import { useUploadItem } from '../upload-parts/upload-context.ts'
import { zipNoteOf } from '../zip/zip-text.ts'
import { useListState, useRows } from './stored-files-context.ts'

const ENGLISH = /* @__PURE__ */ Object.assign({}, storedFilesTexts, zipTexts)

/** A checkbox that selects the row's file. With Shift, it selects a range. */
export const StoredFilesSelect: Part<'input'> = /* @__PURE__ */ part(
  'StoredFilesSelect',
  'input',
  (props, render) => {
    const { selection } = useRows()
    const item = useUploadItem()
    const { t, name } = useTextWith(ENGLISH)
    if (!item) return null
    return render(
      {
        type: 'checkbox',
        'data-control': 'select',
        'aria-label': t('actionOn', { action: t('select'), name: name(item.name) }),
        checked: selection.selected.has(item.id),
        // React makes a checkbox's change event from its click.
        onChange: ({ nativeEvent }) => selection.toggle(item.id, nativeEvent as MouseEvent),
      },
      props,
    )
  },
)

/** A checkbox that selects all files, or none if any are selected. */
export const StoredFilesSelectAll: Part<'input'> = /* @__PURE__ */ part(
  'StoredFilesSelectAll',
  'input',
  (props, render) => {
    const { items, selected, select } = useListState()
    const { t } = useTextWith(ENGLISH)
    const isMixed = selected.length > 0 && selected.length < items.length
    const ref = useCallback(
      (box: HTMLInputElement | null) => {
        if (box) box.indeterminate = isMixed
      },
      [isMixed],
    )
    if (!items.length) return null
    return render(
      {
        ref,
        type: 'checkbox',
        'aria-label': t('selectAll'),
        checked: selected.length === items.length,
        onChange: () => select(selected.length ? [] : items.map(({ id }) => id)),
      },
      props,
    )
  },
)

interface DownloadAllProps {
  /** The zip's file name. Defaults to `files.zip`. */
  zipName?: string
}

/** A button that saves the selected files as a zip, or all if none is selected. While it saves, it cancels. */
export const StoredFilesDownloadAll: Part<'button', DownloadAllProps> = /* @__PURE__ */ part<
  'button',
  DownloadAllProps
>('StoredFilesDownloadAll', 'button', ({ zipName, ...rest }, render) => {
  const { items, selected, zip, downloadZip, cancelZip } = useListState()
  const { t } = useTextWith(ENGLISH)
  const isSaving = zip?.status === 'saving'
  if (!items.length) return null
  return render(
    {
      type: 'button',
      'data-state': zip?.status,
      // The second click of a double click must not cancel what the first began.
      onClick: ({ detail }) => detail > 1 || (isSaving ? cancelZip() : downloadZip(zipName)),
      children: t(isSaving ? 'cancel' : selected.length ? 'downloadSelected' : 'downloadAll'),
    },
    rest,
  )
})

/** Shows the zip's progress or result. Only the result is read aloud. */
export const StoredFilesStatus: Part<'span'> = /* @__PURE__ */ part(
  'StoredFilesStatus',
  'span',
  (props, render) => {
    const { zip } = useListState()
    const text = useTextWith(ENGLISH)
    const note = zip && zipNoteOf(zip, text)
    const children = zip?.status === 'saving' ? <span aria-hidden>{note}</span> : note
    return render({ role: 'status', 'data-state': zip?.status, children }, props)
  },
)
