/** The rules for deleting in two steps: note that a file is unused, and delete it once its receipts have expired. */

import { DAY } from '../../common/time.ts'
import { DEFAULT_RECEIPT_LIFE } from '../../tokens/grants.ts'
import type { Note } from '../file-notes.ts'

/** For clocks that differ, and for a save that is under way. */
const MARGIN = 3600
const WAIT = DEFAULT_RECEIPT_LIFE + MARGIN
/** After a longer gap between sweeps, the file may well have been in use in between. */
const LONGEST_GAP = 4 * DAY
/** Notes are deleted after this long, which cleans up after files that were deleted by other means. */
const NOTE_LIFE = 100 * DAY

export type Step = 'note' | 'wait' | 'held' | 'delete'

/** The times at which sweeps have found this object unused since it was last saved, the latest first. */
function timesUnused(notes: Note[], object: string): number[] {
  const saved = Math.max(0, ...notes.filter(({ kind }) => kind === 'saved').map(({ time }) => time))
  return notes
    .filter((note) => note.kind === 'unused' && note.object === object && note.time > saved)
    .map(({ time }) => time)
    .sort((a, b) => b - a)
}

/** What to do about an object that is unused now. */
export function nextStep(notes: Note[], object: string, now: number): Step {
  const [latest, earlier] = timesUnused(notes, object)
  if (latest === undefined) return 'note'
  if (notes.some(({ kind, time }) => kind === 'held' && now < time + MARGIN)) return 'held'
  if (now - latest < WAIT) return 'wait'
  return now - latest > LONGEST_GAP && earlier === undefined ? 'note' : 'delete'
}

/**
 * Returns one file's notes that can be deleted. A `saved` note is listed after the notes that it cancels, and
 * must be deleted last.
 */
export function obsoleteNotes(notes: Note[], now: number): Note[] {
  const past = notes.filter(({ kind, time }) => kind !== 'unused' && now >= time + MARGIN)
  const isCancelled = (note: Note): boolean =>
    notes.some(({ kind, time }) => kind === 'saved' && time >= note.time)
  const unused = notes.filter(
    (note) => note.kind === 'unused' && (isCancelled(note) || Math.abs(now - note.time) > NOTE_LIFE),
  )
  return [...unused, ...past]
}
