// Lets a receiver repeat a download without taking a second slot.
//
// A receiver notes a slot's number before trying to take it, and writes their id into the slot. So whoever sees
// a slot as taken can then learn whether it is their own. Concurrent requests of one receiver try the slots in
// the same order, so they meet at one slot. No lock is needed, so a crash blocks nobody.

import { REPEAT_SECONDS } from '@bucketdrop/signing-client/internal'
import { randomId } from '../../../common/ids.ts'
import { mapInParallel } from '../../../common/parallel.ts'
import type { DownloadRecord } from '../../../links/link-record.ts'
import { namesUnder, type RecordStore } from '../../state/record-store.ts'
import { openSlots, type Slots, slotKey } from '../../state/slots.ts'
import { downloadSlots } from './counting.ts'
import { receiversPrefix } from './layout.ts'

export interface Receiver {
  store: RecordStore
  link: string
  record: DownloadRecord
  receiver: string
}

/** A note is named `<file>-<slot>-<time>`. A slot holds `<receiver> <time> <random>`. */
const notesPrefix = ({ link, receiver }: Receiver): string => `${receiversPrefix(link)}${receiver}/`

const isRecent = (time: unknown): boolean => Number(time) > Date.now() - REPEAT_SECONDS * 1000

/** The files for which the receiver has recently taken a slot. `only` limits the search to one file. */
export async function filesHeldBy(who: Receiver, only?: number): Promise<number[]> {
  const { store, link, record, receiver } = who
  const notes = (await namesUnder(store, notesPrefix(who))).map((name) => name.split('-').map(Number))
  const held = await mapInParallel(notes, async ([file = 0, slot = 0, noted]) => {
    if (!isRecent(noted) || file !== (only ?? file)) return []
    const value = await store.get(slotKey(downloadSlots(link, record, file), slot))
    const [holder, time] = value?.split(' ') ?? []
    return holder === receiver && isRecent(time) ? [file] : []
  })
  return held.flat()
}

/** A store may refuse a second write while the first is still under way. Waits for about a second at most. */
async function untilReadable(slots: Slots, slot: number): Promise<void> {
  for (let delay = 20; delay < 1000 && !(await slots.valueOf(slot)); delay *= 2)
    await new Promise((resolve) => setTimeout(resolve, delay))
}

/** `checkCounts` is called before the first attempt to take a slot. */
export async function takeSlotOnce(
  who: Receiver,
  file: number,
  checkCounts: () => Promise<void>,
): Promise<'taken' | 'held' | 'full'> {
  const { store, link, record, receiver } = who
  const slots = await openSlots(store, downloadSlots(link, record, file))
  const seed = Number.parseInt(receiver.replace(/[-_]/g, '').slice(0, 4), 36)
  for (let tries = 0; ; tries++) {
    // The notes must be read after the slots were listed, or a concurrent request's slot could be missed.
    if ((await filesHeldBy(who, file)).length) return 'held'
    const slot = await slots.firstFree(seed)
    if (slot === undefined) return 'full'
    if (!tries) await checkCounts()
    await store.create(`${notesPrefix(who)}${file}-${slot}-${Date.now()}`, '1')
    if (await slots.take(slot, `${receiver} ${Date.now()} ${randomId()}`)) return 'taken'
    await untilReadable(slots, slot)
  }
}
