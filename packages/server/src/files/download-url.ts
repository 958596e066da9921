import type { Disposition } from '@bucketdrop/signing-client'
import { OCTET_STREAM } from '@bucketdrop/signing-client/internal'
import type { Uses } from '../config/services.ts'
import { typeOf } from '../objects/file-types.ts'
import { checkKey } from '../objects/keys.ts'
import { cleanName } from '../objects/names.ts'
import { servingQuery } from '../objects/object-headers.ts'
import { withTextEncoding } from '../objects/text-encoding.ts'
import { notFound } from '../protocol/errors.ts'
import { checkLifetime } from '../protocol/wire-link.ts'

/** The options of `endpoint.downloadUrl`. */
export interface DownloadUrlOptions {
  /** The object's path in the bucket. */
  key: string
  /** The name under which the browser saves the file. Defaults to the key's last segment. */
  name?: string
  /** How long the URL is valid, in seconds. Defaults to 900, and may be at most `maxLinkExpiresIn`. */
  expiresIn?: number
  /** `attachment`, the default, downloads the file. `inline` displays it, if its type cannot run scripts. */
  disposition?: Disposition
}

const DEFAULT_EXPIRES_IN = 900

/**
 * `servingQuery` for an object of which only the key is known. It asks the bucket only if the extension does
 * not give the type.
 */
export async function queryForKey(
  services: Uses<'bucket' | 'options' | 'store'>,
  { key, name: givenName, disposition }: DownloadUrlOptions,
): Promise<Record<string, string | undefined>> {
  const name = cleanName(givenName || key)
  const type = typeOf({ name: key, type: '' })
  const canServeAsType = services.bucket.facts.responseContentType && type !== OCTET_STREAM
  if (disposition !== 'inline' || canServeAsType)
    return servingQuery(services, { name, type, storedType: OCTET_STREAM }, disposition)
  const object = await services.store.head(key)
  if (!object) throw notFound()
  return servingQuery(
    services,
    { name, type: typeOf({ name, type: object.type }), storedType: object.type },
    disposition,
  )
}

export async function downloadUrl(
  services: Uses<'bucket' | 'options' | 'settings' | 'store'>,
  given: DownloadUrlOptions,
): Promise<string> {
  const { bucket, settings } = services
  if (typeof given !== 'object' || !given) throw new TypeError('downloadUrl takes { key }.')
  const {
    key,
    name,
    disposition,
    expiresIn = Math.min(DEFAULT_EXPIRES_IN, settings.maxLinkExpiresIn),
  } = given
  checkKey(bucket, key)
  checkLifetime(expiresIn, settings.maxLinkExpiresIn)
  if (typeof (name ?? '') !== 'string') throw new TypeError('downloadUrl: name must be a string.')
  if (disposition !== undefined && disposition !== 'inline' && disposition !== 'attachment')
    throw new TypeError('downloadUrl: disposition must be "inline" or "attachment".')
  const query = await withTextEncoding(services.store, key, await queryForKey(services, given))
  return (await bucket.presign({ method: 'GET', key, expiresIn, query })).url
}
