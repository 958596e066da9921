/** A place, besides the device's own files, that `<Uploader>` can take files from. */
export type UploadSource = 'library' | 'camera' | 'phone'
