import { useEffect } from 'react'
import { isForComposition } from '../dom/composition.ts'
import { combineCleanups, listen } from '../dom/listen.ts'
import { originOf, rootOf, windowOf } from '../dom/owner.ts'
import { useLatest } from './use-latest.ts'

// Mantine's dialogs handle Escape before any other listener, unless the event's target has this attribute.
const MANTINE_OPT_OUT = 'data-mantine-stop-propagation'

/** Handles Escape while the focus is within `scope`, so that a surrounding dialog stays open. */
export function onEscape(scope: Element, handle: () => void): () => void {
  let marked: Element | null = null
  const mark = (element: Element | null): void => {
    marked?.removeAttribute(MANTINE_OPT_OUT)
    marked = scope.contains(element) ? element : null
    marked?.setAttribute(MANTINE_OPT_OUT, 'true')
  }
  const take = (event: KeyboardEvent): void => {
    // Safari leaves the focus on an ancestor when a button is clicked.
    const isNear = event.composedPath().includes(scope) || originOf(event).contains?.(scope)
    // A dialog inside the scope is on top, and the key is meant for it.
    const dialog = originOf(event).closest?.('dialog')
    const isCovered = dialog && dialog !== scope && scope.contains(dialog)
    if (event.key !== 'Escape' || isForComposition(event) || !isNear || isCovered) return
    // Stop both a native dialog's default close and the listeners of dialog libraries.
    event.preventDefault()
    event.stopImmediatePropagation()
    handle()
  }
  mark(rootOf(scope).activeElement)
  return combineCleanups([
    listen(scope, 'focusin', (event) => mark(originOf(event))),
    listen(windowOf(scope), 'keydown', take, true),
    () => mark(null),
  ])
}

export function useEscape(scope: Element | null | undefined, handle: () => void): void {
  const latest = useLatest(handle)
  useEffect(() => (scope ? onEscape(scope, () => latest.current()) : undefined), [scope, latest])
}
