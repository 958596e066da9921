import type { Bucket } from '@bucketdrop/presign'
import { md5Of } from '../common/encoding.ts'
import { nullIfMissing, type StoreCall, StoreError } from './call.ts'
import { createOnlyHeaders, isTaken } from './create-only.ts'
import { createOnlyProver } from './create-only-proof.ts'
import { type ListedObject, type ListedUpload, objectPages, uploadPages } from './listings.ts'
import { createLookUp, type ObjectInfo, UnreadableError } from './look-up.ts'
import { listParts, type Part, type Upload } from './parts.ts'
import { escapeXml, textOf } from './xml.ts'

export type { Part }

/** The operations that the endpoint needs. Null stands for an object or upload that does not exist. */
export interface Store {
  /** Fetches an object's details. Throws an `UnreadableError` if the store denies access. */
  head(key: string): Promise<ObjectInfo | null>
  /**
   * Like `head`, but returns null if the object is either missing or unreadable. Use it only where a wrong
   * guess is harmless.
   */
  peek(key: string): Promise<ObjectInfo | null>
  /** A small object's text. */
  read(key: string): Promise<string | undefined>
  /** An object's first bytes. It asks only once. */
  readStart(key: string, length: number): Promise<Uint8Array | undefined>
  /** Writes a small object. False where the store refuses because the key is taken. */
  create(key: string, text: string, headers: Record<string, string>): Promise<boolean>
  /** On a versioned bucket this only hides the object. */
  remove(key: string): Promise<void>
  /** Removes every version that this object's upload wrote. */
  erase(key: string, object: ObjectInfo): Promise<void>
  createOnlyHeaders(): Promise<Readonly<Record<string, string>> | null>
  /** Whether a signature can hold the create-only header. The store may still ignore it. */
  signsCreateOnly(): Promise<boolean>
  /** Tests that a signed PUT cannot overwrite an object right now. It makes up to four requests to the bucket. */
  provesCreateOnly(): Promise<boolean>
  createUpload(key: string, headers: Record<string, string>): Promise<string>
  listParts(upload: Upload): Promise<Part[] | null>
  completeUpload(upload: Upload, parts: Part[], headers: Record<string, string> | null): Promise<void>
  abortUpload(upload: Upload): Promise<void>
  objectPages(prefix: string): AsyncIterable<ListedObject[]>
  uploadPages(prefix: string): AsyncIterable<ListedUpload[]>
}

/** On some stores a reused URL creates another version, but more versions than this are unlikely. */
const MAX_VERSIONS = 50
const COMPLETE_TIMEOUT_MS = 150_000

/**
 * The header that records which upload wrote an object, so that nobody gets a receipt for another user's
 * object.
 */
export const uploadIdHeader = (bucket: Bucket): string => `${bucket.facts.headerPrefix}meta-bucketdrop-id`

/** Whether the object's checksum differs from `md5`. False if either is unknown. */
export const differs = (object: ObjectInfo, md5: string | undefined): boolean =>
  Boolean(md5 && object.md5 && md5 !== object.md5)

/** `prefix` is the folder in which the store may be tested for create-only writes. */
export function createStore(
  bucket: Bucket,
  call: StoreCall,
  warn: (error: Error) => void = () => {},
  prefix = '',
): Store {
  const head = createLookUp(bucket, call, warn)
  const peek: Store['peek'] = (key) =>
    head(key).catch((error) =>
      error instanceof UnreadableError && error.mayBeMissing ? null : Promise.reject(error),
    )

  // V2 cannot sign If-None-Match.
  const signedHeaders = async () =>
    bucket.signature === 'v2' ? null : createOnlyHeaders(bucket, call, prefix)
  const signsCreateOnly = async () => (await signedHeaders()) !== null
  /** Set once a bucket policy has denied a write without the create-only header, and allowed it with one. */
  let demandedHeaders: Readonly<Record<string, string>> | null = null

  async function remove(key: string, versionId?: string): Promise<void> {
    await call('DeleteObject', { method: 'DELETE', key, query: { versionId } }).catch(nullIfMissing)
  }

  return {
    head,
    peek,
    read: async (key) => (await call('GetObject', { method: 'GET', key }).catch(nullIfMissing))?.text,
    readStart: async (key, firstBytes) =>
      (await call('GetObject', { method: 'GET', key, firstBytes, attempts: 1 })).bytes,
    async create(key, body, given) {
      const headers = {
        ...given,
        ...(await createOnlyHeaders(bucket, call, prefix)),
        'content-md5': md5Of(body),
      }
      return call('PutObject', { method: 'PUT', key, headers, body }).then(
        () => true,
        (error) => (error instanceof StoreError && isTaken(error) ? false : Promise.reject(error)),
      )
    },
    remove: (key) => remove(key),
    objectPages: (prefix) => objectPages(call, prefix),
    uploadPages: (prefix) => uploadPages(call, prefix),

    async erase(key, object) {
      let top: ObjectInfo | null = object
      for (let count = 0; top?.version && top.uploadId === object.uploadId && count < MAX_VERSIONS; count++) {
        await remove(key, top.version)
        top = await peek(key)
      }
      // What is left is unversioned, or an older file that must not come back into view.
      if (top) await remove(key)
    },

    createOnlyHeaders: async () => createOnlyHeaders(bucket, call, prefix),
    signsCreateOnly,
    provesCreateOnly: bucket.facts.alwaysCreateOnly ? signsCreateOnly : createOnlyProver(call, signedHeaders),

    async createUpload(key, headers) {
      const { text } = await call('CreateMultipartUpload', {
        method: 'POST',
        key,
        headers,
        query: { uploads: '' },
      })
      const uploadId = textOf(text, 'UploadId')
      if (!uploadId) throw new StoreError('CreateMultipartUpload', 200, 'MissingUploadId')
      return uploadId
    },

    listParts: (upload) => listParts(call, upload),

    async completeUpload({ key, uploadId }, parts, headers) {
      const list = parts.map(
        (part) => `<Part><PartNumber>${part.number}</PartNumber><ETag>${escapeXml(part.etag)}</ETag></Part>`,
      )
      const complete = (condition: typeof headers) =>
        call('CompleteMultipartUpload', {
          method: 'POST',
          key,
          query: { uploadId },
          headers: { ...condition, 'content-type': 'application/xml' },
          body: `<CompleteMultipartUpload>${list.join('')}</CompleteMultipartUpload>`,
          result: 'CompleteMultipartUploadResult',
          timeoutMs: COMPLETE_TIMEOUT_MS,
        })
      // The create-only header is sent only when needed, because a store that accepts it on a PUT may refuse it
      // here.
      const first = headers ?? demandedHeaders
      await complete(first).catch(async (error) => {
        const isDenied = error instanceof StoreError && error.code === 'AccessDenied'
        const condition = isDenied && !first && (await createOnlyHeaders(bucket, call, prefix))
        if (!condition) throw error
        await complete(condition)
        demandedHeaders = condition
      })
    },

    async abortUpload({ key, uploadId }) {
      await call('AbortMultipartUpload', { method: 'DELETE', key, query: { uploadId } }).catch(nullIfMissing)
    },
  }
}

/** Deletes a refused object. It also deletes its versions, if the credentials allow that. */
export async function discard(store: Store, key: string, object: ObjectInfo): Promise<void> {
  await store.erase(key, object).catch(() => store.remove(key))
}
