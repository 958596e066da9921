import { compareKeys } from '@bucketdrop/local/internal'

/** Keys in a store's order, so that a listing reads only those under its prefix. */
export interface SortedKeys {
  add(key: string): void
  /** The keys under `prefix` that come after `after`. */
  under(prefix: string, after: string): Iterable<string>
}

export function sortedKeys(initial: Iterable<string>): SortedKeys {
  const keys = [...initial].sort(compareKeys)

  /** The index of the first key that is not before `key`. */
  function placeOf(key: string): number {
    let [low, high] = [0, keys.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      if (compareKeys(keys[middle] as string, key) < 0) low = middle + 1
      else high = middle
    }
    return low
  }

  return {
    add(key) {
      const place = placeOf(key)
      if (keys[place] !== key) keys.splice(place, 0, key)
    },
    *under(prefix, after) {
      for (let at = Math.max(placeOf(prefix), placeOf(after)); keys[at]?.startsWith(prefix); at++)
        if (keys[at] !== after) yield keys[at] as string
    },
  }
}
