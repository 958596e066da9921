import { toHex } from '../../common/encoding.ts'
import { hashOf } from '../../common/ids.ts'
import { inParallel } from '../../common/parallel.ts'
import { nowInSeconds } from '../../common/time.ts'
import { callOnDeleted, removeObject } from '../../files/delete-object.ts'
import { ownersIn } from '../../objects/upload-id.ts'
import type { ListedObject } from '../../store/listings.ts'
import type { ObjectInfo } from '../../store/look-up.ts'
import { deleteNote, type Note, readNotes, writeNote } from '../file-notes.ts'
import { askInUse, askInUseRepeatedly } from './in-use.ts'
import { noteDone, noteKept } from './report.ts'
import { forEachEntry, type Run, splitByUse } from './run.ts'
import { nextStep, obsoleteNotes } from './waiting.ts'

/** With fewer files, it is no surprise that none is in use. */
const MANY_FILES = 20
/** Small, so that little time passes between the app's last answer and a delete. */
const DELETE_BATCH = 48

async function cancelNotes(run: Run, entries: ListedObject[]): Promise<void> {
  if (run.notes.size) for (const { key } of entries) run.inUseOrGone.add(await hashOf(key))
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
  await cancelNotes(run, [entry])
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

async function remove(run: Run, entry: ListedObject, object: ObjectInfo): Promise<void> {
  const { services, report } = run
  if (!report.dryRun) await removeObject(services, entry.key, object)
  noteDone(report, 'deleted', entry.key)
  report.deletedBytes += object.size
  await cancelNotes(run, [entry])
  if (!report.dryRun) await callOnDeleted(services, entry.key, object)
}

/** Checks everything once more, since a form may have been saved while the sweep ran. */
async function removeIfStillUnused(run: Run, due: ListedObject[]): Promise<void> {
  for (let start = 0; start < due.length; start += DELETE_BATCH) {
    const { used, unused } = await splitByUse(run, due.slice(start, start + DELETE_BATCH), askInUseRepeatedly)
    await cancelNotes(run, used)
    await forEachEntry(run, unused, async (entry) => {
      // Code that saves or links the file from now on sees this note. After a failure the note stays, because the
      // delete may still take effect.
      const note: Note = {
        file: await hashOf(entry.key),
        kind: 'deleting',
        time: nowInSeconds(),
        object: toHex(crypto.getRandomValues(new Uint8Array(8))),
      }
      if (!run.report.dryRun) await writeNote(run.services, note)
      const object = await examine(run, entry)
      if (object && (await hasWaited(run, entry.key, object, (file) => readNotes(run.services, file))))
        await remove(run, entry, object)
      if (!run.report.dryRun) await deleteNote(run.services, note)
    })
  }
}

/** `pages` has the objects that are old enough. */
export async function sweepObjects(run: Run, pages: AsyncIterable<ListedObject[]>): Promise<void> {
  const due: ListedObject[] = []
  let unusedCount = 0
  let isAnswerTrusted = run.given.allowNoneInUse === true
  for await (const page of pages) {
    const { used, unused } = await splitByUse(run, page, askInUse)
    if (used.length) isAnswerTrusted = true
    await cancelNotes(run, used)
    await forEachEntry(run, unused, async (entry) => {
      const object = await examine(run, entry)
      if (!object) return
      unusedCount++
      if (!run.inTwoSteps) await remove(run, entry, object)
      else if (await hasWaited(run, entry.key, object, async () => run.notes)) due.push(entry)
    })
    if (isAnswerTrusted) await removeIfStillUnused(run, due.splice(0))
  }
  if (unusedCount < MANY_FILES) return removeIfStillUnused(run, due)
  for (const { key } of due) noteKept(run.report, key, 'none_in_use')
}

export async function clearObsoleteNotes({ services, notes, now, inUseOrGone }: Run): Promise<void> {
  await inParallel([...notes], async ([file, ofFile]) => {
    try {
      for (const note of obsoleteNotes(ofFile, now, inUseOrGone.has(file))) await deleteNote(services, note)
    } catch (error) {
      services.report(error)
    }
  })
}
