import { BucketdropError, type LibraryFile } from '@bucketdrop/signing-client'
import { checkFile } from '@bucketdrop/signing-client/internal'
import { type ReactElement, useState } from 'react'
import { sourceTexts } from '../i18n/english-sources.ts'
import { useTextWith } from '../i18n/use-text.tsx'
import { FileLibrary } from '../library/file-library.tsx'
import { useUploadContext } from '../upload-parts/upload-context.ts'
import { addToField, roomIn } from './field-room.ts'
import { SourceDialog, type SourceProps } from './source-dialog.tsx'

const NEWEST_FIRST = { sort: 'date', descending: true } as const

export function LibraryDialog({ multiple, onClose }: SourceProps): ReactElement {
  const { uploader, accept } = useUploadContext()
  const text = useTextWith(sourceTexts)
  const [refusal, setRefusal] = useState<BucketdropError>()
  const { signer, minSize, maxSize } = uploader.getOptions()

  function pick(picked: LibraryFile[]): void {
    const { uploaded } = uploader.getSnapshot()
    const added = picked.filter((file) => !uploaded.some(({ key }) => key === file.key))
    const limit = roomIn(uploader, multiple).bytes
    const problem =
      added.reduce((sum, { size }) => sum + size, 0) > limit
        ? new BucketdropError('quota_exceeded', `Only ${limit} bytes are left.`, { limit })
        : added.map((file) => checkFile(file, { minSize })).find(Boolean)
    setRefusal(problem)
    if (problem) return
    onClose()
    for (const file of picked) addToField(uploader, multiple, { ...file, deletable: false })
  }

  return (
    <SourceDialog source="library" title={text.t('libraryTitle')} onClose={onClose}>
      <FileLibrary
        signer={signer}
        accept={accept}
        maxSize={maxSize}
        maxFiles={roomIn(uploader, multiple).files}
        defaultOrder={NEWEST_FIRST}
        onPick={pick}
        onCancel={onClose}
      />
      {refusal && (
        <p role="alert" className="bd-source-warning">
          {text.error(refusal)}
        </p>
      )}
    </SourceDialog>
  )
}
