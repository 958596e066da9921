import { DAY } from '../../common/time.ts'
import { refuseReserved } from '../../objects/reserved-keys.ts'
import { UNMARKED } from './owners.ts'

type Keys = readonly string[] | ReadonlySet<string>

/** The options of `endpoint.sweep`. */
export interface SweepOptions {
  /** The folder to look in, such as `'products/'`. `''` is the whole bucket. */
  prefix: string
  /**
   * Receives up to 500 keys, and returns those that your app still needs. The others may be deleted. It can
   * be called more than once with the same key.
   */
  inUse(keys: string[]): Keys | Promise<Keys>
  /**
   * Only files uploaded at least this many seconds ago are deleted. The default is 15 days on most stores,
   * which is longer than any unfinished upload or upload link lasts.
   *
   * With less than 8 days, unused files are deleted in a single run, even if an open page still uses them.
   */
  olderThan?: number
  /** Reports what would be done, and changes nothing. Defaults to false. */
  dryRun?: boolean
  /**
   * Also sweeps files that were uploaded under another endpoint name or secret. List `owner` values from a
   * report, or `'unmarked'` for files from early releases. `inUse` must know about those files too.
   */
  alsoOwners?: readonly string[]
  /**
   * Deletes even if `inUse` returns none of 20 or more files. Defaults to false, because that usually means a
   * wrong database.
   */
  allowNoneInUse?: boolean
  /**
   * Return true if Bucketdrop started the unfinished multipart upload at this key, so that it may be aborted.
   * The default checks that the key contains a file id.
   */
  ownsMultipart?(key: string): boolean
}

const NAMES = ['prefix', 'inUse', 'olderThan', 'dryRun', 'alsoOwners', 'allowNoneInUse', 'ownsMultipart']
const MAX_OLDER_THAN = 20 * 365 * DAY

export function fail(message: string): never {
  throw new TypeError(`sweep: ${message}`)
}

const spelling = (name: string): string => name.toLowerCase().replace(/[-_]/g, '')

export function checkOptions(given: SweepOptions): void {
  if (typeof given?.prefix !== 'string') fail("prefix is required. Pass '' to sweep the whole bucket.")
  const { prefix, inUse, olderThan = 0, alsoOwners = [], ownsMultipart } = given
  // A misspelt dryRun would delete for real.
  for (const name of Object.keys(given)) {
    const meant = NAMES.find((known) => spelling(known) === spelling(name))
    if (meant && meant !== name) fail(`${name} is not an option. Write ${meant}.`)
  }
  refuseReserved(prefix)
  if (typeof inUse !== 'function')
    fail('inUse is required. It takes a list of keys, and returns those that you still need.')
  if (!Number.isFinite(olderThan) || olderThan < 0)
    fail(`olderThan must be a number of seconds, 0 or more; it is the ${typeof olderThan} ${olderThan}.`)
  if (olderThan > MAX_OLDER_THAN) fail('olderThan is over 20 years. Give it in seconds, not milliseconds.')
  for (const name of ['dryRun', 'allowNoneInUse'] as const)
    if (given[name] !== undefined && typeof given[name] !== 'boolean') fail(`${name} must be true or false.`)
  if (!Array.isArray(alsoOwners) || !alsoOwners.every((one) => one === UNMARKED || /^[\da-f]{6}$/.test(one)))
    fail(`alsoOwners must list marks from a report, such as '3fa91c', or '${UNMARKED}'.`)
  if (ownsMultipart !== undefined && typeof ownsMultipart !== 'function')
    fail('ownsMultipart must be a function.')
}
