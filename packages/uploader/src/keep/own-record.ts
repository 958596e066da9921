import { type Claim, claim } from '../resume/claim.ts'
import { newId } from '../resume/records.ts'
import { type KeptFile, readKept, writeKept } from './kept-records.ts'

/** A phone may end a hidden page without another event. */
const LEAVING = ['pagehide', 'visibilitychange']

/** The record that one list writes for one user. It is locked meanwhile, so that no other tab takes its files. */
export class OwnRecord {
  readonly scope: string
  readonly #onLeaving: () => void
  #id = newId()
  #claim: Claim | undefined

  constructor(scope: string, onLeaving: () => void) {
    this.scope = scope
    this.#onLeaving = onLeaving
  }

  get id(): string {
    return this.#id
  }

  async lock(): Promise<void> {
    this.#claim ??= await claim(this.#id)
    if (!this.#claim) {
      // Another list is taking the files over.
      this.#id = newId()
      this.#claim = await claim(this.#id)
    }
    for (const type of LEAVING) globalThis.addEventListener?.(type, this.#onLeaving)
  }

  unlock(): void {
    this.#claim?.release()
    this.#claim = undefined
    for (const type of LEAVING) globalThis.removeEventListener?.(type, this.#onLeaving)
  }

  read(): KeptFile[] {
    return readKept(this.#id)?.files ?? []
  }

  /** Returns whether the files are now on record. */
  write(files: KeptFile[]): boolean {
    if (!this.#claim) return false
    const isWritten = writeKept({ version: 1, id: this.#id, scope: this.scope, files })
    // A lock keeps the page out of the back/forward cache.
    if (!files.length) this.unlock()
    return isWritten
  }
}
