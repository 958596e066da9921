/**
 * An upload's id is a version 4 UUID that also contains an owner's mark, which identifies the endpoint. The
 * id is in the object's metadata and usually in its key. So the mark needs no header of its own, and is
 * visible on an unfinished multipart upload too.
 *
 * The last 12 digits are the format's tag and the mark, XORed with a hash of the 74 random bits before them.
 * That keeps every part of the id evenly distributed, for apps that shorten it.
 */

import { sha256 } from '@noble/hashes/sha2.js'
import { toHex } from '../common/encoding.ts'

// The last digit is the format's version. One random UUID in 16 million has this tag by chance.
const TAG = 'bd0001'
const RANDOM_LENGTH = 24

export const UPLOAD_ID = '[\\da-f]{8}-[\\da-f]{4}-4[\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}'
const UPLOAD_IDS = new RegExp(UPLOAD_ID, 'g')

const hashOf = (text: string, bytes: number): string =>
  toHex(sha256(new TextEncoder().encode(text)).subarray(0, bytes))

/** Masking twice gives the digits back. */
const mask = (random: string, digits: string): string =>
  (BigInt(`0x${digits}`) ^ BigInt(`0x${hashOf(random, 6)}`)).toString(16).padStart(12, '0')

/** Six hex digits that stand for one secret and one endpoint name. */
export const ownerMark = (secret: string, name: string | undefined): string =>
  hashOf(JSON.stringify(['bucketdrop owner', name || '', secret]), 3)

export function newUploadId({
  options,
  settings,
}: {
  options: { name?: string }
  settings: { secrets: [string, ...string[]] }
}): string {
  const random = crypto.randomUUID().slice(0, RANDOM_LENGTH)
  return random + mask(random, TAG + ownerMark(settings.secrets[0], options.name))
}

/** The owners' marks of all the ids in a text. Ids from earlier releases have none. */
export function ownersIn(text: string): string[] {
  return (text.match(UPLOAD_IDS) ?? [])
    .map((id) => mask(id.slice(0, RANDOM_LENGTH), id.slice(RANDOM_LENGTH)))
    .filter((digits) => digits.startsWith(TAG))
    .map((digits) => digits.slice(TAG.length))
}

/** The last id in a text that has an owner's mark, and so is an upload's id. */
export const markedIdIn = (text: string): string | undefined =>
  text.match(UPLOAD_IDS)?.findLast((id) => ownersIn(id).length)
