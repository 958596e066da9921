import { BucketdropError } from '@bucketdrop/signing-client'
import { loadChunk } from '@bucketdrop/signing-client/internal'
import { isBlob, isFile } from '../files/blobs.ts'
import { checkFile, loadTypesFor, typeOf } from '../files/file-types.ts'
import { renamedFor } from '../files/renamed-for.ts'
import type { UploaderOptions } from '../types.ts'
import { patternsOf } from './checks.ts'
import type { Job } from './job.ts'
import { callAppHook, validate } from './validate.ts'

/**
 * Turns the result of `transform` into a File whose extension matches its type. A name that `transform` chose
 * is kept.
 */
async function asFile(output: unknown, original: File): Promise<File> {
  if (!isBlob(output)) throw new BucketdropError('refused', 'transform must return a File or a Blob.')
  if (isFile(output) && output.name !== original.name) return output
  const type = typeOf({ name: '', type: output.type })
  const isSameType = !output.type || output.type === original.type || type === typeOf(original)
  const name = isSameType ? original.name : await renamedFor(original.name, type)
  if (isFile(output) && name === output.name) return output
  return new File([output], name, { type: output.type || original.type })
}

async function withoutLocation(file: File, { video }: UploaderOptions): Promise<File> {
  if (!video) return file
  const { removeLocation } = await loadChunk(() => import('../videos/remove-location.ts'), 'removeLocation')
  return removeLocation(file, video)
}

async function transformAndDescribe(job: Job, options: UploaderOptions): Promise<void> {
  const { transform, meta, minSize, maxSize } = options
  const { file: original, photo } = job
  // A file that was cancelled before its type was known comes here unchecked when it is retried.
  await loadTypesFor(original, patternsOf(options))
  const wrongType = checkFile(original, { accept: patternsOf(options) })
  if (wrongType) throw wrongType
  await validate(job, options)
  const shared = await callAppHook(() => (typeof meta === 'function' ? meta(original) : meta))
  let file = await withoutLocation(photo?.file ?? original, options)
  if (transform) {
    const given = file
    file = await asFile(await callAppHook(() => transform(given)), given)
    // `transform` may return a different video that has a location.
    if (file !== given) file = await withoutLocation(file, options)
    if (photo) file = await photo.stripLocation(file)
  }
  const refusal = (transform || photo) && checkFile(file, { minSize, maxSize })
  if (refusal) throw refusal
  job.file = file
  job.path &&= job.path.replace(/[^/]*$/, (name) => (name === original.name ? file.name : name))
  if (shared) job.meta = { ...shared, ...job.meta }
}

/** Runs the app's hooks once for a file, however often it is paused. After a failure they run again. */
export function prepare(job: Job, options: UploaderOptions): Promise<void> {
  job.preparation ??= transformAndDescribe(job, options).catch((error) => {
    job.preparation = job.validation = undefined
    throw error
  })
  return job.preparation
}
