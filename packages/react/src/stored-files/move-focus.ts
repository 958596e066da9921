import type { KeyboardEvent } from 'react'

/**
 * Handles a key on a row's checkbox or open button, and leaves the app's own controls alone. `choose` gets the
 * number of columns, and returns the ID of the row whose same control gets the focus.
 */
export function moveFocus(
  { target, currentTarget }: KeyboardEvent,
  ids: readonly string[],
  choose: (columns: number) => string | undefined,
): void {
  const { control } = (target as HTMLElement).dataset
  if (!control) return
  const rows = [
    ...(currentTarget.closest('[role="list"], [data-root]')?.querySelectorAll<HTMLElement>('[data-row]') ??
      []),
  ]
  const id = choose(rows.filter(({ offsetTop }) => offsetTop === rows[0]?.offsetTop).length)
  if (id) rows[ids.indexOf(id)]?.querySelector<HTMLElement>(`[data-control="${control}"]`)?.focus()
}
