import type { Bucket } from '@bucketdrop/presign'
import { md5Of } from '../../common/encoding.ts'
import { RESERVED_FOLDER } from '../../objects/reserved-keys.ts'
import { nullIfMissing, type StoreCall, StoreError } from '../../store/call.ts'
import { createOnlyHeaders, isTaken } from '../../store/create-only.ts'
import { objectPages } from '../../store/listings.ts'
import { waitToRetry } from '../../store/retry-delay.ts'
import type { RecordStore } from './record-store.ts'

const ATTEMPTS = 4

/**
 * What `create` does when it is throttled. On some stores, that means that the key was written within the
 * last second. `look` reads the key, and waits and retries only if the key does not exist. `wait` always
 * retries, and `throw` never does.
 */
type WhenThrottled = 'look' | 'wait' | 'throw'

/**
 * Stores each record as an object under `.bucketdrop/<folder>/`. `create` is atomic only if the store has
 * create-only PUTs.
 */
export function bucketRecordStore(
  bucket: Bucket,
  call: StoreCall,
  folder: string,
  whenThrottled: WhenThrottled = 'look',
): RecordStore {
  const root = `${RESERVED_FOLDER}/${folder}/`
  const get = async (key: string): Promise<string | undefined> =>
    (await call('GetObject', { method: 'GET', key: root + key }).catch(nullIfMissing))?.text

  async function put(key: string, body: string): Promise<StoreError | undefined> {
    const headers = {
      ...(await createOnlyHeaders(bucket, call)),
      'content-type': 'text/plain',
      'cache-control': 'no-store',
      // A bucket with object lock demands it.
      'content-md5': md5Of(body),
    }
    return call('PutObject', { method: 'PUT', key: root + key, headers, body, attempts: 1 }).then(
      () => undefined,
      (error) => (error instanceof StoreError ? error : Promise.reject(error)),
    )
  }

  return {
    get,
    async create(key, value) {
      let mayBeOurs = false
      for (let attempt = 1; ; attempt++) {
        const error = await put(key, value)
        if (!error) return true
        // After a lost response, the existing object may be the one that our earlier attempt wrote.
        if (isTaken(error)) return mayBeOurs && (await get(key)) === value
        if (error.throttled && whenThrottled === 'throw') throw error
        const found = error.throttled && whenThrottled === 'look' ? await get(key) : undefined
        if (found !== undefined) return mayBeOurs && found === value
        mayBeOurs ||= !error.throttled
        // A 409 says that another PUT of this key is under way, which may yet fail.
        const mayRetry = (error.transient || error.status === 409) && attempt < ATTEMPTS
        if (!mayRetry || !(await waitToRetry(error, attempt, 25))) throw error
      }
    },
    delete: (key) => call('DeleteObject', { method: 'DELETE', key: root + key }).catch(nullIfMissing),
    async *list(prefix) {
      for await (const page of objectPages(call, root + prefix))
        for (const { key } of page) if (key.startsWith(root)) yield key.slice(root.length)
    },
  }
}
