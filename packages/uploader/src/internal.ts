// For the other Bucketdrop packages. It may change in any release.
export { type Pdf, type PdfRenderer, renderers } from './pdf/renderer.ts'
export { queueIdOf } from './resume/queue-id.ts'
export { thumbnailUrl } from './workers/thumbnail-url.ts'
