export type PieceKind = 'whole' | 'part' | 'copy'

/**
 * Limits concurrent requests. A lane is a slot for one request. Whole files and parts wait in separate
 * queues, which take turns. Small copies go first, since an uploaded file may be waiting for them.
 */
export class Lanes {
  readonly #count: () => number
  readonly #waiting: Record<PieceKind, Set<() => void>> = {
    whole: new Set(),
    part: new Set(),
    copy: new Set(),
  }
  #lastServed: PieceKind = 'part'
  #busy = 0

  /** A smaller `count` takes effect as lanes are given back. */
  constructor(count: () => number) {
    this.#count = count
  }

  get busy(): number {
    return this.#busy
  }

  waiting(kind: PieceKind): number {
    return this.#waiting[kind].size
  }

  /** Each `acquire` that resolves needs one `release`. */
  async acquire(kind: PieceKind, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted()
    return new Promise((resolve, reject) => {
      const serve = (): void => {
        signal.removeEventListener('abort', leave)
        resolve()
      }
      const leave = (): void => {
        this.#waiting[kind].delete(serve)
        reject(signal.reason)
      }
      this.#waiting[kind].add(serve)
      signal.addEventListener('abort', leave)
      this.serve()
    })
  }

  /** Runs `work` once a lane is free, and holds the lane until it ends. */
  async run<T>(kind: PieceKind, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    await this.acquire(kind, signal)
    return work().finally(() => this.release())
  }

  release(): void {
    this.#busy--
    this.serve()
  }

  /** Call it when `count` has grown. */
  serve(): void {
    while (this.#busy < this.#count()) {
      const other = this.#lastServed === 'part' ? 'whole' : 'part'
      const hasCopy = this.waiting('copy') > 0
      if (!hasCopy && this.waiting(other)) this.#lastServed = other
      const waiting = this.#waiting[hasCopy ? 'copy' : this.#lastServed]
      const [serve] = waiting
      if (!serve) return
      waiting.delete(serve)
      this.#busy++
      serve()
    }
  }
}
