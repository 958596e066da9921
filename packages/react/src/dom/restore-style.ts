export const VISUALLY_HIDDEN = {
  position: 'absolute',
  width: '1px',
  height: '1px',
  marginBlock: '-1px',
  // No margin at the start, where a right-to-left root would make a left-to-right parent scroll.
  marginInline: '0 -1px',
  padding: 0,
  border: 0,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
} as const

/**
 * A Content Security Policy may block the `style` attribute in the server's HTML, and React does not set it
 * again when it hydrates. Styles that a script sets are allowed, but lengths need their units.
 */
export function setStyleIfBlocked(element: HTMLElement | null, style: unknown): void {
  // With `asChild`, the ref may hold a component's handle.
  if (element?.style?.length === 0) Object.assign(element.style, style)
}

/** The ref for an element whose style is `VISUALLY_HIDDEN`. */
export const restoreStyle = (element: HTMLElement | null): void => setStyleIfBlocked(element, VISUALLY_HIDDEN)
