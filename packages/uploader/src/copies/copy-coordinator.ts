import type { CopiesToSign, SignedCopies, Signer } from '@bucketdrop/signing-client'
import { Batcher } from '../wire/batcher.ts'
import type { Sender } from '../wire/sender.ts'
import { type Timed, timed } from '../wire/signer-calls.ts'

/** An uploaded file stops waiting for its copies when no copy of any file has made progress for this long. */
const QUIET_MS = 10_000
/** It never waits longer than this. */
const LONGEST_WAIT_MS = 60_000
const BATCH_MS = 1000

export interface CopyServices {
  signer(): Signer
  sender: Sender
}

/**
 * Shared by all files of one uploader: batches the signer calls for copies, and tracks whether any copy is
 * progressing.
 */
export class CopyCoordinator {
  readonly sign: Batcher<CopiesToSign, Timed<SignedCopies>>
  #beingMade = 0
  #movedAt = 0

  constructor({ signer, sender }: CopyServices, maxBatch: number) {
    this.sign = new Batcher({
      call: (items) => timed(async () => (await signer().signCopies?.(items)) ?? []),
      // While other files keep the lanes busy, waiting costs no time.
      canWait: () => this.#beingMade > 0 || sender.lanes.waiting('whole') >= sender.meter.lanes / 2,
      maxWaitMs: BATCH_MS,
      maxSize: () => Math.max(1, maxBatch),
    })
  }

  noteProgress(): void {
    this.#movedAt = performance.now()
  }

  /** While `making` is pending, calls to the signer wait briefly, so that its copies can join the batch. */
  whileMaking<T>(making: Promise<T>): Promise<T> {
    this.#beingMade++
    return making.finally(() => {
      this.#beingMade--
      this.noteProgress()
      this.sign.recheck()
    })
  }

  /** Resolves when `work` does, or when it has taken too long. */
  waitFor(work: Promise<void>): Promise<void> {
    // An original has just freed its lane.
    this.sign.recheck()
    const startedAt = performance.now()
    let timer: ReturnType<typeof setTimeout>
    return new Promise<void>((resolve) => {
      const check = (): void => {
        const deadline = Math.min(Math.max(startedAt, this.#movedAt) + QUIET_MS, startedAt + LONGEST_WAIT_MS)
        const leftMs = deadline - performance.now()
        if (leftMs > 0) timer = setTimeout(check, leftMs)
        else resolve()
      }
      check()
      work.then(resolve)
    }).finally(() => clearTimeout(timer))
  }
}

const coordinators = new WeakMap<CopyServices, CopyCoordinator>()

export function coordinatorOf(services: CopyServices, maxBatch: number): CopyCoordinator {
  const coordinator = coordinators.get(services) ?? new CopyCoordinator(services, maxBatch)
  coordinators.set(services, coordinator)
  return coordinator
}
