import type { UploadItem } from '@bucketdrop/uploader'
import { type ReactElement, type ReactNode, useContext, useState } from 'react'
import { Icon } from '../common/uploader-icon.tsx'
import { ClassContext } from '../common/uploader-style.ts'
import { useFocusHandover } from '../common/use-focus-handover.ts'
import { useText } from '../i18n/use-text.tsx'
import { useDrops } from '../upload-hooks/use-drop-target.ts'
import { useUploaderState } from '../upload-hooks/use-uploader.ts'
import { UploadAction } from '../upload-parts/upload-action.tsx'
import { useUploadContext, useUploadItem } from '../upload-parts/upload-context.ts'
import { UploadTrigger } from '../upload-parts/upload-input.tsx'
import { UploadList } from '../upload-parts/upload-list.tsx'
import { Camera } from './camera.tsx'
import { FileRow } from './file-row.tsx'

interface GalleryProps {
  hint: ReactNode
  hintId: string
  sources: ReactNode
  maxFiles?: number
  renderTile?: (item: UploadItem, index: number) => ReactNode
}

const NOT_UPLOADED = ['rejected', 'failed', 'cancelled', 'interrupted']

/** The index counts only photos that will be saved, so that a "Cover" badge is on the real cover. */
function TileContent({ renderTile }: Required<Pick<GalleryProps, 'renderTile'>>): ReactElement {
  const item = useUploadItem() as UploadItem
  const index = useUploaderState(useUploadContext().uploader, ({ files }) =>
    files.filter(({ status }) => !NOT_UPLOADED.includes(status)).findIndex(({ id }) => id === item.id),
  )
  return <div className="bd-tile-content">{renderTile(item, index)}</div>
}

/** Square tiles, followed by an "add" tile. The tiles are ordinary rows that gallery.css restyles. */
export function Gallery({ hint, hintId, sources, maxFiles, renderTile }: GalleryProps): ReactElement {
  const classOf = useContext(ClassContext)
  const { uploader, capabilities, disabled, add } = useUploadContext()
  const { t } = useText()
  const [area, setArea] = useState<HTMLElement | null>(null)
  // Not an UploadDropzone, since a click between two tiles must not open the picker.
  const isOver = useDrops(area, disabled ? null : area, add)
  const addTile = useFocusHandover()
  const taken = useUploaderState(
    uploader,
    ({ totals: { active, counts } }) => active + counts.pending + counts.paused + counts.done + counts.failed,
  )
  const isFull = [maxFiles, capabilities?.maxFiles].some((limit) => limit && taken >= limit)
  return (
    <div ref={setArea} className={classOf('dropzone')} data-state={isOver ? 'dragging' : 'idle'}>
      <UploadList
        className={classOf('list')}
        lastItem={
          !isFull && (
            <li ref={addTile} className="bd-add">
              <UploadTrigger className={classOf('button')} aria-describedby={hintId}>
                <Icon name="close" />
                {t('addPhotos')}
              </UploadTrigger>
              <Camera />
            </li>
          )
        }
      >
        <FileRow thumbnailSize={384}>{renderTile && <TileContent renderTile={renderTile} />}</FileRow>
      </UploadList>
      {sources}
      {hint}
      <UploadAction action="retry" className={classOf('button')} />
      <UploadAction action="start" className={classOf('button', 'bd-primary')} />
    </div>
  )
}
