import type { UploadedFile } from '@bucketdrop/signing-client'
import { useEffect, useState } from 'react'
import { listen } from '../dom/listen.ts'
import { copiesOf, copyFor, isVideo, ratioOf } from '../stored/copies.ts'
import { useNeededWidth } from './use-needed-width.ts'
import { canSign, useSignedUrl } from './use-source-url.ts'
import { useViewerSource } from './viewer-source.ts'

interface ViewedCopy {
  url: string | undefined
  width: number
  /** It fills the window, or is all that a browser can show, so the original need not load. */
  isEnough: boolean
  /** Call it when `url` fails to load. */
  drop(): void
}

/** The copy or poster to show in the viewer. Undefined if the file has none that works. */
export function useCopyUrl(file: UploadedFile | undefined): ViewedCopy | undefined {
  const { signer } = useViewerSource()
  const [failures, setFailures] = useState(0)
  const needed = useNeededWidth(ratioOf(file ?? {}))
  const enough = file && copyFor(file, needed)
  const copy = enough ?? (file && copiesOf(file).at(-1))
  const permanent = failures ? undefined : copy?.url
  const isUsable = file && copy && failures < (copy.url ? 1 : 0) + (canSign(signer, file) ? 1 : 0)
  const signed = useSignedUrl(isUsable && !permanent ? file : undefined, { width: copy?.width })
  const url = permanent ?? signed.url
  // The narrower copy's URL stays while a wider one is being signed, and so must its width.
  const [shown, setShown] = useState({ url, width: copy?.width })
  if (shown.url !== url) setShown({ url, width: copy?.width })
  const poster = file && isVideo(file) && canSign(signer, file) ? permanent : undefined
  useEffect(() => {
    if (!poster) return
    // A video does not report that its poster has failed.
    const probe = new Image()
    probe.src = poster
    return listen(probe, 'error', () => setFailures(1))
  }, [poster])
  if (!isUsable || signed.error) return undefined
  return {
    url,
    width: shown.width ?? copy.width,
    isEnough: !!enough,
    drop: () => setFailures(failures + 1),
  }
}
