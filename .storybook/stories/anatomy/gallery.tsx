import { type Signer, Upload } from '@bucketdrop/react'

export const Anatomy = ({ signer }: { signer: Signer }) => (
  <Upload.Root signer={signer} accept="image/*" name="photos">
    <Upload.List
      lastItem={
        <li>
          <Upload.Trigger />
        </li>
      }
    >
      <Upload.Row>
        <Upload.Thumbnail size={320} />
        <Upload.Handle />
        <Upload.Progress />
        <Upload.Error />
        <Upload.Action action="retry" />
        <Upload.Action action="remove" />
      </Upload.Row>
    </Upload.List>
  </Upload.Root>
)
