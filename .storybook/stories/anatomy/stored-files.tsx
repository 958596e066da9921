import { type StoredFile, StoredFiles, Upload } from '@bucketdrop/react'

export const Anatomy = ({ files }: { files: StoredFile[] }) => (
  <StoredFiles.Root files={files} selectable>
    <StoredFiles.SelectAll />
    <StoredFiles.DownloadAll />
    <StoredFiles.Status />
    <StoredFiles.List>
      <StoredFiles.Row>
        <StoredFiles.Select />
        <StoredFiles.Thumbnail />
        <StoredFiles.Name />
        <StoredFiles.Summary />
        <StoredFiles.Open />
        <StoredFiles.Download />
      </StoredFiles.Row>
    </StoredFiles.List>
    <Upload.Viewer>
      <Upload.Preview />
      <Upload.ViewerAction action="previous" />
      <Upload.ViewerAction action="next" />
      <Upload.ViewerAction action="close" />
    </Upload.Viewer>
  </StoredFiles.Root>
)
