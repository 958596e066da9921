// Decides whose files a sweep may delete.

import { ownersIn } from '../../objects/upload-id.ts'
import { marksOf, OWNERS_FOLDER } from '../secret-changes.ts'
import type { Uses } from '../services.ts'
import { namesUnder } from '../state/record-store.ts'

export const UNMARKED = 'unmarked'

type Owner = Uses<'bucketRecords' | 'options' | 'settings' | 'store' | 'report'>

/**
 * For an endpoint whose name is a path, an earlier release also recorded the marks of the endpoint without a
 * name. That made at least three records for one new mark, and nothing shows which of them are ours.
 */
const MIXED_RECORDS = 3

export interface Owners {
  /** The first mark in an id or a key that is not one of ours. */
  otherIn(text: string): Promise<string | undefined>
  /** Whether files without a mark could be another owner's. */
  mayNotOwnUnmarked(): Promise<boolean>
}

export function createOwners(services: Owner, prefix: string, adopted: readonly string[]): Owners {
  const ours = new Set([...marksOf(services), ...adopted])
  let inherited: Promise<void> | undefined
  let searched: Promise<void> | undefined
  let isShared = false

  async function inherit(): Promise<void> {
    const rotations = (await namesUnder(services.bucketRecords('sweep'), OWNERS_FOLDER)).map((one) =>
      one.split('/'),
    )
    // The loop also visits the marks that it adds, and so follows a chain of rotations.
    for (const mark of ours) {
      const older = rotations.flatMap(([newer, old]) => (newer === mark && old ? old : []))
      if (older.length >= MIXED_RECORDS && services.options.name?.startsWith('/')) continue
      for (const old of older) ours.add(old)
    }
  }

  async function otherIn(text: string): Promise<string | undefined> {
    const marks = ownersIn(text)
    if (marks.every((mark) => ours.has(mark))) return undefined
    inherited ??= inherit()
    await inherited
    const other = marks.find((mark) => !ours.has(mark))
    if (other) isShared = true
    return other
  }

  /** The other owner's files may be new, or may come later in the listing. */
  async function search(): Promise<void> {
    for await (const page of services.store.objectPages(prefix))
      for (const { key } of page) if (isShared || (await otherIn(key))) return
  }

  return {
    otherIn,
    async mayNotOwnUnmarked() {
      if (ours.has(UNMARKED)) return false
      searched ??= search()
      await searched
      return isShared
    },
  }
}
