import { areaToKeep, checkMinimum, fitted, isSameSize, oriented, type Settings } from './photo/geometry.ts'
import { type CopiesInput, type MadeCopies, makeCopies } from './photo/make-copies.ts'
import { Refusal } from './photo/refusal.ts'
import { type Rendered, type RenderInput, render } from './photo/render.ts'
import type { Format } from './photo/sniff.ts'
import { openSource, type Source } from './photo/source.ts'
import { type Piece, strip } from './photo/strip.ts'
import type { Job } from './protocol.ts'

type Input = RenderInput & { file: Blob }

export type PhotoJobs = {
  /** A copy for the crop dialog. Null for an animation, which is not cropped. */
  previewPhoto: Job<Input, Rendered | null | Refusal>
  processPhoto: Job<Input, { type: string; pieces: Piece[]; copies?: MadeCopies } | Refusal>
  makeCopies: Job<CopiesInput, MadeCopies>
}

const PREVIEW: Settings = { maxWidth: 2048, maxHeight: 2048, quality: 0.9 }
/** What each format is written as when no type is given. For the others it depends on their transparency. */
const WRITTEN_AS: Partial<Record<Format, Settings['type']>> = {
  jpeg: 'image/jpeg',
  png: 'image/png',
  webp: 'image/webp',
  gif: 'image/png',
  bmp: 'image/png',
}

/** Whether its size or shape must change, or we cannot take it apart. Also refuses a picture whose header shows it to be too small. */
function needsNewPixels({ container, exif }: Source, { settings, area, decoded }: RenderInput): boolean {
  if (decoded || !container?.rebuild) return true
  const upright = oriented(container.shown ?? container, exif.orientation)
  if (container.isAnimated) {
    if (container.width) checkMinimum(upright, { ...settings, crop: undefined })
    return false
  }
  if (!container.width || !container.height) throw new Refusal('image_unreadable')
  if (area?.rotation) return true
  checkMinimum(upright, settings)
  const size = fitted(areaToKeep(upright, settings, area), settings.maxWidth, settings.maxHeight)
  return !isSameSize(size, upright)
}

const orRefusal =
  <Output>(job: Job<Input, Output>): Job<Input, Output | Refusal> =>
  (input, context) =>
    job(input, context).catch((error) => (error instanceof Refusal ? error : Promise.reject(error)))

export const photoJobs: PhotoJobs = {
  makeCopies,

  previewPhoto: orRefusal(async ({ file, settings, decoded }, { progress, transfer }) => {
    const source = await openSource(file)
    if (source.container?.isAnimated) return null
    const preview = await render(source, { settings: PREVIEW, decoded }, progress)
    checkMinimum(preview.upright, settings)
    transfer(preview.bytes.buffer)
    return preview
  }),

  processPhoto: orRefusal(async ({ file, ...request }, { progress, transfer }) => {
    const source = await openSource(file)
    const ownType = `image/${source.format}`
    const stripped = async () => ({
      type: ownType,
      pieces: await strip(source, request.settings.keepLocation),
    })
    const canStay = !needsNewPixels(source, request)
    const keepsType = source.container?.isAnimated || (request.settings.type ?? ownType) === ownType
    if (canStay && keepsType) return stripped()
    const settings = { ...request.settings, type: request.settings.type ?? WRITTEN_AS[source.format] }
    const { type, bytes, isSmallerThanAsked, copies } = await render(
      source,
      { ...request, settings },
      progress,
    )
    // The browser could not convert it at full size, and keeping the size matters more than changing the type.
    if (canStay && isSmallerThanAsked && ['jpeg', 'png'].includes(source.format)) return stripped()
    transfer(bytes.buffer)
    return { type, pieces: [bytes], copies }
  }),
}
