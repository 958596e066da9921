import type { Signer, UploadedFile } from '@bucketdrop/signing-client'
import { tryOtherCorsMode } from '../dom/cors-mode.ts'
import { copyFor, hasPosters, ratioOf } from './copies.ts'
import type { FileUrl } from './renewing-url.ts'
import { watchUrl } from './url-cache.ts'

export interface WatchedPicture extends Partial<FileUrl> {
  /** Call it before `retry`. True if the picture is loading the same URL again. */
  reload?(image: HTMLImageElement): boolean
}

/** Reports the URL of a picture whose short side has `size` pixels. It tries a copy first, and then the original. */
export function watchPicture(
  signer: () => Signer,
  file: UploadedFile,
  report: (state: WatchedPicture) => void,
  size = 128,
): () => void {
  const onChange = (state: Partial<FileUrl>): void => report({ ...state, reload: tryOtherCorsMode })
  const copy = copyFor(file, size * Math.max(1, ratioOf(file)))
  let stop: (() => void) | undefined
  function sign(width: number | undefined): void {
    stop?.()
    stop = watchUrl(signer, file, { disposition: 'inline', width }, (state) =>
      onChange(width && !hasPosters(file) ? { ...state, retry: () => sign(undefined) } : state),
    )
  }
  if (copy?.url) onChange({ url: copy.url, retry: () => sign(copy.width) })
  else sign(copy?.width)
  return () => stop?.()
}
