import { Share, type Signer, type UploadedFile } from '@bucketdrop/react'

export const Anatomy = ({ signer, files }: { signer: Signer; files: UploadedFile[] }) => (
  <Share.Root signer={signer} files={files}>
    <Share.Files />
    <Share.Lifetime />
    <Share.Disposition />
    <Share.Title />
    <Share.Message />
    <Share.Password />
    <Share.Limit />
    <Share.Url />
    <Share.Action action="create" />
    <Share.Action action="copy" />
    <Share.Action action="qr" />
    <Share.Action action="revoke" />
    <Share.Open />
    <Share.Status />
    <Share.QrCode />
  </Share.Root>
)
