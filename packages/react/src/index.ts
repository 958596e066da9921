// No 'use client' here: a server component could not reach into the namespaces. See scripts/client-boundary.ts.

export {
  // An app that emits declarations must be able to name each type that it infers.
  type AnyData,
  type AnyMeta,
  BucketdropError,
  type CarriesTypes,
  customSigner,
  type DataOf,
  type ErrorCode,
  httpSigner,
  type Json,
  type LibraryFile,
  type Link,
  type ListedLink,
  linkSigner,
  type MetaOf,
  type RouteOf,
  type Signer,
  type SignerFor,
  type UploadedFile,
} from '@bucketdrop/signing-client'
export {
  type CropArea,
  createUploader,
  type ImageOptions,
  setWorkerUrl,
  type UploaderInstance,
  type UploaderOptions,
  type UploadItem,
  type UploadStatus,
  type VideoOptions,
} from '@bucketdrop/uploader'
export { CropFrame } from './crop/crop-frame.tsx'
export { type CropDialogProps, type CropState, useCrop } from './crop/use-crop.ts'
export type { Locale, Messages } from './i18n/messages.ts'
export { LocaleProvider, useText } from './i18n/use-text.tsx'
export type { LibraryEntry } from './library/entries.ts'
export type { FileLibraryProps } from './library/file-library.tsx'
export { useFileLibraryContext } from './library/library-context.ts'
export type { FileLibraryState } from './library/library-types.ts'
export { useFileLibrary } from './library/use-file-library.ts'
export { FileLibrary } from './namespaces/file-library.ts'
export { LinkList } from './namespaces/link-list.ts'
/** The unstyled parts behind `<ShareLink>`, for a share panel of your own. Put them inside `Share.Root`. */
export * as Share from './namespaces/share.ts'
export { SharedFiles } from './namespaces/shared-files.ts'
export { StoredFiles } from './namespaces/stored-files.ts'
/** The unstyled parts behind `<UploadTray>`, for a tray of your own. Put them inside `Tray.Root`. */
export * as Tray from './namespaces/tray.ts'
/** The unstyled parts behind `<Uploader>`, for an uploader of your own. Put them inside `Upload.Root`. */
export * as Upload from './namespaces/upload.ts'
export {
  /** @deprecated Use `Upload.Handle`. */
  UploadHandle,
} from './reorder/upload-handle.tsx'
export type { LinkListProps } from './share/link-list/link-list.tsx'
export {
  /** @deprecated Use `LinkList.Action`. */
  LinkListAction,
} from './share/link-list/link-list-action.tsx'
export {
  /** @deprecated Use `LinkList.Items`. */
  LinkListItems,
  /** @deprecated Use `LinkList.Name`. */
  LinkListName,
  /** @deprecated Use `LinkList.Row`. */
  LinkListRow,
  /** @deprecated Use `LinkList.Status`. */
  LinkListStatus,
  /** @deprecated Use `LinkList.Url`. */
  LinkListUrl,
} from './share/link-list/link-list-parts.tsx'
export {
  /** @deprecated Use `LinkList.Root`. */
  LinkListRoot,
  type LinkListRootProps,
} from './share/link-list/link-list-root.tsx'
export { useLinkRow } from './share/link-list/link-row.tsx'
export { type LinkListState, useLinkList } from './share/link-list/use-link-list.ts'
export {
  /** @deprecated Use `Share.Disposition`. */
  ShareDisposition,
  /** @deprecated Use `Share.Lifetime`. */
  ShareLifetime,
  /** @deprecated Use `Share.Limit`. */
  ShareLimit,
  /** @deprecated Use `Share.Password`. */
  SharePassword,
} from './share/share-fields.tsx'
export { ShareLink, type ShareLinkProps } from './share/share-link.tsx'
export type { ShareLinkOptions, ShareLinkState } from './share/share-link-types.ts'
export {
  /** @deprecated Use `Share.Action`. */
  ShareAction,
  /** @deprecated Use `Share.Open`. */
  ShareOpen,
  /** @deprecated Use `Share.QrCode`. */
  ShareQrCode,
  /** @deprecated Use `Share.Status`. */
  ShareStatus,
  /** @deprecated Use `Share.Url`. */
  ShareUrl,
} from './share/share-parts.tsx'
export {
  /** @deprecated Use `Share.Root`. */
  ShareRoot,
  type ShareRootProps,
  useShareContext,
} from './share/share-root.tsx'
export type { SharedFilesProps } from './share/shared-files/shared-files.tsx'
export {
  /** @deprecated Use `SharedFiles.Action`. */
  SharedFilesAction,
  /** @deprecated Use `SharedFiles.List`. */
  SharedFilesList,
  /** @deprecated Use `SharedFiles.Name`. */
  SharedFilesName,
  /** @deprecated Use `SharedFiles.Password`. */
  SharedFilesPassword,
  /** @deprecated Use `SharedFiles.Progress`. */
  SharedFilesProgress,
  /** @deprecated Use `SharedFiles.Row`. */
  SharedFilesRow,
  /** @deprecated Use `SharedFiles.Status`. */
  SharedFilesStatus,
  /** @deprecated Use `SharedFiles.Thumbnail`. */
  SharedFilesThumbnail,
  /** @deprecated Use `SharedFiles.Title`. */
  SharedFilesTitle,
  useSharedFile,
} from './share/shared-files/shared-files-parts.tsx'
export {
  /** @deprecated Use `SharedFiles.Root`. */
  SharedFilesRoot,
  type SharedFilesRootProps,
  useSharedFilesContext,
} from './share/shared-files/shared-files-root.tsx'
export { type SharedFilesState, useSharedFiles } from './share/shared-files/use-shared-files.ts'
export { useLinkFromAddress } from './share/use-link-from-address.ts'
export { useShareLink } from './share/use-share-link.ts'
export type { UploadSource } from './sources/source-names.ts'
export { useCamera } from './sources/use-camera.ts'
export { usePhoneLink } from './sources/use-phone-link.ts'
export type { FileUrl } from './stored/renewing-url.ts'
export { StoredImage, type StoredImageProps } from './stored/stored-image.tsx'
export { useFileUrl } from './stored/use-file-url.ts'
export type { StoredFilesProps } from './stored-files/stored-files.tsx'
export { useStoredFile } from './stored-files/stored-files-parts.tsx'
export type {
  ViewableFile,
  /** @deprecated Use `ViewableFile`. `@bucketdrop/server` has a different `StoredFile`. */
  ViewableFile as StoredFile,
} from './stored-files/stored-items.ts'
export { useStoredFiles } from './stored-files/use-stored-files.ts'
export { UploadTray, type UploadTrayProps } from './tray/upload-tray.tsx'
export { type UploadTrayState, useUploadTray } from './tray/use-upload-tray.ts'
export { Uploader, type UploaderComponent, type UploaderProps } from './upload/uploader.tsx'
export { type AttachmentsState, useAttachments } from './upload-hooks/use-attachments.ts'
export { useDropTarget } from './upload-hooks/use-drop-target.ts'
export { useThumbnail } from './upload-hooks/use-thumbnail.ts'
export {
  type UseUploaderOptions,
  useUploader,
  useUploaderInstance,
  useUploaderState,
} from './upload-hooks/use-uploader.ts'
export {
  /** @deprecated Use `Upload.Action`. */
  UploadAction,
} from './upload-parts/upload-action.tsx'
export { useUploadContext, useUploadItem } from './upload-parts/upload-context.ts'
export {
  /** @deprecated Use `Upload.Error`. */
  UploadError,
  /** @deprecated Use `Upload.Name`. */
  UploadName,
  /** @deprecated Use `Upload.Progress`. */
  UploadProgress,
  /** @deprecated Use `Upload.Summary`. */
  UploadSummary,
} from './upload-parts/upload-display.tsx'
export {
  /** @deprecated Use `Upload.Dropzone`. */
  UploadDropzone,
  /** @deprecated Use `Upload.Trigger`. */
  UploadTrigger,
} from './upload-parts/upload-input.tsx'
export {
  /** @deprecated Use `Upload.List`. */
  UploadList,
  /** @deprecated Use `Upload.Row`. */
  UploadRow,
} from './upload-parts/upload-list.tsx'
export {
  /** @deprecated Use `Upload.Root`. */
  UploadRoot,
  type UploadRootComponent,
  type UploadRootProps,
} from './upload-parts/upload-root.tsx'
export {
  /** @deprecated Use `Upload.Thumbnail`. */
  UploadThumbnail,
} from './upload-parts/upload-thumbnail.tsx'
export { enablePdf } from './viewer/enable-pdf.ts'
export {
  /** @deprecated Use `Upload.Download`. */
  UploadDownload,
} from './viewer/upload-download.tsx'
export {
  /** @deprecated Use `Upload.Open`. */
  UploadOpen,
} from './viewer/upload-open.tsx'
export {
  /** @deprecated Use `Upload.Preview`. */
  UploadPreview,
} from './viewer/upload-preview.tsx'
export {
  /** @deprecated Use `Upload.Viewer`. */
  UploadViewer,
  /** @deprecated Use `Upload.ViewerAction`. */
  UploadViewerAction,
} from './viewer/upload-viewer.tsx'
export { useViewer } from './viewer/use-viewer.ts'
