/**
 * A deleted file stays deleted, so Undo cannot bring one back. The entries are hidden at once instead, and the
 * delete is sent when the time for Undo ends or the user leaves.
 */

import type { BucketdropError, Signer } from '@bucketdrop/signing-client'
import { useCallback, useEffect, useRef, useState } from 'react'
import { useLatest } from '../common/use-latest.ts'
import { combineCleanups, listen } from '../dom/listen.ts'
import { asError, call } from './calls.ts'
import { inRequests, type LibraryEntry } from './entries.ts'

export interface Deletion {
  /** The files and folders. */
  entries: readonly LibraryEntry[]
  /** How many of the files, those in the folders included, are attached to a record. */
  attached: number
  /** `confirming` waits for the user to agree, because files are attached. `undoable` is hidden, and not yet sent. */
  status: 'confirming' | 'undoable'
}

export interface Deleting {
  deletion: Deletion | undefined
  hidden: ReadonlySet<string>
  start(entries: readonly LibraryEntry[]): Promise<void>
  confirm(): void
  undo(): void
  /** Ends the time for Undo. It resolves once every delete has been answered. */
  flush(): Promise<unknown>
}

const UNDO_MS = 10_000
/** A browser allows 64 kB of `keepalive` requests at a time. */
const AT_ONCE = 3

async function send(signer: Signer, { entries, attached }: Deletion): Promise<void> {
  const requests = inRequests(entries).values()
  const drain = async (): Promise<void> => {
    for (const items of requests)
      await call(signer, { action: 'deleteItems', ...items, evenIfAttached: attached > 0 })
  }
  await Promise.all(Array.from({ length: AT_ONCE }, drain))
}

export function useDeletion(signer: Signer, onSent: (error?: BucketdropError) => void): Deleting {
  const [deletion, setDeletion] = useState<Deletion>()
  const [hidden, setHidden] = useState<ReadonlySet<string>>(new Set())
  const latest = useLatest({ signer, onSent })
  const waiting = useRef<{ deletion: Deletion; signer: Signer; timer: ReturnType<typeof setTimeout> }>(
    undefined,
  )
  const sending = useRef<Promise<unknown>>(Promise.resolve())
  /** The signer's ID while the library is mounted. */
  const showing = useRef<string>(undefined)

  const reveal = useCallback(({ entries }: Deletion): void => {
    const ids = new Set(entries.map(({ id }) => id))
    setHidden((last) => new Set([...last].filter((id) => !ids.has(id))))
  }, [])

  const take = useCallback(() => {
    const taken = waiting.current
    waiting.current = undefined
    clearTimeout(taken?.timer)
    setDeletion(undefined)
    return taken
  }, [])

  const flush = useCallback((): Promise<unknown> => {
    const taken = waiting.current && take()
    if (!taken) return sending.current
    const sent = send(taken.signer, taken.deletion).then(
      () => latest.current.onSent(),
      (error) => {
        reveal(taken.deletion)
        latest.current.onSent(asError(error))
      },
    )
    sending.current = Promise.all([sending.current, sent])
    return sending.current
  }, [take, reveal, latest])

  useEffect(() => {
    showing.current = signer.id
    return combineCleanups([
      listen(window, 'pagehide', flush),
      // A phone may end a hidden page without another event.
      listen(document, 'visibilitychange', () => document.hidden && flush()),
      () => {
        showing.current = undefined
        flush()
        setDeletion(undefined)
      },
    ])
  }, [signer.id, flush])

  function hide(next: Deletion): void {
    flush()
    const undoable: Deletion = { ...next, status: 'undoable' }
    waiting.current = { deletion: undoable, signer, timer: setTimeout(flush, UNDO_MS) }
    setHidden((last) => new Set([...last, ...next.entries.map(({ id }) => id)]))
    setDeletion(undoable)
    // The user left while the server was being asked.
    if (showing.current !== signer.id) flush()
  }

  return {
    deletion,
    hidden,
    flush,
    async start(entries) {
      if (!entries.length) return
      // A refusal comes now, and not after the user has seen the files go.
      let attached = 0
      for (const items of inRequests(entries))
        attached += (await call(signer, { action: 'deleteItems', ...items, dryRun: true })).attached
      const next: Deletion = { entries, attached, status: 'confirming' }
      // A second press of the key must not end the first one's time for Undo.
      if (waiting.current?.deletion.entries.some(({ id }) => id === entries[0]?.id)) return
      if (!attached) return hide(next)
      flush()
      if (showing.current === signer.id) setDeletion(next)
    },
    confirm: () => deletion?.status === 'confirming' && hide(deletion),
    undo() {
      const taken = take()
      if (taken) reveal(taken.deletion)
    },
  }
}
