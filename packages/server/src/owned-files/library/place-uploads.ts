import { randomId } from '../../common/ids.ts'
import type { Connection } from '../../database/connection.ts'
import { placeFiles } from '../../database/library/changes.ts'
import { addFolders, type Library, TOP } from '../../database/library/folders.ts'

/** Each level costs a transaction. Deeper files go into the last of these folders. */
const MAX_DEPTH = 32

/** Puts new files into the folders that the page named, and makes a folder for each step of their paths. */
export async function placeUploads(
  db: Connection,
  library: Library,
  files: { id: string; path?: string; folder?: string }[],
): Promise<void> {
  const places = files.map(({ id, path = '', folder = TOP }) => ({
    id,
    folder,
    steps: path.normalize().split('/').slice(0, -1),
  }))
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const deeper = places.filter(({ steps }) => depth < steps.length)
    if (!deeper.length) break
    const wanted = deeper.map(({ folder, steps }) => ({
      id: randomId(),
      parentId: folder,
      name: steps[depth] ?? '',
    }))
    const rows = await addFolders(db, library, wanted)
    for (const place of deeper)
      place.folder =
        rows.find(({ parentId, name }) => parentId === place.folder && name === place.steps[depth])?.id ?? TOP
  }
  const inFolders = places.flatMap(({ id, folder }) => (folder === TOP ? [] : { id, folder }))
  if (inFolders.length) await placeFiles(db, library, inFolders)
}
