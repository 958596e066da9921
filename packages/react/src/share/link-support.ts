// Decides which kind of link a signer supports for these options, and creates it.
import {
  BucketdropError,
  type Capabilities,
  type Disposition,
  type FileReference,
  type Signer,
} from '@bucketdrop/signing-client'
import { emitLinkEvent } from './link-events.ts'
import type { CreatedLink, ShareLinkOptions } from './share-link-types.ts'

export interface LinkSupport {
  maxExpiresIn: number
  isManaged?: boolean
  limits?: boolean
  notes?: boolean
}

/** What the user has chosen. */
export interface Choices {
  expiresIn: number
  disposition: Disposition
  password: string
  title: string
  message: string
  limit: number | undefined
}

export const DAY = 86_400
const LIFETIMES = [600, 3600, DAY, 7 * DAY, 30 * DAY]

export const filesOf = ({ file, files }: ShareLinkOptions): readonly FileReference[] =>
  files ?? (file ? [file] : [])

/** Whether the link is a managed one if the signer announces those. */
export function prefersManaged(options: ShareLinkOptions): boolean {
  const { signer, kind, presigned, onReceived, defaultDisposition } = options
  if (!signer?.revokeLink) return false
  return kind === 'upload'
    ? !!signer.createRequest && !(presigned ?? onReceived)
    : !!signer.createLink && !(presigned ?? (defaultDisposition === 'inline' && filesOf(options).length < 2))
}

/** A link cannot outlast a receipt from `fileFor`. Returns seconds, in whole minutes. */
function accessLeft({ expiresAt = '' }: FileReference): number {
  const minutes = Math.ceil((Date.parse(expiresAt) - Date.now()) / 60_000)
  // The device's clock may be wrong, so only the endpoint says that a receipt has expired.
  return minutes > 0 ? minutes * 60 : Number.POSITIVE_INFINITY
}

export function linkSupportOf(
  options: ShareLinkOptions,
  { links, share, uploadLinks }: Capabilities,
): LinkSupport | undefined {
  const managed = links && prefersManaged(options) ? { ...links, isManaged: true } : undefined
  // Any other link would ignore the limit.
  if (options.kind === 'upload' && options.maxTotalSize && !managed?.totalSize) return undefined
  if (options.kind === 'upload') return managed?.requests ? managed : uploadLinks
  const files = filesOf(options)
  const support = files[0] && (managed ?? (files[1] ? undefined : share))
  return support && { ...support, maxExpiresIn: Math.min(support.maxExpiresIn, ...files.map(accessLeft)) }
}

/** What to change so that `linkSupportOf` finds a link. Undefined if there are only no files yet. */
export function cureFor(
  options: ShareLinkOptions,
  { links, uploadLinks, bytesLeft }: Capabilities,
): string | undefined {
  const isUpload = options.kind === 'upload'
  const needsManaged = isUpload ? options.maxTotalSize || bytesLeft !== undefined : filesOf(options)[1]
  if (needsManaged && !links) return 'Set links: true on the endpoint.'
  if (isUpload && !uploadLinks && !links?.requests)
    return 'Set allowUploadLinks on the endpoint for this user.'
  if (needsManaged) return 'Remove presigned and onReceived.'
  return options.file || options.files?.[0] ? 'The signer cannot share.' : undefined
}

/** The lifetimes to choose from, and the longest of them that does not exceed `wanted`, or else the shortest. */
export function lifetimesOf(
  { lifetimes: all = LIFETIMES, defaultExpiresIn }: ShareLinkOptions,
  support: LinkSupport | undefined,
  wanted: number,
): { lifetimes: number[]; expiresIn: number } {
  // A lifetime over the limit is replaced by the limit.
  const possible = [...all, defaultExpiresIn ?? all[0] ?? DAY].map((seconds) =>
    Math.min(seconds, support?.maxExpiresIn ?? 7 * DAY),
  )
  const lifetimes = [...new Set(possible)].sort((a, b) => a - b)
  return {
    lifetimes,
    expiresIn: lifetimes.findLast((seconds) => seconds <= wanted) ?? lifetimes[0] ?? wanted,
  }
}

export async function requestLink(
  signer: Signer,
  options: ShareLinkOptions,
  support: LinkSupport | undefined,
  { disposition, password, limit, title, message, ...choices }: Choices,
): Promise<CreatedLink> {
  const { kind, maxSize, maxTotalSize, accept } = options
  const { expiresIn } = lifetimesOf(options, support, choices.expiresIn)
  const files = filesOf(options)
  if (support?.isManaged) {
    const note = support.notes && { title: title.trim() || undefined, message: message.trim() || undefined }
    const link = await (kind === 'upload'
      ? signer.createRequest?.({ ...note, expiresIn, maxFiles: limit, maxSize, maxTotalSize, accept })
      : signer.createLink?.({
          ...note,
          files,
          expiresIn,
          password: password || undefined,
          maxDownloads: limit,
        }))
    if (link) {
      emitLinkEvent(signer, { event: 'made', id: link.id })
      return link
    }
  } else if (kind === 'upload' && !maxTotalSize) return signer.createUploadLink({ expiresIn })
  else if (files[0] && !files[1]) return signer.share({ file: files[0], expiresIn, disposition })
  throw new BucketdropError('unsupported', 'The signer does not offer this link.')
}
