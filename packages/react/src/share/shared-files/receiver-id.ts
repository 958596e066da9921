// The random id by which an endpoint recognises a repeated download. It is forgotten once no repeat is possible.

import { REPEAT_SECONDS } from '@bucketdrop/signing-client/internal'

/** It holds `<id> <time of the last download>`. */
const KEY = 'bucketdrop:receiver'

/** For browsers that refuse storage. */
let inMemory = ''

export function currentReceiver(): string | undefined {
  let kept = inMemory
  try {
    kept = localStorage.getItem(KEY) ?? kept
  } catch {}
  const [, id, time] = /^([\da-f]{32}) (\d+)$/.exec(kept) ?? []
  return Number(time) > Date.now() - REPEAT_SECONDS * 1000 ? id : undefined
}

/** Returns the id for a download that is about to be counted. */
export function renewReceiver(): string {
  const id =
    currentReceiver() ??
    Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join(
      '',
    )
  inMemory = `${id} ${Date.now()}`
  try {
    localStorage.setItem(KEY, inMemory)
  } catch {}
  return id
}
