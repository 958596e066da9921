// Decides which files get a slot under a request's `maxFiles`, during one call to `begin`.

import type { FileDescription } from '@bucketdrop/signing-client'
import { hashOf } from '../../../common/ids.ts'
import { shuffled } from '../../../common/shuffled.ts'
import type { Store } from '../../../store/store.ts'
import type { PartsTicket, WholeTicket } from '../../../tokens/tokens.ts'
import { namesUnder, type RecordStore } from '../../state/record-store.ts'
import type { Slots } from '../../state/slots.ts'
import type { FileLimit, PendingFile } from './file-limit.ts'

export interface Admission {
  /**
   * Throws `too_many_files` if no slot is free. A sender whose response was lost begins the same file again.
   * If the first attempt was a single PUT, this returns its ticket to reuse. If it was a multipart upload,
   * that upload can be evicted instead.
   */
  ensureFreeSlot(description: FileDescription): Promise<WholeTicket | undefined>
  /** Takes a slot. Throws `too_many_files` if other senders have taken the last one meanwhile. */
  take(description: FileDescription, ticket: WholeTicket | PartsTicket): Promise<void>
}

/** After this long, an upload that has stored nothing can be evicted to free its slot. */
const IDLE_MS = 900_000
/** After this long, any unfinished upload can be evicted. */
const ABANDONED_MS = 86_400_000
/** How many unfinished uploads are checked for each new file. It limits the cost of a refusal. */
const MAX_CHECKS = 3

/** The hash includes the request's id, so that a public bucket does not reveal which files were sent. */
const fingerprintOf = (
  id: string,
  { name, size, type, path, meta, md5, parts }: FileDescription,
): Promise<string> => hashOf(JSON.stringify([id, name, size, type, path, meta, md5, parts?.first?.[0]?.md5]))

export async function openAdmission(
  fileLimit: FileLimit,
  { id, records, store }: { id: string; records: RecordStore; store: Store },
): Promise<Admission> {
  const [firstSlots, open] = await Promise.all([fileLimit.slots(), fileLimit.listOpen()])
  let slots: Slots = firstSlots
  const unexamined = new Set(open)
  let hasLookedForUnlisted = false

  async function evict(pending: PendingFile): Promise<boolean> {
    const ticket = await fileLimit.ticketOf(pending)
    if (ticket?.kind !== 'parts') return false
    if (pending.since + ABANDONED_MS > Date.now()) {
      const parts = await store.listParts(ticket)
      // If the parts are gone, the upload may have just been completed.
      if (parts ? parts.length : await store.peek(ticket.key)) return false
    }
    if ((await fileLimit.settle(pending.fileId, 'freed')) === 'kept') return false
    await store.abortUpload(ticket)
    return true
  }

  /** A slot has no entry under `open/` if it was taken under version 1, or by a process that ended at that moment. */
  async function evictUnlisted(): Promise<boolean> {
    const taken = slots.all()
    if (hasLookedForUnlisted || !taken) return false
    hasLookedForUnlisted = true
    const ended = await namesUnder(records, `${fileLimit.prefix}end/`)
    if (taken.length <= ended.length + open.length) return false
    for (const number of shuffled(taken).slice(0, MAX_CHECKS)) {
      const [fileId = '', lapses] = String(await slots.valueOf(number)).split(' ')
      if (Number(lapses) < Date.now() && !ended.includes(fileId))
        return (await fileLimit.settle(fileId, 'freed')) === 'freed'
    }
    return false
  }

  async function evictOne(duplicates: PendingFile[]): Promise<boolean> {
    const olderThan = (age: number) => open.filter(({ since }) => since + age < Date.now())
    const candidates = new Set([...duplicates, ...olderThan(ABANDONED_MS), ...shuffled(olderThan(IDLE_MS))])
    for (const pending of [...candidates].filter((one) => unexamined.has(one)).slice(0, MAX_CHECKS))
      if (unexamined.delete(pending) && (await evict(pending))) return true
    return evictUnlisted()
  }

  async function findFreeSlot(duplicates: PendingFile[]): Promise<boolean> {
    if (await slots.hasFreeSlot()) return true
    if (!(await evictOne(duplicates))) return false
    slots = await fileLimit.slots()
    return slots.hasFreeSlot()
  }

  const duplicatesOf = (fingerprint: string): PendingFile[] =>
    open.filter((pending) => pending.fingerprint === fingerprint && unexamined.has(pending))

  async function ensureFreeSlot(description: FileDescription): Promise<WholeTicket | undefined> {
    const duplicates = duplicatesOf(await fingerprintOf(id, description))
    const [first] = duplicates
    if (!first) {
      if (await findFreeSlot([])) return undefined
      throw fileLimit.full()
    }
    const earlier = await fileLimit.ticketOf(first)
    // Equal checksums make it the same file. Without one, it could be somebody else's.
    if (earlier && earlier.kind !== 'parts' && (earlier.md5 || !earlier.file.size)) {
      unexamined.delete(first)
      return earlier
    }
    if (!(await findFreeSlot(duplicates))) throw fileLimit.full()
    // Both uploads may fit. Mark the earlier one as idle, so that it is evicted when a slot is needed.
    if (earlier?.kind === 'parts' && unexamined.has(first))
      await fileLimit.noteOpen(earlier, Date.now() - IDLE_MS - 1, 'repeated')
    return undefined
  }

  // One file at a time, since each changes what the next one finds.
  let queue: Promise<unknown> = Promise.resolve()
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = queue.then(work)
    queue = result.catch(() => {})
    return result
  }

  return {
    ensureFreeSlot: (description) => inTurn(() => ensureFreeSlot(description)),
    async take(description, ticket) {
      const since = ticket.kind === 'parts' ? Date.now() : Number.POSITIVE_INFINITY
      const fingerprint = await fingerprintOf(id, description)
      // Other files in this batch may have taken the free slot that was found for this file.
      while (!(await slots.claim(`${ticket.file.id} ${since + ABANDONED_MS}`)))
        if (!(await inTurn(() => findFreeSlot(duplicatesOf(fingerprint))))) throw fileLimit.full()
      try {
        await fileLimit.noteOpen(ticket, since, fingerprint)
      } catch (error) {
        await fileLimit.settle(ticket.file.id, 'freed')
        throw error
      }
    },
  }
}
