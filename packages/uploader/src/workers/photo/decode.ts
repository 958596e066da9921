import { convertsHdr, looksTheSame, missingFormat } from './browser-support.ts'
import { type Bytes, join } from './bytes.ts'
import { asRgbProfile, modelOf } from './colour-profile.ts'
import type { Container, Size } from './container.ts'
import { decodeReduced } from './decode-reduced.ts'
import { oriented } from './geometry.ts'
import { Refusal } from './refusal.ts'
import { sniff } from './sniff.ts'
import { blobOf, type Source } from './source.ts'

/** Decoded, with what must still be applied to the pixels or stored beside them. */
export interface Pixels {
  bitmap: ImageBitmap
  /** The size as stored, where the bitmap was decoded smaller. */
  fullSize?: Size
  orientation: number
  profile?: Bytes
  isAdobeRgb?: boolean
  isOpaque?: boolean
}

export const uprightSize = ({ bitmap, fullSize = bitmap, orientation }: Pixels): Size =>
  oriented(fullSize, orientation)

const NO_PROFILE = new Uint8Array()

const wrongColours = (format: string): Refusal =>
  new Refusal('image_unreadable', undefined, { reason: 'colors', format })

/** `image` is the source's file, or something made from it. */
export async function toBitmap(
  image: ImageBitmapSource,
  { bytes, container }: Source,
  options?: ImageBitmapOptions,
): Promise<ImageBitmap> {
  try {
    return await createImageBitmap(image, options)
  } catch {
    const format = container?.isRareKind ? 'AVIF grid' : await missingFormat(sniff(bytes), bytes)
    throw new Refusal('image_unreadable', undefined, format ? { reason: 'format', format } : undefined)
  }
}

/** Either a profile to store with the unconverted values, or the name of colours that the browser must convert. */
async function coloursOf(container: Container): Promise<{ profile?: Bytes; toConvert?: string }> {
  if (container.browserColours) return { toConvert: container.browserColours }
  const own = await container.profile?.()
  const model = own && modelOf(own)
  // Viewers ignore a profile that is damaged, or is for another kind of picture.
  if (!own || !model || (model !== 'RGB ' && model !== container.model)) return {}
  const profile = asRgbProfile(own)
  return profile ? { profile } : { toConvert: model === 'CMYK' ? model : 'ICC' }
}

/**
 * Browsers differ in which formats they turn upright and which profiles they apply, and a canvas clips wide colours to
 * sRGB. So the browser gets a copy with no orientation and no profile, and the values get their profile back afterwards.
 * `leastScale` gives the fraction of the picture's size that the caller needs.
 */
export async function decodeSource(source: Source, leastScale: (upright: Size) => number): Promise<Pixels> {
  const { file, format, container, exif } = source
  if (!container) throw new Refusal('image_unreadable')
  const { rebuild, shown } = container
  if (!rebuild) return { bitmap: await toBitmap(file, source), orientation: 1 }

  const decode = async (isUnconverted: boolean): Promise<ImageBitmap> => {
    const pieces = await rebuild({ profile: isUnconverted ? NO_PROFILE : undefined, isUntransformed: true })
    const whole = await toBitmap(
      blobOf(pieces, format),
      source,
      isUnconverted ? { colorSpaceConversion: 'none' } : undefined,
    )
    return shown
      ? createImageBitmap(whole, shown.x, shown.y, shown.width, shown.height).finally(() => whole.close())
      : whole
  }
  const { profile, toConvert } = await coloursOf(container)
  const facts = {
    orientation: exif.orientation,
    profile,
    isAdobeRgb: exif.isAdobeRgb,
    isOpaque: format === 'jpeg',
  }
  if (format === 'jpeg' && !toConvert) {
    const fullSize = { width: container.width, height: container.height }
    const plain = async (): Promise<Bytes> => join(await rebuild({ profile: NO_PROFILE }))
    const bitmap = await decodeReduced(
      plain,
      fullSize,
      leastScale(oriented(fullSize, exif.orientation)),
      'none',
    )
    if (bitmap) return { bitmap, fullSize, ...facts }
  }
  const bitmap = await decode(Boolean(profile))
  try {
    if (toConvert === 'HDR') {
      if (!(await convertsHdr(format))) throw wrongColours(toConvert)
    } else if (toConvert) {
      const unconverted = await decode(true)
      const isIgnored = looksTheSame(bitmap, unconverted)
      unconverted.close()
      if (isIgnored) throw wrongColours(toConvert)
    }
  } catch (error) {
    bitmap.close()
    throw error
  }
  return { bitmap, ...facts }
}

/**
 * Raw pixels from an app's decoder. HEIC and TIFF decoders return unconverted values, so an iPhone's Display
 * P3 photo would look dull without its profile.
 */
export async function adoptPixels({ format, container }: Source, decoded: ImageBitmap): Promise<Pixels> {
  const isStored = container && (format === 'heif' || format === 'tiff')
  const { profile, toConvert } = isStored ? await coloursOf(container) : {}
  if (toConvert) throw wrongColours(toConvert)
  // A copy, since on the main thread this is the one that the next job needs.
  return { bitmap: await createImageBitmap(decoded), orientation: 1, profile }
}
