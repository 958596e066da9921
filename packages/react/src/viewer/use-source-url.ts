import { BucketdropError, type Disposition, type Signer, type UploadedFile } from '@bucketdrop/signing-client'
import type { FileUrl } from '../stored/renewing-url.ts'
import { useFileUrl } from '../stored/use-file-url.ts'
import { useViewerSource } from './viewer-source.ts'

/** Only the endpoint's own URLs know `download`. A CDN's are left as they are. */
export const ENDPOINT_URL: RegExp = /[?&]file=[^#]*&token=[^#]*$|\?id=[\da-f-]{36}$/
const SHOWN_BY_BROWSERS = /^(image\/(?!svg)|video\/|audio\/|application\/pdf|text\/plain)/
const SIGNED_AS_DOWNLOAD = /[?&]response-content-disposition=attachment/i

export const canSign = (signer: Signer | undefined, file: UploadedFile | undefined): boolean =>
  Boolean(signer && (file?.receipt || (file?.key && !file.url)))

/** `useFileUrl` with the nearest root's signer. It gives no URL for a file that the signer cannot be asked about. */
export function useSignedUrl(
  file: UploadedFile | undefined,
  options?: Parameters<typeof useFileUrl>[2],
): FileUrl {
  const { signer } = useViewerSource()
  return useFileUrl(signer as Signer, canSign(signer, file) ? file : undefined, options)
}

export interface FileLink {
  /** Undefined while the signer is being asked, and if it has refused. */
  href: string | undefined
  /** Why there is no link. */
  error: BucketdropError | undefined
  /** The browser would save the file, and not show it. */
  isDownload: boolean
}

/** Where an anchor to the file leads. A signed URL is preferred, since `allowView` may refuse a user who has a receipt. */
export function useFileLink(file: UploadedFile | undefined, disposition: Disposition): FileLink {
  const { signer, usesPermanentUrls } = useViewerSource()
  const { url, error } = useSignedUrl(file, { disposition })
  const signed = error?.retryable === false ? undefined : url
  const permanent = usesPermanentUrls && !signed && error?.code !== 'not_found' ? file?.url : undefined
  if (file && permanent) {
    const asksToSave = disposition === 'attachment' && ENDPOINT_URL.test(permanent)
    const isDownload = asksToSave || !SHOWN_BY_BROWSERS.test(file.type)
    return { href: asksToSave ? `${permanent}&download` : permanent, error: undefined, isDownload }
  }
  return {
    href: signed,
    error: file && !canSign(signer, file) ? noAddress() : error,
    isDownload: SIGNED_AS_DOWNLOAD.test(signed ?? ''),
  }
}

export const noAddress = (): BucketdropError =>
  new BucketdropError('not_found', 'The file has neither a `url` nor a receipt.')
