import type { CopySettings } from '@bucketdrop/signing-client'
import type { CropArea } from '../../image-types.ts'
import { type Bytes, join } from './bytes.ts'
import { checkCanvas, release, type Surface } from './canvas.ts'
import type { Size } from './container.ts'
import { adoptPixels, decodeSource, type Pixels, uprightSize } from './decode.ts'
import { draw } from './draw.ts'
import { encode } from './encode.ts'
import { writeExif } from './exif.ts'
import {
  areaToKeep,
  checkMinimum,
  checkPixels,
  fitted,
  isSameSize,
  oriented,
  resizedArea,
  type Settings,
} from './geometry.ts'
import { copiesOfSurface, type MadeCopies } from './make-copies.ts'
import { openSource, type Source } from './source.ts'
import { locationXmp } from './xmp.ts'

export interface RenderInput {
  settings: Settings
  area?: CropArea
  /** What the app's decoder made of the file. */
  decoded?: Blob | ImageBitmap
  /** Small copies to draw from the result, which saves decoding it again. */
  copies?: CopySettings[]
}

export interface Rendered {
  type: string
  bytes: Bytes
  /** Of the whole picture. */
  upright: Size
  /** The browser had no canvas of the size that was asked for. */
  isSmallerThanAsked: boolean
  copies?: MadeCopies
}

async function pixelsOf(source: Source, { settings, area, decoded }: RenderInput): Promise<Pixels> {
  const leastScale = (upright: Size): number => {
    const kept = areaToKeep(upright, settings, area)
    const size = fitted(kept, settings.maxWidth, settings.maxHeight)
    return Math.max(size.width / kept.width, size.height / kept.height)
  }
  if (!decoded) return decodeSource(source, leastScale)
  if ('size' in decoded) return decodeSource(await openSource(decoded), leastScale)
  return adoptPixels(source, decoded)
}

/** Decodes, crops, shrinks and encodes. */
export async function render(source: Source, input: RenderInput, progress: () => void): Promise<Rendered> {
  const { settings, area } = input
  const { type, quality, keepLocation, maxWidth, maxHeight } = settings
  const pixels = await pixelsOf(source, input)
  const { bitmap, orientation, profile, isOpaque, isAdobeRgb = false } = pixels
  let surface: Surface | undefined
  try {
    progress()
    const upright = uprightSize(pixels)
    checkPixels(upright)
    checkMinimum(area ? oriented(upright, area.rotation % 180 ? 6 : 1) : upright, settings)
    const kept = areaToKeep(upright, settings, area)
    checkMinimum(kept, { ...settings, crop: undefined })
    await checkCanvas()
    const size = fitted(kept, maxWidth, maxHeight)
    surface = draw(bitmap, orientation, resizedArea(kept, upright, oriented(bitmap, orientation)), size)
    const isSmallerThanAsked = !isSameSize(surface.canvas, size)
    progress()
    const exif = writeExif({
      ...source.exif,
      orientation: 1,
      isAdobeRgb,
      gps: keepLocation ? source.exif.gps : [],
    })
    const xmp = keepLocation ? locationXmp(source.container?.xmp ?? []) : undefined
    const encoded = await encode(surface, { type, quality, isOpaque }, { exif, xmp, profile })
    const bytes = join(encoded.pieces)
    const colours = { profile, isAdobeRgb, isOpaque: isOpaque || encoded.type === 'image/jpeg' }
    const copies =
      input.copies && (await copiesOfSurface(surface, colours, input.copies, bytes.length, progress))
    return { type: encoded.type, bytes, upright, isSmallerThanAsked, copies }
  } finally {
    if (surface) release(surface)
    bitmap.close()
  }
}
