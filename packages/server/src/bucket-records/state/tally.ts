// Counting without a limit. Each process counts by itself, so nobody races, and nothing needs to be atomic.

import { toHex } from '../../common/encoding.ts'
import type { RecordStore } from './record-store.ts'

export interface Tally {
  count: number
  /** When it last grew, in milliseconds since the epoch. */
  lastTime: number
}

interface OwnCounter {
  id: string
  count: number
  /** The highest count that is in the store, and its key. */
  stored?: { count: number; key: string }
}

/** When a counter is dropped from memory, its last key stays in the store, and a new counter starts beside it. */
const MAX_COUNTERS = 10_000
const ownCounters = new Map<string, OwnCounter>()
const NAME = /^(.+)-(\d+)-(\d+)$/

/** Adds one, in at most two calls. The key is `<prefix><counter>-<count>-<time>`, and it replaces this counter's last. */
export async function addToTally(store: RecordStore, prefix: string): Promise<void> {
  const own = ownCounters.get(prefix) ?? { id: toHex(crypto.getRandomValues(new Uint8Array(8))), count: 0 }
  if (ownCounters.size >= MAX_COUNTERS) ownCounters.clear()
  ownCounters.set(prefix, own)

  const count = ++own.count
  const written = { count, key: `${prefix}${own.id}-${count}-${Date.now()}` }
  await store.create(written.key, '1')
  const [newer, older] = count > (own.stored?.count ?? 0) ? [written, own.stored] : [own.stored, written]
  own.stored = newer
  if (older) await store.delete(older.key)
}

/** `names` are keys of one or more tallies, with any of their prefix cut off. */
export function readTally(names: Iterable<string>): Tally {
  const counts = new Map<string, number>()
  let lastTime = 0
  for (const name of names) {
    const [, counter, count, time] = NAME.exec(name) ?? []
    if (!counter) continue
    counts.set(counter, Math.max(Number(count), counts.get(counter) ?? 0))
    lastTime = Math.max(lastTime, Number(time))
  }
  return { count: [...counts.values()].reduce((sum, count) => sum + count, 0), lastTime }
}
