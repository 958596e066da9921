import type { Appearance, CopySettings } from '@bucketdrop/signing-client'
import { rgbaToThumbHash } from 'thumbhash'
import type { Job } from '../protocol.ts'
import { type Bytes, join } from './bytes.ts'
import { checkCanvas, release, type Surface } from './canvas.ts'
import type { Size } from './container.ts'
import { decodeSource, type Pixels, toBitmap, uprightSize } from './decode.ts'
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
/** A photo's copy with more pixels is a JPEG. That has more bytes than a WebP, but takes a seventh of the time. */
const MAX_WEBP_PIXELS = 512 ** 2

const narrowerThan = (image: Size, settings: CopySettings[]): CopySettings[] =>
  settings.filter(({ width }) => width < image.width)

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
  const leastScale = (upright: Size): number =>
    Math.max(PLACEHOLDER_SIDE, ...narrowerThan(upright, settings).map(({ width }) => width)) / upright.width
  const pixels: Pixels = isUpToBrowser
    ? { bitmap: await toBitmap(file, source), orientation: 1 }
    : await decodeSource(source, leastScale)
  const image = uprightSize(pixels)
  made.image = image
  // A still copy would be shown in place of the animation.
  return [pixels, container.isAnimated ? [] : narrowerThan(image, settings)]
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
  const { width, height } = surface.canvas
  const wanted = isOpaque && width * height > MAX_WEBP_PIXELS ? 'image/jpeg' : 'image/webp'
  for (const quality of QUALITIES) {
    const { type, pieces } = await encode(surface, { type: wanted, quality, isOpaque }, { exif, profile })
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

/**
 * Adds the copies that are smaller than `sizeLimit` bytes, and the placeholder, to `made`. It draws each size from
 * the next larger, and closes the bitmap.
 */
async function drawCopies(
  pixels: Pixels,
  wanted: CopySettings[],
  sizeLimit: number,
  made: MadeCopies,
  progress: () => void,
): Promise<void> {
  const { image } = made
  let { bitmap } = pixels
  let surface: Surface | undefined
  const shrinkTo = async (size: Size): Promise<Surface> => {
    const orientation = surface ? 1 : pixels.orientation
    if (surface) {
      bitmap = await createImageBitmap(surface.canvas)
      release(surface)
    }
    surface = draw(bitmap, orientation, { x: 0, y: 0, ...oriented(bitmap, orientation), rotation: 0 }, size)
    progress()
    return surface
  }
  try {
    if (!image) return
    await checkCanvas()
    for (const { width, maxSize } of [...wanted].reverse()) {
      const size = fitted(image, width)
      const drawn = await shrinkTo(size)
      const copy = isSameSize(drawn.canvas, size) && (await encodeWithin(drawn, pixels, maxSize))
      if (copy && copy.bytes.length < sizeLimit) made.copies.unshift({ width, ...copy })
    }
    made.placeholder = placeholderOf(await shrinkTo(fitted(image, PLACEHOLDER_SIDE, PLACEHOLDER_SIDE)))
  } finally {
    bitmap.close()
    if (surface) release(surface)
  }
}

/** The copies of a picture that has just been drawn. Undefined after a failure, so that they are made from its file. */
export async function copiesOfSurface(
  { canvas }: Surface,
  colours: Omit<Pixels, 'bitmap' | 'orientation'>,
  settings: CopySettings[],
  fileSize: number,
  progress: () => void,
): Promise<MadeCopies | undefined> {
  const image = { width: canvas.width, height: canvas.height }
  if (image.width * image.height > MAX_PIXELS) return undefined
  const made: MadeCopies = { image, copies: [] }
  try {
    const pixels = { ...colours, bitmap: await createImageBitmap(canvas), orientation: 1 }
    await drawCopies(pixels, narrowerThan(image, settings), fileSize, made, progress)
    return made
  } catch {
    return undefined
  }
}

/** Decodes once for all sizes. After a failure, it returns what it has so far. */
export const makeCopies: Job<CopiesInput, MadeCopies> = async (request, { progress }) => {
  const made: MadeCopies = { copies: [] }
  try {
    const opened = await (request.video
      ? openFrame(request.video, request.settings, made)
      : openPicture(request, made))
    if (opened)
      await drawCopies(...opened, request.mayExceedFile ? Infinity : request.file.size, made, progress)
  } catch {
    // Rethrowing would make the main thread repeat the work.
  }
  return made
}
