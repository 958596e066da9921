// An open multipart upload is the folder `multipart/<id>/`. It holds `upload.json`, and each part under its number.
import type { BucketStorage, OpenUpload, Part } from '../s3/storage.ts'
import type { Directory } from './directory.ts'
import { removeAll, type WithDraft } from './drafts.ts'
import { fs, ignoreMissing, isDiskFull, path, readEach } from './file-system.ts'
import { describeFile, ignoreDamaged, openObjectFile, writeObjectFile } from './object-file.ts'
import type { ObjectStorage } from './objects.ts'

const RECORD = 'upload.json'
const UPLOAD_ID = /^[\da-f]{32}$/

class PartChanged extends Error {}

export function uploadStorage(
  directory: Directory,
  withDraft: WithDraft,
  objects: ObjectStorage,
): Omit<BucketStorage, keyof ObjectStorage> {
  const root = path.join(directory.root, 'multipart')

  /** Validates the id. The other methods are called only with ids that this one has found. */
  async function findUpload(id: string): Promise<OpenUpload | undefined> {
    if (!UPLOAD_ID.test(id)) return undefined
    const text = await fs.promises.readFile(path.join(root, id, RECORD), 'utf8').catch(ignoreMissing)
    try {
      return text ? JSON.parse(text) : undefined
    } catch {
      // A damaged record must not stop the listing of all other uploads.
      return undefined
    }
  }

  async function* bytesOf(id: string, parts: Part[]) {
    for (const { number, headers } of parts) {
      const file = await openObjectFile(path.join(root, id, String(number)))
      try {
        if (!file || file.headers.etag !== headers.etag) throw new PartChanged()
        yield* file.chunks()
      } finally {
        await file?.close()
      }
    }
  }

  return {
    findUpload,
    createUpload: (upload) =>
      withDraft(
        (file) => file.writeFile(JSON.stringify({ version: 1, ...upload })),
        async (record) => {
          const folder = directory.newDraftPath()
          await fs.promises.mkdir(root, { recursive: true })
          await fs.promises.mkdir(folder)
          await fs.promises.rename(record, path.join(folder, RECORD))
          await fs.promises.rename(folder, path.join(root, upload.id))
        },
      ),
    listUploads: async () =>
      readEach((await fs.promises.readdir(root).catch(ignoreMissing)) ?? [], findUpload),
    async removeUpload(id) {
      // Moved away first, so that a part which arrives now is refused.
      const folder = directory.newDraftPath()
      try {
        directory.prepare()
        await fs.promises.rename(path.join(root, id), folder).catch(ignoreMissing)
      } catch (error) {
        // Even a new name can need space.
        if (!isDiskFull(error)) throw error
        await removeAll(path.join(root, id))
      }
      await removeAll(folder)
    },
    writePart: (id, number, content) =>
      withDraft(
        (file) => writeObjectFile(file, '', content),
        async (draft) =>
          (await fs.promises
            .rename(draft, path.join(root, id, String(number)))
            .then(() => true, ignoreMissing)) ?? false,
      ),
    async listParts(id) {
      const names = (await fs.promises.readdir(path.join(root, id)).catch(ignoreMissing)) ?? []
      const parts = await readEach(names, async (name) => {
        const part = /^\d+$/.test(name)
          ? await describeFile(path.join(root, id, name)).catch(ignoreDamaged)
          : undefined
        return part ? { ...part, number: Number(name) } : undefined
      })
      // If the upload ended meanwhile, some parts were missed.
      return (await findUpload(id)) && parts
    },
    joinParts: (id, parts, destination, headers) =>
      objects.write(destination, { chunks: bytesOf(id, parts), headers }).catch((error) => {
        if (error instanceof PartChanged) return 'changed'
        throw error
      }),
  }
}
