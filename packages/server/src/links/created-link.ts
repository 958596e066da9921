import type { WireLink } from '@bucketdrop/signing-client/internal'
import type { Links } from './links.ts'
import type { Settings } from './policy.ts'

export type CreatedLink = WireLink & { id: string; settings?: Settings }

export const toCreatedLink = (links: Links, id: string, expires: number): CreatedLink => ({
  id,
  url: links.urlOf(id),
  expiresAt: new Date(expires).toISOString(),
  expiresIn: Math.max(0, Math.round((expires - Date.now()) / 1000)),
})
