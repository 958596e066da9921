import { BucketdropError } from '@bucketdrop/signing-client'
import type { UploadItem } from '@bucketdrop/uploader'
import { useEffect, useState } from 'react'
import { usePermanentUrl } from './use-permanent-url.ts'
import { canSign, noAddress, useSignedUrl } from './use-source-url.ts'
import { useViewerSource } from './viewer-source.ts'

export interface MediaSource {
  url: string | undefined
  error: BucketdropError | undefined
  /** Call it when `url` fails to load. A player passes the second that it had reached. */
  retry(position?: number): void
}

/**
 * Excludes XML types such as SVG: opened in its own tab, such a blob URL would run scripts with the app's
 * origin.
 */
const PASSIVE_MEDIA = /^(image|video|audio)\/(?!.*xml)[\w.+-]+$/i

function useBlobUrl(file: Blob | undefined, type: string): string | undefined {
  const [made, setMade] = useState<{ file: Blob; url: string }>()
  useEffect(() => {
    if (!file) return
    // With the type that was checked, whatever the file says of itself.
    const url = URL.createObjectURL(file.slice(0, file.size, type))
    setMade({ file, url })
    return () => URL.revokeObjectURL(url)
  }, [file, type])
  return made?.file === file ? made?.url : undefined
}

/**
 * The URL of a finished file: its local copy, or its permanent URL in a stored list. If neither works, it
 * asks the signer.
 */
export function useMediaSource({ file, type, result }: UploadItem, isWanted: boolean): MediaSource {
  const { signer, usesPermanentUrls } = useViewerSource()
  const [hasFailed, setFailed] = useState(false)
  const local = !hasFailed && PASSIVE_MEDIA.test(type) ? file : undefined
  const url = useBlobUrl(local, type)
  const permanent = usePermanentUrl(usesPermanentUrls ? result?.url : undefined, canSign(signer, result))
  const isPermanent = permanent.url && !permanent.isGivenUp
  const signed = useSignedUrl(local || isPermanent || !isWanted ? undefined : result)
  const retry = (): void => setFailed(true)
  if (local) return { url, error: undefined, retry }
  const permanentUrl = isWanted ? permanent.url : undefined
  if (isPermanent) return { url: permanentUrl, error: undefined, retry: permanent.retry }
  // The failed URL stays until the signer answers, so that a player keeps its place.
  if (canSign(signer, result)) return { ...signed, url: signed.url ?? permanentUrl }
  const error =
    hasFailed || permanent.url ? new BucketdropError('network', 'The file could not be loaded.') : noAddress()
  return { url: undefined, error, retry }
}
