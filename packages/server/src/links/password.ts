import { BucketdropError } from '@bucketdrop/signing-client'
import { fromBase64, toBase64Url } from '../common/encoding.ts'
import { hashOf, randomId } from '../common/ids.ts'
import type { PasswordHash } from './link-record.ts'

/** The most PBKDF2 iterations that Cloudflare Workers allows. */
const ROUNDS = 100_000
export const MAX_GUESSES = 10
export const GUESS_WINDOW_SECONDS = 600

async function derive(password: string, salt: string, rounds: number): Promise<string> {
  // Normalize, because keyboards differ in how they encode accents and full-width letters.
  const bytes = new TextEncoder().encode(password.normalize('NFKC'))
  const material = await crypto.subtle.importKey('raw', bytes, 'PBKDF2', false, ['deriveBits'])
  const how = { name: 'PBKDF2', hash: 'SHA-256', salt: fromBase64(salt), iterations: rounds }
  return toBase64Url(new Uint8Array(await crypto.subtle.deriveBits(how, material, 256)))
}

/** Spaces at either end are invisible, and keyboards and pasting add them. */
const trimmed = (password: string): string => password.trim() || password

export async function hashPassword(password: string): Promise<PasswordHash> {
  const salt = randomId()
  return { rounds: ROUNDS, salt, hash: await derive(trimmed(password), salt, ROUNDS) }
}

export const wrongPassword = (): BucketdropError =>
  new BucketdropError('wrong_password', 'That is not the password.')

export const tooManyGuesses = (): BucketdropError =>
  new BucketdropError('rate_limited', 'Too many wrong passwords. Try again in ten minutes.', {
    retryAfter: GUESS_WINDOW_SECONDS,
  })

export async function isPassword({ rounds, salt, hash }: PasswordHash, guess: string): Promise<boolean> {
  // Earlier releases hashed a password untrimmed, most often with the one space that a phone's keyboard adds.
  // Both sides are hashed again, so that the comparison's timing reveals nothing.
  for (const spelling of new Set([trimmed(guess), guess, `${trimmed(guess)} `]))
    if ((await hashOf(await derive(spelling, salt, rounds))) === (await hashOf(hash))) return true
  return false
}
