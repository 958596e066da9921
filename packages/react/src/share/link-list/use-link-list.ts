import type { BucketdropError, Capabilities, ListedLink, Signer } from '@bucketdrop/signing-client'
import { useCallback, useEffect, useMemo, useRef, useState } from 'react'
import { useLatest } from '../../common/use-latest.ts'
import { listen } from '../../dom/listen.ts'
import { revokeLink, useLinkEvents } from '../link-events.ts'
import { loadPages, type Pages, withPage } from './link-pages.ts'

export interface LinkListOptions {
  /** The client for your endpoint, usually `httpSigner('/api/uploads')`. */
  signer: Signer
}

/** The state and actions that `useLinkList` returns. */
export interface LinkListState {
  /**
   * `unavailable` means that the endpoint has no managed links. After an `error`, `links` keeps its last
   * value.
   */
  status: 'unavailable' | 'loading' | 'ready' | 'error'
  /** The user's links and requests, newest first. */
  links: readonly ListedLink[]
  /** `links`, plus those revoked since the list was loaded. Render these, so that no row moves under the pointer. */
  rows: readonly (ListedLink & { isRevoked?: boolean })[]
  /** Whether the endpoint has older links than those in `links`. */
  hasMore: boolean
  /** True while `loadMore` is under way. */
  isLoadingMore: boolean
  /** Adds the next page of links. A failure sets `error`. */
  loadMore(): void
  /** When the list was requested, as from `Date.now()`. Each link's `expiresIn` counts from this time. */
  listedAt: number
  /** Why the list could not be loaded. */
  error: BucketdropError | undefined
  /** Whether the endpoint lists the files that a request has received. */
  canListFiles: boolean
  /** Whether a request's files stay after the request is removed. */
  keepsReceived: boolean
  /**
   * Loads the list again. That also happens when the tab becomes visible, and when a component on the page
   * creates a link.
   */
  refresh(): void
  /** Revokes a link and removes it from `links`. Rejects if that fails. */
  revoke(id: string): Promise<void>
}

interface Listing extends Pick<LinkListState, 'status' | 'listedAt' | 'error'>, Pages {
  links: LinkListState['rows'][number][]
  support?: Capabilities['links']
  isLoadingMore?: boolean
}

const LOADING: Listing = { status: 'loading', links: [], listedAt: 0, error: undefined }

async function listingOf(signer: Signer, pageCount: number): Promise<Partial<Listing>> {
  const support = signer.listLinks && signer.revokeLink && (await signer.describe()).links
  if (!support) return { status: 'unavailable', links: [], cursor: undefined }
  return { status: 'ready', support, ...(await loadPages(signer, pageCount)) }
}

/**
 * Loads the user's managed links and file requests, for a list of your own. `<LinkList>` is built on it.
 *
 * @example
 * const { links, revoke } = useLinkList({ signer })
 */
export function useLinkList({ signer }: LinkListOptions): LinkListState {
  const { id } = signer
  const latest = useLatest(signer)
  const [known, setKnown] = useState<Listing & { id: string }>()
  const newestCall = useRef(0)
  const pageCount = useRef({ id, count: 1 })
  // A list request that was already in flight may still return these links.
  const revoked = useRef(new Set<string>())

  /** Applies what `request` returns, unless a later request has replaced it. */
  const load = useCallback(
    (request: Promise<(now: Listing) => Partial<Listing>>) => {
      const call = ++newestCall.current
      const update = (changeOf: (now: Listing) => Partial<Listing>): void => {
        if (call !== newestCall.current) return
        setKnown((before) => {
          const now = before?.id === id ? before : LOADING
          return { ...now, isLoadingMore: false, ...changeOf(now), id }
        })
      }
      setKnown((now) =>
        now?.error ? { ...now, status: now.links.length ? 'ready' : 'loading', error: undefined } : now,
      )
      request.then(update, (error) => update(() => ({ status: 'error', error })))
    },
    [id],
  )

  const refresh = useCallback(() => {
    const listedAt = Date.now()
    if (pageCount.current.id !== id) pageCount.current = { id, count: 1 }
    load(
      listingOf(latest.current, pageCount.current.count).then(({ links = [], ...listing }) => () => ({
        ...listing,
        links: links.filter((link) => !revoked.current.has(link.id)),
        listedAt,
      })),
    )
  }, [id, latest, load])

  useEffect(() => {
    refresh()
    // Links get used while their creator is in another tab, so refresh on return.
    return listen(document, 'visibilitychange', () => document.hidden || refresh())
  }, [refresh])

  useLinkEvents(signer, (linkEvent) => {
    if (linkEvent.event === 'made') return refresh()
    revoked.current.add(linkEvent.id)
    const marked = (link: ListedLink) => (link.id === linkEvent.id ? { ...link, isRevoked: true } : link)
    setKnown((now) => now && { ...now, links: now.links.map(marked) })
  })

  const {
    status,
    links: rows,
    cursor,
    listedAt,
    error,
    support,
    isLoadingMore = false,
  } = known?.id === id ? known : LOADING
  return {
    status,
    links: useMemo(() => rows.filter((link) => !link.isRevoked), [rows]),
    rows,
    listedAt,
    error,
    canListFiles: !!support?.notes,
    keepsReceived: !!support?.keepsReceived,
    hasMore: !!cursor,
    isLoadingMore,
    loadMore() {
      if (!cursor || isLoadingMore || !signer.listLinks) return
      const ageMs = Date.now() - listedAt
      // Counted now, so that a refresh that overtakes this request loads the page too.
      pageCount.current.count++
      load(signer.listLinks({ cursor }).then((page) => (now) => withPage(now, page, ageMs)))
      setKnown((now) => now && { ...now, isLoadingMore: true })
    },
    refresh,
    revoke: (linkId) => revokeLink(signer, linkId),
  }
}
