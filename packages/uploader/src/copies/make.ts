import type { CopySettings } from '@bucketdrop/signing-client'
import { typeOf } from '../files/file-types.ts'
import { type PdfRenderer, renderers } from '../pdf/renderer.ts'
import { type AcquireSlot, createSemaphore } from '../workers/concurrency.ts'
import { earlyCopies, shareCopies } from '../workers/made-copies.ts'
import type { MadeCopies } from '../workers/photo/make-copies.ts'
import { runPhotoJob } from '../workers/photos.ts'
import { drawFirstPage } from './pdf-page.ts'
import { readVideo } from './video-frame.ts'

/** A larger picture may take hundreds of megabytes when it is decoded. */
const LARGE_PICTURE = 10 * 1024 ** 2
/** The endpoint allows a poster this size even if its file is smaller, as a PDF of text often is. */
const LEAST_POSTER_LIMIT = 32 * 1024

// Shared by the whole page, since they limit its memory use.
const pictureSlots = createSemaphore(2)
const largePictureSlots = createSemaphore(1)
const videoSlots = createSemaphore(2)
const pdfSlots = createSemaphore(1)

async function withSlot<T>(
  acquireSlot: AcquireSlot,
  signal: AbortSignal,
  work: () => Promise<T>,
): Promise<T> {
  const releaseSlot = await acquireSlot()
  try {
    signal.throwIfAborted()
    return await work()
  } finally {
    releaseSlot()
  }
}

async function makePosters(file: File, settings: CopySettings[], signal: AbortSignal): Promise<MadeCopies> {
  const { frame, ...facts } = await readVideo(
    file,
    Math.max(0, ...settings.map(({ width }) => width)),
    signal,
  )
  if (!frame || !facts.image) return { ...facts, copies: [] }
  const request = { file, settings, video: { frame, size: facts.image } }
  return { ...facts, ...(await runPhotoJob('makeCopies', request).finally(() => frame.close())) }
}

async function makePdfPosters(
  renderer: PdfRenderer,
  file: File,
  wanted: CopySettings[],
  signal: AbortSignal,
): Promise<MadeCopies> {
  // Wider than every copy, so that each is made.
  const width = 1.25 * Math.max(100, ...wanted.map(({ width }) => width))
  const frame = await drawFirstPage(renderer, file, width, signal)
  if (!frame) return { copies: [] }
  const most = Math.max(file.size, LEAST_POSTER_LIMIT)
  const settings = wanted.map((each) => ({ ...each, maxSize: Math.min(each.maxSize, most) }))
  const video = { frame, size: { width: frame.width, height: frame.height } }
  return runPhotoJob('makeCopies', { file, settings, video, mayExceedFile: true }).finally(() =>
    frame.close(),
  )
}

/**
 * Makes the copies and measurements that this browser can. Work that has not started when `signal` aborts is
 * dropped.
 */
export async function makeCopiesOf(
  file: File,
  settings: CopySettings[],
  signal: AbortSignal,
): Promise<MadeCopies> {
  const renderer = renderers.get(typeOf(file))
  if (renderer || typeOf(file).startsWith('video/')) {
    // Test DOMs such as jsdom decode nothing, and their videos never fire an error.
    if (typeof createImageBitmap === 'undefined') return { copies: [] }
    return renderer
      ? withSlot(pdfSlots, signal, () => makePdfPosters(renderer, file, settings, signal))
      : withSlot(videoSlots, signal, () => makePosters(file, settings, signal))
  }
  const early = earlyCopies.get(file)
  earlyCopies.delete(file)
  if (early && JSON.stringify(early.settings) === JSON.stringify(settings))
    return shareCopies(file, Promise.resolve(early.made))
  const make = (): Promise<MadeCopies> =>
    withSlot(pictureSlots, signal, () => runPhotoJob('makeCopies', { file, settings }))
  return shareCopies(file, file.size > LARGE_PICTURE ? withSlot(largePictureSlots, signal, make) : make())
}
