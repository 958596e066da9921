import type { PdfRenderer } from '../pdf/renderer.ts'
import { unlessAborted } from '../unless-aborted.ts'

/** For one PDF, with the download of the renderer. It frees the slot for the next one. */
const TIME_LIMIT_MS = 30_000

/** Draws a PDF's first page. Undefined if the PDF is locked, damaged, too large or too slow. */
export async function drawFirstPage(
  renderer: PdfRenderer,
  file: Blob,
  width: number,
  signal: AbortSignal,
): Promise<ImageBitmap | undefined> {
  const controller = new AbortController()
  const end = (): void => controller.abort()
  const timer = setTimeout(end, TIME_LIMIT_MS)
  signal.addEventListener('abort', end, { signal: controller.signal })
  try {
    const pdf = await renderer.open(file, controller.signal)
    const page = await unlessAborted(pdf.page(1), controller.signal)
    const canvas = await page.draw(width, controller.signal, true)
    return await createImageBitmap(canvas).finally(() => {
      canvas.width = 0
    })
  } catch {
    // After a pause, the upload must try again.
    signal.throwIfAborted()
    return undefined
  } finally {
    clearTimeout(timer)
    end()
  }
}
