import { type ReactElement, type ReactNode, useContext, useRef } from 'react'
import { isReady } from '../common/file-status.ts'
import { Icon } from '../common/uploader-icon.tsx'
import { ClassContext } from '../common/uploader-style.ts'
import { useText } from '../i18n/use-text.tsx'
import { UploadHandle } from '../reorder/upload-handle.tsx'
import { UploadAction } from '../upload-parts/upload-action.tsx'
import { deletesOnRemove, useUploadContext, useUploadItem } from '../upload-parts/upload-context.ts'
import { UploadError, UploadName, UploadProgress, UploadSummary } from '../upload-parts/upload-display.tsx'
import { UploadRow } from '../upload-parts/upload-list.tsx'
import { UploadThumbnail } from '../upload-parts/upload-thumbnail.tsx'
import { UploadOpen } from '../viewer/upload-open.tsx'

interface RowProps {
  thumbnailSize?: number
  onShare?: (id: string, button: HTMLElement) => void
}

/** A short extension says more than an icon does. */
function FileTypeIcon(): ReactElement {
  const item = useUploadItem()
  const extension = /.\.([a-z\d]{1,4})$/i.exec(item?.name ?? '')?.[1]
  if (item?.type.startsWith('image/')) return <Icon name="image" />
  return extension ? <span className="bd-extension" data-extension={extension} /> : <Icon name="file" />
}

function Badge(): ReactElement | null {
  const { status, result } = useUploadItem() ?? {}
  if (!isReady(result) && status !== 'failed' && status !== 'rejected') return null
  return (
    <span className="bd-badge">
      <Icon name={status === 'done' ? 'check' : 'alert'} />
    </span>
  )
}

export function RowActions({ onShare }: RowProps): ReactElement {
  const classOf = useContext(ClassContext)
  const context = useUploadContext()
  const { t, name } = useText()
  const item = useUploadItem()
  return (
    <div className={classOf('actions')}>
      {(['start', 'pause', 'resume', 'retry'] as const).map((action) => (
        <UploadAction key={action} action={action} className={classOf('tool')}>
          <Icon name={action} />
        </UploadAction>
      ))}
      {item && isReady(item.result) && onShare && context.capabilities?.share && (
        <button
          type="button"
          className={classOf('tool')}
          title={t('share')}
          aria-label={t('actionOn', { action: t('share'), name: name(item.name) })}
          onClick={(event) => onShare(item.id, event.currentTarget)}
        >
          <Icon name="link" />
        </button>
      )}
      <UploadAction action="cancel" className={classOf('tool')}>
        <Icon name="close" />
      </UploadAction>
      <UploadAction action="remove" className={classOf('tool')}>
        <Icon name={item && deletesOnRemove(item, context) ? 'delete' : 'close'} />
      </UploadAction>
    </div>
  )
}

export function FileRow({
  thumbnailSize,
  onShare,
  children,
}: RowProps & { children?: ReactNode }): ReactElement {
  const classOf = useContext(ClassContext)
  const { reorderable } = useUploadContext()
  const opener = useRef<HTMLButtonElement>(null)
  return (
    <UploadRow className={classOf('row')}>
      {reorderable && (
        <UploadHandle className={classOf('handle', 'bd-tool')}>
          <Icon name="grip" />
        </UploadHandle>
      )}
      <div className="bd-figure">
        <UploadThumbnail className={classOf('thumbnail')} size={thumbnailSize}>
          <FileTypeIcon />
        </UploadThumbnail>
        <Badge />
        <UploadOpen ref={opener} className={classOf('open')}>
          {null}
        </UploadOpen>
      </div>
      <div className="bd-details">
        <UploadName className={classOf('name')} onClick={() => opener.current?.click()} />
        <UploadError className={classOf('error')} />
        <UploadSummary className={classOf('summary')} />
        <UploadProgress className={classOf('progress')} />
      </div>
      <RowActions onShare={onShare} />
      {children}
    </UploadRow>
  )
}
