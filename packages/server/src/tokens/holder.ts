import { BucketdropError } from '@bucketdrop/signing-client'

/** What `authorize` returns. Add any fields that your other hooks need. */
export interface EndpointUser {
  /** Identifies the user, and must not change. Receipts and links belong to this id. */
  id: string | number
}

/** Identifies the user and the bucket that a token is valid for. */
export const holderOf = (bucketName: string, user: EndpointUser): string =>
  JSON.stringify([bucketName, String(user.id)])

export const hasId = (user: EndpointUser | null | undefined): boolean =>
  typeof user?.id === 'string' ? user.id !== '' : Number.isFinite(user?.id)

/** Checks what `authorize` returned. */
export function signedIn<User extends EndpointUser>(user: User | null | undefined): User {
  if (!user) throw new BucketdropError('unauthorized', 'Sign in to upload or share files.')
  if (!hasId(user))
    throw new TypeError('authorize must return null, or an object whose id is a string or number.')
  return user
}
