import { ShareLink, type Signer, type UploadedFile, Uploader } from '@bucketdrop/react'
import { type ReactElement, useState } from 'react'

export function UploadAndShare({ signer }: { signer: Signer }): ReactElement {
  const [file, setFile] = useState<UploadedFile>()
  return (
    <>
      <Uploader signer={signer} variant="button" share={false} onUploaded={setFile} />
      {file && <ShareLink signer={signer} file={file} />}
    </>
  )
}
