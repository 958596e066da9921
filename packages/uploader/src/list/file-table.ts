import type { Capabilities, UploadedFile } from '@bucketdrop/signing-client'
import type { UploaderSnapshot, UploadItem, UploadStatus } from '../types.ts'
import type { SpeedMeter } from '../wire/speed.ts'
import type { SpeedEstimate } from '../wire/speed-estimate.ts'
import { safely } from './events.ts'

/** Long lists notify less often: their snapshots cost more, and a single file matters less. */
const notifyInterval = (count: number): number => Math.min(500, Math.max(150, count))
export const ACTIVE: readonly UploadStatus[] = ['queued', 'uploading', 'retrying', 'offline', 'finishing']
const INACTIVE: readonly UploadStatus[] = [
  'pending',
  'paused',
  'interrupted',
  'done',
  'failed',
  'rejected',
  'cancelled',
]

/** The items and their totals. A change costs the same however many items there are. */
export class FileTable {
  readonly counts = Object.fromEntries([...ACTIVE, ...INACTIVE].map((status) => [status, 0])) as Record<
    UploadStatus,
    number
  >
  /** The size of the finished files, with those that were stored earlier. */
  doneBytes = 0
  /** How many finished files the server is still processing. */
  processing = 0
  #items = new Map<string, UploadItem>()
  readonly listeners: Set<() => void> = new Set()
  /** Called at each change. Unlike a listener, it does not mean that the list is shown. */
  declare onChange?: () => void
  #size = 0
  #bytesUploaded = 0
  /** Unlike the total, this does not jump when a file resumes or leaves. */
  #bytesMoved = 0
  #meter: SpeedMeter | undefined
  #pace: SpeedEstimate | undefined
  #capabilities: Capabilities | undefined
  #isLinkClosed: true | undefined
  #ids: string[] | undefined
  #uploaded: UploadedFile[] | undefined
  #snapshot: UploaderSnapshot | undefined
  #unannounced = false
  #timer: ReturnType<typeof setTimeout> | undefined

  get active(): number {
    return ACTIVE.reduce((sum, status) => sum + this.counts[status], 0)
  }

  get(id: string): UploadItem | undefined {
    return this.#items.get(id)
  }

  ids(): readonly string[] {
    this.#ids ??= [...this.#items.keys()]
    return this.#ids
  }

  set(item: UploadItem): void {
    const before = this.#items.get(item.id)
    this.#items.set(item.id, item)
    this.#account(before, item)
  }

  update(id: string, change: Partial<UploadItem>): void {
    const item = this.#items.get(id)
    if (item) this.set({ ...item, ...change })
  }

  remove(id: string): void {
    const before = this.#items.get(id)
    if (this.#items.delete(id)) this.#account(before, undefined)
  }

  /** Puts the items in this order. `ids` must contain all of them. */
  arrange(ids: readonly string[]): void {
    const before = this.ids()
    if (ids.every((id, index) => id === before[index])) return
    const finished = (all: readonly string[]): string =>
      all.filter((id) => this.#items.get(id)?.result).join()
    if (finished(ids) !== finished(before)) this.#uploaded = undefined
    this.#items = new Map(ids.map((id) => [id, this.#items.get(id) as UploadItem]))
    this.#ids = undefined
    this.#changed()
  }

  /** The caller passes the meter's class, so that a page with no upload does not load it. */
  countMoved(bytes: number, Meter: typeof SpeedMeter): void {
    this.#meter ??= new Meter()
    this.#bytesMoved += Math.max(0, bytes)
    this.#pace = this.#meter.measure(this.#bytesMoved, this.#bytesMoved + this.#size - this.#bytesUploaded)
  }

  setCapabilities(capabilities: Capabilities): void {
    this.#capabilities = capabilities
    this.#isLinkClosed = undefined
    this.#changed()
  }

  setLinkClosed(): void {
    this.#isLinkClosed = true
    this.#changed()
  }

  #tally(item: UploadItem | undefined, sign: 1 | -1): void {
    if (!item) return
    this.counts[item.status] += sign
    if (item.result?.status === 'processing') this.processing += sign
    if (item.status === 'done') this.doneBytes += sign * item.size
    if (!item.file || item.status === 'rejected' || item.status === 'cancelled') return
    this.#size += sign * item.size
    this.#bytesUploaded += sign * item.bytesUploaded
  }

  #account(before: UploadItem | undefined, after: UploadItem | undefined): void {
    this.#tally(before, -1)
    this.#tally(after, 1)
    if (!before || !after) this.#ids = undefined
    if (before?.result !== after?.result) this.#uploaded = undefined
    if (this.#pace && !this.active) {
      this.#pace = undefined
      this.#meter = undefined
    }
    this.#changed()
  }

  #changed(): void {
    this.#snapshot = undefined
    this.#unannounced = true
    this.onChange?.()
    if (this.listeners.size) this.#timer ??= setTimeout(() => this.notify(), notifyInterval(this.#items.size))
  }

  /** Notifies the listeners now. Otherwise changes are batched and reported a few times a second. */
  notify(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    if (!this.#unannounced) return
    this.#unannounced = false
    for (const listener of [...this.listeners]) safely(listener)
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  snapshot(): UploaderSnapshot {
    if (this.#snapshot) return this.#snapshot
    const files = [...this.#items.values()]
    this.#uploaded ??= files.filter((item) => item.result).map((item) => item.result as UploadedFile)
    const totals = {
      counts: { ...this.counts },
      active: this.active,
      size: this.#size,
      bytesUploaded: this.#bytesUploaded,
      ...(this.counts.uploading > 0 && this.#pace),
    }
    this.#snapshot = {
      files,
      ids: this.ids(),
      uploaded: this.#uploaded,
      totals,
      capabilities: this.#capabilities,
      isLinkClosed: this.#isLinkClosed,
    }
    return this.#snapshot
  }
}
