import type { BucketdropError, LibraryFolder, LibraryQuery, Signer } from '@bucketdrop/signing-client'
import { useCallback, useEffect, useRef, useState } from 'react'
import { useLatest } from '../common/use-latest.ts'
import { asError, call } from './calls.ts'
import { fileEntry, folderEntry, type LibraryEntry, withoutRepeats } from './entries.ts'

/** It may be applied twice, so it must then change nothing more. */
export type Edit = (entries: readonly LibraryEntry[]) => readonly LibraryEntry[]

interface Loaded {
  /** The signer and query that it is for. */
  key?: string
  /** The signer and folder. */
  place?: string
  path: readonly LibraryFolder[]
  entries: readonly LibraryEntry[]
  cursor?: string
  error?: BucketdropError
}

export interface Listing extends Omit<Loaded, 'key' | 'place' | 'cursor'> {
  /** The first page of this query has not come yet. */
  isLoading: boolean
  hasMore: boolean
  loadMore(): void
  /** Loads what is shown again. */
  refresh(): void
  /** Changes the entries as the server has. */
  edit(change: Edit): void
  /** Shows a new entry first, until the query changes. Its sorted place may be on a page that is not loaded. */
  pin(entry: LibraryEntry): void
}

const PAGE_SIZE = 100
const NOTHING: Loaded = { path: [], entries: [] }

async function fetchPages(
  signer: Signer,
  query: LibraryQuery,
  count: number,
  start?: string,
): Promise<Loaded> {
  const entries: LibraryEntry[] = []
  for (let cursor = start; ; ) {
    const limit = Math.max(PAGE_SIZE, count - entries.length)
    const page = await call(signer, { action: 'browse', ...query, limit, cursor })
    entries.push(...page.folders.map(folderEntry), ...page.files.map(fileEntry))
    cursor = page.cursor
    if (!cursor || entries.length >= count) return { path: page.path, entries, cursor }
  }
}

/** Loads one query's entries, a page at a time. */
export function useListing(signer: Signer, query: LibraryQuery): Listing {
  const key = JSON.stringify([signer.id, query])
  const place = JSON.stringify([signer.id, query.folder])
  const [loaded, setLoaded] = useState(NOTHING)
  const latest = useLatest({ signer, query, key, place, loaded })
  /** The load that is under way. Its answer may be older than the edits made meanwhile, so it gets them too. */
  const running = useRef<Edit[]>(undefined)
  const pinned = useRef(new Set<string>())

  const load = useCallback(
    async (isMore?: boolean): Promise<void> => {
      const { signer, query, key, place, loaded } = latest.current
      const shown = loaded.key === key ? loaded : NOTHING
      if (isMore && (running.current || !shown.cursor)) return
      const edits: Edit[] = []
      running.current = edits
      if (shown.error) setLoaded(shown.entries.length ? { ...shown, error: undefined } : NOTHING)
      const page = await (isMore
        ? fetchPages(signer, query, 1, shown.cursor)
        : fetchPages(signer, query, shown.entries.length || 1)
      ).catch((cause) => ({ error: asError(cause) }))
      if (running.current !== edits) return
      running.current = undefined
      setLoaded((last) => {
        const before = last.key === key ? last : { ...NOTHING, path: last.place === place ? last.path : [] }
        if ('error' in page) return { ...before, ...page, key, place }
        const kept = isMore
          ? before.entries
          : before.entries
              .filter(({ id }) => pinned.current.has(id))
              .map((old) => page.entries.find(({ id }) => id === old.id) ?? old)
        const entries = edits.reduce<readonly LibraryEntry[]>(
          (all, change) => change(all),
          [...kept, ...page.entries],
        )
        return { ...page, key, place, entries: withoutRepeats(entries) }
      })
    },
    [latest],
  )

  // biome-ignore lint/correctness/useExhaustiveDependencies: a new key is what starts again
  useEffect(() => {
    pinned.current.clear()
    load()
    return () => {
      running.current = undefined
    }
  }, [key, load])

  const edit = useCallback((change: Edit): void => {
    running.current?.push(change)
    setLoaded((last) => ({ ...last, entries: change(last.entries) }))
  }, [])

  const isLoading = loaded.key !== key
  return {
    // While a search or an order loads, the folder's last entries stay, so that typing does not flicker.
    entries: loaded.place === place ? loaded.entries : NOTHING.entries,
    path: query.folder ? loaded.path : NOTHING.path,
    error: isLoading ? undefined : loaded.error,
    isLoading,
    hasMore: !isLoading && Boolean(loaded.cursor),
    loadMore: useCallback(() => void load(true), [load]),
    refresh: useCallback(() => void load(), [load]),
    edit,
    pin(entry) {
      pinned.current.add(entry.id)
      edit((entries) => withoutRepeats([entry, ...entries]))
    },
  }
}
