// The one rule for access. It is asked at every use of a file.

import { BucketdropError } from '@bucketdrop/signing-client'
import type { FileRow } from '../../database/file-row.ts'
import { Refusal } from '../../protocol/errors.ts'
import { hasId } from '../../tokens/holder.ts'
import type { FileAction, UploadsUser } from './options.ts'
import { toOwnedFile } from './owned-file.ts'
import type { Setup } from './setup.ts'

type AccessSetup = Pick<Setup, 'given' | 'routes' | 'url' | 'report'>

const MAX_NAME_LENGTH = 512

/** Checks an owner, a record or a user's id. Databases would cut or change some characters, and join two names. */
export function nameIn(value: unknown, what: string): string {
  const name = Number.isFinite(value) || typeof value === 'bigint' ? String(value) : value
  if (typeof name === 'string' && name && name.length <= MAX_NAME_LENGTH && !/[\0\p{Surrogate}]/u.test(name))
    return name
  throw new TypeError(`${what} must be a number, or a text of 1 to ${MAX_NAME_LENGTH} characters.`)
}

export const ownerOf = (user: UploadsUser): string => nameIn(user.owner ?? user.id, "A user's owner")

export function checkUser(user: UploadsUser | undefined, method: string): asserts user is UploadsUser {
  if (!hasId(user)) throw new TypeError(`${method} needs the user, as authorize returns it: { id, owner }.`)
}

/** Asks `authorize` who is calling, and tells it which owner the call is about. A `Refusal` means nobody. */
export async function userFor(
  { given }: AccessSetup,
  request: Request,
  owner: string,
): Promise<UploadsUser | null> {
  try {
    const user = await given.authorize(request, { owner })
    if (user) checkUser(user, 'authorize')
    return user || null
  } catch (error) {
    if (error instanceof Refusal) return null
    throw error
  }
}

export const isForEveryone = ({ routes }: AccessSetup, row: FileRow): boolean =>
  routes.get(row.route)?.rules.visibleTo === 'everyone'

async function isAllowed(
  setup: AccessSetup,
  user: UploadsUser | null,
  action: FileAction,
  row: FileRow,
): Promise<unknown> {
  if (action === 'view' && isForEveryone(setup, row)) return true
  const { can } = setup.given
  const file = toOwnedFile(setup.url, row)
  if (user && ownerOf(user) === row.owner) {
    if (!can) return true
    // A link would show the file to its own creator.
    return (action !== 'share' || (await isAllowed(setup, user, 'view', row))) && can(user, action, file)
  }
  const visibleTo = setup.routes.get(row.route)?.rules.visibleTo
  if (action !== 'view' || typeof visibleTo !== 'function') return false
  try {
    return await visibleTo(user, file)
  } catch (error) {
    // An outsider must not be able to tell a failure from a file that does not exist.
    if (!(error instanceof Refusal)) setup.report(error)
    return false
  }
}

export const may = (
  setup: AccessSetup,
  user: UploadsUser | null,
  action: FileAction,
  row: FileRow,
): Promise<boolean> =>
  isAllowed(setup, user, action, row).then(Boolean, (error) =>
    error instanceof Refusal ? false : Promise.reject(error),
  )

/** Like `may`, but throws. A `Refusal` from `can` keeps its message. */
export async function demand(
  setup: AccessSetup,
  user: UploadsUser,
  action: FileAction,
  row: FileRow,
): Promise<void> {
  if (!(await isAllowed(setup, user, action, row)))
    throw new BucketdropError('forbidden', `You may not ${action} this file.`)
}

export const noSuchFile = (): BucketdropError =>
  new BucketdropError('not_found', 'This file does not exist, or was deleted.')

/** Throws unless the file can be opened. */
export function demandReady({ state }: FileRow): void {
  if (state === 'processing' || state === 'checking')
    throw new BucketdropError('forbidden', 'This file is still being processed. Try again when it is ready.')
  if (state !== 'ready') throw noSuchFile()
}
