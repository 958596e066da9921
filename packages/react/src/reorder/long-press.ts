import { combineCleanups, listen } from '../dom/listen.ts'
import { windowOf } from '../dom/owner.ts'

/** Sooner than a browser opens its own menu for a picture. */
const HOLD_MS = 350
/** A finger that moves further is scrolling. */
const SLACK_PX = 8

/** Calls `onHold` when a finger rests on a `selector` within `row`. From then on, that touch does not scroll. */
export function attachLongPress(
  row: HTMLElement,
  selector: string,
  onHold: (down: PointerEvent) => void,
): () => void {
  const view = windowOf(row)
  let isHeld = false
  let endPress: (() => void) | undefined

  function press(down: PointerEvent): void {
    endPress?.()
    if (down.pointerType === 'mouse' || !down.isPrimary || !(down.target as Element).closest(selector)) return
    const timer = setTimeout(() => {
      isHeld = true
      onHold(down)
    }, HOLD_MS)
    const end = combineCleanups([
      ...['pointerup', 'pointercancel'].map((type) => listen(view, type, () => end(), true)),
      listen<PointerEvent>(row, 'pointermove', ({ clientX, clientY }) => {
        if (Math.hypot(clientX - down.clientX, clientY - down.clientY) > SLACK_PX) clearTimeout(timer)
      }),
      ...['contextmenu', 'dragstart'].map((type) => listen(row, type, (event) => event.preventDefault())),
      () => {
        clearTimeout(timer)
        isHeld = false
        endPress = undefined
      },
    ])
    endPress = end
  }

  return combineCleanups([
    listen(row, 'pointerdown', press),
    // A browser lets a listener stop the scrolling only if it was there before the touch began.
    listen(row, 'touchmove', (event) => isHeld && event.cancelable && event.preventDefault()),
    () => endPress?.(),
  ])
}
