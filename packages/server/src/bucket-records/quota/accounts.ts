import { hashOf } from '../../common/ids.ts'
import { limitsOf } from '../../config/services.ts'
import { type EndpointUser, holderOf } from '../../tokens/holder.ts'
import type { Uses } from '../services.ts'

/** Something with a limit on its bytes: a user, or a request. */
export interface Account {
  name: string
  /** The bytes left when the call began, before subtracting uploads in progress. */
  bytesLeft: number
  /** Reads `bytesLeft` again. */
  readAgain(): Promise<number>
}

export const userAccountName = ({ bucket }: Uses<'bucket'>, user: EndpointUser): Promise<string> =>
  hashOf(holderOf(bucket.name, user))

/**
 * A user has one account for all endpoints on the bucket, so uploads through one endpoint count at the
 * others.
 */
export async function userAccounts(
  caller: Uses<'bucket' | 'options' | 'user'>,
  bytesLeft: number | undefined,
): Promise<Account[]> {
  if (bytesLeft === undefined) return []
  const name = await userAccountName(caller, caller.user)
  return [
    {
      name,
      bytesLeft,
      readAgain: async () => (await limitsOf(caller)).bytesLeft ?? Number.POSITIVE_INFINITY,
    },
  ]
}
