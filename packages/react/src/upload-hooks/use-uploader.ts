import type { AnyData, AnyMeta, BucketdropError, UploadedFile } from '@bucketdrop/signing-client'
import {
  createUploader,
  type Settled,
  type Uploader,
  type UploaderOptions,
  type UploaderSnapshot,
  type UploadItem,
} from '@bucketdrop/uploader'
import { queueIdOf } from '@bucketdrop/uploader/internal'
import { useInsertionEffect, useMemo, useState, useSyncExternalStore } from 'react'
import { useLastingEffect } from '../common/use-lasting-effect.ts'
import { useLatest } from '../common/use-latest.ts'
import { type FilesPropSync, syncFilesProp } from './files-prop.ts'
import { queueStateOf } from './queue-state.ts'
import { useFieldId } from './use-field-id.ts'

interface Callbacks<Data = AnyData> {
  /** Called for each file once it is uploaded and the endpoint has confirmed it. */
  onUploaded?: (file: UploadedFile<Data>, item: UploadItem<Data>) => void
  /** Called when the server has finished processing a file. Its `status` is now `ready` or `rejected`. */
  onProcessed?: (file: UploadedFile<Data>, item: UploadItem<Data>) => void
  /** Called for each file that fails or is rejected. */
  onFailed?: (error: BucketdropError, item: UploadItem<Data>) => void
  /**
   * The stored files, as a controlled value. Use it with `onFilesChange`, as you use `value` with `onChange`
   * on an input.
   */
  files?: readonly UploadedFile[]
  /** Called with all finished files whenever the user adds, removes or reorders one, or its processing ends. */
  onFilesChange?: (files: UploadedFile<Data>[]) => void
  /** Called with the uploaded and the failed files, each time that no upload is active or paused any more. */
  onSettled?: (result: Settled<Data>) => void
}

type RecordId = string | number

interface RecordOptions<Data = AnyData> {
  /**
   * The ID of the record that the page is editing, such as a listing. Each record gets its own queue, so an
   * upload stays with its record when the ID changes.
   */
  recordId?: RecordId
  /**
   * Called when a file finishes for a record other than the current `recordId`. Save the file to that record
   * here.
   */
  onBackgroundUpload?(file: UploadedFile<Data>, recordId: RecordId): void
}

interface WithOwnUploader<Meta extends AnyMeta, Data extends AnyData>
  extends UploaderOptions<Meta, Data>,
    RecordOptions<NoInfer<Data>> {
  /** Without it, the component makes a queue of its own. */
  uploader?: undefined
}

interface WithGivenUploader<Meta extends AnyMeta, Data extends AnyData>
  extends Partial<Record<keyof (UploaderOptions & RecordOptions), undefined>> {
  /**
   * A queue from `createUploader`, so that uploads continue after the component unmounts. Pass `signer` and
   * the other upload options to `createUploader` instead of here.
   */
  uploader: Uploader<Meta, Data>
}

/**
 * The options of `useUploader`: callbacks, plus either `signer` and the upload options or an existing
 * `uploader`.
 */
export type UseUploaderOptions<Meta extends AnyMeta = AnyMeta, Data extends AnyData = AnyData> = Callbacks<
  NoInfer<Data>
> &
  (WithOwnUploader<Meta, Data> | WithGivenUploader<Meta, Data>)

/** A component adds files that have no `meta` of their own, so its `meta` prop must have all that the endpoint needs. */
export type WholeMeta<Meta> = undefined extends Meta
  ? unknown
  : Record<never, never> extends Meta
    ? unknown
    : { uploader: object } | { meta: Meta | ((file: File) => Meta | Promise<Meta>) }

/** A hidden component still hears of its own queue's files. A given queue may be shown elsewhere meanwhile. */
function useCallbacks(uploader: Uploader, callbacks: UseUploaderOptions, filesProp: FilesPropSync): void {
  const latest = useLatest({ uploader, callbacks })
  function connect(): () => void {
    let isWaiting = false
    let isMounted = true
    // The props can switch to another queue just before this effect ends. Their callbacks must not get this
    // queue's files.
    const current = (): Callbacks | undefined =>
      isMounted && latest.current.uploader === uploader ? latest.current.callbacks : undefined
    const onChange = (): void => {
      const now = current()
      if (!now) return
      if (uploader.getSnapshot().totals.active > 0 && !isWaiting) {
        isWaiting = true
        uploader.settled().then((result) => {
          isWaiting = false
          current()?.onSettled?.(result)
        })
      }
      const files = filesProp.takeChange(Boolean(now.onFilesChange))
      if (files) now.onFilesChange?.(files)
    }
    const { announced } = queueStateOf(uploader)
    const onUploaded = (file: UploadedFile, item: UploadItem): void => {
      const listener = current()?.onUploaded
      if (!listener) return
      announced.add(item.id)
      listener(file, item)
    }
    const subscriptions = [
      uploader.subscribe(onChange),
      uploader.on('uploaded', onUploaded),
      uploader.on('processed', (file, item) => current()?.onProcessed?.(file, item)),
      uploader.on('failed', (error, item) => current()?.onFailed?.(error, item)),
    ]
    filesProp.start((missed) => {
      for (const item of missed) if (item.result && !announced.has(item.id)) onUploaded(item.result, item)
      onChange()
    })
    onChange()
    return () => {
      isMounted = false
      filesProp.stop()
      for (const unsubscribe of subscriptions) unsubscribe()
    }
  }
  useLastingEffect(connect, [filesProp], !callbacks.uploader)
}

type Queues = Map<RecordId | undefined, Uploader>

const mounted = new WeakSet<Queues>()

/** The component's own queue for the current record. The queues of other records keep running. */
function useOwnUploader(options: UseUploaderOptions): Uploader | undefined {
  const id = options.uploader ? undefined : options.signer?.id
  const isGiven = Boolean(options.uploader)
  const make = () => ({ id, isGiven, queues: new Map() as Queues })
  let [own, setOwn] = useState(make)
  // Tickets belong to one endpoint, so another endpoint gets other queues.
  if (own.id !== id || own.isGiven !== isGiven) {
    own = make()
    setOwn(own)
  }
  const { queues } = own
  const latest = useLatest(options)
  useLastingEffect(() => {
    mounted.add(queues)
    return () => {
      mounted.delete(queues)
      // Fast Refresh ends and starts effects within one task, which must not pause anything.
      queueMicrotask(() => {
        if (!mounted.has(queues)) for (const queue of queues.values()) queue.release()
      })
    }
  }, [queues])

  if (options.uploader) return undefined
  const { recordId } = options
  // Creating a queue has no side effects, so it is harmless if React discards this render.
  let queue = queues.get(recordId)
  if (!queue) {
    queue = createUploader(options)
    // Set them during render, so that server rendering includes them.
    if (options.files) queue.setFiles(options.files)
    queue.on('uploaded', (file) => {
      if (recordId !== undefined && recordId !== latest.current.recordId)
        latest.current.onBackgroundUpload?.(file, recordId)
    })
    queues.set(recordId, queue)
  }
  return queue
}

/**
 * The queue that `options` give or describe. With a `fieldName`, which may be empty, it belongs to a field of
 * the current page. Without one, it serves the whole site.
 */
export function useQueue(given: UseUploaderOptions, fieldName?: string): Uploader {
  const fieldId = useFieldId(given.uploader ? undefined : fieldName)
  const { queueId = fieldId, recordId } = given
  const options = given.uploader
    ? given
    : { ...given, queueId: () => queueIdOf({ queueId }) + (recordId === undefined ? '' : ` ${recordId}`) }
  const uploader = useOwnUploader(options) ?? (options.uploader as Uploader)
  const filesProp = useMemo(() => syncFilesProp(uploader), [uploader])

  useInsertionEffect(() => {
    if (!options.uploader) filesProp.fromApp(() => uploader.setOptions(options))
    filesProp.follow(options.files)
  })
  useCallbacks(uploader, options, filesProp)
  return uploader
}

/**
 * Like `useUploader`, but returns only the uploader, and does not re-render on progress. Read its state with
 * `useUploaderState`.
 */
export function useUploaderInstance<Meta extends AnyMeta = AnyMeta, Data extends AnyData = AnyData>(
  options: UseUploaderOptions<Meta, Data>,
): Uploader<Meta, Data>
export function useUploaderInstance(options: UseUploaderOptions): Uploader {
  return useQueue(options)
}

/**
 * Returns part of an uploader's state, and re-renders only when that part changes. `select` must return a
 * primitive or an existing part of the snapshot, not a new object or array.
 *
 * @example
 * const active = useUploaderState(uploader, (state) => state.totals.active)
 */
export function useUploaderState<T, Data extends AnyData = AnyData>(
  uploader: Uploader<AnyMeta, Data>,
  select: (snapshot: UploaderSnapshot<Data>) => T,
): T {
  const read = (): T => select(uploader.getSnapshot())
  return useSyncExternalStore(uploader.subscribe, read, read)
}

/**
 * Creates an uploader for this component, and returns its methods and current state. Use it to build an
 * upload UI from scratch. The component re-renders as uploads progress.
 *
 * @example
 * function Picker() {
 *   const { add, totals } = useUploader({ signer, onUploaded: (file) => console.log(file.key) })
 *   return (
 *     <>
 *       <input type="file" multiple onChange={(event) => add(event.target.files ?? [])} />
 *       <progress value={totals.bytesUploaded} max={totals.size} />
 *     </>
 *   )
 * }
 */
export function useUploader<Meta extends AnyMeta = AnyMeta, Data extends AnyData = AnyData>(
  options: UseUploaderOptions<Meta, Data>,
): Uploader<Meta, Data> & UploaderSnapshot<Data>
export function useUploader(options: UseUploaderOptions): Uploader & UploaderSnapshot {
  const uploader = useQueue(options, '')
  return { ...uploader, ...useUploaderState(uploader, (snapshot) => snapshot) }
}
