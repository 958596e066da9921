import type { BucketdropError } from '@bucketdrop/signing-client'
import { loadChunk } from '@bucketdrop/signing-client/internal'
import { typeOf } from '../files/file-types.ts'
import type { Cropper } from '../image-types.ts'
import type { KeepHooks } from '../keep/keep-context.ts'
import { queueIdOf } from '../resume/queue-id.ts'
import { Queue } from '../schedule/queue.ts'
import type { AddedFile, Settled, UploaderOptions, UploadItem, UploadStatus } from '../types.ts'
import { isRejection } from '../upload/checks.ts'
import type { Job } from '../upload/job.ts'
import { CapabilitiesCache } from '../wire/capabilities-cache.ts'
import { NO_ESTIMATE } from '../wire/speed-estimate.ts'
import { AddQueue } from './add-queue.ts'
import { Events } from './events.ts'
import { ACTIVE, FileTable } from './file-table.ts'
import { FileValidator } from './file-validator.ts'
import { createLeaveWarning } from './leave-warning.ts'
import { setStored } from './set-stored.ts'
import type { Row } from './stored-files.ts'
import { TotalSize } from './total-size.ts'

const FRAME_MS = 16
const LOAD_AGAIN_MS = 5000

// IDs are unique across lists. Otherwise a component that switches queues would reuse a row's state for a
// different file.
let count = 0

export type Action = 'enqueue' | 'pause' | 'retry' | 'cancel' | 'remove'

/** The files that the user sees, and what can be done to each. */
export class FileList {
  readonly table: FileTable = new FileTable()
  readonly events: Events = new Events()
  readonly addQueue: AddQueue = new AddQueue(() => this.afterChange())
  readonly signerInfo: CapabilitiesCache
  readonly queue: Queue
  readonly croppers: Set<Cropper> = new Set()
  /** Whether the user has added or removed a file since this was last cleared. */
  isChanged = false
  readonly jobs: Map<string, Job> = new Map()
  /** Set once the code for `resumable: 'keep-files'` has loaded. */
  declare keeper?: KeepHooks
  readonly #totalSize = new TotalSize(
    () => (this.#options().maxTotalSize ?? Number.POSITIVE_INFINITY) - this.table.doneBytes,
  )
  readonly #options: () => UploaderOptions
  readonly #validator: FileValidator
  readonly #settling: ((result: Settled) => void)[] = []
  readonly #setLeaveWarning = createLeaveWarning()

  constructor(options: () => UploaderOptions) {
    const { table } = this
    const signerInfo = new CapabilitiesCache(
      () => options().signer,
      (capabilities) => {
        table.setCapabilities(capabilities)
        this.queue.listInterrupted()
      },
      () => table.setLinkClosed(),
    )
    this.#options = options
    this.signerInfo = signerInfo
    this.#validator = new FileValidator(table, options, () => signerInfo.known, {
      admitted: (job) => this.#admit(job),
      refused: (job, error) => this.#fail(job, error),
      skipped: (job) => this.#forget(job.id),
      late: () => this.afterChange(),
    })
    this.queue = new Queue({
      options,
      rows: table,
      list: this,
      signerInfo,
      reserve: (id, size) => this.#totalSize.reserve(id, size),
      croppers: this.croppers,
      remove: (id) => this.act(id, 'any', 'remove'),
      retry: (id) => this.act(id, ['failed'], 'retry'),
      done: ({ id }, result) => {
        this.jobs.delete(id)
        this.#totalSize.free(id)
        table.update(id, { status: 'done', result, error: undefined })
        this.queue.refreshQuota()
        this.followProcessing()
        this.events.emit('uploaded', result, table.get(id) as UploadItem)
        this.afterChange()
      },
      failed: (job, error) => {
        this.#fail(job, error)
        this.queue.refreshQuota()
        this.afterChange()
      },
    })
  }

  add(files: Exclude<AddedFile, File>[]): string[] {
    if (!this.table.active) this.signerInfo.forgetIfStale()
    const addedAt = Date.now()
    const ids = files.map((added) => {
      const id = `file-${++count}`
      this.addQueue.add(id, () => this.#list(id, added, addedAt))
      return id
    })
    this.addQueue.runSlice()
    this.afterChange()
    // Rendering the first slice of a large batch would delay its first bytes. Images are the exception: they are
    // processed first, and a later render would compete with their decoders.
    if (this.addQueue.size && !this.#options().image) return ids
    // Render after the first call to the signer has gone out, so that the two overlap.
    if (this.queue.isWarm) setTimeout(() => this.table.notify(), FRAME_MS)
    else this.table.notify()
    return ids
  }

  addStored(row: Row): void {
    const item = { ...row, id: `file-${++count}` }
    this.table.set(item)
    this.isChanged = true
    if (row.result) this.events.emit('uploaded', row.result, item)
    this.table.notify()
  }

  /** Applies a user's action to one file or to all, where their status allows, and shows the result at once. */
  act(
    id: string | undefined,
    statuses: readonly UploadStatus[] | 'any',
    action: Action | ((id: string) => void),
  ): void {
    const { table } = this
    if (!table.active) this.signerInfo.forgetIfStale()
    // A click handler passes its event, which must mean "all" and not an unknown id.
    const only = typeof id === 'string' ? id : undefined
    this.addQueue.flush(only)
    for (const each of only !== undefined ? [only] : table.ids()) {
      const status = table.get(each)?.status
      if (!status || (statuses !== 'any' && !statuses.includes(status))) continue
      if (typeof action === 'string') this[action](each)
      else action(each)
    }
    this.afterChange()
    table.notify()
  }

  enqueue(id: string): void {
    const job = this.jobs.get(id)
    if (this.#validator.isUndecided(id)) this.table.update(id, { status: 'queued' })
    else if (job) this.queue.enqueue(job)
    else this.keeper?.resume(id)
  }

  pause(id: string): void {
    const job = this.jobs.get(id)
    if (job) this.queue.stop(job)
    this.table.update(id, { status: 'paused', error: undefined, ...NO_ESTIMATE })
  }

  retry(id: string): void {
    const job = this.jobs.get(id)
    if (!job) return
    this.queue.stop(job)
    // A cancelled file does not count towards `maxFiles`, so the list may have filled up since.
    const refusal = this.table.get(id)?.status === 'cancelled' && this.#validator.overCount(0)
    if (refusal) this.#fail(job, refusal)
    else this.queue.enqueue(job)
  }

  cancel(id: string): void {
    const job = this.jobs.get(id)
    if (job) {
      this.#validator.withdraw(id)
      this.#totalSize.free(id)
      this.queue.discard(job)
      this.table.update(id, {
        status: 'cancelled',
        stage: undefined,
        error: undefined,
        bytesUploaded: 0,
        ...NO_ESTIMATE,
      })
    } else if (['interrupted', 'paused'].includes(this.table.get(id)?.status as string)) {
      this.queue.discardRow(id)
      this.table.remove(id)
    }
  }

  remove(id: string): void {
    const item = this.table.get(id)
    this.cancel(id)
    this.#forget(id)
    this.isChanged ||= item?.status === 'done'
    if (item) this.events.emit('removed', item)
  }

  move(id: string, index: number): void {
    const ids = this.table.ids().filter((each) => each !== id)
    ids.splice(Math.max(0, index), 0, id)
    this.table.arrange(ids)
    this.isChanged = true
  }

  /** Sets the finished files from the app's data. It emits no events, since the app made the change. */
  setStored(rows: Row[], shouldKeep?: (item: UploadItem) => boolean): void {
    setStored(this.table, rows, (id) => this.#forget(id), shouldKeep)
    // Deferred, because React calls this in phases where it forbids scheduling a render.
    queueMicrotask(() => this.table.notify())
    this.followProcessing()
  }

  /** Few routes process their files, so this code loads on demand. */
  followProcessing(): void {
    if (this.table.processing)
      loadChunk(() => import('./follow-processing.ts'), 'followProcessing').then(
        (loaded) => loaded.followProcessing(this, () => this.#options().signer),
        () => setTimeout(() => this.followProcessing(), LOAD_AGAIN_MS),
      )
  }

  /** Pauses all files, and lets another uploader or tab take them over. */
  release(): void {
    // First, so that the files are not kept as paused by the user.
    this.keeper?.release()
    const confirming = new Set(this.table.ids().filter((id) => this.table.get(id)?.status === 'finishing'))
    this.act(undefined, ACTIVE, 'pause')
    for (const job of this.jobs.values()) this.queue.release(job, confirming.has(job.id))
    this.#setLeaveWarning(false)
  }

  settled(): Promise<Settled> {
    return new Promise((resolve) => {
      this.#settling.push(resolve)
      this.afterChange()
    })
  }

  /** Returns whether there is unfinished work. */
  updateWarning(): boolean {
    const isBusy = this.table.active + this.table.counts.paused + this.addQueue.size > 0
    this.#setLeaveWarning(isBusy && this.#options().warnOnLeave !== false)
    return isBusy
  }

  afterChange(): void {
    if (this.updateWarning()) return
    this.table.notify()
    if (!this.#settling.length) return
    const { files, uploaded } = this.table.snapshot()
    const failed = files.filter((item) => item.status === 'failed' || item.status === 'rejected')
    for (const resolve of this.#settling.splice(0)) resolve({ uploaded: [...uploaded], failed })
  }

  #list(id: string, added: Exclude<AddedFile, File>, addedAt: number): void {
    const { file, path = file.webkitRelativePath || undefined, meta } = added
    const job: Job = { id, added, file, path, meta, queueId: queueIdOf(this.#options()) }
    const status = this.#options().autoStart === false ? 'pending' : 'queued'
    this.jobs.set(id, job)
    this.table.set({
      id,
      status,
      file,
      path,
      name: file.name,
      size: file.size,
      type: typeOf(file),
      bytesUploaded: 0,
    })
    this.#validator.check(job, addedAt)
  }

  #admit(job: Job): void {
    const status = this.table.get(job.id)?.status
    const { image, transform } = this.#options()
    this.isChanged = true
    const refusal = !image && !transform && this.#totalSize.reserve(job.id, job.file.size)
    if (refusal) {
      this.#fail(job, refusal)
      return
    }
    // Set the stage before the photo code has loaded, so that no thumbnail is made from the original.
    if (image && typeOf(job.file).startsWith('image/')) this.table.update(job.id, { stage: 'processing' })
    if (status === 'queued') this.queue.enqueue(job)
    if (status !== 'pending') return
    if (image) this.queue.startPhoto(job)
    this.queue.validate(job, (error) => {
      job.validation = undefined
      this.act(job.id, ['pending'], () => this.#fail(job, error))
    })
  }

  #fail({ id, session }: Job, error: BucketdropError): void {
    const status = isRejection(error) ? 'rejected' : 'failed'
    if (status === 'rejected' || error.code === 'quota_exceeded') this.#totalSize.free(id)
    this.table.update(id, {
      status,
      stage: undefined,
      error,
      bytesUploaded: session?.storedBytes ?? 0,
      ...NO_ESTIMATE,
    })
    const item = this.table.get(id)
    if (item) this.events.emit('failed', error, item)
  }

  #forget(id: string): void {
    this.jobs.delete(id)
    this.table.remove(id)
    this.#validator.forget(id)
  }
}
