/**
 * Lets a sweep continue where a host stopped the one before. The record is `progress1/<scope>/<time>.<random>`,
 * and its value is a `Position` as JSON. A sweep that reaches its end deletes it.
 */

import { hashOf, randomId } from '../../common/ids.ts'
import { ownerMark } from '../../objects/upload-id.ts'
import { isRefusal, type ListedObject } from '../../store/listings.ts'
import type { Uses } from '../services.ts'
import { namesUnder } from '../state/record-store.ts'
import type { SweepOptions } from './options.ts'

// The digit is the format's version.
const FOLDER = 'progress1/'
/** A sweep with no more steps than this writes no record. */
const UNSAVED_STEPS = 2
const MAX_SAVED_DUE = 20

/** How far one pass through the listing has come. */
export interface Position {
  /** The last key that was dealt with. */
  after: string
  /** Whether the pass has ended. */
  isDone?: boolean
  unusedCount: number
  /** Files whose wait is over. Each is checked again before it is deleted. */
  due: ListedObject[]
  /** A key that was in use. If `inUse` still returns it, its other answers are believed. */
  usedKey?: string
}

export const startPosition = (usedKey?: string): Position => ({ after: '', unusedCount: 0, due: [], usedKey })

/** No method rejects, because a sweep must also work where it cannot write. */
export interface Progress {
  read(): Promise<Position | undefined>
  /** Call it before each step. */
  save(position: Position): Promise<void>
  clear(): Promise<void>
}

export const NO_PROGRESS: Progress = { read: async () => undefined, async save() {}, async clear() {} }

export async function openProgress(
  { bucketRecords, options, report, settings }: Uses<'bucketRecords' | 'options' | 'report' | 'settings'>,
  { prefix, olderThan }: SweepOptions,
): Promise<Progress> {
  const records = bucketRecords('sweep')
  const scope = await hashOf(
    JSON.stringify([ownerMark(settings.secrets[0], options.name), prefix, olderThan]),
  )
  const folder = `${FOLDER}${scope}/`
  let names: string[] = []
  let saved: string | null | undefined
  let steps = 0
  let canWrite = true

  function failed(error: unknown): undefined {
    // The credentials may be limited to the sweep's prefix.
    if (!isRefusal(error)) report(error)
  }

  async function deleteAllBut(kept: string[]): Promise<void> {
    const old = names
    names = kept
    for (const name of old) await records.delete(folder + name)
  }

  async function read(): Promise<Position | undefined> {
    names = (await namesUnder(records, folder)).sort()
    saved = names.length ? await records.get(folder + names.at(-1)) : undefined
    return saved ? JSON.parse(saved) : undefined
  }

  return {
    read: () => read().catch(failed),
    async save(position) {
      const text = JSON.stringify({ ...position, due: position.due.slice(0, MAX_SAVED_DUE) })
      if (!canWrite || text === saved || (!saved && ++steps <= UNSAVED_STEPS)) return
      saved = text
      try {
        const name = `${Date.now()}.${randomId()}`
        await records.create(folder + name, text)
        await deleteAllBut([name])
      } catch (error) {
        canWrite = false
        failed(error)
      }
    },
    clear: () => deleteAllBut([]).catch(failed),
  }
}
