import { hashOf, randomId } from '../../common/ids.ts'
import { GUESS_WINDOW_SECONDS, MAX_GUESSES, tooManyGuesses, wrongPassword } from '../../links/password.ts'
import type { Guess } from '../../links/visit.ts'
import type { Sealer } from '../../tokens/seal.ts'
import { namesUnder, type RecordStore } from '../state/record-store.ts'
import { guessPrefix } from './records/layout.ts'

/** How many old keys each guess deletes. It is more than a guess leaves behind, so old keys never pile up. */
const MAX_CLEARED = 2

// A wrong guess is `<time>-<random>`. One that is being checked is `<time>-<random>.<tag>`, and equal guesses have equal tags.
const isRecent = (name: string): boolean =>
  Number.parseInt(name, 10) > Date.now() - GUESS_WINDOW_SECONDS * 1000
const countWrong = (names: string[]): number =>
  names.filter((name) => isRecent(name) && !name.includes('.')).length
const countDifferent = (names: string[]): number =>
  new Set(names.filter(isRecent).map((name) => name.split('.').pop())).size

/**
 * Throws unless the guess is right. Each guess is recorded before it is checked, and then all recorded
 * guesses are counted. So concurrent guesses cannot exceed the limit, even on a store without create-only
 * writes.
 *
 * Identical guesses count as one while they are being checked, so any number of people can enter the right
 * password at once.
 */
export async function useGuess(
  { store, sealer }: { store: RecordStore; sealer: Sealer },
  link: string,
  guess: Guess,
): Promise<void> {
  const prefix = guessPrefix(link)
  const list = (): Promise<string[]> => namesUnder(store, prefix)
  const earlier = await list()
  if (countWrong(earlier) >= MAX_GUESSES) throw tooManyGuesses()

  // The tag depends on the secret, so that reading a public bucket does not help to guess the password.
  const tag = await hashOf(await sealer.seal('guess', link, [guess.text.normalize('NFKC')]))
  const wrong = `${prefix}${Date.now()}-${randomId()}`
  const pending = `${wrong}.${tag}`
  const old = earlier.filter((name) => !isRecent(name)).slice(0, MAX_CLEARED)
  await Promise.all([store.create(pending, '1'), ...old.map((name) => store.delete(prefix + name))])

  const isAdmitted = countDifferent(await list()) <= MAX_GUESSES
  const isRight = isAdmitted && (await guess.isRight())
  if (isAdmitted && !isRight) await store.create(wrong, '1')
  await store.delete(pending)
  if (isRight) return
  if (isAdmitted) await guess.onWrong()
  // Identical wrong guesses were counted as one above, so check the limit again before saying that this one is
  // wrong.
  throw isAdmitted && countWrong(await list()) <= MAX_GUESSES ? wrongPassword() : tooManyGuesses()
}
