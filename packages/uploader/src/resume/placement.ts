import { type ResumeRecord, writeRecord } from './records.ts'
import { RECORD_PREFIX } from './storage.ts'

/** A queue that can list interrupted uploads. */
export interface Place {
  queueId(): string
  /** Whether anything on the page shows the queue. */
  isShown(): boolean
  show(record: ResumeRecord): void
  hide(recordId: string): void
  /** Called when another tab has changed a record that is listed here. */
  refresh(): void
}

/** The one queue of this page that lists each record. */
const places = new Map<string, Place>()

function onStorage({ key }: StorageEvent): void {
  for (const [id, place] of places) if (!key || key === RECORD_PREFIX + id) place.refresh()
}

/**
 * A record from an earlier release names no queue. It goes to the site's own queue, which a tray shows on every
 * page, or else stays with the first queue that listed it.
 */
function belongsTo({ queueId, listedIn }: ResumeRecord, id: string): boolean {
  return queueId === undefined ? !id || (listedIn ?? id) === id : queueId === id
}

/** Lists the record in `place`, unless it belongs to another queue, or is shown in one with the same ID. */
export function listIn(place: Place, record: ResumeRecord): void {
  const id = place.queueId()
  const other = places.get(record.id)
  if (!belongsTo(record, id)) return
  if (other && other !== place) {
    if (other.isShown() && other.queueId() === id) return
    other.hide(record.id)
  }
  if (record.queueId === undefined && record.listedIn !== id) writeRecord({ ...record, listedIn: id })
  places.set(record.id, place)
  globalThis.addEventListener?.('storage', onStorage)
  place.show(record)
}

/** Removes the record's row, and returns the queue that had it. */
export function unlist(recordId: string): Place | undefined {
  const place = places.get(recordId)
  place?.hide(recordId)
  places.delete(recordId)
  return place
}

/**
 * Whether a file that the user chose for `queueId` may continue this upload. It may not take the upload from
 * another queue on the page. It may use one that is not listed, whose field may never be shown again.
 */
export function mayContinue(record: ResumeRecord, queueId: string | undefined, place: Place): boolean {
  const other = places.get(record.id)
  return (record.queueId ?? queueId) === queueId || other === place || !other?.isShown()
}
