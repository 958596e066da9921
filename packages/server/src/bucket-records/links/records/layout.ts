/**
 * The keys of the link store, which are a stored format. A store may be public by mistake,
 * so a link is stored under the hash of its id, and whatever names a file or a user is hashed or encrypted.
 *
 *   record/<link>                     the encrypted record
 *   revoked/<link>                    its owner
 *   user/<owner>/<link>/about/<...>   what a listing shows, encrypted into the key, so that it needs no further call
 *   user/<owner>/<link>/use/<...>     received files, or the slots of a small download limit
 *   user/<owner>/<link>/count/<...>   a tally of each file's downloads, with the time of the last
 *   user/<owner>/<link>/full          marks a request that has reached its maxTotalSize
 *   user/<owner>/<link>/tally/<n>     downloads that were counted under version 1. It is only read
 *   claim/<link>/<file>/<...>         the slots of a large download limit
 *   claim/<link>/by1/<receiver>/<...> the slots that a receiver has tried to take, and when
 *   place/<link>/<...>                the state of a request's maxFiles and maxTotalSize
 *   guess/<link>/<...>                wrong passwords, and guesses that are being checked
 *   probe/<time>-<random>             tests the store's create, and is deleted at once
 *   pin/<file>/<link>                 says that the link uses the file, so that a sweep keeps it
 */

import { hashOf } from '../../../common/ids.ts'

export const PROBE_FOLDER = 'probe'
export const recordKey = (link: string): string => `record/${link}`
export const revokedKey = (link: string): string => `revoked/${link}`
export const ownerPrefix = (owner: string): string => `user/${owner}/`
export const listedPrefix = (owner: string, link: string): string => `${ownerPrefix(owner)}${link}/`
export const usesPrefix = (owner: string, link: string): string => `${listedPrefix(owner, link)}use/`
export const countPrefix = (owner: string, link: string): string => `${listedPrefix(owner, link)}count/`
export const fullKey = (owner: string, link: string): string => `${listedPrefix(owner, link)}full`
export const claimPrefix = (link: string): string => `claim/${link}/`
export const receiversPrefix = (link: string): string => `${claimPrefix(link)}by1/`
export const requestPrefix = (link: string): string => `place/${link}/`
export const guessPrefix = (link: string): string => `guess/${link}/`
export const referencePrefix = async (objectKey: string): Promise<string> => `pin/${await hashOf(objectKey)}/`

/** Each folder but `record/`, with the segment of its keys that names the link. */
export const DEPENDENT_FOLDERS: Record<string, number> = {
  revoked: 1,
  user: 2,
  claim: 1,
  place: 1,
  guess: 1,
  pin: 2,
}
