export type { AnyData, AnyMeta } from '@bucketdrop/signing-client'
export { createUploader } from './create-uploader.ts'
export type { CropArea, Cropper, CropRequest, ImageOptions } from './image-types.ts'
export { enablePdf } from './pdf/enable-pdf.ts'
export type {
  AddedFile,
  Settled,
  Totals,
  /** @deprecated Use `UploaderInstance`. `Uploader` is the React component. */
  Uploader,
  Uploader as UploaderInstance,
  UploaderEvents,
  UploaderOptions,
  UploaderSnapshot,
  UploadItem,
  UploadStatus,
  VideoOptions,
} from './types.ts'
export { setWorkerUrl } from './workers/worker-url.ts'
