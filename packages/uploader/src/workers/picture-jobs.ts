import { checkCanvas } from './photo/canvas.ts'
import type { Job } from './protocol.ts'

export type PictureJobs = {
  /** Null for a picture that the browser cannot decode. */
  thumbnail: Job<{ file: Blob; edge: number }, Blob | null>
}

let isCanvasExact: Promise<boolean> | undefined

async function scale(file: Blob, edge: number): Promise<Blob> {
  const bitmap = await createImageBitmap(file)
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
  // Scale by the short side, since thumbnails are cropped to fill. A panorama's long side is limited to four
  // times that.
  const factor = Math.min(
    1,
    edge / Math.min(bitmap.width, bitmap.height),
    (4 * edge) / Math.max(bitmap.width, bitmap.height),
  )
  const canvas = new OffscreenCanvas(Math.ceil(bitmap.width * factor), Math.ceil(bitmap.height * factor))
  const context = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D
  context.imageSmoothingQuality = 'medium'
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height)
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
