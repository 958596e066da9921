import type { BucketStorage, Content, OpenUpload } from '@bucketdrop/local/internal'
import { sortedKeys } from './sorted-keys.ts'
import { blobOf, type StoredObject } from './storage.ts'
import type { VersionedStorage } from './versions.ts'

/** The open multipart uploads, by their ids. */
export type Uploads = Map<string, OpenUpload & { parts: Map<number, StoredObject> }>

async function collected(content: Content): Promise<StoredObject> {
  const chunks: BlobPart[] = []
  for await (const chunk of content.chunks) chunks.push(chunk)
  return { body: blobOf(chunks), headers: content.headers() }
}

/** The mock's objects and uploads, in the form that S3's operations work on. */
export function bucketStorage(storage: VersionedStorage, uploads: Uploads): BucketStorage {
  // Saving takes time, and two create-only writes must not both get through meanwhile.
  const beingWritten = new Set<string>()
  const everWritten = sortedKeys(storage.objects.keys())

  async function save(key: string, createOnly: boolean, object: StoredObject) {
    if (createOnly && (storage.objects.has(key) || beingWritten.has(key))) return 'taken'
    beingWritten.add(key)
    everWritten.add(key)
    await storage.save(key, object).finally(() => beingWritten.delete(key))
    return (storage.objects.get(key) ?? object).headers
  }

  return {
    async open(key) {
      const object = storage.objects.get(key)
      return (
        object && {
          size: object.body.size,
          headers: object.headers,
          read: async (start, end) => object.body.slice(start, end).stream(),
          close: async () => {},
        }
      )
    },
    write: async ({ key, createOnly }, content) => save(key, createOnly, await collected(content)),
    remove: (key, versionId) => (versionId ? storage.removeVersion(key, versionId) : storage.remove(key)),
    async list(prefix, after, limit) {
      const found: Awaited<ReturnType<BucketStorage['list']>> = []
      for (const key of everWritten.under(prefix, after)) {
        if (found.length >= limit) break
        const object = storage.objects.get(key)
        if (object) found.push({ key, size: object.body.size, headers: object.headers })
      }
      return found
    },
    createUpload: async (upload) => void uploads.set(upload.id, { ...upload, parts: new Map() }),
    findUpload: async (id) => uploads.get(id),
    listUploads: async () => [...uploads.values()],
    removeUpload(id) {
      uploads.delete(id)
      return storage.removeParts(id)
    },
    async writePart(id, number, content) {
      const { body, headers } = await collected(content)
      return Boolean(uploads.get(id)?.parts.set(number, { headers, body: await storage.savePart(id, body) }))
    },
    async listParts(id) {
      const parts = uploads.get(id)?.parts
      return parts && [...parts].map(([number, { body, headers }]) => ({ number, size: body.size, headers }))
    },
    async joinParts(id, parts, { key, createOnly }, headers) {
      const bodies: Blob[] = []
      for (const part of parts) {
        const stored = uploads.get(id)?.parts.get(part.number)
        if (!stored || stored.headers.etag !== part.headers.etag) return 'changed'
        bodies.push(stored.body)
      }
      return save(key, createOnly, { body: blobOf(bodies), headers: headers() })
    },
  }
}
