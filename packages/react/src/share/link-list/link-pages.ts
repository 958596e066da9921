import type { LinkPage, ListedLink, Signer } from '@bucketdrop/signing-client'

export interface Pages {
  links: ListedLink[]
  /** Present if there are more links. */
  cursor?: string
}

/**
 * Adds the next page to those that are loaded. `ageMs` is how long ago they were requested, because every
 * `expiresIn` must count from the same moment.
 */
export function withPage({ links }: Pages, page: LinkPage, ageMs = 0): Pages {
  const known = new Set(links.map(({ id }) => id))
  const added = page
    .filter(({ id }) => !known.has(id))
    .map((link) => ({ ...link, expiresIn: link.expiresIn + Math.floor(ageMs / 1000) }))
  return { links: [...links, ...added], cursor: page.cursor }
}

/** Loads this many pages from the start, so that reloading a list does not shorten it. */
export async function loadPages(signer: Signer, count: number): Promise<Pages> {
  let pages: Pages = { links: [] }
  for (let loaded = 0; !loaded || (loaded < count && pages.cursor); loaded++)
    pages = withPage(pages, (await signer.listLinks?.(loaded ? { cursor: pages.cursor } : undefined)) ?? [])
  return pages
}
