import type { UploadItem } from '@bucketdrop/uploader'
import { type CSSProperties, type MouseEvent, useRef, useState, useSyncExternalStore } from 'react'
import { contentOf, flag, type Part, part, withContent } from '../common/part.tsx'
import { useSelectGestures } from '../common/use-select-gestures.ts'
import { useText } from '../i18n/use-text.tsx'
import { copiesOf, isWebPicture, ratioOf } from '../stored/copies.ts'
import { StoredImage } from '../stored/stored-image.tsx'
import { fractionOf } from '../upload-parts/batch-text.ts'
import { isReady, type LibraryEntry } from './entries.ts'
import { useEntryContext, useLibraryContext } from './library-context.ts'
import { dateText, summaryOf } from './library-text.ts'
import { useDropFolder } from './use-drop-folder.ts'

/** The row's upload, if it is one. Only this row renders again as it progresses. */
export function useRowUpload(): UploadItem | undefined {
  const { uploader } = useLibraryContext()
  const { entry } = useEntryContext()
  const read = (): UploadItem | undefined =>
    entry.kind === 'upload' ? uploader.getItem(entry.id) : undefined
  return useSyncExternalStore(uploader.subscribe, read, read)
}

const isOnControl = ({ target, currentTarget }: MouseEvent): boolean =>
  currentTarget.contains((target as Element).closest('a, button, input, label'))

const statusOf = (entry: LibraryEntry): string => (entry.kind === 'file' && entry.file.status) || 'ready'

/**
 * One entry. With a mouse, a click selects it and a double click opens it. With a finger, a tap opens it and a long
 * press selects it. `data-kind` is `folder`, `file` or `upload`, and `data-state` is the file's or upload's status.
 */
export const FileLibraryRow: Part<'div'> = /* @__PURE__ */ part('FileLibraryRow', 'div', (props, render) => {
  const { selection, selected, isSelectable, open, picker, canChange, dragged, setOverlay } =
    useLibraryContext()
  const { entry, index, isActive } = useEntryContext()
  const { id, kind } = entry
  const upload = useRowUpload()
  const text = useText()
  const { onClickCapture, onContextMenu, ...gestures } = useSelectGestures(selection, id)
  const isMouse = useRef(true)
  const isSelected = selection.selected.has(id)
  const canSelect = isSelectable(entry)
  const selectOnly = (): void => selection.selectOnly(id)
  const cell = (
    // biome-ignore lint/a11y/useSemanticElements: a tile is not in a table
    // biome-ignore lint/a11y/useFocusableInteractive: the row takes the focus
    <div role="gridcell" style={{ display: 'contents' }}>
      {contentOf(props)}
    </div>
  )
  return render(
    {
      ...(canSelect && gestures),
      ...useDropFolder(kind === 'folder' ? id : undefined),
      role: 'row',
      tabIndex: isActive ? 0 : -1,
      'aria-rowindex': index + 1,
      // Its content would repeat the name for each control. A name that changes would be read again and again.
      'aria-label': `${text.name(entry.name)}, ${upload?.status === 'uploading' ? text.t('uploading') : summaryOf(text, entry, upload)}`,
      'aria-selected': canSelect ? isSelected : undefined,
      'aria-disabled': (kind === 'file' && !canSelect) || undefined,
      'data-row': '',
      'data-kind': kind,
      'data-state': upload?.status ?? statusOf(entry),
      'data-selected': flag(isSelected),
      draggable: canChange && canSelect,
      onPointerDownCapture({ pointerType }) {
        isMouse.current = pointerType === 'mouse'
      },
      onClickCapture: (event) => canSelect && !isOnControl(event) && onClickCapture?.(event),
      onClick(event) {
        // The second click of a double click may land on what the first one opened.
        if (isOnControl(event) || (event.detail > 1 && isMouse.current)) return
        if (picker && kind === 'file') selection.toggle(id)
        // A screen reader's click has no `detail`.
        else if (isMouse.current && event.detail && canSelect) selectOnly()
        else open(entry)
      },
      onDoubleClick(event) {
        const isPlain = !(event.shiftKey || event.ctrlKey || event.metaKey)
        if (isPlain && isMouse.current && !isOnControl(event) && (!picker || isSelected)) open(entry)
      },
      onContextMenu(event) {
        if (picker || !canSelect) return
        event.preventDefault()
        // A finger's long press selects.
        if (!isMouse.current) return
        if (!isSelected) selectOnly()
        setOverlay({ type: 'menu', x: event.clientX, y: event.clientY })
      },
      onDragStart(event) {
        if (!isMouse.current) return event.preventDefault()
        dragged.current = isSelected ? selected : [entry]
        event.dataTransfer.effectAllowed = 'move'
        event.dataTransfer.setData('application/x-bucketdrop-entries', id)
      },
      onDragEnd() {
        dragged.current = undefined
      },
    },
    withContent(props, cell),
  )
})

/** The entry's name. The stem and the extension are separate spans, so CSS can shorten one and keep the other. */
export const FileLibraryName: Part<'bdi'> = /* @__PURE__ */ part(
  'FileLibraryName',
  'bdi',
  (props, render) => {
    const { entry } = useEntryContext()
    const name = useText().name(entry.name)
    const cut = (entry.kind !== 'folder' && /\.[^./\s]{1,8}$/.exec(name)?.index) || name.length
    const children = [
      <span key="stem">{name.slice(0, cut)}</span>,
      <span key="ending">{name.slice(cut)}</span>,
    ]
    return render({ title: name, children }, props)
  },
)

/** A checkbox that selects the entry. The keyboard uses Space on the row instead. */
export const FileLibrarySelect: Part<'input'> = /* @__PURE__ */ part(
  'FileLibrarySelect',
  'input',
  (props, render) => {
    const { selection, isSelectable } = useLibraryContext()
    const { entry } = useEntryContext()
    const { t, name } = useText()
    if (!isSelectable(entry)) return null
    return render(
      {
        type: 'checkbox',
        tabIndex: -1,
        'aria-label': t('actionOn', { action: t('select'), name: name(entry.name) }),
        checked: selection.selected.has(entry.id),
        // React makes a checkbox's change event from its click.
        onChange: ({ nativeEvent }) => selection.toggle(entry.id, nativeEvent as globalThis.MouseEvent),
      },
      props,
    )
  },
)

interface ThumbnailProps {
  /** The displayed length of the shorter side, in CSS pixels. It decides which small copy is loaded. Defaults to 48. */
  size?: number
}

/** A picture's thumbnail, or a video's poster. For other entries, or if loading fails, it shows its children. */
export const FileLibraryThumbnail: Part<'span', ThumbnailProps> = /* @__PURE__ */ part<
  'span',
  ThumbnailProps
>('FileLibraryThumbnail', 'span', ({ size = 48, ...props }, render) => {
  const { signer } = useLibraryContext()
  const { entry } = useEntryContext()
  const [isBroken, setBroken] = useState(false)
  const file = entry.kind === 'file' && isReady(entry.file) && !isBroken ? entry.file : undefined
  if (!file || !(isWebPicture(file) || copiesOf(file).length))
    return render({ 'aria-hidden': true, 'data-state': 'fallback' }, props)
  const picture = (
    <StoredImage
      signer={signer}
      file={file}
      alt=""
      loading="lazy"
      draggable={false}
      sizes={`${Math.round(size * Math.max(1, ratioOf(file)))}px`}
      style={{ width: '100%', height: '100%', objectFit: 'cover' }}
      onError={() => setBroken(true)}
    />
  )
  return render({ 'aria-hidden': true, 'data-state': 'image' }, withContent(props, picture))
})

/** Says what a folder is, and a file's size. For an upload, or a file that is not ready, it says where that stands. */
export const FileLibrarySummary: Part<'span'> = /* @__PURE__ */ part(
  'FileLibrarySummary',
  'span',
  (props, render) => {
    const { entry } = useEntryContext()
    const upload = useRowUpload()
    const text = useText()
    const summary = summaryOf(text, entry, upload)
    return render(
      { title: summary, 'data-state': upload?.status ?? statusOf(entry), children: <bdi>{summary}</bdi> },
      props,
    )
  },
)

/** When the file or folder was added. It renders nothing for an upload. */
export const FileLibraryDate: Part<'time'> = /* @__PURE__ */ part(
  'FileLibraryDate',
  'time',
  (props, render) => {
    const { entry } = useEntryContext()
    const text = useText()
    if (entry.kind === 'upload') return null
    const { createdAt } = entry.kind === 'file' ? entry.file : entry.folder
    return render({ dateTime: createdAt, children: dateText(text, createdAt) }, props)
  },
)

/** An upload's progress bar. Style it with the CSS variable `--bd-progress`, a percentage. */
export const FileLibraryProgress: Part<'div'> = /* @__PURE__ */ part(
  'FileLibraryProgress',
  'div',
  (props, render) => {
    const upload = useRowUpload()
    const { name } = useText()
    if (!upload || upload.status === 'failed' || upload.status === 'rejected') return null
    const percent = fractionOf(upload) * 100
    return render(
      {
        role: 'progressbar',
        'aria-label': name(upload.name),
        'aria-valuenow': Math.floor(percent),
        'data-state': upload.status,
        'data-unmeasured': flag(upload.status === 'uploading' && !upload.bytesPerSecond),
        style: { '--bd-progress': `${percent.toFixed(1)}%` } as CSSProperties,
      },
      props,
    )
  },
)
