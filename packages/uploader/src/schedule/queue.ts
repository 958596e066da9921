import type { BucketdropError } from '@bucketdrop/signing-client'
import { loadChunk } from '@bucketdrop/signing-client/internal'
import { keysUnder, RECORD_PREFIX } from '../resume/storage.ts'
import type { Job } from '../upload/job.ts'
import { waitForNetwork } from '../wire/wait-for-network.ts'
import type { Engine } from './engine.ts'
import type { EngineContext } from './engine-context.ts'

const LOAD_ATTEMPTS = 3
const OFFLINE_DELAY_MS = 2000

/** The lazily loaded modules, shared by the whole page. */
let loaded: typeof import('./engine.ts') | undefined
let photos: typeof import('../photos/defer-for-photo.ts') | undefined

/** Loads the engine on demand, since most visits never upload, and holds the files until it has loaded. */
export class Queue {
  readonly #context: EngineContext
  readonly #early = new Set<Job>()
  #engine: Engine | undefined
  /** Whether the engine is loaded, so that a file added now can start within a frame. */
  isWarm = false
  #loading: AbortController | undefined

  constructor(context: EngineContext) {
    this.#context = context
  }

  #engineIfLoaded(): Engine | undefined {
    this.#engine ??= loaded && new loaded.Engine(this.#context)
    return this.#engine
  }

  async #load(): Promise<void> {
    loaded ??= await loadChunk(() => import('./engine.ts'), 'Engine')
    if (this.#context.options().image)
      photos ??= await loadChunk(() => import('../photos/defer-for-photo.ts'), 'deferForPhoto')
  }

  /** A failure to load is ignored here, and reported when a file needs the code. */
  #onceLoaded(use: () => void): void {
    this.#load().then(use, () => {})
  }

  warmUp(options?: { connect?: boolean }): void {
    this.#onceLoaded(() => {
      this.#engineIfLoaded()?.warmUp(options)
      this.isWarm = true
    })
  }

  enqueue(job: Job): void {
    this.#context.rows.update(job.id, { status: 'queued', error: undefined })
    const mustWait = this.#early.size || (this.#context.options().image && !photos)
    const engine = mustWait ? undefined : this.#engineIfLoaded()
    if (engine) photos?.deferForPhoto(job, this.#context, this) || engine.enqueue(job)
    else if (this.#early.add(job) && !this.#loading) this.#loadForFiles()
  }

  /**
   * Starts processing the image of a file that waits for `start()`. A failure to load is reported when the
   * file starts.
   */
  startPhoto(job: Job): void {
    this.#onceLoaded(() => photos?.deferForPhoto(job, this.#context, this))
  }

  /**
   * Runs the app's `validate` for a file that waits for `start()`. If the code fails to load, it runs when
   * the file starts.
   */
  validate(job: Job, onRefused: (error: BucketdropError) => void): void {
    const ask = (): void => void loaded?.validate(job, this.#context.options()).catch(onRefused)
    if (loaded) ask()
    else if (this.#context.options().validate) this.#onceLoaded(ask)
  }

  /** It has its own few retries, so that the code for all other retries can load with the engine. */
  async #loadWithRetries(signal: AbortSignal): Promise<void> {
    const { options, rows } = this.#context
    const { attempts = LOAD_ATTEMPTS, delayMs = 500 } = options().retry ?? {}
    for (let failures = 0; ; ) {
      try {
        return await this.#load()
      } catch (error) {
        const isOffline = globalThis.navigator?.onLine === false
        if (signal.aborted || (!isOffline && ++failures >= Math.min(attempts, LOAD_ATTEMPTS))) throw error
        const change = isOffline
          ? { status: 'offline' as const, error: undefined }
          : { status: 'retrying' as const, error: error as BucketdropError }
        for (const { id } of this.#early) rows.update(id, change)
        await waitForNetwork(signal, isOffline ? OFFLINE_DELAY_MS : delayMs * failures)
      }
    }
  }

  async #loadForFiles(): Promise<void> {
    this.#loading = new AbortController()
    const { signal } = this.#loading
    const error = await this.#loadWithRetries(signal).catch((cause) => cause)
    if (signal.aborted) return
    this.#loading = undefined
    const jobs = [...this.#early]
    this.#early.clear()
    for (const job of jobs) {
      if (error) this.#context.failed(job, error)
      else this.enqueue(job)
    }
  }

  /** Stops the file's requests. Parts that are already in the bucket stay there. */
  stop(job: Job): void {
    this.#engine?.stop(job)
    if (!this.#early.delete(job) || this.#early.size) return
    this.#loading?.abort()
    this.#loading = undefined
  }

  /** Stops the file, and aborts the upload that the signer started for it. */
  discard(job: Job): void {
    this.stop(job)
    job.cancelPhoto?.()
    this.#engine?.sessions.discard(job)
  }

  discardRow(id: string): void {
    this.#engine?.sessions.discardRow(id)
  }

  /** Lets another uploader or tab take a stopped file over. */
  release(job: Job, isConfirming: boolean): void {
    if (this.#engine?.release(job, isConfirming)) this.discard(job)
  }

  /** Call this when the bytes left in the user's quota may have changed. */
  refreshQuota(): void {
    if (this.#engine) this.#engine.sessions.refreshQuota()
    else if (this.#context.signerInfo.hasQuota)
      this.#onceLoaded(() => this.#engineIfLoaded()?.sessions.refreshQuota())
  }

  /**
   * Lists the unfinished uploads of an earlier visit. The engine is loaded for this only if there are resume
   * records, or files to keep.
   */
  listInterrupted(): void {
    if (this.#engine) this.#engine.sessions.listInterrupted()
    else if (
      (this.#context.options().resumable === 'keep-files' || keysUnder(RECORD_PREFIX).length) &&
      !this.#engineIfLoaded()
    )
      this.warmUp()
  }
}
