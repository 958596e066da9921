import type { UploadStatus } from '../types.ts'
import type { Entry } from './repeats.ts'

/** A pasted or generated file gets the current time as its date, so such a date cannot identify it. */
const JUST_MADE_MS = 1000

let repeats: typeof import('./repeats.ts') | undefined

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

    // A file that cannot be compared is no duplicate. If it cannot be read, it gets its error from the upload.
    return async () => {
      repeats ??= await import('./repeats.ts').catch(() => undefined)
      return repeats?.findOriginal(entry, alike, this.#statusOf) ?? false
    }
  }

  /** Returns the id of the file that is no longer a duplicate, if there is one. */
  remove(id: string): string | undefined {
    const key = this.#keys.get(id) ?? ''
    const group = this.#groups.get(key)
    this.#keys.delete(id)
    if (!group) return undefined
    const newOriginal = repeats?.replaceOriginal(group, id)
    group.delete(id)
    if (!group.size) this.#groups.delete(key)
    return newOriginal
  }
}
