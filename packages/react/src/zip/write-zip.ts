import { BucketdropError } from '@bucketdrop/signing-client'
import { makeZip } from 'client-zip'
import { zipPaths } from './zip-names.ts'

export interface ZipEntry {
  name: string
  /** The name with its folders, which are separated by `/`. */
  path?: string
  size: number
  /** Called only when the file's turn has come. Without it, the file is left out. */
  open?: () => Promise<Response>
}

const cutShort = (cause?: unknown): BucketdropError =>
  new BucketdropError('network', 'A file did not arrive whole.', { retryable: true, cause })

async function* bytesOf(
  { body }: Response,
  size: number,
  onBytes: (count: number) => void,
): AsyncGenerator<Uint8Array> {
  const reader = body?.getReader()
  let received = 0
  while (reader) {
    const { value } = await reader.read().catch((cause) => Promise.reject(cutShort(cause)))
    if (!value) break
    received += value.length
    onBytes(value.length)
    yield value
  }
  // Without a Content-Length, a broken answer can end as quietly as a whole one.
  if (received < size) throw cutShort()
}

/**
 * Closes `into` only once every file is in it, and aborts it on any failure. A file that was deleted or has no
 * downloads left must not cost the others, so it is left out. Returns the names of those files.
 */
export async function writeZip(
  entries: readonly ZipEntry[],
  into: WritableStream,
  signal: AbortSignal,
  onBytes: (count: number) => void,
): Promise<string[]> {
  const names = zipPaths(entries.map(({ name, path }) => path?.split('/') ?? [name]))
  const leftOut: string[] = []
  async function* inputs() {
    let failure: unknown
    for (const [index, { name, path = name, size, open }] of entries.entries()) {
      signal.throwIfAborted()
      const response = await open?.().catch((error) => {
        if (error?.code !== 'not_found' && error?.code !== 'link_used_up') throw error
        failure = error
      })
      if (response) yield { name: names[index], input: bytesOf(response, size, onBytes) }
      else leftOut.push(path)
    }
    if (leftOut.length === entries.length) throw failure
  }
  await makeZip(inputs()).pipeTo(into, { signal })
  return leftOut
}
