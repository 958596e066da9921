import type { PdfRenderer } from '@bucketdrop/uploader/internal'

/** By media type. The viewer has its own map, so that a page without `enablePdf` loads nothing of the uploader. */
export const renderers: Map<string, PdfRenderer> = /* @__PURE__ */ new Map()
