import type { RecordStore } from '../../config/record-store.ts'

export type { RecordStore }

/** Yields each key that starts with the prefix, without the prefix. */
export async function* eachUnder(store: RecordStore, prefix: string): AsyncGenerator<string> {
  for await (const key of await store.list(prefix)) if (key.startsWith(prefix)) yield key.slice(prefix.length)
}

export async function namesUnder(store: RecordStore, prefix: string): Promise<string[]> {
  const names: string[] = []
  for await (const name of eachUnder(store, prefix)) names.push(name)
  return names
}
