import type { CopySettings } from '@bucketdrop/signing-client'
import type { MadeCopies } from './photo/make-copies.ts'

/** Copies that were drawn while the `image` option made their file, until its upload takes them. */
export const earlyCopies: WeakMap<Blob, { settings: CopySettings[]; made: MadeCopies }> = new WeakMap()

/** Copies that are being made or have just been, from which a thumbnail is cheaper to make than from their file. */
const recent = new WeakMap<Blob, Promise<MadeCopies | undefined>>()
/** Not for the file's whole life, since the copies of a long list would fill the memory. */
const KEEP_MS = 5000

export function shareCopies(file: Blob, making: Promise<MadeCopies>): Promise<MadeCopies> {
  const shared = making.catch(() => undefined)
  recent.set(file, shared)
  shared.then(() => setTimeout(() => recent.get(file) === shared && recent.delete(file), KEEP_MS))
  return making
}

export function sharedCopiesOf(file: Blob): Promise<MadeCopies | undefined> | undefined {
  const early = earlyCopies.get(file)
  return early ? Promise.resolve(early.made) : recent.get(file)
}
