import { Tray, Upload, type UploaderInstance } from '@bucketdrop/react'

export const Anatomy = ({ uploader }: { uploader: UploaderInstance }) => (
  <Tray.Root uploader={uploader}>
    <Tray.Status />
    <Tray.Toggle />
    <Tray.Close />
    <Upload.Progress />
    <Tray.Content>
      <Upload.List>
        <Upload.Row>
          <Upload.Name />
          <Upload.Summary />
          <Upload.Error />
          <Upload.Action action="retry" />
          <Upload.Action action="cancel" />
        </Upload.Row>
      </Upload.List>
    </Tray.Content>
  </Tray.Root>
)
