import { useEffect, useState } from 'react'
import { combineCleanups, listen } from '../dom/listen.ts'

function measure(ratio: number): number {
  if (typeof innerWidth !== 'number') return 0
  const { width = innerWidth, height = innerHeight, scale = 1 } = window.visualViewport ?? {}
  // Zooming shrinks the visual viewport, so one `scale` gives the page's size, and the other enlarges it.
  return Math.min(width, height * ratio) * scale ** 2 * devicePixelRatio
}

/** How many device pixels wide a picture is that fits the window. It grows as the user zooms or turns the phone. */
export function useNeededWidth(ratio: number): number {
  const [needed, setNeeded] = useState(() => measure(ratio))
  useEffect(() => {
    // It never shrinks, since a copy that has loaded serves any smaller size.
    const grow = (): void => setNeeded((before) => Math.max(before, measure(ratio)))
    const targets = [window, window.visualViewport ?? []].flat()
    return combineCleanups(targets.map((target) => listen(target, 'resize', grow)))
  }, [ratio])
  return needed
}
