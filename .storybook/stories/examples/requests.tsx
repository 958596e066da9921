import { LinkList, ShareLink, type ShareLinkProps, type Signer } from '@bucketdrop/react'
import { type ReactElement, useState } from 'react'

export function Requests(props: ShareLinkProps & { signer: Signer }): ReactElement {
  const [url, setUrl] = useState<string>()
  return (
    <>
      <ShareLink {...props} kind="upload" onLink={(link) => setUrl(link.url)} />
      {url && (
        <a href={url} target="_blank" rel="noreferrer">
          Open link as its receiver
        </a>
      )}
      <LinkList signer={props.signer} />
    </>
  )
}
