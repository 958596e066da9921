import type { AnyData, AnyMeta, BucketdropError } from '@bucketdrop/signing-client'
import { isBlob, isFile } from './files/blobs.ts'
import { checkOptions } from './list/check-options.ts'
import { FileList } from './list/file-list.ts'
import { ACTIVE } from './list/file-table.ts'
import { isFromApp } from './list/set-stored.ts'
import { type Row, sameRows, storedRows } from './list/stored-files.ts'
import type { AddedFile, Uploader, UploaderOptions, UploadItem, UploadStatus } from './types.ts'

const PAUSABLE = ACTIVE.filter((status) => status !== 'finishing')
const UNFINISHED: readonly UploadStatus[] = [...ACTIVE, 'pending', 'paused', 'failed', 'interrupted']

function listOf(files: Parameters<Uploader['add']>[0]): Exclude<AddedFile, File>[] {
  const given = isBlob(files) || (files && 'file' in files) ? [files] : Array.from(files ?? [])
  return given.map((added) => {
    const entry = isBlob(added) ? { file: added } : added
    if (isFile(entry?.file)) return entry
    throw new TypeError('add() takes File objects. Wrap a Blob in new File([blob], name).')
  })
}

/**
 * Creates an upload queue that works without React. Create it outside your components to keep uploads running
 * when the user changes route. It has no side effects, so it is safe to call on a server or during a render.
 *
 * Throws a `TypeError` if `signer` is missing or a limit is invalid.
 *
 * @example
 * const uploader = createUploader({ signer: httpSigner('/api/uploads') })
 * uploader.add(new File(['Hello'], 'hello.txt'))
 * const { uploaded, failed } = await uploader.settled()
 */
export function createUploader<Meta extends AnyMeta = AnyMeta, Data extends AnyData = AnyData>(
  options: UploaderOptions<Meta, Data>,
): Uploader<Meta, Data>
export function createUploader(initialOptions: UploaderOptions): Uploader {
  let options = checkOptions(initialOptions)
  let defaults = storedRows(options.defaultFiles, 'defaultFiles')
  const list = new FileList(() => options)
  const { table, addQueue } = list
  const deleted = new Set<string>()

  function listDefaults(shouldKeep?: (item: UploadItem) => boolean): void {
    list.setStored(
      defaults.filter((row) => !deleted.has(row.result?.key ?? '')),
      shouldKeep,
    )
    list.isChanged = false
  }
  listDefaults()

  return {
    add: (files) => list.add(listOf(files)),
    start: (id) => list.act(id, ['pending'], 'enqueue'),
    pause: (id) => list.act(id, PAUSABLE, 'pause'),
    resume: (id) => list.act(id, ['paused'], 'enqueue'),
    retry: (id) =>
      list.act(
        id,
        typeof id === 'string' ? ['failed', 'retrying', 'cancelled'] : ['failed', 'retrying'],
        'retry',
      ),
    cancel: (id) => list.act(id, UNFINISHED, 'cancel'),
    remove: (id) => list.act(id, 'any', 'remove'),
    move: (id, index) => list.act(id, 'any', () => list.move(id, index)),
    setFiles: (files, shouldKeep) => list.setStored(storedRows(files, 'files'), shouldKeep),
    addStored: (file) => list.addStored(storedRows([file], 'files')[0] as Row),
    async delete(id) {
      const result = table.get(id)?.result
      if (!result) return false
      try {
        await options.signer.delete(result, { ifUnused: true })
      } catch (error) {
        list.act(id, 'any', () => table.update(id, { error: error as BucketdropError }))
        return false
      }
      deleted.add(result.key)
      list.queue.refreshQuota()
      list.act(id, 'any', 'remove')
      return true
    },
    reset() {
      addQueue.flush()
      for (const { id, file, status } of table.snapshot().files)
        if (file || status === 'paused') list.remove(id)
      listDefaults()
      list.afterChange()
      table.notify()
    },
    markSaved: () => list.keeper?.markSaved(),
    settled: () => list.settled(),
    subscribe(listener) {
      // The list is being shown, so load the limits and the interrupted uploads. A failure is reported later,
      // when a file needs the signer.
      list.signerInfo.get().catch(() => {})
      if (!table.listeners.size) globalThis.requestIdleCallback?.(() => list.queue.warmUp())
      list.followProcessing()
      return table.subscribe(listener)
    },
    getSnapshot: () => table.snapshot(),
    getItem(id) {
      addQueue.flush(id)
      return table.get(id)
    },
    on: (name, listener) => list.events.on(name, listener),
    getOptions: () => options,
    setOptions(next) {
      options = checkOptions(next)
      list.updateWarning()
      const rows = storedRows(next.defaultFiles, 'defaultFiles')
      if (sameRows(rows, defaults)) return
      defaults = rows
      // In a list that the user has not changed, the other files have come back from an earlier visit.
      if (!list.isChanged) listDefaults((item) => !isFromApp(item))
    },
    setCropper(cropper) {
      list.croppers.add(cropper)
      return () => void list.croppers.delete(cropper)
    },
    warmUp: (warmUpOptions?: { connect?: boolean }) => list.queue.warmUp(warmUpOptions),
    release: () => list.release(),
  }
}
