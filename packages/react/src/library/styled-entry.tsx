import { type ReactElement, useContext } from 'react'
import { isSecondClick } from '../common/is-second-click.ts'
import { useText } from '../i18n/use-text.tsx'
import { Icon } from './icons.ts'
import { useEntryContext, useLibraryContext } from './library-context.ts'
import {
  FileLibraryDate,
  FileLibraryName,
  FileLibraryProgress,
  FileLibraryRow,
  FileLibrarySelect,
  FileLibrarySummary,
  FileLibraryThumbnail,
  useRowUpload,
} from './library-row.tsx'
import { LibraryClassContext } from './library-style.ts'

const TILE_PX = 160

function Tools(): ReactElement {
  const classOf = useContext(LibraryClassContext)
  const { uploader, selection, setOverlay, picker } = useLibraryContext()
  const { entry, isActive } = useEntryContext()
  const upload = useRowUpload()
  const { t, name } = useText()
  const propsFor = (word: 'retry' | 'cancel' | 'remove' | 'moreActions') => ({
    className: classOf('tool'),
    tabIndex: isActive ? 0 : -1,
    title: t(word),
    'aria-label': t('actionOn', { action: t(word), name: name(entry.name) }),
  })
  return (
    <div className="bd-entry-tools">
      {upload?.status === 'failed' && (
        <button type="button" {...propsFor('retry')} onClick={() => uploader.retry(entry.id)}>
          <Icon name="retry" />
        </button>
      )}
      {upload && (
        <button
          type="button"
          {...propsFor(upload.error ? 'remove' : 'cancel')}
          onClick={(event) => isSecondClick(event) || uploader.remove(entry.id)}
        >
          <Icon name="close" />
        </button>
      )}
      {!upload && !picker && (
        <button
          type="button"
          {...propsFor('moreActions')}
          aria-haspopup="menu"
          onClick={({ currentTarget }) => {
            if (!selection.selected.has(entry.id)) selection.selectOnly(entry.id)
            const { left, width, bottom } = currentTarget.getBoundingClientRect()
            setOverlay({ type: 'menu', x: left + width / 2, y: bottom })
          }}
        >
          <Icon name="more" />
        </button>
      )}
    </div>
  )
}

export function StyledEntry({ isTile }: { isTile: boolean }): ReactElement {
  const classOf = useContext(LibraryClassContext)
  const { isSelectable } = useLibraryContext()
  const { entry } = useEntryContext()
  const extension = entry.kind !== 'folder' && /.\.([a-z\d]{1,4})$/i.exec(entry.name)?.[1]?.toLowerCase()
  return (
    <FileLibraryRow className={classOf('entry')}>
      {isSelectable(entry) && (
        // biome-ignore lint/a11y/noLabelWithoutControl: the part is an input
        <label className="bd-check">
          <FileLibrarySelect />
        </label>
      )}
      <FileLibraryThumbnail className={classOf('thumbnail')} size={isTile ? TILE_PX : undefined}>
        {extension ? (
          <span className="bd-extension" data-extension={extension} />
        ) : (
          <Icon name={entry.kind === 'folder' ? 'folder' : 'file'} />
        )}
      </FileLibraryThumbnail>
      <FileLibraryName className={classOf('name')} />
      <FileLibraryDate className="bd-entry-date" />
      <FileLibrarySummary className={classOf('summary')} />
      <FileLibraryProgress className={classOf('progress')} />
      <Tools />
    </FileLibraryRow>
  )
}
