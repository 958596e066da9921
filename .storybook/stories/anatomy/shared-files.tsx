import { SharedFiles } from '@bucketdrop/react'

export const Anatomy = ({ url }: { url: string }) => (
  <SharedFiles.Root url={url}>
    <SharedFiles.Brand />
    <SharedFiles.Sender />
    <SharedFiles.Title />
    <SharedFiles.Message />
    <SharedFiles.Status />
    <SharedFiles.Password />
    <SharedFiles.Action action="unlock" />
    <SharedFiles.Action action="zip" />
    <SharedFiles.Progress />
    <SharedFiles.List>
      <SharedFiles.Row>
        <SharedFiles.Thumbnail />
        <SharedFiles.Name />
        <SharedFiles.Status />
        <SharedFiles.Action action="download" />
      </SharedFiles.Row>
    </SharedFiles.List>
  </SharedFiles.Root>
)
