import { queueIdOf } from '../resume/queue-id.ts'
import { newId, readRecord } from '../resume/records.ts'
import type { UploadItem } from '../types.ts'
import type { Job } from '../upload/job.ts'
import { deleteSource } from './database.ts'
import type { KeepContext } from './keep-context.ts'
import type { KeptFile } from './kept-records.ts'

/** The app shares localStorage's few megabytes with us. */
const MOST_FILES = 500

export interface NewRow {
  rowId: string
  kept: KeptFile
  /** Undefined if the file has finished already. */
  source?: Job['added']
}

const isLeftOut = ({ status }: UploadItem): boolean => status === 'rejected' || status === 'cancelled'

/** Decides which rows of a list are kept, and keeps what is saved of each up to date. */
export class KeptRows {
  readonly #context: KeepContext
  readonly #kept = new Map<string, KeptFile>()
  /** Rows that wait to be added, once it is known whose they are. */
  readonly #waiting = new Set<string>()
  /** Rows that the app has saved, or that another list or user has. */
  readonly #ignored = new Set<string>()
  readonly #restored = new Set<string>()

  constructor(context: KeepContext) {
    this.#context = context
  }

  get(rowId: string): KeptFile | undefined {
    return this.#kept.get(rowId)
  }

  /** In the list's order. */
  files(): KeptFile[] {
    return this.#context.list.table.ids().flatMap((id) => this.#kept.get(id) ?? [])
  }

  /** The rows that are worth keeping and are not kept yet. Pass each to `add` or `putBack`. */
  takeNew(): NewRow[] {
    const { list, options } = this.#context
    const isWanted = this.#wanted()
    return list.table.ids().flatMap((rowId) => {
      if (this.#kept.size + this.#waiting.size >= MOST_FILES) return []
      const row = list.table.get(rowId)
      const job = list.jobs.get(rowId)
      // Other IDs are those of the app's own files, and of earlier visits.
      if (!rowId.startsWith('file-') || this.#kept.has(rowId) || this.#waiting.has(rowId)) return []
      if (!row || !isWanted(row)) return []
      this.#waiting.add(rowId)
      // As it was chosen, since `image` and `transform` run again after a reload.
      const source = job?.added
      const { name, size, type } = source?.file ?? row
      const common = { id: newId(), queueId: job?.queueId ?? queueIdOf(options()), addedAt: Date.now() }
      const { lastModified, webkitRelativePath } = source?.file ?? {}
      const path = source?.path ?? (webkitRelativePath || undefined)
      return { rowId, source, kept: { ...common, name, size, type, lastModified, path, meta: source?.meta } }
    })
  }

  putBack(rows: NewRow[]): void {
    for (const { rowId } of rows) this.#waiting.delete(rowId)
  }

  /** If a restored row was waiting for this file, the new row takes its place and its multipart upload. */
  add(rowId: string, kept: KeptFile): void {
    const { list } = this.#context
    this.#waiting.delete(rowId)
    this.#kept.set(rowId, kept)
    const row = list.table.get(rowId)
    if (!row || isLeftOut(row)) return
    for (const oldId of this.#restored) {
      const old = this.#kept.get(oldId)
      if (!old || old.result || list.table.get(oldId)?.file) continue
      if (old.name !== kept.name || old.size !== kept.size) continue
      kept.recordId = old.recordId
      old.recordId = undefined
      list.table.remove(oldId)
      this.#restored.delete(oldId)
      list.afterChange()
      return
    }
  }

  addRestored(rowId: string, kept: KeptFile): void {
    this.#kept.set(rowId, kept)
    this.#restored.add(rowId)
  }

  /** Leaves the file's source and multipart upload as they are. */
  delete(rowId: string): void {
    this.#kept.delete(rowId)
  }

  ignoreFinished(): void {
    const { table } = this.#context.list
    for (const id of table.ids()) if (table.get(id)?.result) this.#ignored.add(id)
  }

  ignoreAllBut(files: KeptFile[]): void {
    const ids = new Set(files.map(({ id }) => id))
    for (const [rowId, { id }] of this.#kept) {
      if (ids.has(id)) continue
      this.#ignored.add(rowId)
      this.#kept.delete(rowId)
    }
  }

  /** Another user has signed in. What came from the last one's storage leaves the list, and stays on record. */
  leaveToLastUser(): void {
    const { list } = this.#context
    this.ignoreAllBut([])
    for (const id of this.#restored) list.act(id, 'any', 'remove')
    this.#restored.clear()
  }

  /** Notes each row's progress, and drops what is kept of rows that are gone. */
  update(): void {
    const { table, jobs } = this.#context.list
    const isWanted = this.#wanted()
    for (const [rowId, kept] of this.#kept) {
      const row = table.get(rowId)
      const session = jobs.get(rowId)?.session
      if (!row || !isWanted(row)) {
        this.#dropUnfinished(kept)
        this.#kept.delete(rowId)
      } else if (row.result) {
        this.#dropUnfinished(kept)
        Object.assign(kept, { result: row.result, name: row.name, size: row.size, type: row.type })
      } else if (row.file) {
        kept.isPaused = row.status === 'paused'
        if (!session?.recordId) continue
        // The file was not the one that the old upload has parts of.
        if (kept.recordId !== session.recordId) this.#abort(kept)
        Object.assign(kept, { recordId: session.recordId, storedBytes: session.storedBytes })
      }
    }
  }

  #wanted(): (row: UploadItem) => boolean {
    const { resumable, defaultFiles } = this.#context.options()
    const saved = new Set(Array.isArray(defaultFiles) ? defaultFiles.map((file) => file?.key) : [])
    return (row) =>
      resumable === 'keep-files' &&
      !isLeftOut(row) &&
      !this.#ignored.has(row.id) &&
      !(row.result && saved.has(row.result.key))
  }

  #abort({ recordId }: KeptFile): void {
    if (recordId && readRecord(recordId)) this.#context.discardRecord(recordId)
  }

  #dropUnfinished(kept: KeptFile): void {
    this.#abort(kept)
    if (kept.source) deleteSource(kept.id)
    kept.source = kept.recordId = kept.storedBytes = kept.isPaused = undefined
    kept.meta = kept.path = kept.lastModified = undefined
  }
}
