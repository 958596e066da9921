// Decides which of a page's uploaders gets a drop or a paste. Their order on the page plays no part.

import { combineCleanups, listen } from './listen.ts'
import { focusIn, originOf, pathOf } from './owner.ts'

export type Target = { readonly current: Element | null }

/** Each uploader's root, and whether it takes files from anywhere on the page. */
const roots = new Map<Element, boolean>()
/** The element outside its root that an uploader also takes files from. It is read at each event, since it may mount late. */
const targets = new WeakMap<Element, Target | undefined>()
const usedAt = new WeakMap<Element, number>()
let uses = 0
/** Only page-wide uploaders need the real one, so it loads when the first of them mounts. */
let nearestRoot: typeof import('./nearest-root.ts').nearestRoot = ([first]) => first

/**
 * Registers an uploader, and returns a cleanup function. Disabled uploaders register too, so that a drop on
 * one does not go to another.
 */
export function registerUploader(root: Element, isPageWide: boolean, target?: Target): () => void {
  if (isPageWide)
    import('./nearest-root.ts').then(
      (module) => (nearestRoot = module.nearestRoot),
      () => {},
    )
  roots.set(root, isPageWide)
  targets.set(root, target)
  const note = (event: Event): unknown => rootAround(originOf(event)) === root && usedAt.set(root, ++uses)
  return combineCleanups([
    ...['pointerdown', 'focusin', 'drop', 'change'].map((type) => listen(root, type, note, true)),
    () => roots.delete(root),
  ])
}

/** The innermost uploader that holds the node, or whose target does. */
export const rootAround = (node: Node | null): Element | undefined =>
  pathOf(node).flatMap((each) =>
    roots.has(each) ? [each] : [...roots.keys()].filter((root) => targets.get(root)?.current === each),
  )[0]

const rootsIn = (page: Document): Element[] => [...roots.keys()].filter((root) => root.ownerDocument === page)

function pageWideNear(page: Document, nearby: (Element | null)[]): Element | undefined {
  const candidates = rootsIn(page).filter((root) => roots.get(root))
  return nearestRoot(candidates, nearby, roots, usedAt)
}

/** Whether a drag that no drop zone takes is for this uploader, which is page-wide or has a target. */
export function isDropFor(root: Element, event: Event): boolean {
  const page = root.ownerDocument
  const aimedAt = rootAround(originOf(event))
  if (aimedAt && targets.get(aimedAt)) return aimedAt === root
  if (aimedAt && !pathOf(root).includes(aimedAt)) return false
  return pageWideNear(page, [originOf(event), focusIn(page)]) === root
}

/** A paste is for the uploader with the focus, or else the one under the pointer, or else a page-wide one. */
export function isPasteFor(root: Element): boolean {
  const page = root.ownerDocument
  const focused = focusIn(page)
  const hovered = rootsIn(page).filter((each) => each.matches(':hover'))
  const pointedAt = hovered.find((each) => !hovered.some((other) => pathOf(other).includes(each, 1)))
  return (rootAround(focused) ?? pointedAt ?? pageWideNear(page, [focused])) === root
}
