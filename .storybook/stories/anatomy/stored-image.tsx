import { type Signer, type UploadedFile, useFileUrl } from '@bucketdrop/react'

export function Anatomy({ signer, file }: { signer: Signer; file: UploadedFile }) {
  // StoredImage is one <img>, and has no parts. This hook gives an element of your own a URL that is renewed.
  const { url } = useFileUrl(signer, file, { width: 320 })
  return <img src={url} alt={file.name} />
}
