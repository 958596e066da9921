import { BucketdropError } from '@bucketdrop/signing-client'

/** The most that is gathered in memory, where a browser cannot write to disk as the bytes come. */
const MEMORY_LIMIT = 1024 ** 3
// The browser reads the blob after the click has returned, perhaps once its user has answered a dialog.
const BLOB_LASTS_MS = 600_000

export interface Destination {
  /** Nothing is saved unless this is closed. */
  stream: WritableStream<Uint8Array<ArrayBuffer>>
  /** Clears up after a failure. */
  discard?(): Promise<void>
}

type Handle = FileSystemFileHandle & { remove?(): Promise<void> }
type PickingWindow = { showSaveFilePicker?(options: object): Promise<Handle> }

/** Leaves the download to the browser. */
export function saveUrl(href: string, download = ''): void {
  Object.assign(document.createElement('a'), { href, download, rel: 'noreferrer' }).click()
}

export function saveBlob(blob: Blob, name: string): void {
  const url = URL.createObjectURL(blob)
  saveUrl(url, name)
  setTimeout(() => URL.revokeObjectURL(url), BLOB_LASTS_MS)
}

function inMemory(name: string, size: number): Destination {
  if (size > MEMORY_LIMIT)
    throw new BucketdropError('file_too_large', 'This browser cannot make a zip so large.', {
      limit: MEMORY_LIMIT,
    })
  // As blobs, which a browser may keep outside the page's own memory.
  const pieces: Blob[] = []
  return {
    stream: new WritableStream({
      write: (bytes) => void pieces.push(new Blob([bytes])),
      close: () => saveBlob(new Blob(pieces, { type: 'application/zip' }), name),
    }),
  }
}

/**
 * Chooses where to save a zip of about this size. Returns undefined if the user cancels. Call it from the
 * click handler.
 */
export async function chooseDestination(name: string, size: number): Promise<Destination | undefined> {
  let handle: Handle | undefined
  try {
    handle = await (window as PickingWindow).showSaveFilePicker?.({
      suggestedName: name,
      types: [{ accept: { 'application/zip': ['.zip'] } }],
    })
  } catch (error) {
    // On any other error, as in a cross-origin frame, fall back to building the zip in memory.
    if ((error as Error).name === 'AbortError') return undefined
  }
  if (!handle) return inMemory(name, size)
  const file = handle
  return {
    stream: await file.createWritable(),
    // The picker makes an empty file at once.
    async discard() {
      if (!(await file.getFile()).size) await file.remove?.()
    },
  }
}
