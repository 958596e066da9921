import { BucketdropError } from '@bucketdrop/signing-client'
import { claim, isClaimed, LEASE_MS } from './claim.ts'
import { listIn, mayContinue, type Place, unlist } from './placement.ts'
import { newId, type ResumeRecord, readRecord, readRecords, removeRecord, writeRecord } from './records.ts'
import type { Session } from './session.ts'

/** What a record says of its file. */
export type RecordedFile = Pick<ResumeRecord, 'name' | 'size' | 'type' | 'path' | 'meta' | 'queueId'>

/** Where the unfinished uploads are shown, by their records' ids. */
export interface InterruptedList extends Omit<Place, 'refresh'> {
  ids(): string[]
}

/** The records that a queue of this page is about to resume or discard. */
const inUse = new Set<string>()

/**
 * Resumes multipart uploads after a reload: records them, lists the unfinished ones, and matches them to
 * added files.
 */
export class InterruptedUploads {
  readonly #rows: InterruptedList & Place
  readonly #isOn: () => boolean
  readonly #drops: (record: ResumeRecord) => boolean
  #scope: string | undefined
  #relistTimer: ReturnType<typeof setTimeout> | undefined

  /** `drops` may discard a record that is not worth listing, whichever queue it belongs to. */
  constructor(rows: InterruptedList, isOn: () => boolean, drops: (record: ResumeRecord) => boolean) {
    this.#rows = { ...rows, refresh: () => this.list(this.#scope) }
    this.#drops = drops
    this.#isOn = isOn
  }

  get #activeScope(): string | undefined {
    return this.#isOn() ? this.#scope : undefined
  }

  /** Shows a row for each record of this endpoint, user and queue that nobody is working on. */
  async list(scope: string | undefined, again = true): Promise<void> {
    this.#scope = scope
    if (scope) this.#rows.queueId()
    const records = this.#activeScope ? readRecords(this.#activeScope) : []
    for (const id of this.#rows.ids()) if (!records.some((record) => record.id === id)) unlist(id)

    for (const { id } of records) {
      const taken = await isClaimed(id)
      if (scope !== this.#scope) return
      if (!taken && !inUse.has(id)) this.#show(id)
      else if (again) {
        unlist(id)
        // The holder may be a page that has just crashed or is still unloading.
        clearTimeout(this.#relistTimer)
        this.#relistTimer = setTimeout(() => this.list(this.#scope, false), LEASE_MS)
      }
    }
  }

  #show(id: string): void {
    const record = readRecord(id)
    if (record && !this.#drops(record)) listIn(this.#rows, record)
  }

  /** The records that could be of this file. Those of its own queue come first. */
  candidates({ name, size, meta, queueId }: RecordedFile): ResumeRecord[] {
    const records = this.#activeScope ? readRecords(this.#activeScope) : []
    return records
      .filter((record) => record.name === name && record.size === size && record.meta === meta)
      .filter((record) => mayContinue(record, queueId, this.#rows))
      .sort((a, b) => Number(b.queueId === queueId) - Number(a.queueId === queueId))
  }

  /**
   * Tries `examine` on each unfinished upload that could be this file, and keeps the first for which it
   * returns a value.
   */
  async adopt<T>(
    file: RecordedFile,
    examine: (session: Session) => Promise<T | undefined>,
  ): Promise<T | undefined> {
    for (const { id } of this.candidates(file)) {
      inUse.add(id)
      const held = await claim(id)
      // Read it again while holding the lock, since the previous holder may have uploaded more.
      const record = held && readRecord(id)
      let adopted: T | undefined
      let wasListedIn: Place | undefined
      try {
        if (!record) continue
        wasListedIn = unlist(id)
        const { ticket, partSize, runs, hashes, counts = {}, storedBytes } = record
        adopted = await examine({
          ticket,
          partSize,
          runs,
          hashes,
          counts,
          storedBytes,
          recordId: id,
          claim: held,
        })
        if (adopted) return adopted
      } catch (error) {
        const isOver =
          error instanceof BucketdropError &&
          (error.code === 'upload_gone' || error.code === 'invalid_ticket')
        if (!isOver) throw error
        removeRecord(id)
      } finally {
        inUse.delete(id)
        if (!adopted) held?.release()
        if (!adopted && record && readRecord(id)) listIn(wasListedIn ?? this.#rows, record)
      }
    }
    return undefined
  }

  /** Claims the session's record before any part is sent. */
  async hold(session: Session, signal: AbortSignal): Promise<void> {
    if (session.claim || !this.#activeScope) return
    const id = session.recordId ?? newId()
    const held = await claim(id)
    if (signal.aborted) {
      held?.release()
      signal.throwIfAborted()
    }
    // There is a record already if this session was released, and another tab may have used it since.
    const record = readRecord(id)
    if (held && (!record || record.hashes.every((hash, index) => !hash || hash === session.hashes[index]))) {
      session.claim = held
      session.recordId = id
      unlist(id)
      return
    }
    held?.release()
    throw new BucketdropError('upload_gone', 'Another tab has taken over this upload.')
  }

  save(session: Session, file: RecordedFile): void {
    const scope = this.#activeScope
    const { recordId: id, ticket, partSize, runs, hashes, counts, storedBytes } = session
    if (!scope || !session.claim || !id || !partSize) return
    const format = runs ? ({ version: 2, runs, counts } as const) : ({ version: 1 } as const)
    writeRecord({ ...format, id, scope, savedAt: Date.now(), ticket, partSize, ...file, hashes, storedBytes })
  }

  release(session: Session): void {
    session.claim?.release()
    session.claim = undefined
  }

  forget(session: Session): void {
    if (session.claim && session.recordId) removeRecord(session.recordId)
    this.release(session)
  }

  /** Drops a record. Returns its ticket, unless another tab has picked the upload up. */
  async discard(id: string): Promise<string | undefined> {
    inUse.add(id)
    unlist(id)
    const held = await claim(id)
    inUse.delete(id)
    if (!held) return undefined
    const ticket = readRecord(id)?.ticket
    removeRecord(id)
    held.release()
    return ticket
  }
}
