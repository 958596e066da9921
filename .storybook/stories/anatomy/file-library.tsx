import { FileLibrary, type Signer } from '@bucketdrop/react'

export const Anatomy = ({ signer }: { signer: Signer }) => (
  <FileLibrary.Root signer={signer}>
    <FileLibrary.Breadcrumbs />
    <FileLibrary.Search />
    <FileLibrary.Kind />
    <FileLibrary.Sort by="name" />
    <FileLibrary.SelectAll />
    <FileLibrary.Action action="upload" />
    <FileLibrary.Action action="delete" />
    <FileLibrary.List>
      <FileLibrary.Row>
        <FileLibrary.Select />
        <FileLibrary.Thumbnail />
        <FileLibrary.Name />
        <FileLibrary.Date />
        <FileLibrary.Summary />
        <FileLibrary.Progress />
      </FileLibrary.Row>
    </FileLibrary.List>
    <FileLibrary.Empty />
    <FileLibrary.Status />
    <FileLibrary.Overlays />
  </FileLibrary.Root>
)
