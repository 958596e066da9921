import { type Signer, Upload, useAttachments } from '@bucketdrop/react'

export function Anatomy({ signer }: { signer: Signer }) {
  const { uploader, isReady, send } = useAttachments({ signer })
  return (
    <Upload.Root uploader={uploader}>
      <Upload.Trigger />
      <Upload.List>
        <Upload.Row>
          <Upload.Thumbnail />
          <Upload.Name />
          <Upload.Progress />
          <Upload.Error />
          <Upload.Action action="retry" />
          <Upload.Action action="remove" />
        </Upload.Row>
      </Upload.List>
      <button type="button" disabled={!isReady} onClick={() => send(console.log)}>
        Send
      </button>
    </Upload.Root>
  )
}
