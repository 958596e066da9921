/**
 * A ticket and its URL outlive a delete, and could put the file back. So a delete leaves a record, and an object
 * that has one counts as missing. Under `.bucketdrop/deleted/`, where the digit is the format's version:
 *
 *   gone1/<hash>   this upload was deleted. The value has its id, its version and its encrypted key
 *   hook1/<hash>   `onDeleted` has yet to hear of the object at this key. The value describes the object
 */

import { hashOf } from '../../common/ids.ts'
import { mapInParallel } from '../../common/parallel.ts'
import { DAY } from '../../common/time.ts'
import { discardCopies } from '../../copies/remove.ts'
import type { DeletedObject, DeleteRecords } from '../../files/delete-object.ts'
import type { LastingUrls } from '../../objects/lasting-urls.ts'
import { RESERVED_FOLDER } from '../../objects/reserved-keys.ts'
import { markedIdIn } from '../../objects/upload-id.ts'
import { uploadGone } from '../../protocol/errors.ts'
import { TICKET_LIFETIME } from '../../protocol/limits.ts'
import { StoreError } from '../../store/call.ts'
import type { ObjectInfo } from '../../store/look-up.ts'
import { discard, type Store } from '../../store/store.ts'
import { createCipher } from '../../tokens/cipher.ts'
import type { Ticket } from '../../tokens/tokens.ts'
import { afterRemoval } from '../../upload/confirm.ts'
import type { Feature } from '../../upload/steps.ts'
import { releaseDeleted } from '../quota/release.ts'
import type { Uses } from '../services.ts'
import { isStorageFull } from '../storage-full.ts'

const FOLDER = 'deleted'
const GONE = 'gone1/'
const HOOK = 'hook1/'

type Records = Uses<'bucketRecords'>
type DeleteServices = Uses<'bucket' | 'bucketRecords' | 'options' | 'settings' | 'store' | 'report'>

interface Gone {
  uploadId: string
  version: string | null
  key: string
}

/** By then every ticket and URL of an upload has expired. An upload link's ticket lasts the longest. */
const replayMs = ({ bucket }: Uses<'bucket'>): number =>
  (TICKET_LIFETIME + bucket.facts.maxExpiresIn + DAY) * 1000

/** A key that contains its upload's id names the record by itself, so a lasting URL can find it. */
const goneKey = async (key: string, uploadId = ''): Promise<string> =>
  GONE + (await hashOf(JSON.stringify(key.includes(uploadId) ? [key] : [key, uploadId])))

const hookKey = async (key: string): Promise<string> => HOOK + (await hashOf(key))

async function read<Value>({ bucketRecords }: Records, name: string): Promise<Value | undefined> {
  try {
    const text = await bucketRecords(FOLDER).get(name)
    return text ? JSON.parse(text) : undefined
  } catch (error) {
    // Credentials that may not list get this answer for every record that does not exist.
    if (error instanceof StoreError && error.status === 403) return undefined
    throw error
  }
}

async function isDeleted(
  services: Records,
  key: string,
  { uploadId, version }: ObjectInfo,
): Promise<boolean> {
  const gone = uploadId && (await read<Gone>(services, await goneKey(key, uploadId)))
  if (!gone) return false
  // No URL can bring back the very version that was deleted. The bucket's owner has restored it.
  return !version || version === 'null' || version !== gone.version
}

async function markDeleted(
  { bucketRecords, settings }: Uses<'bucketRecords' | 'settings'>,
  key: string,
  { uploadId, version }: Omit<Gone, 'key'>,
): Promise<void> {
  const name = await goneKey(key, uploadId)
  const gone: Gone = { uploadId, version, key: await createCipher(settings).encrypt(name, [key]) }
  await bucketRecords(FOLDER).create(name, JSON.stringify(gone))
}

/** The store as it is for showing and sharing files. Deleting and sweeping need to see every object. */
export function hidingDeleted(services: Uses<'bucketRecords' | 'store'>): Store {
  const lookUp = (how: 'head' | 'peek') => async (key: string) => {
    const object = await services.store[how](key)
    // A multipart upload ends when it is completed, so nothing can repeat it.
    const mayBeRepeated = object && !/-\d+$/.test(object.etag ?? '')
    return mayBeRepeated && (await isDeleted(services, key, object)) ? null : object
  }
  return { ...services.store, head: lookUp('head'), peek: lookUp('peek') }
}

/** Lasting URLs that do not open for a deleted file. One with a `version` looks its object up anyway. */
export const closedIfDeleted = (services: Uses<'bucketRecords' | 'lastingUrls' | 'store'>): LastingUrls => ({
  ...services.lastingUrls,
  async open(endpointName, key, token) {
    const file = await services.lastingUrls.open(endpointName, key, token)
    if (!file || file.version || !(await read(services, await goneKey(key)))) return file
    return (await hidingDeleted(services).peek(key)) ? file : undefined
  },
})

/** Ends the ticket of a file that was deleted. */
export const refusingDeleted =
  (context: DeleteServices): Feature =>
  (next) => {
    async function refuseIfDeleted({ key, file }: Exclude<Ticket, { kind: 'link' }>): Promise<void> {
      if (await read(context, await goneKey(key, file.id))) throw uploadGone()
    }
    return {
      async allowRenewal(ticket) {
        await refuseIfDeleted(ticket)
        await next.allowRenewal(ticket)
      },

      async allowCopies(ticket, copies) {
        await next.allowCopies(ticket, copies)
        await refuseIfDeleted(ticket)
      },

      async check(ticket) {
        const arrived = await next.check(ticket)
        // If no hook or quota hears of it, confirming only repeats a receipt, and is not worth another request.
        const matters = ticket.kind !== 'parts' && (context.options.onUploaded || ticket.reserved)
        if (!matters || !(await isDeleted(context, ticket.key, arrived.object))) return arrived
        await discard(context.store, ticket.key, arrived.object)
        if (ticket.kind !== 'link') await discardCopies(context, ticket)
        throw afterRemoval(uploadGone())
      },
    }
  }

export function createDeleteRecords(services: DeleteServices): DeleteRecords {
  const { options, report, store } = services
  const records = services.bucketRecords(FOLDER)
  const oweHook = async (key: string, { uploadId, size, type }: DeletedObject) =>
    records.create(await hookKey(key), JSON.stringify({ uploadId, size, type }))

  async function note(key: string, object: ObjectInfo | null, isFinal: boolean): Promise<void> {
    // The owner may have deleted the file first, meaning to put it back later.
    const uploadId = object ? object.uploadId : markedIdIn(key)
    const isOld = object && object.modified < Date.now() - replayMs(services)
    if (isFinal && uploadId && !isOld)
      await markDeleted(services, key, { uploadId, version: object?.version ?? null })
    if (object && options.onDeleted) await oweHook(key, object)
  }

  function reportUnwritten(cause: unknown): void {
    if (cause instanceof StoreError && cause.transient && !isStorageFull(cause)) throw cause
    const cure = `Allow the access keys to write to ${RESERVED_FOLDER}/${FOLDER}/.`
    report(new Error(`Could not note that a file was deleted. ${cure}`, { cause }))
  }

  return {
    async deleting({ key, object, isFinal }, remove) {
      // On a full disk, the record fits only once the file is gone.
      const isNoted = await note(key, object, isFinal).then(
        () => true,
        () => false,
      )
      await remove()
      if (!isNoted) await note(key, object, isFinal).catch(reportUnwritten)
      if (!isFinal || !options.limits || !(await releaseDeleted(services, key))) return
      // The empty object that now blocks the upload's URL is not a file.
      const { uploadId, size } = (await store.peek(key)) ?? {}
      if (uploadId && !size) await markDeleted(services, key, { uploadId, version: null })
    },

    unreported: async (key) => (options.onDeleted ? read(services, await hookKey(key)) : undefined),

    async reporting(key, object, callHook) {
      if (!options.onDeleted) return
      // Removed first, so that a hook that deletes the same key does not call itself for ever.
      await Promise.resolve(records.delete(await hookKey(key))).catch(report)
      try {
        await callHook()
      } catch (error) {
        await oweHook(key, object).catch(report)
        throw error
      }
    },
  }
}

/** Deletes the records that no ticket or URL outlasts. `now` is in seconds. */
export async function clearDeleteRecords(services: DeleteServices, now: number): Promise<void> {
  const { settings, store } = services
  const root = `${RESERVED_FOLDER}/${FOLDER}/`
  async function clear(name: string): Promise<void> {
    const gone = await read<Gone>(services, name)
    const [key] = (gone && (await createCipher(settings).decrypt<string[]>(name, gone.key))) ?? []
    // A file that was put back stays hidden until a sweep has deleted it.
    if (!key || (await store.peek(key))?.uploadId !== gone?.uploadId) await store.remove(root + name)
  }
  for await (const page of store.objectPages(root + GONE)) {
    const old = page.filter(
      ({ key, time }) => key.startsWith(root + GONE) && time < now * 1000 - replayMs(services),
    )
    await mapInParallel(old, ({ key }) => clear(key.slice(root.length)))
  }
}
