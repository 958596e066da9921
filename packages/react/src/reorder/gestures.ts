import { combineCleanups, listen } from '../dom/listen.ts'
import { startDrag } from './drag.ts'
import { attachKeys } from './keys.ts'
import { attachLongPress } from './long-press.ts'
import type { MovableFile } from './movable-file.ts'

// This is our own code, because the maintained libraries are ten times as large and need the dragged row to stay
// rendered, which a virtual list cannot guarantee.

const GALLERY_PICTURE = '[data-variant="gallery"] .bd-figure'
const TILE_PICTURE = `${GALLERY_PICTURE}, [data-variant="grid"] .bd-figure`

/** Lets a handle move its row, until the result is called. */
export function attachGestures(handle: HTMLElement, movable: MovableFile): () => void {
  const row = handle.closest<HTMLElement>('[data-row]')
  if (!row) return () => {}
  const drag = (event: PointerEvent): void => {
    if (event.isPrimary && !event.button) startDrag(event, row, movable)
  }
  return combineCleanups([
    listen<PointerEvent>(handle, 'pointerdown', drag),
    // On a touch screen, dragging the image scrolls the page, unless the finger rests on it first.
    listen<PointerEvent>(row, 'pointerdown', (event) => {
      if (event.pointerType === 'mouse' && (event.target as Element).closest(GALLERY_PICTURE)) drag(event)
    }),
    attachLongPress(row, TILE_PICTURE, (down) => startDrag(down, row, movable, true)),
    attachKeys(handle, row, movable),
  ])
}
