import { type Signer, type UploadedFile, Uploader } from '@bucketdrop/react'
import { type ReactElement, useState } from 'react'

export function Pictures({
  signer,
  saved,
  variant,
}: {
  signer: Signer
  saved: UploadedFile[]
  variant?: 'grid'
}): ReactElement {
  const [files, setFiles] = useState(saved)
  return (
    <>
      <Uploader signer={signer} variant={variant} files={files} onFilesChange={setFiles} reorderable />
      <div className="inline">
        <button
          type="button"
          className="plain"
          disabled={files.length < 2}
          onClick={() => setFiles([...files].reverse())}
        >
          Reverse from the app
        </button>
        <button type="button" className="plain" disabled={files === saved} onClick={() => setFiles(saved)}>
          Back to the saved ones
        </button>
      </div>
    </>
  )
}
