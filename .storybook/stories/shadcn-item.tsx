import type { Signer, UploadedFile } from '@bucketdrop/react'
import { type ReactElement, useState } from 'react'
import { FileShare } from '../shadcn/file-share.tsx'
import { FileUploader } from '../shadcn/file-uploader.tsx'

export function ShadcnItem({ signer }: { signer: Signer }): ReactElement {
  const [file, setFile] = useState<UploadedFile>()
  return (
    <>
      <FileUploader signer={signer} onUploaded={(uploaded) => setFile((first) => first ?? uploaded)} />
      {file && <FileShare signer={signer} file={file} />}
    </>
  )
}
