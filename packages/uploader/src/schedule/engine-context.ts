import type { BucketdropError, Capabilities, UploadedFile } from '@bucketdrop/signing-client'
import type { Cropper } from '../image-types.ts'
import type { KeepingList } from '../keep/keep-context.ts'
import type { UploaderOptions, UploadItem } from '../types.ts'
import type { Job } from '../upload/job.ts'
import type { CapabilitiesCache } from '../wire/capabilities-cache.ts'
import type { SpeedMeter } from '../wire/speed.ts'

/** The rows in which the engine shows its work. */
export interface Rows {
  readonly active: number
  /** Empty while nothing is subscribed to the rows. */
  readonly listeners: ReadonlySet<unknown>
  setCapabilities(capabilities: Capabilities): void
  ids(): readonly string[]
  set(item: UploadItem): void
  remove(id: string): void
  get(id: string): UploadItem | undefined
  update(id: string, change: Partial<UploadItem>): void
  countMoved(bytes: number, Meter: typeof SpeedMeter): void
}

/** What the file list provides to the engine. */
export interface EngineContext {
  options(): UploaderOptions
  rows: Rows
  list: KeepingList
  signerInfo: CapabilitiesCache
  /** Returns an error if a file of this final size does not fit into `maxTotalSize`. */
  reserve(id: string, size: number): BucketdropError | undefined
  /** The most recently added cropper is used. */
  croppers: ReadonlySet<Cropper>
  remove(id: string): void
  retry(id: string): void
  done(job: Job, result: UploadedFile): void
  failed(job: Job, error: BucketdropError): void
}
