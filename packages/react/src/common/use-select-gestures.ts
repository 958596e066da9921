import { type DOMAttributes, useEffect, useRef } from 'react'
import { useLatest } from './use-latest.ts'
import type { Selection } from './use-selection.ts'

/** Sooner than a browser opens its own menu. */
const HOLD_MS = 400
/** A finger that moves further is scrolling. */
const SLACK_PX = 8

interface Press {
  x: number
  y: number
  timer: ReturnType<typeof setTimeout>
  wasHeld?: boolean
}

/**
 * Handlers for the element that opens an item. A long press selects the item, and so does a click that
 * `selection.click` takes. Such a click does not reach `onClick`.
 */
export function useSelectGestures(selection: Selection, id: string): DOMAttributes<HTMLElement> {
  const latest = useLatest(selection)
  const touch = useRef<Press>(undefined)
  const stopTimer = (): void => clearTimeout(touch.current?.timer)
  useEffect(() => () => clearTimeout(touch.current?.timer), [])
  return {
    onPointerDown({ pointerType, clientX, clientY }) {
      stopTimer()
      touch.current = undefined
      if (pointerType === 'mouse') return
      const timer = setTimeout(() => {
        press.wasHeld = true
        latest.current.toggle(id)
      }, HOLD_MS)
      const press: Press = { x: clientX, y: clientY, timer }
      touch.current = press
    },
    onPointerMove({ clientX, clientY }) {
      const press = touch.current
      if (press && Math.hypot(clientX - press.x, clientY - press.y) > SLACK_PX) stopTimer()
    },
    onPointerUp: stopTimer,
    onPointerCancel: stopTimer,
    onContextMenu: (event) => touch.current && event.preventDefault(),
    // Otherwise Shift would also select the text between two clicks.
    onMouseDown: (event) => event.shiftKey && event.preventDefault(),
    onClickCapture(event) {
      // A click from the keyboard has no `detail`, and belongs to no earlier touch.
      const press = event.detail ? touch.current : undefined
      if (press?.wasHeld || selection.click(id, event, !!press)) event.stopPropagation()
    },
  }
}
