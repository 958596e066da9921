/**
 * Notes in the bucket that tell a sweep whether a file is in use. Each note is an empty record with its data
 * in its key, so one listing reads them all, and no write needs to be atomic:
 * `file1/<hash of the key>/<kind>.<time>[.<object>]`.
 */

import { hashOf } from '../common/ids.ts'
import { DAY, nowInSeconds } from '../common/time.ts'
import type { FileNotes } from '../config/services.ts'
import type { ObjectInfo } from '../store/look-up.ts'
import { DEFAULT_RECEIPT_LIFE } from '../tokens/grants.ts'
import type { Uses } from './services.ts'
import { eachUnder } from './state/record-store.ts'

/** A sweep with a shorter `olderThan` deletes in one run, and ignores notes. */
export const MIN_TWO_STEP_AGE: number = 8 * DAY

/** After this long, the sweep that wrote a `deleting` note has ended, even if its clock is behind. */
const DELETING_LIFE = 1200

// The digit is the format's version.
const FOLDER = 'file1/'
const NAME = /^([\da-f]{32})\/(held|saved|unused|deleting)\.(\d+)(?:\.([\da-f]+))?$/

export interface Note {
  /** From `hashOf` of the key. */
  file: string
  /**
   * `held`: a receipt lasts until `time`. `saved`: a form had the file at `time`.
   * `unused`: a sweep found it unused. `deleting`: a sweep is making its last checks, or deleting it.
   */
  kind: 'held' | 'saved' | 'unused' | 'deleting'
  /** Seconds since the epoch. */
  time: number
  /**
   * Identifies the object that was at the key. For `deleting` it is random, so that two sweeps each have
   * their own note.
   */
  object?: string
}

type Records = Uses<'bucketRecords'>

const nameOf = ({ file, kind, time, object }: Note): string =>
  `${FOLDER}${file}/${kind}.${time}${object ? `.${object}` : ''}`

export const writeNote = async ({ bucketRecords }: Records, note: Note): Promise<unknown> =>
  bucketRecords('sweep').create(nameOf(note), '')

export const deleteNote = async ({ bucketRecords }: Records, note: Note): Promise<unknown> =>
  bucketRecords('sweep').delete(nameOf(note))

/** Reads the notes of one file, or of all files, grouped by file. */
export async function readNotes({ bucketRecords }: Records, only = ''): Promise<Map<string, Note[]>> {
  const notes = new Map<string, Note[]>()
  // Without its slash, the prefix would make a store on a file system read every file's folder name.
  const folder = only && `${only}/`
  for await (const rest of eachUnder(bucketRecords('sweep'), FOLDER + folder)) {
    const [, file, kind, time, object] = NAME.exec(folder + rest) ?? []
    if (!file) continue
    const note: Note = { file, kind: kind as Note['kind'], time: Number(time), object }
    notes.set(file, [...(notes.get(file) ?? []), note])
  }
  return notes
}

/** Whether a sweep could delete the object before a receipt with the default lifetime expires. */
export const mayBeSweptSoon = ({ uploadId, modified }: ObjectInfo): boolean =>
  Boolean(uploadId) && !(modified > Date.now() - (MIN_TWO_STEP_AGE - 2 * DEFAULT_RECEIPT_LIFE) * 1000)

/**
 * Call it after noting a file as saved, held or linked. A sweep writes its `deleting` note before it last
 * reads those notes. So either the sweep sees our note and keeps the object, or we see its note and treat the
 * object as deleted.
 */
export async function headUnlessBeingDeleted(
  services: Uses<'bucketRecords' | 'store'>,
  key: string,
): Promise<ObjectInfo | null> {
  const file = await hashOf(key)
  const notes = (await readNotes(services, file)).get(file) ?? []
  const isGoing = notes.some(({ kind, time }) => kind === 'deleting' && nowInSeconds() < time + DELETING_LIFE)
  return isGoing ? null : services.store.head(key)
}

/** A failure is reported and not thrown, so that read-only credentials can still show and check files. */
async function tryNote(
  services: Uses<'bucketRecords' | 'report'>,
  key: string,
  note: Omit<Note, 'file'>,
): Promise<boolean> {
  try {
    await writeNote(services, { file: await hashOf(key), ...note })
    return true
  } catch (cause) {
    services.report(
      new Error(
        'Could not note that a file is in use. Allow the access keys to write to .bucketdrop/sweep/.',
        { cause },
      ),
    )
    return false
  }
}

/**
 * Stops sweeps from deleting the file before `until`, and returns whether that succeeded. The time is rounded
 * up to the hour, so that a busy page writes few notes.
 */
async function holdFile(
  services: Uses<'bucketRecords' | 'store' | 'report'>,
  key: string,
  until: number,
): Promise<boolean> {
  if (!(await tryNote(services, key, { kind: 'held', time: Math.ceil(until / 3600) * 3600 }))) return false
  // If this fails, verifyReceipt will ask the bucket whether the file exists.
  return Boolean(await headUnlessBeingDeleted(services, key).catch(services.report))
}

export const createFileNotes = (services: Uses<'bucketRecords' | 'store' | 'report'>): FileNotes => ({
  hold: async (key, { expires, expiresIn }, object) =>
    (expiresIn > DEFAULT_RECEIPT_LIFE || Boolean(object && mayBeSweptSoon(object))) &&
    holdFile(services, key, expires),

  async headToSave(key) {
    const object = await services.store.head(key)
    if (!object || !mayBeSweptSoon(object)) return object
    // Restarts the sweep's waiting period. The app may save the file and drop it again between two sweeps, which
    // neither would see.
    const isNoted = await tryNote(services, key, { kind: 'saved', time: nowInSeconds() })
    return isNoted ? headUnlessBeingDeleted(services, key) : object
  },
})
