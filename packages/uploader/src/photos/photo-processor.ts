import { BucketdropError, type CopySettings } from '@bucketdrop/signing-client'
import { isBlob } from '../files/blobs.ts'
import { renamedFor } from '../files/renamed-for.ts'
import type { CropArea, CropRequest, ImageOptions } from '../image-types.ts'
import { unlessAborted } from '../unless-aborted.ts'
import { createSemaphore } from '../workers/concurrency.ts'
import { earlyCopies } from '../workers/made-copies.ts'
import type { Refusal } from '../workers/photo/refusal.ts'
import type { RenderInput } from '../workers/photo/render.ts'
import { runPhotoJob } from '../workers/photos.ts'
import { errorFor } from './errors.ts'

/** Shared by the whole page, since a decoded photo takes about 50 MB. */
const acquireSlot = createSemaphore(2)
/** A file this large may have 100 megapixels or more, so only one is decoded at a time. */
const LARGE_BYTES = 10 * 1024 ** 2
const acquireLargeSlot = createSemaphore(1)

const isRefusal = (output: object | null): output is Refusal => output !== null && 'refusal' in output

/** Runs the worker's two jobs on one image: the preview for cropping, and the final result. */
export class PhotoProcessor {
  readonly #file: File
  readonly #image: ImageOptions
  readonly #signal: AbortSignal
  readonly #onStart: () => void
  /** Cached between the preview and the result, since an app's decoder takes seconds. */
  #decoded: RenderInput['decoded']

  /** `onStart` is called when a job gets its slot. It may throw to skip the job. */
  constructor(file: File, image: ImageOptions, signal: AbortSignal, onStart: () => void = () => {}) {
    this.#file = file
    this.#image = image
    this.#signal = signal
    this.#onStart = onStart
  }

  /** Returns undefined for an image that cannot be cropped, such as an animation. */
  async preview(): Promise<Pick<CropRequest, 'picture' | 'width' | 'height'> | undefined> {
    const preview = await this.#run((input) => runPhotoJob('previewPhoto', input))
    return preview
      ? { picture: new Blob([preview.bytes], { type: preview.type }), ...preview.upright }
      : undefined
  }

  /** `wantedCopies` is asked when the job starts, since the endpoint may not have answered before. */
  async process(area?: CropArea, wantedCopies?: () => CopySettings[] | undefined): Promise<File> {
    let settings: CopySettings[] | undefined
    const file = this.#file
    const { type, pieces, copies } = await this.#run((input) => {
      settings = wantedCopies?.()
      return runPhotoJob('processPhoto', { ...input, area, copies: settings })
    })
    const parts = pieces.map((piece) => ('end' in piece ? file.slice(piece.start, piece.end) : piece))
    const result = new File(parts, await renamedFor(file.name, type), {
      type,
      lastModified: file.lastModified,
    })
    if (settings && copies) earlyCopies.set(result, { settings, made: copies })
    return result
  }

  close(): void {
    if (this.#decoded && 'close' in this.#decoded) this.#decoded.close()
    this.#decoded = undefined
  }

  async #run<Output extends object | null>(
    job: (input: RenderInput & { file: File }) => Promise<Output | Refusal>,
  ): Promise<Output> {
    const { decode, ...settings } = this.#image
    const file = this.#file
    const attempt = () => job({ file, settings, decoded: this.#decoded })
    const releaseLargeSlot = file.size > LARGE_BYTES ? await acquireLargeSlot() : undefined
    const releaseSlot = await acquireSlot()
    try {
      this.#signal.throwIfAborted()
      this.#onStart()
      let output = await attempt().catch(asUnreadable)
      if (isRefusal(output) && output.refusal === 'image_unreadable' && decode && !this.#decoded) {
        this.#decoded = await unlessAborted(decodeWith(decode, file).catch(asUnreadable), this.#signal)
        if (this.#decoded) output = await attempt().catch(asUnreadable)
      }
      if (isRefusal(output)) throw errorFor(output)
      return output
    } finally {
      releaseSlot()
      releaseLargeSlot?.()
    }
  }
}

async function decodeWith(
  decode: NonNullable<ImageOptions['decode']>,
  file: File,
): Promise<RenderInput['decoded']> {
  const decoded = await decode(file)
  if (!decoded) return undefined
  return isBlob(decoded) ? decoded : createImageBitmap(decoded)
}

function asUnreadable(cause: unknown): never {
  throw cause instanceof BucketdropError ? cause : errorFor({ refusal: 'image_unreadable' }, cause)
}
