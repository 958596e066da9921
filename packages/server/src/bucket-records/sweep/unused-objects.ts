import { toHex } from '../../common/encoding.ts'
import { hashOf } from '../../common/ids.ts'
import { nowInSeconds } from '../../common/time.ts'
import { callOnDeleted, removeObject } from '../../files/delete-object.ts'
import { ownersIn } from '../../objects/upload-id.ts'
import type { ListedObject } from '../../store/listings.ts'
import type { ObjectInfo } from '../../store/look-up.ts'
import { deleteNote, type Note, readNotes, writeNote } from '../file-notes.ts'
import { isStorageFull } from '../storage-full.ts'
import { askInUseRepeatedly } from './in-use.ts'
import type { Position } from './progress.ts'
import { noteDone, noteKept } from './report.ts'
import { forEachEntry, forEachUnlessDown, type Run, splitByUse } from './run.ts'
import { nextStep, obsoleteNotes } from './waiting.ts'

/**
 * Deletes the `unused` notes of a file that is in use or gone. It cannot wait for the end of the sweep, which a
 * host may stop at any moment.
 */
async function cancelNotes(run: Run, key: string): Promise<void> {
  if (run.report.dryRun || !run.notes.size) return
  const file = await hashOf(key)
  const notes = run.notes.get(file) ?? []
  // The newest first, since an older note alone does not allow a delete.
  for (const note of notes.filter(({ kind }) => kind === 'unused').sort((a, b) => b.time - a.time))
    await deleteNote(run.services, note)
  run.notes.set(
    file,
    notes.filter(({ kind }) => kind !== 'unused'),
  )
}

/** Asks `inUse` about the entries, and ends the wait of those that it returns. */
export async function checkUse(
  run: Run,
  entries: ListedObject[],
  ask: Parameters<typeof splitByUse>[2],
): Promise<{ used: ListedObject[]; unused: ListedObject[] }> {
  const split = await splitByUse(run, entries, ask)
  await forEachEntry(run, split.used, ({ key }) => cancelNotes(run, key))
  return split
}

/**
 * Returns the object if it is ours, old enough and not in any link. Otherwise it adds the reason to the
 * report.
 */
async function examine(run: Run, entry: ListedObject): Promise<ObjectInfo | undefined> {
  const { services, owners, report } = run
  const { key } = entry
  const object = await services.store.head(key)
  if (!object) return undefined
  if (!object.uploadId) return void noteKept(report, key, 'not_an_upload')
  const owner = await owners.otherIn(object.uploadId)
  if (owner) return void noteKept(report, key, 'other_owner', owner)
  // A new upload has reused the key since it was listed. The header's time may be rounded up to a whole second.
  if (object.modified > run.cutoff + 1000) return void report.tooRecent++
  if (!ownersIn(object.uploadId).length && (await owners.mayNotOwnUnmarked()))
    return void noteKept(report, key, 'unmarked')
  const links = await run.checkLinks(key)
  if (links === 'unlinked') return object
  if (links === 'unknown') return void noteKept(report, key, 'links_unknown')
  report.inUse++
  await cancelNotes(run, key)
  return undefined
}

/** Whether the wait for an unused object is over. If it has not begun, it begins now. */
async function hasWaited(
  run: Run,
  key: string,
  { uploadId, etag }: ObjectInfo,
  notesOf: (file: string) => Promise<Map<string, Note[]>>,
): Promise<boolean> {
  const file = await hashOf(key)
  const object = (await hashOf(`${uploadId} ${etag}`)).slice(0, 16)
  const step = nextStep((await notesOf(file)).get(file) ?? [], object, run.now)
  if (step === 'delete') return true
  // The present time, since a long sweep may have asked about this file hours after it began.
  const time = Math.ceil(Date.now() / 1000)
  if (step === 'note' && !run.report.dryRun)
    await writeNote(run.services, { file, kind: 'unused', time, object })
  noteKept(run.report, key, step === 'held' ? 'held' : 'waiting')
  return false
}

async function remove(run: Run, { key }: ListedObject, object: ObjectInfo): Promise<void> {
  const { services, report } = run
  const { deleteRecords } = services
  if (!report.dryRun)
    await deleteRecords.deleting({ key, object, isFinal: false }, () => removeObject(services, key, object))
  noteDone(report, 'deleted', key)
  report.deletedBytes += object.size
  try {
    if (!report.dryRun) await deleteRecords.reporting(key, object, () => callOnDeleted(services, key, object))
  } finally {
    await cancelNotes(run, key).catch(services.report)
  }
}

/** Checks everything once more, since a form may have been saved while the sweep ran. */
export async function removeIfStillUnused(run: Run, due: ListedObject[]): Promise<void> {
  const { unused } = await checkUse(run, due, askInUseRepeatedly)
  await forEachEntry(run, unused, async (entry) => {
    // Code that saves or links the file from now on sees this note. After a failure the note stays, because the
    // delete may still take effect.
    const note: Note = {
      file: await hashOf(entry.key),
      kind: 'deleting',
      time: nowInSeconds(),
      object: toHex(crypto.getRandomValues(new Uint8Array(8))),
    }
    // A full bucket takes no note until something is deleted. It takes no new link either.
    if (!run.report.dryRun)
      await writeNote(run.services, note).catch((error) => isStorageFull(error) || Promise.reject(error))
    const object = await examine(run, entry)
    if (object && (await hasWaited(run, entry.key, object, (file) => readNotes(run.services, file))))
      await remove(run, entry, object)
    if (!run.report.dryRun) await deleteNote(run.services, note)
  })
}

/** Deals with files that `inUse` did not return. Those whose wait is over are added to `position.due`. */
export function sweepUnused(run: Run, entries: ListedObject[], position: Position): Promise<void> {
  return forEachEntry(run, entries, async (entry) => {
    const object = await examine(run, entry)
    if (!object) return
    position.unusedCount++
    if (!run.inTwoSteps) await remove(run, entry, object)
    else if (await hasWaited(run, entry.key, object, async () => run.notes)) position.due.push(entry)
  })
}

export function clearObsoleteNotes(run: Run): Promise<void> {
  return forEachUnlessDown(run, [...run.notes.values()], async (ofFile) => {
    for (const note of obsoleteNotes(ofFile, run.now)) await deleteNote(run.services, note)
  })
}
