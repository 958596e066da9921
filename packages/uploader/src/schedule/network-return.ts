import type { BucketdropError } from '@bucketdrop/signing-client'
import type { Job } from '../upload/job.ts'
import type { EngineContext } from './engine-context.ts'

const CHECK_EVERY_MS = 20_000
/** The endpoint may answer while the bucket stays out of reach, which must not repeat a file without end. */
const MOST_RETRIES = 3

/** Retries the files that failed for lack of a network, once it is back. */
export class NetworkReturn {
  readonly #context: EngineContext
  /** Each failed file, and whether an answer from the endpoint is a reason to retry it. */
  readonly #waiting = new Map<Job, boolean>()
  readonly #retries = new WeakMap<Job, number>()
  #timer: ReturnType<typeof setInterval> | undefined

  constructor(context: EngineContext) {
    this.#context = context
  }

  add(job: Job, { code, retryable }: BucketdropError): void {
    // A network that fails before the bucket's first answer looks like a CORS fault.
    if (!retryable && code !== 'cors') return
    const wasUnanswered = code === 'network' || code === 'signer_unreachable'
    const needsCheck = wasUnanswered && (this.#retries.get(job) ?? 0) < MOST_RETRIES
    this.#waiting.set(job, needsCheck)
    globalThis.addEventListener?.('online', this.#retryAll)
    // The browser fires no event when the fault was beyond its own connection, as in a router.
    if (needsCheck) this.#timer ??= setInterval(() => this.#check(), CHECK_EVERY_MS)
  }

  delete(job: Job): void {
    if (!this.#waiting.delete(job) || this.#waiting.size) return
    globalThis.removeEventListener?.('online', this.#retryAll)
    this.#stopChecking()
  }

  readonly #retryAll = (): void => {
    for (const { id } of [...this.#waiting.keys()]) this.#context.retry(id)
  }

  #stopChecking(): void {
    clearInterval(this.#timer)
    this.#timer = undefined
  }

  async #check(): Promise<void> {
    try {
      await this.#context.options().signer.describe()
    } catch {
      return
    }
    this.#stopChecking()
    for (const [job, needsCheck] of [...this.#waiting]) {
      if (!needsCheck) continue
      this.#retries.set(job, (this.#retries.get(job) ?? 0) + 1)
      this.#context.retry(job.id)
    }
  }
}
