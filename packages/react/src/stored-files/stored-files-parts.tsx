import { BucketdropError, type UploadedFile } from '@bucketdrop/signing-client'
import { type KeyboardEvent, useContext, useState } from 'react'
import { isReady } from '../common/file-status.ts'
import { contentOf, flag, type Part, part, withContent } from '../common/part.tsx'
import { useSelectGestures } from '../common/use-select-gestures.ts'
import { storedFilesTexts } from '../i18n/english-stored-files.ts'
import { useText, useTextWith } from '../i18n/use-text.tsx'
import { copiesOf, isWebPicture, ratioOf } from '../stored/copies.ts'
import { StoredImage } from '../stored/stored-image.tsx'
import { RowContext, useUploadItem } from '../upload-parts/upload-context.ts'
import { canSign, useFileLink } from '../viewer/use-source-url.ts'
import { useViewerSource } from '../viewer/viewer-source.ts'
import { moveFocus } from './move-focus.ts'
import { RowsContext, useRows } from './stored-files-context.ts'

export interface StoredFileState {
  /** The row's file. */
  file: UploadedFile
  /**
   * A URL that downloads the file. Undefined until the signer has responded, unless the file has a permanent
   * `url`.
   */
  downloadUrl: string | undefined
  /** Why the file cannot be downloaded. */
  error: BucketdropError | undefined
  /** Opens the file in the viewer. */
  open(): void
  /** Whether the file is selected. */
  isSelected: boolean
}

function rejectionOf({ status, reason }: UploadedFile): BucketdropError | undefined {
  if (status !== 'rejected') return undefined
  return new BucketdropError(reason ? 'refused' : 'not_found', reason || 'This file was deleted.')
}

/** Returns the file of the surrounding `StoredFiles.Row`, with its download URL. Throws outside a list. */
export function useStoredFile(): StoredFileState {
  const { view } = useViewerSource()
  const item = useUploadItem()
  const rows = useContext(RowsContext)
  const { href, error } = useFileLink(isReady(item?.result) ? item?.result : undefined, 'attachment')
  if (!item?.result) throw new Error('This part must be inside <StoredFiles.List>, or the viewer.')
  return {
    file: item.result,
    downloadUrl: href,
    error: href ? undefined : (rejectionOf(item.result) ?? error),
    open: () => view(item.id),
    isSelected: !!rows?.selection.selected.has(item.id),
  }
}

/** The list of files. It renders its children once for each file, and nothing if there are no files. */
export const StoredFilesList: Part<'ul'> = /* @__PURE__ */ part('StoredFilesList', 'ul', (props, render) => {
  const items = useViewerSource().getItems()
  const { t } = useTextWith(storedFilesTexts)
  if (!items.length) return null
  const rows = items.map((item) => (
    <RowContext.Provider key={item.id} value={{ item }}>
      {contentOf(props)}
    </RowContext.Provider>
  ))
  // Safari drops the role of a list that has no markers.
  return render({ role: 'list', 'aria-label': t('filesLabel') }, withContent(props, rows))
})

/**
 * One file's row. `data-state` is `ready`, `processing`, or `error` if the file cannot be downloaded. It has `data-selected`
 * while the file is selected.
 */
export const StoredFilesRow: Part<'li'> = /* @__PURE__ */ part('StoredFilesRow', 'li', (props, render) => {
  const { file, error, isSelected } = useStoredFile()
  const { selectable, selection, originals } = useRows()
  const id = useUploadItem()?.id ?? ''
  const onKeyDown = selectable
    ? (event: KeyboardEvent) =>
        moveFocus(event, [...originals.keys()], (columns) => selection.keyDown(id, event, columns))
    : undefined
  return render(
    {
      'data-state': error ? 'error' : (file.status ?? 'ready'),
      'data-row': '',
      'data-selected': flag(isSelected),
      onKeyDown,
    },
    props,
  )
})

/** A button that opens the row's file in the viewer. In a selectable list, Shift, Ctrl or a long press selects it. */
export const StoredFilesOpen: Part<'button'> = /* @__PURE__ */ part(
  'StoredFilesOpen',
  'button',
  (props, render) => {
    const { file, open } = useStoredFile()
    const { t, name } = useText()
    const { selectable, selection } = useRows()
    const gestures = useSelectGestures(selection, useUploadItem()?.id ?? '')
    if (!isReady(file)) return null
    const label = t('actionOn', { action: t('view'), name: name(file.name) })
    return render(
      {
        ...(selectable && gestures),
        type: 'button',
        'data-control': 'open',
        'aria-haspopup': 'dialog',
        'aria-label': label,
        onClick: open,
        children: t('view'),
      },
      props,
    )
  },
)

/** Shows the file's size, or why it cannot be downloaded. */
export const StoredFilesSummary: Part<'span'> = /* @__PURE__ */ part(
  'StoredFilesSummary',
  'span',
  (props, render) => {
    const { file, error } = useStoredFile()
    const text = useText()
    if (error) return render({ 'data-code': error.code, children: text.error(error) }, props)
    if (!isReady(file)) return render({ children: text.t('fileProcessing') }, props)
    return file.size >= 0 ? render({ children: <bdi>{text.size(file.size)}</bdi> }, props) : null
  },
)

interface ThumbnailProps {
  /**
   * The displayed length of the thumbnail's shorter side, in CSS pixels. It decides which small copy is
   * loaded. Defaults to 48.
   */
  size?: number
}

/**
 * A lazily loaded thumbnail of an image, or a video's poster. For other files, or if loading fails, it shows
 * its children.
 */
export const StoredFilesThumbnail: Part<'span', ThumbnailProps> = /* @__PURE__ */ part<
  'span',
  ThumbnailProps
>('StoredFilesThumbnail', 'span', ({ size = 48, ...props }, render) => {
  const { signer } = useViewerSource()
  const { file } = useStoredFile()
  // Remember the failure by URL and receipt, so that a new receipt gets another try.
  const address = `${file.url} ${file.receipt}`
  const [broken, setBroken] = useState<string>()
  const hasPicture = isWebPicture(file) || copiesOf(file).length > 0
  if (!hasPicture || !isReady(file) || broken === address || !(file.url || canSign(signer, file)))
    return render({ 'data-state': 'fallback' }, props)
  const picture = (
    <StoredImage
      signer={signer}
      file={file}
      alt=""
      loading="lazy"
      sizes={`${Math.round(size * Math.max(1, ratioOf(file)))}px`}
      style={{ width: '100%', height: '100%', objectFit: 'cover' }}
      onError={() => setBroken(address)}
    />
  )
  return render({ 'data-state': 'image' }, withContent(props, picture))
})
