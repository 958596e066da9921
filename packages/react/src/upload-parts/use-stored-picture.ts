import type { UploadedFile } from '@bucketdrop/signing-client'
import { loadChunk } from '@bucketdrop/signing-client/internal'
import { useEffect, useState } from 'react'
import { isReady } from '../common/file-status.ts'
import type { WatchedPicture } from '../stored/watch-picture.ts'
import { useUploadContext } from './upload-context.ts'

/** Like `useFileUrl`, but loads its code only once a row shows a stored image. */
export function useStoredPicture(file: UploadedFile | undefined, size?: number): WatchedPicture | undefined {
  const { uploader, thumbnailUrl } = useUploadContext()
  const [found, setFound] = useState<WatchedPicture & { key: string }>()
  const url = file?.type.startsWith('image/') && thumbnailUrl?.(file)
  useEffect(() => {
    if (!file || !isReady(file) || url) return
    const watching = loadChunk(() => import('../stored/watch-picture.ts'), 'watchPicture').then(
      ({ watchPicture }) =>
        watchPicture(
          () => uploader.getOptions().signer,
          file,
          (state) => setFound({ ...state, key: file.key }),
          size,
        ),
      () => {},
    )
    return () => void watching.then((stop) => stop?.())
  }, [uploader, file, url, size])
  return url ? { url } : found?.key === file?.key ? found : undefined
}
