const triedSources = new WeakMap<Element, string>()

/**
 * Loads a failed source once more, with CORS if it had none and without if it had. False if both have failed.
 *
 * Under `Cross-Origin-Embedder-Policy: require-corp`, a bucket's files load only with CORS, and a page cannot
 * read its own policy. Always using CORS would break every CDN that has no CORS rule.
 */
export function tryOtherCorsMode(element: HTMLImageElement | HTMLMediaElement): boolean {
  const source = element.src + element.getAttribute('srcset')
  if (triedSources.get(element) === source) {
    // A later round needs both modes again.
    triedSources.delete(element)
    return false
  }
  triedSources.set(element, source)
  // A picture loads again when this changes.
  element.toggleAttribute('crossorigin')
  return true
}
