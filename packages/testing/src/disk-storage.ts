import { createHash, randomUUID } from 'node:crypto'
import { openAsBlob } from 'node:fs'
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { blobOf, type Storage, type StoredObject } from './storage.ts'

/** Objects outlive the process; open multipart uploads do not. */
export async function diskStorage(directory: string): Promise<Storage> {
  const objectsDirectory = join(directory, 'objects')
  const partsDirectory = join(directory, 'open-parts')
  await rm(partsDirectory, { recursive: true, force: true })
  await mkdir(objectsDirectory, { recursive: true })

  // Named by hash, so that no key can reach outside the folder or trip a file system.
  const pathOf = (key: string): string =>
    join(objectsDirectory, createHash('sha256').update(key).digest('hex'))

  async function writeNew(folder: string, body: Blob): Promise<string> {
    await mkdir(folder, { recursive: true })
    const path = join(folder, randomUUID())
    await writeFile(path, body.stream())
    return path
  }

  const objects = new Map<string, StoredObject>()
  for (const name of await readdir(objectsDirectory)) {
    if (!name.endsWith('.json')) continue
    const { key, headers } = JSON.parse(await readFile(join(objectsDirectory, name), 'utf8'))
    objects.set(key, { headers, body: await openAsBlob(pathOf(key)) })
  }

  return {
    objects,
    async save(key, { body, headers }) {
      const path = pathOf(key)
      await rename(await writeNew(partsDirectory, body), path)
      await rename(await writeNew(partsDirectory, blobOf([JSON.stringify({ key, headers })])), `${path}.json`)
      objects.set(key, { headers, body: await openAsBlob(path) })
    },
    async remove(key) {
      objects.delete(key)
      await rm(`${pathOf(key)}.json`, { force: true })
      await rm(pathOf(key), { force: true })
    },
    savePart: async (uploadId, body) => openAsBlob(await writeNew(join(partsDirectory, uploadId), body)),
    removeParts: (uploadId) => rm(join(partsDirectory, uploadId), { recursive: true, force: true }),
  }
}

const MAX_IN_MEMORY = 16 * 1024

/** For an empty folder that nobody will open again. Most objects are small records, and a disk makes them slow. */
export function withSmallInMemory(disk: Storage): Storage {
  const objects = new Map<string, StoredObject>()
  const removeFromDisk = async (key: string) => (disk.objects.has(key) ? disk.remove(key) : undefined)
  return {
    ...disk,
    objects,
    async save(key, object) {
      if (object.body.size <= MAX_IN_MEMORY) {
        // A joined object reads from its parts' files, which are about to be removed.
        objects.set(key, { ...object, body: blobOf([await object.body.arrayBuffer()]) })
        return removeFromDisk(key)
      }
      await disk.save(key, object)
      const saved = disk.objects.get(key)
      if (saved) objects.set(key, saved)
    },
    remove(key) {
      objects.delete(key)
      return removeFromDisk(key)
    },
  }
}
