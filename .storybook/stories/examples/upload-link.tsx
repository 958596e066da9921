import { linkSigner, ShareLink, type ShareLinkProps, Uploader } from '@bucketdrop/react'
import { type ReactElement, useState } from 'react'

/** A page of your own for the person who was sent the link. */
export const SendFiles = ({ url }: { url: string }): ReactElement => <Uploader signer={linkSigner(url)} />

export function UploadLinkSides(props: ShareLinkProps): ReactElement {
  const [url, setUrl] = useState<string>()
  return (
    <>
      <ShareLink {...props} kind="upload" onLink={(link) => setUrl(link.url)} />
      {url && <p className="note">What the other person sees:</p>}
      {url && <SendFiles url={url} />}
    </>
  )
}
