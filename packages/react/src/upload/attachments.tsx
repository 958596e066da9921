import { type ReactElement, type ReactNode, useContext } from 'react'
import { Icon } from '../common/uploader-icon.tsx'
import { ClassContext } from '../common/uploader-style.ts'
import { useText } from '../i18n/use-text.tsx'
import { UploadAction } from '../upload-parts/upload-action.tsx'
import { UploadDropzone, UploadTrigger } from '../upload-parts/upload-input.tsx'
import { UploadList } from '../upload-parts/upload-list.tsx'
import { Camera } from './camera.tsx'
import { FileRow } from './file-row.tsx'

interface AttachmentsProps {
  hint: ReactNode
  hintId: string
  sources: ReactNode
}

/** A composer's files and its paperclip button. The stylesheet turns the ordinary rows into chips. */
export function Attachments({ hint, hintId, sources }: AttachmentsProps): ReactElement {
  const classOf = useContext(ClassContext)
  const label = useText().t('attachFiles')
  return (
    <UploadDropzone
      className={classOf('dropzone')}
      // The space between chips does not look like a button, so it opens no picker.
      onClick={(event) => event.target === event.currentTarget && event.preventDefault()}
    >
      <UploadList className={classOf('list')}>
        <FileRow />
      </UploadList>
      <UploadTrigger className={classOf('tool')} title={label} aria-label={label} aria-describedby={hintId}>
        <Icon name="attach" />
      </UploadTrigger>
      <Camera />
      {sources}
      <UploadAction action="retry" className={classOf('button', 'bd-quiet')} />
      {hint}
    </UploadDropzone>
  )
}
