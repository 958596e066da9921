/**
 * A ref for an element with a `style`. A Content Security Policy may block that attribute in the server's HTML,
 * and React does not set it again when it hydrates. Styles that a script sets are allowed.
 */
export function restoreStyle(element: HTMLElement | null): void {
  // With `asChild`, the ref may hold a component's handle.
  const blocked = element?.style?.length === 0 && element.getAttribute('style')
  if (blocked) element.style.cssText = blocked
}
