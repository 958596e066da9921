import type { Capabilities } from '@bucketdrop/signing-client'
import { claim, LEASE_MS } from '../resume/claim.ts'
import { unlist } from '../resume/placement.ts'
import { queueIdOf } from '../resume/queue-id.ts'
import { watchDrops } from './handles.ts'
import type { KeepContext, KeepHooks } from './keep-context.ts'
import { type KeptFile, readAllKept, readKept, writeKept } from './kept-records.ts'
import { KeptRows } from './kept-rows.ts'
import { OwnRecord } from './own-record.ts'
import { type Found, findAgain, listAgain } from './restore.ts'
import { deleteLeftovers, keepSource, openHandle } from './sources.ts'

const SAVE_EVERY_MS = 200
const ASK_AGAIN_MS = 5000
/** A record's holder may be a page that is still unloading, or has just crashed. */
const RESTORE_AGAIN_MS = [300, 2000, LEASE_MS]

/** Runs tasks one after another. A failure only means that less is kept. */
function inTurn(): (task: () => Promise<unknown>) => void {
  let last: Promise<unknown> = Promise.resolve()
  return (task) => {
    last = last.then(task).catch(() => {})
  }
}

/** Implements `resumable: 'keep-files'` for one list. It only watches uploads, so it cannot fail one. */
export class Keeper implements KeepHooks {
  readonly #context: KeepContext
  readonly #rows: KeptRows
  /** The rows that wait for the user's permission to read their file. */
  readonly #handles = new Map<string, FileSystemFileHandle>()
  readonly #withRecord = inTurn()
  readonly #withDatabase = inTurn()
  readonly #withPrompt = inTurn()
  #record: OwnRecord | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  #isReleased = false

  constructor(context: KeepContext) {
    this.#context = context
    this.#rows = new KeptRows(context)
    context.list.table.onChange = () => (this.#isReleased ? this.#takeBack() : this.#saveIn(SAVE_EVERY_MS))
    this.#saveIn(0)
    watchDrops()
    this.#withDatabase(deleteLeftovers)
  }

  /** Call this with each answer to `describe`. */
  setUser(capabilities: Capabilities): void {
    const { scope } = capabilities
    if (scope === this.#record?.scope) return
    this.#save()
    this.#record?.unlock()
    this.#rows.leaveToLastUser()
    this.#record = scope ? new OwnRecord(scope, () => this.#save()) : undefined
    this.#restore(capabilities, queueIdOf(this.#context.options()), RESTORE_AGAIN_MS)
  }

  /** Whether this resume record's file has a row of its own. */
  lists(recordId: string): boolean {
    return this.#rows.files().some((file) => file.recordId === recordId)
  }

  resume(rowId: string): void {
    const { table } = this.#context.list
    this.#withPrompt(async () => {
      const handle = this.#handles.get(rowId)
      const kept = this.#rows.get(rowId)
      if (!handle || !kept) return
      const opened = await openHandle(handle, kept, 'requestPermission')
      if (opened.handle || table.get(rowId)?.status !== 'paused') return
      this.#handles.delete(rowId)
      this.#rows.delete(rowId)
      table.remove(rowId)
      this.#list([{ kept: { ...kept, isPaused: false }, ...opened }])
    })
  }

  markSaved(): void {
    this.#rows.ignoreFinished()
    this.#save()
  }

  release(): void {
    this.#save()
    this.#record?.unlock()
    this.#isReleased = true
  }

  #saveIn(ms: number): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined
      this.#save()
      this.#keepNewRows()
    }, ms)
  }

  #save(): boolean {
    if (this.#isReleased) return false
    this.#rows.update()
    return Boolean(this.#record?.write(this.#rows.files()))
  }

  /** A released list may go on uploading. Another list may have taken some of its files meanwhile. */
  #takeBack(): void {
    this.#withRecord(async () => {
      if (!this.#isReleased || !this.#context.list.table.active) return
      await this.#record?.lock()
      this.#rows.ignoreAllBut(this.#record?.read() ?? [])
      this.#isReleased = false
      this.#saveIn(0)
    })
  }

  #keepNewRows(): void {
    if (this.#isReleased || !this.#record) return
    const added = this.#rows.takeNew()
    if (!added.length) return
    this.#withRecord(async () => {
      // The last answer may be from before another user signed in.
      const capabilities = await this.#context
        .options()
        .signer.describe()
        .catch(() => undefined)
      if (!capabilities) {
        this.#rows.putBack(added)
        return setTimeout(() => this.#saveIn(0), ASK_AGAIN_MS)
      }
      this.setUser(capabilities)
      const record = this.#record
      if (!(await this.#lock(record))) return
      for (const { rowId, kept } of added) this.#rows.add(rowId, kept)
      this.#save()
      for (const { rowId, kept, source } of added) {
        const note = (kind: KeptFile['source']): boolean => {
          const isWanted = (): boolean => this.#rows.get(rowId) === kept && !kept.result
          if (!isWanted()) return false
          kept.source = kind
          // A released record is no longer ours to write, and its next holder needs the source.
          return this.#isReleased || (this.#save() && isWanted())
        }
        if (source) this.#withDatabase(async () => kept.result || keepSource(kept, source, note))
      }
    })
  }

  /** Returns false if the list was released or got another user meanwhile. */
  async #lock(record: OwnRecord | undefined): Promise<boolean> {
    await record?.lock()
    if (record && record === this.#record && !this.#isReleased) return true
    record?.unlock()
    return false
  }

  /** Moves this user's and queue's files from the records that nobody holds into our own. */
  #restore(capabilities: Capabilities, queueId: string, [waitMs, ...laterMs]: number[]): void {
    const own = this.#record
    const isOurs = (file: KeptFile): boolean => file.queueId === queueId
    this.#withRecord(async () => {
      let isAnyHeld = false
      for (const { id, scope, files } of readAllKept()) {
        if (this.#isReleased || own !== this.#record) return
        if (scope !== own?.scope || id === own.id || !files.some(isOurs)) continue
        const held = await claim(id)
        isAnyHeld ||= !held
        try {
          // Read it again while holding the lock, since the previous holder may have changed it.
          const record = held && readKept(id)
          if (!record) continue
          const { signer } = this.#context.options()
          const found = await findAgain(record.files.filter(isOurs), signer, capabilities.maxBatch)
          if (!(await this.#lock(own))) return
          writeKept({ ...record, files: record.files.filter((file) => !isOurs(file)) })
          this.#list(found)
        } finally {
          held?.release()
        }
      }
      if (isAnyHeld && waitMs) setTimeout(() => this.#restore(capabilities, queueId, laterMs), waitMs)
    })
  }

  #list(files: Found[]): void {
    for (const found of files) {
      const { kept, handle } = found
      if (kept.recordId) unlist(kept.recordId)
      const rowId = listAgain(this.#context, found)
      if (!rowId) continue
      this.#rows.addRestored(rowId, kept)
      if (handle) this.#handles.set(rowId, handle)
    }
    this.#save()
    this.#context.list.afterChange()
  }
}
