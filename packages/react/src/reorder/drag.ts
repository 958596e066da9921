import { onEscape } from '../common/escape.ts'
import { combineCleanups, listen } from '../dom/listen.ts'
import { windowOf } from '../dom/owner.ts'
import { indexOf, type MovableFile, moveAndAnnounce } from './movable-file.ts'

const THRESHOLD_PX = 4
const EDGE_PX = 40
const MAX_SCROLL_PX = 28

interface Point {
  x: number
  y: number
}

interface Slot extends Point {
  row: HTMLElement
  index: number
}

/** The rendered rows, each with the centre that it has before any shift of ours. */
function slotsOf(list: HTMLElement): Slot[] {
  const rows = [...list.querySelectorAll<HTMLElement>(':scope > [data-row]')]
  return rows.map((row, place) => {
    const { x, y, width, height } = row.getBoundingClientRect()
    const [shiftX = 0, shiftY = 0] = windowOf(row)
      .getComputedStyle(row)
      .translate.split(' ')
      .map((length) => Number.parseFloat(length) || 0)
    const index = (Number(row.getAttribute('aria-posinset')) || place + 1) - 1
    return { row, index, x: x + width / 2 - shiftX, y: y + height / 2 - shiftY }
  })
}

/** Shows the order that a drop at `to` would give. */
function preview(slots: Slot[], from: number, to: number): void {
  for (const { row, index, x, y } of slots) {
    const passed = index > from && index <= to ? -1 : index < from && index >= to ? 1 : 0
    const goal = slots.find((slot) => slot.index === (index === from ? to : index + passed))
    row.style.translate = goal && goal.row !== row ? `${goal.x - x}px ${goal.y - y}px` : ''
    row.toggleAttribute('data-dragged', index === from)
  }
}

/** A copy of the row that follows the pointer. It is in the top layer, which no ancestor can clip or displace. */
function ghostOf(row: HTMLElement): HTMLElement {
  const { x, y, width, height } = row.getBoundingClientRect()
  const ghost = row.cloneNode(true) as HTMLElement
  ghost.removeAttribute('data-row')
  ghost.setAttribute('data-ghost', '')
  ghost.inert = true
  // A copy of a checked radio button would uncheck the real one.
  for (const field of ghost.querySelectorAll('[name]')) field.removeAttribute('name')
  ghost.style.cssText += `;position:fixed;inset:${y}px auto auto ${x}px;width:${width}px;height:${height}px;margin:0;box-sizing:border-box;border:0;z-index:1000;color:inherit;transition:none`
  row.parentElement?.append(ghost)
  Object.assign(ghost, { popover: 'manual' }).showPopover?.()
  return ghost
}

function scrollNearEdge(list: HTMLElement, y: number): void {
  const view = windowOf(list)
  const push = (top: number, bottom: number): number =>
    Math.max(
      -MAX_SCROLL_PX,
      Math.min(MAX_SCROLL_PX, (Math.min(0, y - top - EDGE_PX) + Math.max(0, y - bottom + EDGE_PX)) / 2),
    )
  const { top, bottom } = list.getBoundingClientRect()
  list.scrollTop += push(Math.max(0, top), Math.min(view.innerHeight, bottom))
  const byPage = push(0, view.innerHeight)
  if (byPage > 0 ? bottom > view.innerHeight : top < 0) view.scrollBy(0, byPage)
}

/** Letting go where a drag began counts as a click, which would open the viewer. */
function ignoreClick(row: HTMLElement): void {
  const view = windowOf(row)
  const stop = combineCleanups([
    listen<MouseEvent>(row, 'click', (event) => event.detail && event.stopPropagation(), true),
    listen(view, 'pointerdown', () => stop(), true),
  ])
}

/**
 * Tracks a drag. The row lifts once the pointer moves, or at once if it `isHeld`. The list's order changes only
 * when the pointer is released.
 */
export function startDrag(down: PointerEvent, row: HTMLElement, movable: MovableFile, isHeld = false): void {
  const list = row.parentElement as HTMLElement
  const view = windowOf(list)
  const box = row.getBoundingClientRect()
  const moved = { x: 0, y: 0 }
  let ghost: HTMLElement | undefined
  let frame = 0

  function target(slots: Slot[]): number {
    const distance = ({ x, y }: Point): number =>
      Math.hypot(box.x + box.width / 2 + moved.x - x, box.y + box.height / 2 + moved.y - y)
    return (
      slots.reduce((best, slot) => (distance(slot) < distance(best) ? slot : best), slots[0] as Slot)
        ?.index ?? 0
    )
  }

  function draw(): void {
    scrollNearEdge(list, down.clientY + moved.y)
    const slots = slotsOf(list)
    preview(slots, indexOf(movable), target(slots))
    if (ghost) ghost.style.translate = `${moved.x}px ${moved.y}px`
    frame = view.requestAnimationFrame(draw)
  }

  function lift(): void {
    ghost = ghostOf(row)
    list.setAttribute('data-sorting', '')
    list.setPointerCapture?.(down.pointerId)
    draw()
  }

  function end(drops: boolean): void {
    stop()
    view.cancelAnimationFrame(frame)
    if (!ghost) return
    const slots = slotsOf(list)
    const to = target(slots)
    ghost.remove()
    ignoreClick(row)
    list.removeAttribute('data-sorting')
    preview(slots, -1, -1)
    if (drops && indexOf(movable) >= 0) moveAndAnnounce(movable, to)
  }

  // On the window, since a long list may drop the row, and its handle, in mid-drag.
  const on = (type: string, handle: (event: PointerEvent) => void) =>
    listen<PointerEvent>(view, type, (event) => event.pointerId === down.pointerId && handle(event), true)
  const stop = combineCleanups([
    on('pointermove', ({ clientX, clientY }) => {
      Object.assign(moved, { x: clientX - down.clientX, y: clientY - down.clientY })
      if (!ghost && Math.hypot(moved.x, moved.y) >= THRESHOLD_PX) lift()
    }),
    on('pointerup', () => end(true)),
    on('pointercancel', () => end(false)),
    onEscape(list, () => end(false)),
  ])
  if (isHeld) lift()
}
