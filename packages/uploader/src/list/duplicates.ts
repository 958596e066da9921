import type { UploadStatus } from '../types.ts'

/** A pasted or generated file gets the current time as its date, so such a date cannot identify it. */
const JUST_MADE_MS = 1000
const IGNORED_STATUSES: readonly (UploadStatus | undefined)[] = [undefined, 'rejected', 'cancelled', 'failed']

interface Entry {
  file: File
  date: number | undefined
  /** The id of the earlier file that this one repeats. */
  repeats?: string
}

/** Finds files that were added twice: the same path, name, size, date and bytes. */
export class Duplicates {
  readonly #groups = new Map<string, Map<string, Entry>>()
  readonly #keys = new Map<string, string>()
  readonly #statusOf: (id: string) => UploadStatus | undefined

  constructor(statusOf: (id: string) => UploadStatus | undefined) {
    this.#statusOf = statusOf
  }

  /** Records the file. If another looks the same, returns a function that compares their bytes. */
  add(
    id: string,
    file: File,
    path: string | undefined,
    addedAt: number,
  ): (() => Promise<boolean>) | undefined {
    const key = `${file.size}:${path ?? file.name}`
    const date = Math.abs(addedAt - file.lastModified) < JUST_MADE_MS ? undefined : file.lastModified
    const group = this.#groups.get(key) ?? new Map<string, Entry>()
    const alike = [...group].filter(
      ([, other]) => other.date === date || other.file.lastModified === file.lastModified,
    )
    const entry: Entry = { file, date }
    this.#groups.set(key, group.set(id, entry))
    this.#keys.set(id, key)
    if (!alike.length) return undefined

    return async () => {
      for (const [otherId, other] of alike) {
        const counts = (): boolean => !IGNORED_STATUSES.includes(this.#statusOf(otherId))
        // A file that cannot be read gets its error from the upload.
        const isSame =
          counts() &&
          (await import('../files/same-bytes.ts')
            .then(({ haveSameBytes }) => haveSameBytes(file, other.file))
            .catch(() => false))
        if (isSame && counts()) {
          entry.repeats = otherId
          return true
        }
      }
      return false
    }
  }

  /** Returns the id of the file that is no longer a duplicate, if there is one. */
  remove(id: string): string | undefined {
    const key = this.#keys.get(id) ?? ''
    const group = this.#groups.get(key)
    this.#keys.delete(id)
    if (!group) return undefined
    const { repeats } = group.get(id) ?? {}
    group.delete(id)
    if (!group.size) this.#groups.delete(key)
    const copies = [...group].filter(([, entry]) => entry.repeats === id)
    const newOriginal = repeats ?? copies[0]?.[0]
    for (const [copyId, entry] of copies) entry.repeats = copyId === newOriginal ? undefined : newOriginal
    return repeats ? undefined : newOriginal
  }
}
