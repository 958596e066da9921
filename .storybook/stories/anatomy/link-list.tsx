import { LinkList, type Signer } from '@bucketdrop/react'

export const Anatomy = ({ signer }: { signer: Signer }) => (
  <LinkList.Root signer={signer}>
    <LinkList.Status />
    <LinkList.Action action="retry" />
    <LinkList.Items>
      <LinkList.Row>
        <LinkList.Name />
        <LinkList.Status />
        <LinkList.Url />
        <LinkList.Action action="copy" />
        <LinkList.Action action="revoke" />
        <LinkList.Action action="files" />
        <LinkList.Files />
      </LinkList.Row>
    </LinkList.Items>
    <LinkList.Action action="more" />
  </LinkList.Root>
)
