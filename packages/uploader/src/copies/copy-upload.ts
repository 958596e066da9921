import type {
  Appearance,
  BucketdropError,
  CopiesToSign,
  CopySettings,
  SignResult,
} from '@bucketdrop/signing-client'
import { hashWhole } from '../files/read-file.ts'
import type { Session } from '../resume/session.ts'
import { waitingOutRateLimits } from '../wire/rate-limits.ts'
import { createRetry, FEW_ATTEMPTS, type Retry } from '../wire/retrying.ts'
import type { Timed } from '../wire/signer-calls.ts'
import type { MadeCopies, MadeCopy } from '../workers/photo/make-copies.ts'
import { type CopyCoordinator, type CopyServices, coordinatorOf } from './copy-coordinator.ts'
import { makeCopiesOf } from './make.ts'

export interface Original {
  file: File
  session: Session
  settings: CopySettings[]
  maxBatch: number
}

interface CopiesResult {
  appearance?: Appearance
  /** Why copies are missing, if another try could help: they took too long, or a request failed. */
  setback?: 'slow' | 'failed'
}

interface Progress {
  made?: MadeCopies
  storedWidths: Set<number>
}

type HashedCopy = CopiesToSign['copies'][number] & { body: Blob }

/** Keyed by session, so that progress survives a pause or retry, and a new ticket starts from scratch. */
const progressBySession = new WeakMap<Session, Progress>()

/** These retries are not shown in the file's row. */
const retry = waitingOutRateLimits(
  createRetry({
    options: () => ({ attempts: FEW_ATTEMPTS }),
    isUnderWay: () => false,
    onWait: () => () => {},
  }),
)

/**
 * Only this ticket can write a copy's key. So a repeated `key_taken` means that the copy was stored before a
 * lost response or a reload.
 */
const retryUntilStored: Retry = (signal, attempt) =>
  retry(signal, (failures) =>
    attempt(failures).catch((error) => {
      if (failures > 0 && error?.code === 'key_taken') return undefined as never
      throw error
    }),
  )

async function hashed({ width, type, bytes }: MadeCopy): Promise<HashedCopy> {
  const body = new Blob([bytes], { type })
  return { width, type, body, size: body.size, md5: (await hashWhole(body)).md5 }
}

/** Makes one file's copies and sends them, until `signal` aborts. A copy that fails is left out. */
export class CopyUpload {
  readonly #original: Original
  readonly #services: CopyServices
  readonly #signal: AbortSignal
  readonly #coordinator: CopyCoordinator
  readonly #progress: Progress
  #work: Promise<void> | undefined
  /** Whether a request has failed in a way that may pass, even if it is still being retried. */
  #hasFailed = false

  constructor(original: Original, services: CopyServices, signal: AbortSignal) {
    this.#original = original
    this.#services = services
    this.#signal = signal
    this.#coordinator = coordinatorOf(services, original.maxBatch)
    this.#progress = progressBySession.get(original.session) ?? { storedWidths: new Set() }
    progressBySession.set(original.session, this.#progress)
    this.#start()
  }

  /** Call it once the original is stored. Copies that failed before then get another try, since the network now works. */
  async finish(): Promise<CopiesResult> {
    await this.#coordinator.waitFor(this.#work ?? this.#start())
    const { made, storedWidths } = this.#progress
    const isComplete = made?.copies.every(({ width }) => storedWidths.has(width))
    const setback = isComplete ? undefined : this.#hasFailed ? 'failed' : this.#work && 'slow'
    if (!made?.image && !made?.duration) return { setback }
    const { copies, ...appearance } = made
    const stored = copies.filter(({ width }) => storedWidths.has(width)).map(({ width }) => ({ width }))
    return { appearance: stored.length ? { ...appearance, copies: stored } : appearance, setback }
  }

  readonly #noteFailure = (error: BucketdropError | undefined): never => {
    this.#hasFailed ||= Boolean(error?.retryable) && error?.code !== 'key_taken'
    throw error
  }

  #start(): Promise<void> {
    const end = (): void => {
      this.#work = undefined
    }
    this.#work = this.#makeAndSend().catch(this.#noteFailure).then(end, end)
    return this.#work
  }

  async #makeAndSend(): Promise<void> {
    const { file, settings } = this.#original
    const progress = this.#progress
    const wanted = this.#services.signer().signCopies ? settings : []
    progress.made ??= await this.#coordinator.whileMaking(makeCopiesOf(file, wanted, this.#signal))
    const missing = progress.made.copies.filter(({ width }) => !progress.storedWidths.has(width))
    if (!missing.length) return
    const copies = await Promise.all(missing.map(hashed))
    const signed = await retry(this.#signal, () => this.#sign(copies, false))
    await Promise.allSettled(copies.map((copy, index) => this.#send(copy, signed[index])))
  }

  async #sign(copies: HashedCopy[], urgent: boolean): Promise<Timed<SignResult>[]> {
    const item = { ticket: this.#original.session.ticket, copies: copies.map(({ body, ...copy }) => copy) }
    const { requests, askedAt } = await this.#coordinator.sign.add(item, urgent).catch(this.#noteFailure)
    return requests.map((request) => ({ request, askedAt }))
  }

  async #send(copy: HashedCopy, signed: Timed<SignResult> | undefined): Promise<void> {
    const { body, type, md5, width } = copy
    await this.#services.sender.send(
      {
        kind: 'copy',
        file: body,
        range: { start: 0, end: body.size, md5 },
        body,
        type,
        signed,
        sign: async () => (await this.#sign([copy], true))[0] as Timed<SignResult>,
        onHiddenStart() {},
        onProgress: (bytes) => bytes > 0 && this.#coordinator.noteProgress(),
      },
      (signal, attempt) => retryUntilStored(signal, (failures) => attempt(failures).catch(this.#noteFailure)),
      this.#signal,
    )
    this.#progress.storedWidths.add(width)
  }
}
