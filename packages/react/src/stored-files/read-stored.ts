import type { Signer, UploadedFile } from '@bucketdrop/signing-client'
import { requestUrl } from '../stored/request-url.ts'
import { canSign, noAddress } from '../viewer/use-source-url.ts'
import { readForZip } from '../zip/read-file.ts'

/** A signed URL comes first, as it does for a file's own download link. */
async function urlOf(signer: Signer | undefined, file: UploadedFile): Promise<string> {
  const signed =
    signer && canSign(signer, file)
      ? await requestUrl(signer, file, { disposition: 'attachment', fresh: false })
      : undefined
  if (signed && 'url' in signed) return signed.url
  if (file.url && signed?.code !== 'not_found') return file.url
  throw signed ?? noAddress()
}

/** Fetches a stored file for a zip. Its URL is signed only now, so a long zip does not outlast it. */
export async function readStored(
  signer: Signer | undefined,
  file: UploadedFile,
  signal: AbortSignal,
): Promise<Response> {
  return readForZip(await urlOf(signer, file), signal)
}
