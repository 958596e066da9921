// A sweep must write a note about a file a day before it deletes the file. This keeps some of the disk for those
// notes.
import { randomBytes } from 'node:crypto'
import { fs, hasCode, isDiskFull, path } from './file-system.ts'

/** Room for about fifty notes, each of which takes a folder and a file. */
const SIZE = 512 * 1024
const SWEEP_RECORDS = '.bucketdrop/sweep/'

/** Runs a write to `key`. If a sweep's write finds the disk full, the reserve is freed for its next attempt. */
export async function withReserve<Result>(
  root: string,
  key: string,
  write: () => Promise<Result>,
): Promise<Result> {
  const reserve = path.join(root, 'reserve')
  const free = () => fs.promises.rm(reserve, { force: true }).catch(() => {})
  const isSweeps = key.startsWith(SWEEP_RECORDS)
  const result = await write().catch(async (error) => {
    if (isSweeps && isDiskFull(error)) await free()
    throw error
  })
  // Random bytes, because a file system may compress zeros to nothing.
  if (!isSweeps && !fs.existsSync(reserve))
    await fs.promises
      .writeFile(reserve, randomBytes(SIZE), { flag: 'wx' })
      .catch((error) => (hasCode(error, 'EEXIST') ? undefined : free()))
  return result
}
