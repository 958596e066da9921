import { type Bytes, join } from './photo/bytes.ts'
import { checkCanvas } from './photo/canvas.ts'
import type { Size } from './photo/container.ts'
import { decodeReduced } from './photo/decode-reduced.ts'
import { readExif } from './photo/exif.ts'
import { matrixOf, oriented, scaled } from './photo/geometry.ts'
import { readJpeg } from './photo/jpeg.ts'
import { sniff } from './photo/sniff.ts'
import type { Job } from './protocol.ts'

export type PictureJobs = {
  /** Null for a picture that the browser cannot decode. */
  thumbnail: Job<{ file: Blob; edge: number }, Blob | null>
}

let isCanvasExact: Promise<boolean> | undefined

/** A larger file is left to the browser, which need not hold it in memory twice. */
const MAX_REDUCED_BYTES = 64 * 1024 ** 2

/** By the short side, since thumbnails are cropped to fill. A panorama's long side is limited to four times that. */
export const thumbnailScale = ({ width, height }: Size, edge: number): number =>
  Math.min(1, edge / Math.min(width, height), (4 * edge) / Math.max(width, height))

interface Decoded {
  bitmap: ImageBitmap
  orientation: number
  /** Of the whole picture, which the bitmap may be a fraction of. */
  upright: Size
}

const bytesOf = async (blob: Blob): Promise<Bytes> => new Uint8Array(await blob.arrayBuffer())

async function decodeSmallJpeg(file: Blob, edge: number): Promise<Decoded | undefined> {
  if (typeof ImageDecoder === 'undefined' || file.size > MAX_REDUCED_BYTES) return undefined
  if (sniff(await bytesOf(file.slice(0, 16))) !== 'jpeg') return undefined
  const jpeg = readJpeg(await bytesOf(file))
  if (!jpeg?.rebuild || jpeg.model) return undefined
  const { rebuild } = jpeg
  const withoutExif = async (): Promise<Bytes> => join(await rebuild({}))
  const bitmap = await decodeReduced(withoutExif, jpeg, thumbnailScale(jpeg, edge), 'default')
  const { orientation } = readExif(jpeg.exif)
  return bitmap && { bitmap, orientation, upright: oriented(jpeg, orientation) }
}

async function decodeWhole(file: Blob): Promise<Decoded> {
  const bitmap = await createImageBitmap(file)
  return { bitmap, orientation: 1, upright: bitmap }
}

async function scale(file: Blob, edge: number): Promise<Blob> {
  const { bitmap, orientation, upright } = (await decodeSmallJpeg(file, edge)) ?? (await decodeWhole(file))
  isCanvasExact ??= checkCanvas().then(
    () => true,
    () => false,
  )
  if (!(await isCanvasExact)) {
    bitmap.close()
    // Against fingerprinting, this browser reads noise from a canvas, so it gets the whole picture to scale.
    // An <img> finds the real format itself, and with this type the URL can never open as a page.
    return file.slice(0, file.size, 'image/png')
  }
  const { width, height } = scaled(upright, thumbnailScale(upright, edge), Math.ceil)
  const canvas = new OffscreenCanvas(width, height)
  const context = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D
  context.imageSmoothingQuality = 'medium'
  context.scale(width, height)
  context.transform(...matrixOf(orientation))
  context.drawImage(bitmap, 0, 0, 1, 1)
  bitmap.close()
  return canvas.convertToBlob()
}

export const pictureJobs: PictureJobs = {
  thumbnail: ({ file, edge }) =>
    scale(file, edge).catch((error) => {
      // Any other failure is caused by the worker, not by the image.
      if (error instanceof DOMException) return null
      throw error
    }),
}
