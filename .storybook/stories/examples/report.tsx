import { type Signer, StoredFiles, type UploadedFile } from '@bucketdrop/react'
import type { ReactElement } from 'react'

const isPhoto = ({ type }: UploadedFile): boolean => type.startsWith('image/')

export function Report({ signer, files }: { signer: Signer; files: UploadedFile[] }): ReactElement {
  return (
    <article>
      <h1>Inspection 2041: lakeside cabin</h1>
      <p>The storm lifted part of the roof on the north side. This report is closed, and cannot be edited.</p>
      <h2>Photos</h2>
      <StoredFiles signer={signer} files={files.filter(isPhoto)} variant="gallery" />
      <h2>Documents</h2>
      <StoredFiles signer={signer} files={files.filter((file) => !isPhoto(file))} />
      <h2>Invoices</h2>
      <StoredFiles signer={signer} files={[]} empty="No invoices yet." />
    </article>
  )
}
