import { fail, type SweepOptions } from './options.ts'

/**
 * Calls `inUse`, and returns the keys that the app still needs. It throws for a result that looks like a
 * mistake, which could otherwise delete every file.
 */
export async function askInUse(inUse: SweepOptions['inUse'], keys: string[]): Promise<Set<string>> {
  // A copy, since the hook may change its argument.
  const answer: unknown = await inUse([...keys])
  const needed = Array.isArray(answer) || answer instanceof Set ? [...answer] : undefined
  if (!needed?.every((key) => typeof key === 'string'))
    fail('inUse must return an array or Set of keys, as strings. Nothing of this batch was deleted.')
  const asked = new Set(keys)
  // The string is not quoted, since it may be a signed URL.
  if (needed.some((key) => !asked.has(key)))
    fail(
      'inUse returned a string that it was not asked about. Return only keys that it was given, unchanged, and not ids or URLs. Nothing of this batch was deleted.',
    )
  return new Set(needed)
}

/**
 * Calls `inUse` again with the remaining keys until it returns none, because a query with a row limit leaves
 * some out.
 */
export async function askInUseRepeatedly(inUse: SweepOptions['inUse'], keys: string[]): Promise<Set<string>> {
  const needed = await askInUse(inUse, keys)
  const rest = keys.filter((key) => !needed.has(key))
  return needed.size && rest.length
    ? new Set([...needed, ...(await askInUseRepeatedly(inUse, rest))])
    : needed
}
