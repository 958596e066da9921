// One file holds an object or a part: its bytes, then JSON that describes them, then the JSON's length in four bytes.
// So bytes and headers change in one rename, and a reader with the file open never sees a mix of two objects.
import type { FileHandle } from 'node:fs/promises'
import type { Content, Description, OpenObject } from '../s3/storage.ts'
import { fs, ignoreMissing } from './file-system.ts'

const VERSION = 1
const CHUNK_SIZE = 256 * 1024
/** Enough for most descriptions, so that one read finds them. */
const TAIL_SIZE = 4096

export interface ObjectFile extends OpenObject {
  key: string
  /** All the bytes. It leaves the file open. */
  chunks(): AsyncIterable<Uint8Array<ArrayBuffer>>
}

class DamagedFile extends Error {}

/** For `catch` in a listing, which one damaged file must not stop. */
export function ignoreDamaged(error: unknown): null {
  if (error instanceof DamagedFile) return null
  throw error
}

/** Closes the file of a response that nobody read or cancelled. */
const unreadStreams = new FinalizationRegistry<FileHandle>((file) => void file.close().catch(() => {}))

export async function writeObjectFile(file: FileHandle, key: string, content: Content): Promise<void> {
  // On an open file, each writeFile appends to the last. Unlike write, it always writes all the bytes.
  for await (const chunk of content.chunks) await file.writeFile(chunk)
  const json = Buffer.from(JSON.stringify({ version: VERSION, key, headers: content.headers() }))
  const length = Buffer.alloc(4)
  length.writeUInt32BE(json.length)
  await file.writeFile(Buffer.concat([json, length]))
}

async function readBytes(file: FileHandle, start: number, end: number): Promise<Buffer<ArrayBuffer>> {
  const bytes = Buffer.alloc(end - start)
  for (let filled = 0; filled < bytes.length; ) {
    const { bytesRead } = await file.read(bytes, filled, bytes.length - filled, start + filled)
    if (!bytesRead) throw new Error('A file of the local bucket was cut short while it was being read.')
    filled += bytesRead
  }
  return bytes
}

async function* chunksOf(file: FileHandle, start: number, end: number) {
  for (let at = start; at < end; at += CHUNK_SIZE)
    yield await readBytes(file, at, Math.min(end, at + CHUNK_SIZE))
}

function streamOf(file: FileHandle, start: number, end: number): ReadableStream<Uint8Array> {
  const chunks = chunksOf(file, start, end)
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { value } = await chunks.next().catch(async (error) => {
        await file.close()
        throw error
      })
      if (value) return controller.enqueue(value)
      await file.close()
      controller.close()
    },
    cancel: () => file.close(),
  })
  unreadStreams.register(stream, file)
  return stream
}

async function readDescription(file: FileHandle, location: string): Promise<Description & { key: string }> {
  const total = (await file.stat()).size
  const tail = await readBytes(file, Math.max(0, total - TAIL_SIZE), total)
  const length = tail.length < 4 ? 0 : tail.readUInt32BE(tail.length - 4)
  const size = total - 4 - length
  if (length && size >= 0) {
    const json =
      length + 4 <= tail.length ? tail.subarray(-4 - length, -4) : await readBytes(file, size, total - 4)
    try {
      const { version, key, headers } = JSON.parse(json.toString())
      if (version === VERSION) return { key, size, headers }
    } catch {
      // Reported below.
    }
  }
  throw new DamagedFile(
    `${location} is damaged, or from a newer version of Bucketdrop. Restore it or delete it.`,
  )
}

export async function openObjectFile(location: string): Promise<ObjectFile | undefined> {
  const file = await fs.promises.open(location).catch(ignoreMissing)
  if (!file) return undefined
  try {
    const description = await readDescription(file, location)
    return {
      ...description,
      chunks: () => chunksOf(file, 0, description.size),
      read: async (start, end) =>
        end - start > CHUNK_SIZE
          ? streamOf(file, start, end)
          : readBytes(file, start, end).finally(() => file.close()),
      close: () => file.close(),
    }
  } catch (error) {
    await file.close()
    throw error
  }
}

export async function describeFile(location: string): Promise<(Description & { key: string }) | undefined> {
  const file = await openObjectFile(location)
  await file?.close()
  return file && { key: file.key, size: file.size, headers: file.headers }
}
