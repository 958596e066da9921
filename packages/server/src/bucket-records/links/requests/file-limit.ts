/**
 * Enforces a request's `maxFiles`. A file takes a slot before it gets its ticket. A cancelled file does not return
 * its slot, but raises the limit by one, because only creating a key is atomic. Under `place/<link>/`:
 *
 *   taken/...                 the slots, each with its file's id and when it may be evicted
 *   open/<file>.<time>.<hash> the encrypted ticket of an unfinished upload. The hash is the file's `fingerprint`
 *   end/<file>                "kept" or "freed". The first outcome is final
 *   freed/<file>              adds one slot
 *   copies/...                slots, one for each time that a file's copies were signed
 *   hook/<file>/<random>      onUploaded is running for the file, or has accepted it
 *   refused/<file>            the encrypted message with which onUploaded refused it
 */

import { BucketdropError } from '@bucketdrop/signing-client'
import type { RequestRecord } from '../../../links/link-record.ts'
import type { PartsTicket, WholeTicket } from '../../../tokens/tokens.ts'
import { eachUnder, namesUnder } from '../../state/record-store.ts'
import { openSlots, type Slots } from '../../state/slots.ts'
import { requestPrefix } from '../records/layout.ts'
import type { LinkStorage } from '../records/records.ts'

type Outcome = 'kept' | 'freed'

export interface PendingFile {
  name: string
  fileId: string
  /** Milliseconds since the epoch. It is `Infinity` for a whole PUT, whose URL cannot be withdrawn. */
  since: number
  fingerprint: string
}

export interface FileLimit {
  prefix: string
  full(): BucketdropError
  slots(): Promise<Slots>
  /** Lists up to `MAX_OPEN_LISTED` files that have a slot and have not finished uploading. */
  listOpen(): Promise<PendingFile[]>
  noteOpen(ticket: WholeTicket | PartsTicket, since: number, fingerprint: string): Promise<void>
  ticketOf(pending: PendingFile): Promise<WholeTicket | PartsTicket | undefined>
  /**
   * Returns a function that counts each signing of a file's copies, and throws once the request has had too
   * many. Use it for one call only.
   */
  copyAdmission(): () => Promise<void>
  /** Records whether a file was kept or its slot was freed. The first outcome is final, and is returned. */
  settle(fileId: string, outcome: Outcome): Promise<Outcome>
}

/** Limits how many records a sender can create by starting and cancelling uploads. */
const MAX_FREED = 1000
/**
 * A cancelled file frees its slot, but the URLs for its copies cannot be withdrawn, so signings are limited
 * too. Three allows for retries.
 */
const COPY_SIGNINGS_PER_FILE = 3
/** Fits in one page of a listing. */
const MAX_OPEN_LISTED = 499

export function fileLimitOf(
  { store, cipher }: LinkStorage,
  link: string,
  record: RequestRecord,
): FileLimit | undefined {
  const { maxFiles } = record
  if (!maxFiles) return undefined
  const prefix = requestPrefix(link)

  async function firstNames(folder: string, most: number): Promise<string[]> {
    const names: string[] = []
    for await (const name of eachUnder(store, prefix + folder)) if (names.push(name) >= most) break
    return names
  }

  return {
    prefix,
    full: () =>
      new BucketdropError('too_many_files', `This link takes at most ${maxFiles} files.`, {
        limit: maxFiles,
      }),

    async slots() {
      const limit = maxFiles + (await firstNames('freed/', MAX_FREED)).length
      return openSlots(store, { prefix: `${prefix}taken/`, limit, inBlocks: record.version > 1 })
    },

    async listOpen() {
      return (await firstNames('open/', MAX_OPEN_LISTED)).map((name) => {
        const [fileId = '', since, fingerprint = ''] = name.split('.')
        return { name, fileId, since: Number(since), fingerprint }
      })
    },

    async noteOpen(ticket, since, fingerprint) {
      const key = `${prefix}open/${ticket.file.id}.${since}.${fingerprint}`
      await store.create(key, await cipher.encrypt(key, ticket))
    },

    async ticketOf({ name }) {
      const key = `${prefix}open/${name}`
      const text = await store.get(key)
      return text ? cipher.decrypt(key, text) : undefined
    },

    copyAdmission() {
      const range = { prefix: `${prefix}copies/`, limit: maxFiles * COPY_SIGNINGS_PER_FILE, inBlocks: true }
      let slots: Promise<Slots> | undefined
      return async () => {
        slots ??= openSlots(store, range)
        if (!(await (await slots).claim()))
          throw new BucketdropError(
            'forbidden',
            'This link takes no more copies. Send the file without them.',
          )
      }
    },

    async settle(fileId, proposed) {
      const key = `${prefix}end/${fileId}`
      // Read first, so that the first outcome stays even if the bucket has stopped enforcing create-only writes.
      const outcome =
        (await store.get(key)) ?? ((await store.create(key, proposed)) ? proposed : await store.get(key))
      if (outcome !== 'kept') await store.create(`${prefix}freed/${fileId}`, '1')
      const open = `${prefix}open/${fileId}.`
      for (const name of await namesUnder(store, open)) await store.delete(open + name)
      return outcome === 'kept' ? outcome : 'freed'
    },
  }
}
