import type { BucketStorage, Description } from '../s3/storage.ts'
import type { Directory } from './directory.ts'
import type { WithDraft } from './drafts.ts'
import { fs, hasCode, ignoreMissing, path, readEach } from './file-system.ts'
import { type Entry, filesUnder, type OpenFolders, pathOfKey } from './key-paths.ts'
import { describeFile, ignoreDamaged, openObjectFile, writeObjectFile } from './object-file.ts'
import { withReserve } from './reserve.ts'

const MAX_ATTEMPTS = 50
/** Limits the memory of listings whose next page nobody asks for. */
const MAX_OPEN_LISTINGS = 4

export type ObjectStorage = Pick<BucketStorage, 'open' | 'write' | 'remove' | 'list'>

/**
 * Moves the draft into place, and returns false if a create-only key exists. Unlike a rename, a hard link
 * fails atomically if its name exists.
 */
async function publish(draft: string, target: string, createOnly: boolean): Promise<boolean> {
  for (let attempt = 1; ; attempt++) {
    try {
      await fs.promises.mkdir(path.dirname(target), { recursive: true })
      await (createOnly ? fs.promises.link(draft, target) : fs.promises.rename(draft, target))
      return true
    } catch (error) {
      if (createOnly && hasCode(error, 'EEXIST') && (error as { syscall?: string }).syscall === 'link')
        return false
      // A delete nearby may have removed the folder while it was empty.
      if (!hasCode(error, 'ENOENT') || attempt === MAX_ATTEMPTS) throw error
    }
  }
}

/** A damaged file is listed without headers. Its key is still taken, and a sweep keeps a file that has no date. */
async function describeEntry({ location, key }: Entry): Promise<(Description & { key: string }) | undefined> {
  const description = await describeFile(location).catch(ignoreDamaged)
  return description === null ? { key, size: 0, headers: {} } : description
}

export function objectStorage(directory: Directory, withDraft: WithDraft): ObjectStorage {
  const root = path.join(directory.root, 'objects')
  const openListings = new Map<string, OpenFolders>()

  function keepOpen(listing: string, folders: OpenFolders): void {
    openListings.set(listing, folders)
    const [oldest = ''] = openListings.keys()
    if (openListings.size > MAX_OPEN_LISTINGS) openListings.delete(oldest)
  }

  async function removeEmptyFolders(deepest: string): Promise<void> {
    try {
      for (let folder = deepest; folder.length > root.length; folder = path.dirname(folder))
        await fs.promises.rmdir(folder)
    } catch {
      // The folder holds something, or another delete is removing it.
    }
  }

  return {
    open: (key) => openObjectFile(pathOfKey(root, key)),
    write: ({ key, createOnly }, content) =>
      withReserve(directory.root, key, () =>
        withDraft(
          (file) => writeObjectFile(file, key, content),
          async (draft) =>
            (await publish(draft, pathOfKey(root, key), createOnly)) ? content.headers() : 'taken',
        ),
      ),
    async remove(key) {
      const target = pathOfKey(root, key)
      await fs.promises.unlink(target).catch(ignoreMissing)
      await removeEmptyFolders(path.dirname(target))
    },
    async list(prefix, after, limit, listing) {
      const folders: OpenFolders = openListings.get(listing) ?? new Map()
      openListings.delete(listing)
      const found: Awaited<ReturnType<ObjectStorage['list']>> = []
      let files: Entry[] = []
      for await (const file of filesUnder(root, prefix, after, folders)) {
        if (found.length + files.push(file) < limit) continue
        // Some may have been deleted meanwhile, and a short page would look like the last one.
        found.push(...(await readEach(files, describeEntry)))
        if (found.length >= limit) {
          keepOpen(listing, folders)
          return found
        }
        files = []
      }
      return [...found, ...(await readEach(files, describeEntry))]
    },
  }
}
