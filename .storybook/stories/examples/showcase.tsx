import { ShareLink, type Signer, type UploadedFile, Uploader } from '@bucketdrop/react'
import { type ReactElement, useState } from 'react'

/** Every kind of control that a theme must style. */
export function Showcase({ signer }: { signer: Signer }): ReactElement {
  const [file, setFile] = useState<UploadedFile>()
  return (
    <>
      <Uploader
        signer={signer}
        folders
        maxSize={10 * 1024 ** 2}
        onUploaded={(uploaded) => setFile((first) => first ?? uploaded)}
      />
      {file && <ShareLink signer={signer} file={file} />}
    </>
  )
}
