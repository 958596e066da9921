import { BucketdropError, type Capabilities, type UploadedFile } from '@bucketdrop/signing-client'
import { checkFile, loadTypesFor, typeOf } from '../files/file-types.ts'
import { warmUpHashing } from '../files/read-file.ts'
import { unlessAborted } from '../unless-aborted.ts'
import { FileUpload, type UploadChoices } from '../upload/file-upload.ts'
import { recordedFile } from '../upload/in-parts.ts'
import type { Job } from '../upload/job.ts'
import { prepare } from '../upload/prepare.ts'
import type { Attempt, Report, Services } from '../upload/services.ts'
import { Lanes } from '../wire/lanes.ts'
import { waitingOutRateLimits } from '../wire/rate-limits.ts'
import { createRetry } from '../wire/retrying.ts'
import { Sender } from '../wire/sender.ts'
import { SignerCalls } from '../wire/signer-calls.ts'
import { warmUpTransport } from '../wire/uppy-transport.ts'
import { connectOnPickOrDrag, connectWhilePicking } from './connect-ahead.ts'
import type { EngineContext } from './engine-context.ts'
import { NetworkReturn } from './network-return.ts'
import { reportInRow } from './row-report.ts'
import { Scheduler } from './scheduler.ts'
import { Sessions } from './sessions.ts'
import { ScreenWakeLock } from './wake-lock.ts'

export { validate } from '../upload/validate.ts'

const RECENT_MS = 120_000

/** Uploads queued files, and reports progress in their rows. The file list decides which files are queued. */
export class Engine {
  readonly sessions: Sessions
  readonly #context: EngineContext
  readonly #scheduler: Scheduler
  readonly #services: Services
  readonly #choices: UploadChoices
  readonly #networkReturn: NetworkReturn
  readonly #wakeLock: ScreenWakeLock
  readonly #running = new Map<Job, AbortController>()

  constructor(context: EngineContext) {
    this.sessions = new Sessions(context)
    const { options, signerInfo } = context
    const { interrupted, aborts } = this.sessions
    const signer = () => options().signer
    const sender = new Sender({
      concurrency: options().concurrency,
      origins: () => signerInfo.known?.origins,
      endpointUrl: () => signer().id,
      stallMs: () => options().retry?.stallMs,
      onLaneTaken() {
        calls.recheck()
        scheduler.plan()
      },
    })
    const { meter, lanes } = sender
    const scheduler = new Scheduler(
      () => ({ small: sender.forSmallFiles.meter.lanes, large: meter.lanes }),
      (job) => this.#run(job),
    )
    const calls = new SignerCalls(signer, () => Math.max(1, signerInfo.known?.maxBatch ?? 1), {
      // As copies arrive, their files make room for others in quick succession.
      begin: () =>
        lanes.waiting('copy') > 0 ||
        (scheduler.isPreparing && sender.forSmallFiles.lanes.waiting('whole') > 0),
      sign: () => lanes.waiting('part') >= meter.lanes / 2,
      confirm: () => scheduler.smallUnderWay > 0,
    })
    this.#context = context
    this.#networkReturn = new NetworkReturn(context)
    this.#wakeLock = new ScreenWakeLock(context, () => [...this.#running.keys()])
    this.#scheduler = scheduler
    this.#services = {
      signer,
      calls,
      sender,
      interrupted,
      aborts,
      hasQuota: () => signerInfo.hasQuota,
      partsAhead: new Lanes(() => 2 * meter.lanes),
    }
    this.#choices = {
      wantsChecksums: () => options().checksum !== false,
      checksumsDemanded: false,
      mergingFailed: false,
    }
  }

  warmUp(options?: { connect?: boolean }): void {
    connectOnPickOrDrag(this.#context)
    if (options?.connect) connectWhilePicking(this.#context)
    warmUpHashing()
    warmUpTransport()
    this.#services.sender.loadHosts()
  }

  enqueue(job: Job): void {
    this.#scheduler.enqueue(job)
  }

  /** Stops the file's requests. Parts that are already in the bucket stay there. */
  stop(job: Job): void {
    this.#running.get(job)?.abort()
    this.#running.delete(job)
    this.#wakeLock.stopped()
    this.#networkReturn.delete(job)
    this.#scheduler.leave(job)
    this.#services.calls.recheck()
  }

  /** Lets another uploader or tab take a stopped file over. Returns true if the file must be discarded. */
  release(job: Job, isConfirming: boolean): boolean {
    this.#networkReturn.delete(job)
    return this.sessions.release(job, isConfirming)
  }

  /**
   * A single-request or resumed file that passes the cached limits does not wait for fresh ones. The endpoint
   * checks it anyway.
   */
  async #limitsFor(job: Job, { retry, signal }: Attempt): Promise<Capabilities> {
    const { signerInfo } = this.#context
    const { known } = signerInfo
    const { file } = job
    const isSmall = file.size <= (known?.multipartThreshold ?? 0)
    if (
      known &&
      (isSmall || this.sessions.interrupted.candidates(recordedFile(job)).length) &&
      !checkFile(file, known)
    ) {
      signerInfo.get().catch(() => {})
      return known
    }
    const capabilities = await retry(signal, () => signerInfo.get())
    await retry(signal, () => loadTypesFor(file, capabilities.accept))
    const refusal = checkFile(file, capabilities)
    if (refusal) throw refusal
    return capabilities
  }

  async #upload(job: Job, signal: AbortSignal): Promise<UploadedFile> {
    const { options, rows } = this.#context
    const { sender, calls } = this.#services
    const row = reportInRow(rows, job.id, signal)
    const retryFailures = createRetry({
      options: () => options().retry,
      isUnderWay: () =>
        Boolean(job.session) || performance.now() - (sender.bucketSeenAt ?? -RECENT_MS) < RECENT_MS,
      onWait: row.waiting,
    })
    const retry = waitingOutRateLimits(retryFailures, (error, secondsLeft) =>
      row.update({ status: 'retrying', error, bytesPerSecond: undefined, secondsLeft }),
    )
    const reached: Report['reached'] = (stage) => {
      if (signal.aborted) return
      if (stage === 'sent') this.#scheduler.leave(job)
      else this.#scheduler.prepared(job)
      calls.recheck()
    }

    await unlessAborted(prepare(job, options()), signal)
    signal.throwIfAborted()
    const { file, path } = job
    row.update({ file, path, name: file.name, size: file.size, type: typeOf(file) })
    const refusal = this.#context.reserve(job.id, file.size)
    if (refusal) throw refusal
    const attempt = { retry, signal }
    const capabilities = await this.#limitsFor(job, attempt)
    const loadingHosts = sender.loadHosts()
    // The part size depends on the number of lanes, which depends on the hosts.
    if (loadingHosts && file.size > (capabilities.multipartThreshold ?? file.size))
      await unlessAborted(loadingHosts, signal)
    return new FileUpload(job, this.#services, this.#choices, attempt, { ...row, reached }).run(capabilities)
  }

  async #run(job: Job): Promise<void> {
    const controller = new AbortController()
    const { signal } = controller
    this.#running.set(job, controller)
    this.#wakeLock.started()
    let result: UploadedFile
    try {
      result = await this.#upload(job, signal)
    } catch (cause) {
      if (!signal.aborted) this.#fail(job, cause)
      return
    }
    if (signal.aborted) return
    this.stop(job)
    this.#context.done(job, result)
  }

  #fail(job: Job, cause: unknown): void {
    const error =
      cause instanceof BucketdropError
        ? cause
        : new BucketdropError('bad_response', 'The upload failed unexpectedly.', { cause })
    // These errors would fail every queued file, a few seconds apart, so fail them all now.
    const hitsAll = ['cors', 'unauthorized', 'signer_unreachable'].includes(error.code)
    for (const failed of [job, ...(hitsAll ? this.#scheduler.queued() : [])]) {
      this.stop(failed)
      this.#networkReturn.add(failed, error)
      this.#context.failed(failed, error)
    }
  }
}
