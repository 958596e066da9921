import { unlessAborted } from '../unless-aborted.ts'
import type { PdfJs, PdfJsPage } from './pdf-js.ts'
import type { Pdf, PdfPage } from './renderer.ts'

/** iOS draws nothing on a canvas of twice this size. */
const MAX_CANVAS_PIXELS = 8e6
const MAX_CANVAS_SIDE = 8192
/** A picture inside a PDF can claim any size. This allows an A4 scan at 600 dpi. */
const MAX_IMAGE_PIXELS = 40e6

function pageOf(page: PdfJsPage): PdfPage {
  const size = page.getViewport({ scale: 1 })
  const ratio = size.width / size.height
  return {
    ratio,
    async draw(wanted, signal, inBackground) {
      signal.throwIfAborted()
      const most = Math.min(Math.sqrt(MAX_CANVAS_PIXELS * ratio), MAX_CANVAS_SIDE * Math.min(1, ratio))
      const width = Math.max(1, Math.floor(Math.min(wanted, most)))
      const height = Math.max(1, Math.round(width / ratio))
      // A canvas takes the page's direction, which would misplace the glyphs.
      const canvas = Object.assign(document.createElement('canvas'), { width, height, dir: 'ltr' })
      const viewport = page.getViewport({ scale: width / size.width })
      // Only for printing does PDF.js not wait for animation frames.
      const task = page.render({ canvas, viewport, intent: inBackground ? 'print' : 'display' })
      try {
        await unlessAborted(task.promise, signal)
        return canvas
      } catch (error) {
        task.cancel()
        canvas.width = 0
        throw error
      } finally {
        page.cleanup()
      }
    },
    async text() {
      // Not `getTextContent`, which needs a newer Safari.
      const reader = page.streamTextContent().getReader()
      let text = ''
      for (let next = await reader.read(); !next.done; next = await reader.read())
        for (const { str = '', hasEOL } of next.value.items) text += hasEOL ? `${str}\n` : str
      return text
    },
  }
}

/**
 * Opens a PDF until `signal` aborts. Its pages become only pixels and plain text. We never create PDF.js's
 * scripting, annotation or form layers, so nothing in the file can run.
 */
export async function openPdf(
  load: () => Promise<{ getDocument: unknown }>,
  file: Blob,
  signal: AbortSignal,
  options: object,
): Promise<Pdf> {
  const library = load().then((module) => {
    if (typeof module?.getDocument === 'function') return module as PdfJs
    throw new TypeError('The import has no getDocument.')
  })
  // The user sees only a file without a preview, so tell the developer why.
  library.catch((error) => console.warn('[bucketdrop] The import given to enablePdf failed.', error))
  const [{ getDocument }, data] = await unlessAborted(Promise.all([library, file.arrayBuffer()]), signal)
  signal.throwIfAborted()
  const task = getDocument({
    maxImageSize: MAX_IMAGE_PIXELS,
    verbosity: 0,
    ...options,
    data,
    // Older versions compile a PDF's fonts and functions to JavaScript.
    isEvalSupported: false,
    enableXfa: false,
  })
  signal.addEventListener('abort', () => task.destroy().catch(() => {}))
  const pdf = await unlessAborted(task.promise, signal)
  return { pageCount: pdf.numPages, page: (number) => pdf.getPage(number).then(pageOf) }
}
