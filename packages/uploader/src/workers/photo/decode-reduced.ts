import type { Bytes } from './bytes.ts'
import type { Size } from './container.ts'
import { isSameSize, scaled } from './geometry.ts'

/** At these scales a JPEG decoder averages whole pixels, as `draw` does. At the other eighths, fine patterns alias. */
const SCALES = [1 / 8, 1 / 4, 1 / 2]

/**
 * Decodes a JPEG at a fraction of its size, which is several times as quick. The fraction is `leastScale` or
 * more. Returns undefined if that saves nothing or the browser cannot do it.
 *
 * `jpeg` must have no orientation, since browsers differ in whether they apply it to a frame.
 */
export async function decodeReduced(
  jpeg: () => Promise<Bytes>,
  size: Size,
  leastScale: number,
  colorSpaceConversion: ColorSpaceConversion,
): Promise<ImageBitmap | undefined> {
  const scale = SCALES.find((each) => each >= leastScale)
  if (!scale || typeof ImageDecoder === 'undefined') return undefined
  const wanted = scaled(size, scale, Math.ceil)
  let decoder: ImageDecoder | undefined
  try {
    decoder = new ImageDecoder({
      type: 'image/jpeg',
      data: await jpeg(),
      colorSpaceConversion,
      desiredWidth: wanted.width,
      desiredHeight: wanted.height,
    })
    const { image } = await decoder.decode()
    // The size is only a wish.
    const isAsWanted = isSameSize({ width: image.displayWidth, height: image.displayHeight }, wanted)
    try {
      return isAsWanted ? await createImageBitmap(image) : undefined
    } finally {
      image.close()
    }
  } catch {
    // The full decode finds out what is wrong.
    return undefined
  } finally {
    decoder?.close()
  }
}
