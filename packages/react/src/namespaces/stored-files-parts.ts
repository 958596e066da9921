export {
  StoredFilesDownloadAll as DownloadAll,
  StoredFilesSelect as Select,
  StoredFilesSelectAll as SelectAll,
  StoredFilesStatus as Status,
} from '../stored-files/selection-parts.tsx'
export {
  StoredFilesList as List,
  StoredFilesOpen as Open,
  StoredFilesRow as Row,
  StoredFilesSummary as Summary,
  StoredFilesThumbnail as Thumbnail,
} from '../stored-files/stored-files-parts.tsx'
export { StoredFilesRoot as Root } from '../stored-files/stored-files-root.tsx'
export { UploadName as Name } from '../upload-parts/upload-display.tsx'
export { UploadDownload as Download } from '../viewer/upload-download.tsx'
