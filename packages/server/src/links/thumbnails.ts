import type { Appearance } from '@bucketdrop/signing-client'
import type { Uses } from '../config/services.ts'
import { findAppearance } from '../copies/find.ts'
import { copyKey } from '../objects/copy-keys.ts'
import { COPY_QUERY } from '../objects/copy-rules.ts'
import { readAppearance } from '../protocol/appearance.ts'
import type { ObjectInfo } from '../store/look-up.ts'
import type { DownloadRecord, LinkedFile } from './link-record.ts'

/** Seconds. Long enough for a list that loads its pictures as it is scrolled. */
const LIFETIME = 900
/** A link with a download limit shows no wider copy, because viewing it would be as good as a download. */
const WIDEST_UNDER_LIMIT = 640

/**
 * Returns the appearance to store in a new link. It returns none for an object that the app wrote itself,
 * because any copies would show an older file.
 */
export async function appearanceToLink(
  services: Uses<'bucket' | 'settings' | 'store' | 'report'>,
  file: Appearance & { key: string; type: string; object: ObjectInfo | null },
): Promise<Appearance | undefined> {
  const uploadId = file.object?.uploadId
  if (!uploadId) return undefined
  const appearance = file.copies
    ? readAppearance(file)
    : await findAppearance(services, { key: file.key, uploadId }, file.type)
  return appearance.copies && appearance
}

/** The URL of a file's narrowest copy. It takes no call to the bucket, and uses up no download. */
export async function thumbnailUrl(
  { bucket, settings, record }: Uses<'bucket' | 'settings'> & { record: DownloadRecord },
  file: LinkedFile,
): Promise<string | undefined> {
  const width = file.appearance?.copies?.[0]?.width
  if (!width || (record.maxDownloads && width > WIDEST_UNDER_LIMIT)) return undefined
  const linkLife = Math.max(1, Math.floor((record.expires - Date.now()) / 1000))
  const expiresIn = Math.min(LIFETIME, settings.maxLinkExpiresIn, linkLife)
  const query = { ...COPY_QUERY, 'response-cache-control': `private, max-age=${expiresIn}` }
  return (
    await bucket.presign({
      method: 'GET',
      key: file.thumbnailKey ?? copyKey(bucket, file, width),
      expiresIn,
      query,
    })
  ).url
}
