import { createQueue } from './concurrency.ts'
import { SCRIPT } from './generated/pictures.ts'
import { sharedCopiesOf } from './made-copies.ts'
import type { MadeCopies } from './photo/make-copies.ts'
import { pictureJobs, thumbnailScale } from './picture-jobs.ts'
import { createRunner } from './runner.ts'

const runner = createRunner({
  name: 'picture-scaling',
  jobs: pictureJobs,
  script: async () => SCRIPT,
  idleMs: 3000,
})

/** One picture is decoded at a time, because a photo takes some 50 MB. */
const withSlot = createQueue()

/** A file's copies may be far back in their queue, and a tile should not stay empty for that long. */
const WAIT_FOR_COPIES_MS = 1000

/** The narrowest copy that has enough pixels for the thumbnail. */
function copyFor(edge: number, made: MadeCopies | undefined): Blob | undefined {
  if (!made?.image) return undefined
  const leastWidth = made.image.width * thumbnailScale(made.image, edge)
  const copy = made.copies.find(({ width }) => width >= leastWidth)
  return copy && new Blob([copy.bytes], { type: copy.type })
}

/** Scales one of the file's small copies if they are at hand, so that a photo is decoded only once. */
export async function makeThumbnail(file: Blob, edge: number, signal: AbortSignal): Promise<Blob | null> {
  const scale = (source: Blob): Promise<Blob | null> | null =>
    signal.aborted ? null : runner.run('thumbnail', { file: source, edge }).catch(() => null)
  // Asked in the slot, since the upload may begin while earlier thumbnails are made.
  const thumbnail = await withSlot(() => (sharedCopiesOf(file) ? undefined : scale(file)))
  if (thumbnail !== undefined) return thumbnail
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, WAIT_FOR_COPIES_MS))
  const made = await Promise.race([sharedCopiesOf(file), tooLate])
  return withSlot(() => scale(copyFor(edge, made) ?? file))
}
