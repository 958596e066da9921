import { type ReactElement, type ReactNode, useContext } from 'react'
import { noteOf } from '../common/file-status.ts'
import { Icon } from '../common/uploader-icon.tsx'
import { ClassContext } from '../common/uploader-style.ts'
import { useText } from '../i18n/use-text.tsx'
import { useUploaderState } from '../upload-hooks/use-uploader.ts'
import { useUploadContext } from '../upload-parts/upload-context.ts'
import { UploadError, UploadProgress } from '../upload-parts/upload-display.tsx'
import { UploadDropzone, UploadTrigger } from '../upload-parts/upload-input.tsx'
import { UploadRow } from '../upload-parts/upload-list.tsx'
import { UploadThumbnail } from '../upload-parts/upload-thumbnail.tsx'
import { UploadOpen } from '../viewer/upload-open.tsx'
import { Camera } from './camera.tsx'
import { RowActions } from './file-row.tsx'

interface AvatarProps {
  hint: ReactNode
  hintId: string
  sources: ReactNode
}

/** One round image. The stored image stays visible while its replacement is being cropped, and if that fails. */
export function Avatar({ hint, hintId, sources }: AvatarProps): ReactElement {
  const classOf = useContext(ClassContext)
  const { uploader } = useUploadContext()
  const { t } = useText()
  const latest = useUploaderState(uploader, ({ ids }) => ids.at(-1))
  const shown = useUploaderState(
    uploader,
    ({ files }) =>
      files.findLast(({ status, stage }) => !stage && !['rejected', 'failed', 'cancelled'].includes(status))
        ?.id,
  )
  const note = useUploaderState(uploader, ({ files }) => files.map(noteOf).findLast(Boolean))
  const placeholder = <Icon name="person" />

  return (
    <UploadDropzone className={classOf('dropzone')}>
      <div className="bd-portrait">
        {shown ? (
          <UploadRow key={shown} itemId={shown} asChild>
            <div>
              <UploadThumbnail className={classOf('thumbnail')} size={256}>
                {placeholder}
              </UploadThumbnail>
              <UploadProgress className={classOf('progress')} />
            </div>
          </UploadRow>
        ) : (
          <span className={classOf('thumbnail')}>{placeholder}</span>
        )}
      </div>
      <div className="bd-details">
        <div className="bd-buttons">
          <UploadTrigger className={classOf('button')} aria-describedby={hintId}>
            {t(shown ? 'changeImage' : 'chooseImage')}
          </UploadTrigger>
          <Camera />
          {latest && (
            <UploadRow itemId={latest} asChild>
              <div className="bd-buttons">
                <UploadOpen className={classOf('tool')}>
                  <Icon name="view" />
                </UploadOpen>
                <RowActions />
                <UploadError className={classOf('error')} />
              </div>
            </UploadRow>
          )}
        </div>
        {sources}
        {note && <span className={classOf('summary')}>{t(note)}</span>}
        {hint}
      </div>
    </UploadDropzone>
  )
}
