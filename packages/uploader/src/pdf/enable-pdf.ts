import { loadChunk } from '@bucketdrop/signing-client/internal'
import { renderers } from './renderer.ts'

const TYPE = 'application/pdf'
/** A PDF is read whole into memory, of which a phone has little. */
const MAX_SIZE = 128 * 1024 ** 2

/**
 * Makes small copies of each PDF's first page. `load` imports a build of PDF.js when the first PDF needs it.
 * `options` go to its `getDocument`. It returns a function that turns PDFs off again. In a React app, import it
 * from `@bucketdrop/react`, which also shows PDFs in the viewer.
 */
export function enablePdf(
  load: () => Promise<{ getDocument(options: never): unknown }>,
  options?: Record<string, unknown>,
): () => void {
  if (typeof load !== 'function')
    throw new TypeError("enablePdf needs a function, as in enablePdf(() => import('unpdf/pdfjs')).")
  renderers.set(TYPE, {
    maxSize: MAX_SIZE,
    async open(file, signal, password) {
      if (file.size > MAX_SIZE) throw new RangeError('The PDF is too large to draw.')
      const { openPdf } = await loadChunk(() => import('./open-pdf.ts'), 'openPdf')
      return openPdf(load, file, signal, { ...options, password })
    },
  })
  return () => void renderers.delete(TYPE)
}
