type Awaitable<T> = T | Promise<T>

/**
 * A key-value store for the endpoint's small records, such as links. Implement it on your database and pass
 * it as `links.store`. Keys are ASCII, case-sensitive and at most 600 characters. Values are text.
 */
export interface RecordStore {
  /** Returns the key's value, or null or undefined if it has none. */
  get(key: string): Awaitable<string | null | undefined>
  /**
   * Stores the value only if the key does not exist, and returns whether it did. It must be atomic: of two
   * concurrent calls for one key, only one may return true.
   */
  create(key: string, value: string): Awaitable<boolean>
  /** Deletes the key. A missing key is not an error. */
  delete(key: string): unknown
  /** Returns every key that starts with the prefix, in any order. */
  list(prefix: string): Awaitable<Iterable<string>> | AsyncIterable<string>
}
