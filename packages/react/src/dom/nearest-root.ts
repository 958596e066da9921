import { isInteractable } from './interactable.ts'
import { pathOf } from './owner.ts'

/**
 * Picks the candidate closest to these elements, which are in order of priority, and then the one that was used
 * last. Returns undefined on a tie.
 */
export function nearestRoot(
  candidates: Element[],
  nearby: (Element | null)[],
  roots: ReadonlyMap<Element, unknown>,
  usedAt: WeakMap<Element, number>,
): Element | undefined {
  let left = candidates.filter(isInteractable)
  for (const node of nearby.flatMap(pathOf)) {
    if (!roots.has(node) && !node.matches?.('form, dialog, [role="dialog"]')) continue
    const inside = left.includes(node) ? [node] : left.filter((root) => pathOf(root).includes(node))
    if (inside.length) left = inside
  }
  if (left.length === 1) return left[0]
  const latest = Math.max(...left.map((root) => usedAt.get(root) ?? 0))
  return left.find((root) => usedAt.get(root) === latest)
}
