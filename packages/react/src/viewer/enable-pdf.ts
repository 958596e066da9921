import { enablePdf as enableInUploader } from '@bucketdrop/uploader'
import { renderers as uploaderRenderers } from '@bucketdrop/uploader/internal'
import { renderers } from './renderers.ts'

/**
 * Shows PDFs in the viewer, and makes small copies of their first page. Call it once, in code that runs in the
 * browser. `load` imports a build of PDF.js when the first PDF needs it. `options` go to its `getDocument`.
 * It returns a function that turns PDFs off again.
 *
 * @example
 * enablePdf(() => import('unpdf/pdfjs'))
 */
export const enablePdf: typeof enableInUploader = (load, options) => {
  const disable = enableInUploader(load, options)
  for (const [type, renderer] of uploaderRenderers) renderers.set(type, renderer)
  return () => {
    disable()
    renderers.clear()
  }
}
