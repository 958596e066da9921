import { type Signer, Upload } from '@bucketdrop/react'

export const Anatomy = ({ signer }: { signer: Signer }) => (
  <Upload.Root signer={signer}>
    <Upload.Dropzone>
      <Upload.Trigger />
    </Upload.Dropzone>
    <Upload.List>
      <Upload.Row>
        <Upload.Thumbnail />
        <Upload.Name />
        <Upload.Summary />
        <Upload.Error />
        <Upload.Progress />
        <Upload.Open />
        <Upload.Action action="pause" />
        <Upload.Action action="resume" />
        <Upload.Action action="retry" />
        <Upload.Action action="cancel" />
        <Upload.Action action="remove" />
      </Upload.Row>
    </Upload.List>
    <Upload.Viewer>
      <Upload.Preview />
      <Upload.ViewerAction action="previous" />
      <Upload.ViewerAction action="next" />
      <Upload.ViewerAction action="close" />
    </Upload.Viewer>
  </Upload.Root>
)
