// A key's segments become folders, so that a listing reads only the folder of its prefix. This is a stored format.
//
//   d-<segment>   a folder
//   f-<segment>   an object, named by its key's last segment
//   h-<sha256>    an object whose remaining segments are too long for a path. Its key is read from the file
//
// Names hold only a-z, 0-9, "_", "-" and "%", and never start like CON. So all file systems tell them apart.
import { createHash } from 'node:crypto'
import { compareKeys } from '../s3/storage.ts'
import { fs, ignoreMissing, path, readEach } from './file-system.ts'
import { describeFile, ignoreDamaged } from './object-file.ts'

/** Some file systems take only 143 bytes in a name, and macOS only 1,024 in a path. */
const MAX_NAME = 128
const MAX_FOLDERS_LENGTH = 512
const NAME = /^([dfh])-((?:[a-z\d_-]|%[\da-f]{2})*)$/

const encode = (segment: string): string =>
  segment.replace(/[^a-z\d_-]+/g, (text) => Buffer.from(text).toString('hex').replace(/../g, '%$&'))

/** The deepest folder for a key or a prefix, and the start of the key that this folder stands for. */
function folderOf(root: string, key: string): { folder: string; base: string } {
  let folders = ''
  let base = ''
  for (const segment of key.split('/').slice(0, -1)) {
    const name = `d-${encode(segment)}`
    if (name.length > MAX_NAME || folders.length + name.length > MAX_FOLDERS_LENGTH) break
    folders += `${name}/`
    base += `${segment}/`
  }
  return { folder: path.join(root, folders), base }
}

export function pathOfKey(root: string, key: string): string {
  const { folder, base } = folderOf(root, key)
  const rest = key.slice(base.length)
  const name = `f-${encode(rest)}`
  const fits = !rest.includes('/') && name.length <= MAX_NAME
  return path.join(folder, fits ? name : `h-${createHash('sha256').update(key).digest('hex')}`)
}

/** A file or a folder, with the key or the start of a key that it stands for. */
export interface Entry {
  location: string
  key: string
  isFolder: boolean
}

/** The sorted entries of the folders that a listing has entered and not yet left. */
export type OpenFolders = Map<string, Entry[]>

async function readFolder(folder: string, base: string, prefix: string): Promise<Entry[]> {
  const names = (await fs.promises.readdir(folder).catch(ignoreMissing)) ?? []
  // A quick test that spares decoding every name of a large folder. No key has half of a surrogate pair.
  const start = encode(/^[^/\ud800-\udfff]*/.exec(prefix.slice(base.length))?.[0] ?? '')
  const likely = names.filter((name) => name.startsWith(start, 2) || name.startsWith('h'))
  const entries = await readEach(likely, async (name) => {
    const [, kind, encoded = ''] = NAME.exec(name) ?? []
    if (!kind) return undefined
    const location = path.join(folder, name)
    const isFolder = kind === 'd'
    const key =
      kind === 'h'
        ? (await describeFile(location).catch(ignoreDamaged))?.key
        : base + decodeURIComponent(encoded) + (isFolder ? '/' : '')
    return key?.startsWith(prefix) ? { location, key, isFolder } : undefined
  })
  return entries.sort((a, b) => compareKeys(a.key, b.key))
}

/** The index of the first entry that is, or may contain, a key after `after`. */
function firstAfter(entries: Entry[], after: string): number {
  let [low, high] = [0, entries.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (compareKeys((entries[middle] as Entry).key, after) > 0) high = middle
    else low = middle + 1
  }
  const before = entries[low - 1]
  return before?.isFolder && after.startsWith(before.key) ? low - 1 : low
}

/**
 * The files of the keys that start with `prefix` and come after `after`, in the order of the keys. Pass the
 * same `open` for each page of a listing, so that a large folder is read only once.
 */
export function filesUnder(
  root: string,
  prefix: string,
  after: string,
  open: OpenFolders,
): AsyncGenerator<Entry> {
  async function* walk(folder: string, base: string): AsyncGenerator<Entry> {
    const entries = open.get(folder) ?? (await readFolder(folder, base, prefix))
    open.set(folder, entries)
    for (let index = firstAfter(entries, after); index < entries.length; index++) {
      const entry = entries[index] as Entry
      if (entry.isFolder) yield* walk(entry.location, entry.key)
      else yield entry
    }
    open.delete(folder)
  }
  const { folder, base } = folderOf(root, prefix)
  return walk(folder, base)
}
