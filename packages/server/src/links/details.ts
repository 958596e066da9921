// What the app's own code is told about a link.

import { LINK_PARAMETER } from '@bucketdrop/signing-client/internal'
import { learnedAddress } from '../access/known-address.ts'
import type { FileInLink, LinkDetails } from '../config/link-options.ts'
import type { Uses } from '../config/services.ts'
import { isHosted } from '../store/hosted-bucket.ts'
import type { NewRecord } from './link-record.ts'
import type { Links } from './links.ts'

type AddressContext = Uses<'options'> & { links: Links }

export const describeFile = ({ key, name, size, type }: FileInLink): FileInLink => ({ key, name, size, type })

/** The endpoint's address outside a request. It is never taken from a Host header, which any caller can forge. */
export const ownAddress = ({ links, options }: AddressContext): string | undefined =>
  links.url ?? options.url ?? (isHosted(options.bucket) ? learnedAddress(options) : undefined)

export function urlOnServer(services: AddressContext, endpointName: string, id: string): string {
  const path = endpointName.startsWith('/') ? endpointName.replace(/^\/+/, '/') : ''
  return `${ownAddress(services) ?? path}?${LINK_PARAMETER}=${id}`
}

export function detailsOf(source: AddressContext & { id: string; record: NewRecord }): LinkDetails {
  const { id, record } = source
  const isDownload = record.kind === 'download'
  return {
    id,
    url: urlOnServer(source, record.endpoint, id),
    kind: record.kind,
    expiresAt: new Date(record.expires),
    files: isDownload ? record.files.map(describeFile) : [],
    hasPassword: isDownload && Boolean(record.password),
    limit: isDownload ? record.maxDownloads : record.maxFiles,
    maker: { id: record.maker.id },
  }
}
