import type { Appearance, CopySettings } from '@bucketdrop/signing-client'
import { rgbaToThumbHash } from 'thumbhash'
import type { Job } from '../protocol.ts'
import { type Bytes, join } from './bytes.ts'
import { checkCanvas, release, type Surface } from './canvas.ts'
import type { Size } from './container.ts'
import { decodeSource, type Pixels, toBitmap } from './decode.ts'
import { draw } from './draw.ts'
import { encode } from './encode.ts'
import { readExif, writeExif } from './exif.ts'
import { fitted, isSameSize, oriented } from './geometry.ts'
import { openSource } from './source.ts'

export interface CopiesInput {
  file: Blob
  /** The narrowest first. */
  settings: CopySettings[]
  /** For a video or a PDF: the frame to use, which may be smaller than the video. */
  video?: { frame: ImageBitmap; size: Size }
  /** Keeps a copy that is larger than the file. */
  mayExceedFile?: boolean
}

export interface MadeCopy {
  width: number
  type: string
  bytes: Bytes
}

export type MadeCopies = Omit<Appearance, 'copies'> & { copies: MadeCopy[] }

// Running out of memory would crash the page and its upload, so copies have a much lower pixel limit than
// `image`.
const MAX_PIXELS = 65e6
const MAX_BYTES = 128 * 1024 ** 2
/** Each is tried in turn, until the copy is small enough. */
const QUALITIES = [0.8, 0.6, 0.4]
const PLACEHOLDER_SIDE = 64

/** Puts the size in `made` as soon as it is known, so that a picture that cannot be decoded still has one. */
async function openPicture(
  { file, settings }: CopiesInput,
  made: MadeCopies,
): Promise<[Pixels, CopySettings[]] | undefined> {
  if (file.size > MAX_BYTES) return undefined
  const source = await openSource(file)
  const { container, format, exif } = source
  if (!container) return undefined
  // A raw photo is a TIFF whose header describes only its thumbnail.
  if (container.width && container.height && format !== 'tiff')
    made.image = oriented(container.shown ?? container, exif.orientation)
  if (container.width * container.height > MAX_PIXELS) return undefined
  // Browsers disagree on whether to turn these formats, and a copy must look like the original that it stands for.
  const isUpToBrowser = exif.orientation > 1 && (format === 'webp' || format === 'png')
  const pixels: Pixels = isUpToBrowser
    ? { bitmap: await toBitmap(file, source), orientation: 1 }
    : await decodeSource(source)
  const image = oriented(pixels.bitmap, pixels.orientation)
  made.image = image
  // A still copy would be shown in place of the animation.
  return [pixels, container.isAnimated ? [] : settings.filter(({ width }) => width < image.width)]
}

async function openFrame(
  { frame, size }: NonNullable<CopiesInput['video']>,
  settings: CopySettings[],
  made: MadeCopies,
): Promise<[Pixels, CopySettings[]]> {
  made.image = size
  // A copy, since on the main thread the frame is the caller's.
  const pixels = { bitmap: await createImageBitmap(frame), orientation: 1 }
  // A video cannot serve as its own poster, so even a narrow video gets one.
  return [pixels, settings.filter(({ width }, index) => width < size.width || index === 0)]
}

/** The copy keeps only the original's colour profile, and no other metadata. */
async function encodeWithin(
  surface: Surface,
  { profile, isOpaque, isAdobeRgb = false }: Pixels,
  maxSize: number,
): Promise<Omit<MadeCopy, 'width'> | undefined> {
  const exif = writeExif({ ...readExif(), isAdobeRgb })
  for (const quality of QUALITIES) {
    const { type, pieces } = await encode(
      surface,
      { type: 'image/webp', quality, isOpaque },
      { exif, profile },
    )
    const bytes = join(pieces)
    if (bytes.length <= maxSize) return { type, bytes }
    if (type === 'image/png') break
  }
  return undefined
}

function placeholderOf(surface: Surface): string {
  const { width, height } = surface.canvas
  return btoa(
    String.fromCharCode(...rgbaToThumbHash(width, height, surface.getImageData(0, 0, width, height).data)),
  )
}

/** Decodes once, and draws each size from the next larger. After a failure, it returns what it has so far. */
export const makeCopies: Job<CopiesInput, MadeCopies> = async (request, { progress }) => {
  const made: MadeCopies = { copies: [] }
  let bitmap: ImageBitmap | undefined
  let surface: Surface | undefined
  try {
    const opened = await (request.video
      ? openFrame(request.video, request.settings, made)
      : openPicture(request, made))
    if (!opened || !made.image) return made
    const [pixels, wanted] = opened
    bitmap = pixels.bitmap
    await checkCanvas()
    const shrinkTo = async (size: Size): Promise<Surface> => {
      const from = surface ? await createImageBitmap(surface.canvas) : pixels.bitmap
      const orientation = surface ? 1 : pixels.orientation
      if (surface) release(surface)
      bitmap = from
      surface = draw(from, orientation, { x: 0, y: 0, ...oriented(from, orientation), rotation: 0 }, size)
      progress()
      return surface
    }
    for (const { width, maxSize } of [...wanted].reverse()) {
      const size = fitted(made.image, width)
      const drawn = await shrinkTo(size)
      const copy = isSameSize(drawn.canvas, size) && (await encodeWithin(drawn, pixels, maxSize))
      if (copy && (request.mayExceedFile || copy.bytes.length < request.file.size))
        made.copies.unshift({ width, ...copy })
    }
    made.placeholder = placeholderOf(await shrinkTo(fitted(made.image, PLACEHOLDER_SIDE, PLACEHOLDER_SIDE)))
  } catch {
    // Rethrowing would make the main thread repeat the work.
  } finally {
    bitmap?.close()
    if (surface) release(surface)
  }
  return made
}
