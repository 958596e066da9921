// Asks the endpoint about the files that are being processed. All of a page's components share the calls.

import { BucketdropError } from './errors.ts'
import type { Signer } from './signer.ts'
import type { UploadedFile } from './uploaded-file.ts'

export interface ProcessingWatcher {
  file: UploadedFile
  /** The latest signer, whose headers may be newer. */
  signer(): Signer
  /** Asked before each call. False ends the watching. */
  isWanted(): boolean
  /** Gets the file once it is ready or rejected. One that was deleted counts as rejected, with no `reason`. */
  onEnd(file: UploadedFile): void
}

const FIRST_WAIT_MS = 1000
const LONGEST_WAIT_MS = 30_000
const GROWTH = 1.5

const polls = new Map<string, Poll>()

const isHidden = (): boolean => globalThis.document?.visibilityState === 'hidden'

class Poll {
  readonly #watchers = new Set<ProcessingWatcher>()
  readonly #forget: () => void
  readonly #onVisibilityChange = (): void => this.#plan(0)
  #waitMs = FIRST_WAIT_MS
  #notBefore = 0
  #next: { at: number; timer: ReturnType<typeof setTimeout> } | undefined
  #isAsking = false
  #maxBatch: number | undefined

  constructor(forget: () => void) {
    this.#forget = forget
    globalThis.document?.addEventListener?.('visibilitychange', this.#onVisibilityChange)
  }

  add(watcher: ProcessingWatcher): void {
    this.#watchers.add(watcher)
    this.#waitMs = FIRST_WAIT_MS
    this.#plan(FIRST_WAIT_MS)
  }

  /** It never delays a call that is planned, or a stream of new files would put it off for good. */
  #plan(ms: number): void {
    const at = Math.max(Date.now() + ms, this.#notBefore)
    if (this.#isAsking || (this.#next && this.#next.at <= at)) return
    clearTimeout(this.#next?.timer)
    this.#next = { at, timer: setTimeout(() => this.#run(), at - Date.now()) }
  }

  async #run(): Promise<void> {
    this.#next = undefined
    for (const watcher of this.#watchers) if (!watcher.isWanted()) this.#watchers.delete(watcher)
    if (this.#watchers.size) {
      // `visibilitychange` starts it again.
      if (isHidden()) return
      this.#isAsking = true
      this.#waitMs = Math.min(LONGEST_WAIT_MS, this.#waitMs * GROWTH)
      await this.#ask([...this.#watchers]).catch((error) => {
        // Even a refusal may end, as when the user signs in again in another tab.
        if (!error?.retryable) this.#waitMs = LONGEST_WAIT_MS
        this.#notBefore = Date.now() + Math.min(error?.retryAfter ?? 0, 86_400) * 1000
      })
      this.#isAsking = false
    }
    if (this.#watchers.size) return this.#plan(this.#waitMs)
    globalThis.document?.removeEventListener?.('visibilitychange', this.#onVisibilityChange)
    this.#forget()
  }

  async #ask(watchers: ProcessingWatcher[]): Promise<void> {
    const signer = (watchers.at(-1) as ProcessingWatcher).signer()
    this.#maxBatch ??= Math.max(1, (await signer.describe()).maxBatch)
    const receipts = [...new Set(watchers.map(({ file }) => file.receipt))]
    while (receipts.length) {
      const batch = receipts.splice(0, this.#maxBatch)
      const outcomes = (await signer.refresh?.(batch.map((receipt) => ({ receipt })))) ?? []
      for (const watcher of watchers) {
        const outcome = outcomes[batch.indexOf(watcher.file.receipt)]
        const now =
          outcome instanceof BucketdropError
            ? outcome.code === 'not_found' && { status: 'rejected' as const }
            : outcome
        if (!now || now.status === 'processing') continue
        this.#watchers.delete(watcher)
        // The answer lacks some of the file's fields, such as `deletable` and the app's own.
        if (watcher.isWanted()) watcher.onEnd({ ...watcher.file, status: 'ready', ...now })
      }
    }
  }
}

/** Calls `onEnd` when the file's processing has ended. It does nothing for a signer that cannot tell. */
export function watchProcessing(watcher: ProcessingWatcher): void {
  const { id, refresh } = watcher.signer()
  if (!refresh) return
  const poll = polls.get(id) ?? new Poll(() => polls.delete(id))
  polls.set(id, poll)
  poll.add(watcher)
}
