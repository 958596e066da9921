import { checkFile, loadTypesFor } from '../files/file-types.ts'
import type { CropArea, ImageOptions } from '../image-types.ts'
import type { UploadItem } from '../types.ts'
import { unlessAborted } from '../unless-aborted.ts'
import { patternsOf } from '../upload/checks.ts'
import type { Job } from '../upload/job.ts'
import { validate } from '../upload/validate.ts'
import { type AcquireSlot, createSemaphore } from '../workers/concurrency.ts'
import { askCropper } from './ask-cropper.ts'
import { checkImageOptions } from './check-image-options.ts'
import { isPicture } from './is-picture.ts'
import type { PhotoContext } from './photo-context.ts'
import { PhotoProcessor } from './photo-processor.ts'

/** Thrown when a file is paused at the moment that its processing would start. */
export const PAUSED: unique symbol = Symbol('paused')

/** Each file's crop is remembered, so that the user is not asked again after a pause or retry. */
const areas = new WeakMap<Job, CropArea>()
const dialogs = new WeakMap<PhotoContext, AcquireSlot>()

function acquireDialogSlot(context: PhotoContext): ReturnType<AcquireSlot> {
  const acquireSlot = dialogs.get(context) ?? createSemaphore(1)
  dialogs.set(context, acquireSlot)
  return acquireSlot()
}

/** One attempt to validate, crop and process a file as the `image` option asks. */
export class PhotoPipeline {
  readonly #job: Job
  readonly #context: PhotoContext
  readonly #image: ImageOptions
  readonly #signal: AbortSignal
  readonly #processor: PhotoProcessor

  constructor(job: Job, context: PhotoContext, image: ImageOptions, signal: AbortSignal) {
    this.#job = job
    this.#context = context
    this.#image = image
    this.#signal = signal
    this.#processor = new PhotoProcessor(job.file, image, signal, () => this.#stopIfPaused())
  }

  /** Returns null if the user cancelled the crop. */
  async run(): Promise<File | null> {
    const job = this.#job
    checkImageOptions(this.#image)
    // Acquired before any await, so that the dialogs open in the order in which the files were chosen.
    const dialogSlot = this.#image.crop && !areas.has(job) ? acquireDialogSlot(this.#context) : undefined
    try {
      try {
        if (!(await isPicture(job.file))) return job.file
        this.#show(dialogSlot && this.#context.croppers.size ? 'cropping' : 'processing')
        await unlessAborted(this.#checkTypeAndValidate(), this.#signal)
        if (dialogSlot && !(await dialogSlot.then(() => this.#crop()))) return null
      } finally {
        dialogSlot?.then((end) => end())
      }
      this.#show('processing')
      const { options, signerInfo } = this.#context
      // `transform` may replace the picture.
      return await this.#processor.process(areas.get(job), () =>
        options().transform ? undefined : signerInfo.known?.copies,
      )
    } finally {
      this.#processor.close()
    }
  }

  /** Runs before cropping, so that nobody crops an image only to have it rejected. */
  async #checkTypeAndValidate(): Promise<void> {
    const options = this.#context.options()
    const accept = patternsOf(options)
    await loadTypesFor(this.#job.file, accept)
    const wrongType = checkFile(this.#job.file, { accept })
    if (wrongType) throw wrongType
    await validate(this.#job, options)
  }

  /** Returns whether the file is still wanted. */
  async #crop(): Promise<boolean> {
    const { crop, minWidth, minHeight } = this.#image
    const { croppers } = this.#context
    this.#stopIfPaused()
    const preview = croppers.size ? await this.#processor.preview() : undefined
    this.#stopIfPaused()
    const cropper = [...croppers].pop()
    if (!preview || !cropper) return true
    this.#show('cropping')
    const area = await askCropper(cropper, {
      name: this.#job.file.name,
      ...preview,
      ...(typeof crop === 'number' && { aspect: crop }),
      minWidth,
      minHeight,
      signal: this.#signal,
    })
    if (area) areas.set(this.#job, area)
    return area !== null
  }

  #show(stage: UploadItem['stage']): void {
    if (!this.#signal.aborted) this.#context.rows.update(this.#job.id, { stage })
  }

  #stopIfPaused(): void {
    if (this.#context.rows.get(this.#job.id)?.status === 'paused') throw PAUSED
  }
}
