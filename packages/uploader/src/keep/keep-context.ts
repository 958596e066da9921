import type { AddedFile, UploaderOptions, UploadItem } from '../types.ts'
import type { Job } from '../upload/job.ts'

/** What the file list calls, once the code for `resumable: 'keep-files'` has loaded. */
export interface KeepHooks {
  /** The user has pressed Resume on a row that has no file yet. */
  resume(rowId: string): void
  markSaved(): void
  release(): void
}

/** What `resumable: 'keep-files'` uses of the file list. */
export interface KeepingList {
  readonly table: {
    readonly active: number
    readonly counts: { readonly done: number }
    onChange?(): void
    ids(): readonly string[]
    get(id: string): UploadItem | undefined
    set(item: UploadItem): void
    update(id: string, change: Partial<UploadItem>): void
    remove(id: string): void
  }
  readonly jobs: ReadonlyMap<string, Job>
  readonly events: { emit(name: 'uploaded', file: NonNullable<UploadItem['result']>, item: UploadItem): void }
  isChanged: boolean
  keeper?: KeepHooks
  add(files: Exclude<AddedFile, File>[]): string[]
  act(id: string, statuses: readonly UploadItem['status'][] | 'any', action: 'pause' | 'remove'): void
  afterChange(): void
}

export interface KeepContext {
  list: KeepingList
  options(): UploaderOptions
  /** Aborts the multipart upload that this resume record describes. */
  discardRecord(recordId: string): void
}
