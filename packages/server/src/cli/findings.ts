// Notes from `doctor` about a store that works but lacks a feature. Each function returns undefined if nothing is
// missing.

import { createHash, randomUUID } from 'node:crypto'
import type { Bucket } from '@bucketdrop/presign'
import { storeCaller } from '../store/call.ts'
import {
  isListedAsWritten,
  isRefusal,
  type ListedUpload,
  uploadPages,
  uploadsListedFor,
} from '../store/listings.ts'
import { createStore, discard, uploadIdHeader } from '../store/store.ts'
import { fetchLikeBrowser } from './browser-requests.ts'
import { explain } from './diagnosis.ts'

const EMPTY_MD5 = createHash('md5').digest('base64')
/** Garage stores keys of some lengths that it then cannot delete, so we do not search for its exact limit. */
const SAFE_KEY_BYTES = 450

async function firstIn(pages: AsyncIterable<ListedUpload[]>): Promise<ListedUpload | undefined> {
  for await (const [upload] of pages) if (upload) return upload
  return undefined
}

/** Call it while an upload under the prefix is unfinished. */
export async function uploadListFinding(bucket: Bucket, prefix: string): Promise<string | undefined> {
  const call = storeCaller(bucket)
  const start = 'note  Unfinished uploads:'
  try {
    const upload = await firstIn(uploadsListedFor(call, prefix))
    if (upload && !Number.isNaN(upload.time)) return undefined
    if (upload)
      return `${start} the store does not say when they began. A sweep goes by the newest part, and keeps an upload that has none.`
    return (await firstIn(uploadPages(call, prefix)))
      ? `${start} the store does not list them by folder, so a sweep reads the whole bucket's list. On MinIO that list is emptied by a restart, but MinIO removes stale uploads itself.`
      : `${start} the store does not show them, so a sweep cannot abort them. Have the store remove them, as with a lifecycle rule.`
  } catch (error) {
    return `${start} they cannot be listed, which only a sweep needs. ${explain(error, true)}`
  }
}

/**
 * Writes an empty object, checks its listed key, and deletes it. Returns undefined if the store refused the
 * key.
 */
async function tryKey(
  bucket: Bucket,
  key: string,
): Promise<{ isRenamed: boolean; isVersioned: boolean } | undefined> {
  const call = storeCaller(bucket)
  const store = createStore(bucket, call)
  const headers = { ...(await store.createOnlyHeaders()), 'content-md5': EMPTY_MD5 }
  const written = await call('PutObject', { method: 'PUT', key, headers, body: '' }).catch(() => undefined)
  if (!written) return undefined
  const isVersioned = (written.headers.get(`${bucket.facts.headerPrefix}version-id`) ?? 'null') !== 'null'
  try {
    return { isRenamed: !(await isListedAsWritten(call, key)), isVersioned }
  } catch (error) {
    if (isRefusal(error)) return { isRenamed: false, isVersioned }
    throw error
  } finally {
    const object = await store.peek(key).catch(() => null)
    await (object ? discard(store, key, object) : store.remove(key))
  }
}

async function lengthFinding(bucket: Bucket, prefix: string): Promise<string | undefined> {
  // Some stores also limit the bytes between two slashes.
  const takes = (length: number) =>
    tryKey(bucket, `${(prefix + randomUUID()).padEnd(length - 1, `/${'x'.repeat(199)}`)}x`)
  const { maxKeyBytes } = bucket.facts
  if (await takes(maxKeyBytes)) return undefined
  return (await takes(SAFE_KEY_BYTES))
    ? `note  Long keys: the store refused one of ${maxKeyBytes} bytes, and took one of ${SAFE_KEY_BYTES}. If your key hook makes long keys, give the provider facts: { maxKeyBytes: ${SAFE_KEY_BYTES} }.`
    : `WARN  Long keys: the store refused one of ${SAFE_KEY_BYTES} bytes, so files with long names, and links to them, may fail.`
}

async function slashFinding(bucket: Bucket, prefix: string): Promise<string | undefined> {
  const outcome = await tryKey(bucket, `${prefix}${randomUUID()}//x`)
  if (!outcome) return 'note  Odd keys: the store refuses a key with "//". A key hook must not make one.'
  return outcome.isRenamed
    ? 'WARN  Odd keys: the store lists a key with "//" under another name, so a sweep would treat that file as unused. A key hook must make no "//", backslash or leading slash.'
    : undefined
}

async function versionFinding(bucket: Bucket, prefix: string): Promise<string | undefined> {
  return (await tryKey(bucket, prefix + randomUUID()))?.isVersioned
    ? 'note  Versioning: it is on, so deleted records pile up and slow down listings. Add a lifecycle rule that removes noncurrent versions and expired delete markers under .bucketdrop/.'
    : undefined
}

/** Amazon refuses an `x-amz-` header that is not signed. A store that obeys one lets the uploader choose it. */
async function unsignedHeaderFinding(bucket: Bucket, prefix: string): Promise<string | undefined> {
  const store = createStore(bucket, storeCaller(bucket))
  const key = prefix + randomUUID()
  const signed = { ...(await store.createOnlyHeaders()), 'content-md5': EMPTY_MD5 }
  const { url, headers } = await bucket.presign({ method: 'PUT', key, expiresIn: 60, headers: signed })
  const added = { ...headers, [uploadIdHeader(bucket)]: 'unsigned' }
  const { response } = await fetchLikeBrowser('PutObject', url, { method: 'PUT', headers: added })
  const object = response.ok ? await store.head(key) : null
  if (!object) return undefined
  await discard(store, key, object)
  return object.uploadId === 'unsigned'
    ? 'WARN  Unsigned headers: the store obeys them, so an uploader may be able to make a file public, or copy one whose key they know. Block x-amz-acl, x-amz-grant-* and x-amz-copy-source, as docs/concepts/security.md describes.'
    : undefined
}

export const keyFindings = (bucket: Bucket, prefix: string): Promise<(string | undefined)[]> =>
  Promise.all(
    [lengthFinding, slashFinding, versionFinding, unsignedHeaderFinding].map((find) =>
      find(bucket, prefix).catch(
        (error) => `WARN  Keys: a test file may be left under ${prefix}. ${explain(error, true)}`,
      ),
    ),
  )
