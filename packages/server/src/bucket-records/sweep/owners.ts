/**
 * Decides whose files a sweep may delete. Each change of secret is stored in the bucket as an empty record:
 * `owner1/<new mark>/<old mark>`.
 */

import { ownerMark, ownersIn } from '../../objects/upload-id.ts'
import type { Uses } from '../services.ts'
import { namesUnder } from '../state/record-store.ts'

// The digit is the format's version.
const FOLDER = 'owner1/'
export const UNMARKED = 'unmarked'

type Owner = Uses<'bucketRecords' | 'options' | 'settings' | 'store' | 'report'>

/** The mark of new uploads comes first. */
const marksOf = ({ options, settings }: Uses<'options' | 'settings'>): string[] =>
  settings.secrets.map((secret) => ownerMark(secret, options.name))

/**
 * For an endpoint whose name is a path, an earlier release also recorded the marks of the endpoint without a
 * name. That made at least three records for one new mark, and nothing shows which of them are ours.
 */
const MIXED_RECORDS = 3

/**
 * Records a change of secret, so that sweeps still recognise old files after the old secret is removed. It
 * never rejects.
 */
export async function recordRotation(services: Owner): Promise<void> {
  if (services.settings.secrets.length === 1) return
  const [current, ...older] = marksOf(services)
  try {
    for (const mark of older) await services.bucketRecords('sweep').create(`${FOLDER}${current}/${mark}`, '')
  } catch (cause) {
    services.report(
      new Error(
        'Could not note the new secret for sweeps. Allow the access keys to write to .bucketdrop/sweep/.',
        {
          cause,
        },
      ),
    )
  }
}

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
    const rotations = (await namesUnder(services.bucketRecords('sweep'), FOLDER)).map((one) => one.split('/'))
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
