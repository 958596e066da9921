import { LINK_PARAMETER } from '@bucketdrop/signing-client/internal'
import { isLinkId } from './link-record.ts'

const IN_URL = new RegExp(`[?&#;]${LINK_PARAMETER}=([\\w-]{22})(?![\\w-])`, 'g')
/** An app's page encodes a link once, and each mail filter that wraps it does so again. */
const MAX_ENCODINGS = 5

/** Extracts a link's id from an id, from the link's URL, or from another URL that contains that URL. */
export function linkIdIn(given: unknown): string {
  let text = typeof given === 'string' || given instanceof URL ? String(given).trim() : ''
  if (isLinkId(text)) return text
  // Not decodeURIComponent, which throws at a stray percent sign.
  for (let round = 0; round < MAX_ENCODINGS; round++)
    text = text.replace(/%([0-7][\da-f])/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
  const [id, another] = new Set([...text.matchAll(IN_URL)].map((match) => match[1]))
  if (another) throw new TypeError('revokeLink was given several links. Call it once for each.')
  if (id) return id
  throw new TypeError(
    `revokeLink takes a link's id, or a URL that contains "?${LINK_PARAMETER}=" and 22 characters. A presigned URL cannot be revoked, so delete its file instead.`,
  )
}
