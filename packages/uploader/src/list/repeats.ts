// Loaded only once two added files look alike.

import { haveSameBytes } from '../files/same-bytes.ts'
import type { UploadStatus } from '../types.ts'

const IGNORED_STATUSES: readonly (UploadStatus | undefined)[] = [undefined, 'rejected', 'cancelled', 'failed']

export interface Entry {
  file: File
  date: number | undefined
  /** The id of the earlier file that this one repeats. */
  repeats?: string
}

/** Whether one of the files that look alike has the same bytes. If so, `entry` notes which. */
export async function findOriginal(
  entry: Entry,
  alike: [id: string, entry: Entry][],
  statusOf: (id: string) => UploadStatus | undefined,
): Promise<boolean> {
  for (const [id, other] of alike) {
    const counts = (): boolean => !IGNORED_STATUSES.includes(statusOf(id))
    if (counts() && (await haveSameBytes(entry.file, other.file).catch(() => false)) && counts()) {
      entry.repeats = id
      return true
    }
  }
  return false
}

/** Call this before a file leaves its group. Returns the id of the file that is then no longer a duplicate. */
export function replaceOriginal(group: Map<string, Entry>, id: string): string | undefined {
  const { repeats } = group.get(id) ?? {}
  const copies = [...group].filter(([, entry]) => entry.repeats === id)
  const newOriginal = repeats ?? copies[0]?.[0]
  for (const [copyId, entry] of copies) entry.repeats = copyId === newOriginal ? undefined : newOriginal
  return repeats ? undefined : newOriginal
}
