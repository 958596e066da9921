// Exact counting up to a limit, with nothing but an atomic `create`.

import { randomId } from '../../common/ids.ts'
import { namesUnder, type RecordStore } from './record-store.ts'

/**
 * Slots are numbered from 0 to `limit - 1`. Each use takes a number and never returns it, so the limit holds
 * even if a listing is out of date.
 */
export interface SlotRange {
  prefix: string
  limit: number
  /** Groups the numbers in blocks, so that only the newest block is listed. Otherwise all numbers are listed. */
  inBlocks: boolean
}

export interface Slots {
  /** All the numbers that are taken, unless there are too many to have been listed. */
  all(): number[] | undefined
  hasFreeSlot(): Promise<boolean>
  /** Takes a slot. Returns false if none is free. */
  claim(value?: string): Promise<boolean>
  /**
   * The first free number, in an order that depends only on `seed`. So callers with one seed compete for the
   * same slot. Returns undefined if none is free.
   */
  firstFree(seed: number): Promise<number | undefined>
  /** Tries to take the number that `firstFree` returned. */
  take(number: number, value: string): Promise<boolean>
  valueOf(number: number): Promise<string | null | undefined>
}

/** Fits one page of a listing. */
const BLOCK_SIZE = 256
/** After this many lost races, a new listing is cheaper than more guessing. */
const TRIES_PER_LISTING = 2

export const slotKey = ({ prefix, inBlocks }: SlotRange, number: number): string =>
  inBlocks ? `${prefix}${Math.floor(number / BLOCK_SIZE)}/${number}` : prefix + number

export async function openSlots(store: RecordStore, range: SlotRange): Promise<Slots> {
  const { prefix, limit, inBlocks } = range
  const size = inBlocks ? BLOCK_SIZE : limit
  const prefixOf = (block: number): string => (inBlocks ? `${prefix}${block}/` : prefix)
  const listBlock = async (block: number): Promise<number[]> =>
    (await namesUnder(store, prefixOf(block))).map(Number)

  const full = limit > size ? await namesUnder(store, `${prefix}full/`) : []
  let block = full.reduce((most, name) => Math.max(most, Number(name) + 1 || 0), 0)
  const taken = new Set(await listBlock(block))

  function freeInBlock(): number[] {
    const free: number[] = []
    const end = Math.min(limit, (block + 1) * size)
    for (let number = block * size; number < end && free.length < BLOCK_SIZE; number++)
      if (!taken.has(number)) free.push(number)
    return free
  }

  async function hasFreeSlot(): Promise<boolean> {
    while (!freeInBlock().length) {
      if ((block + 1) * size >= limit) return false
      // Later callers start at the next block.
      await store.create(`${prefix}full/${block++}`, '1')
    }
    return true
  }

  async function listAgain(): Promise<void> {
    for (const number of await listBlock(block)) taken.add(number)
  }

  return {
    async firstFree(seed) {
      if (!(await hasFreeSlot())) return undefined
      // An odd factor shuffles each run of BLOCK_SIZE numbers.
      const rank = (number: number): number =>
        number - (number % BLOCK_SIZE) + ((number * (seed | 1) + (seed >> 8)) % BLOCK_SIZE)
      return freeInBlock().sort((a, b) => rank(a) - rank(b))[0]
    },
    async take(number, value) {
      taken.add(number)
      if ((await store.create(prefixOf(block) + number, value)) === true) return true
      await listAgain()
      return false
    },
    all: () => (block ? undefined : [...taken]),
    hasFreeSlot,
    valueOf: async (number) => store.get(slotKey(range, number)),
    async claim(value = randomId()) {
      for (let tries = 1; await hasFreeSlot(); tries++) {
        // Choose at random. If concurrent callers all tried the lowest number, only one would succeed.
        const free = freeInBlock()
        const chosen = free[Math.floor(Math.random() * free.length)]
        if (chosen === undefined) continue
        taken.add(chosen)
        if ((await store.create(prefixOf(block) + chosen, value)) === true) return true
        if (tries % TRIES_PER_LISTING === 0) await listAgain()
      }
      return false
    },
  }
}

/**
 * Tests whether `create` refuses an existing key. A bucket can stop doing so at any time, as Ceph does when
 * versioning is turned on, so test before each claim. It takes one request if `key` already exists. The key's
 * value may be overwritten.
 */
export async function createIsAtomic(store: RecordStore, key: string): Promise<boolean> {
  return !(await store.create(key, randomId())) || !(await store.create(key, randomId()))
}
