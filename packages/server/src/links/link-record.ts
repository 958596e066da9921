// What is kept about a link, in the bucket or in a database.

import type { Appearance, LinkIntro, RequestSettings } from '@bucketdrop/signing-client'
import type { PhoneLinkSettings } from '@bucketdrop/signing-client/internal'
import type { EndpointUser } from '../tokens/holder.ts'

/** PBKDF2 with SHA-256. */
export interface PasswordHash {
  rounds: number
  salt: string
  hash: string
}

interface RecordBase extends LinkIntro {
  /** Version 1 has no `etag`, `byKey`, sender, title or message, and keeps no slots in blocks. */
  version: number
  endpoint: string
  /** The path in `links.url`, by which an endpoint without a name may be reached too. */
  alias?: string
  owner: string
  /** Only the id, unless the hooks will need the user and cannot load them. */
  maker: EndpointUser
  /** Milliseconds since the epoch. */
  expires: number
}

export interface LinkedFile {
  key: string
  name: string
  size: number
  type: string
  /** The upload that wrote the object. Another upload may reuse the key later. */
  uploadId: string | null
  md5?: string
  /** Detects that the app has overwritten the object. */
  etag?: string | null
  /** `shareKey` allowed it, and is asked again at each use. */
  byKey?: true
  /** Only for a file with copies. */
  appearance?: Appearance
  /** The key of its narrowest copy, if that does not follow from `key`. */
  thumbnailKey?: string
}

export interface DownloadRecord extends RecordBase {
  kind: 'download'
  files: LinkedFile[]
  password?: PasswordHash
  maxDownloads?: number
}

export interface RequestRecord extends RecordBase, Omit<RequestSettings, 'expiresIn'> {
  kind: 'request'
  /** Present if the sender is the maker, on their phone. */
  phone?: Pick<PhoneLinkSettings, 'meta' | 'options'>
}

export type LinkRecord = DownloadRecord | RequestRecord

export type NewRecord = Omit<DownloadRecord, 'version'> | Omit<RequestRecord, 'version'>

export const isLinkId = (text: string): boolean => /^[\w-]{22}$/.test(text)
