// Only Chromium gives handles. TypeScript's DOM types lack these methods.
type Permissions = Partial<Record<'queryPermission' | 'requestPermission', () => Promise<PermissionState>>>
type Dropped = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> }

interface Described {
  name: string
  size: number
  lastModified?: number
}

const MOST_DROPS = 10
/** The handles of the page's latest drops, newest first. */
let drops: Promise<FileSystemHandle | null | undefined>[][] = []

function noteDrop({ dataTransfer, isTrusted }: DragEvent): void {
  if (!isTrusted) return
  const items: Dropped[] = Array.from(dataTransfer?.items ?? [])
  const handles = items.map(async (item) => item.getAsFileSystemHandle?.().catch(() => null))
  drops = [handles, ...drops].slice(0, MOST_DROPS)
}

/** A handle can be had only during the drop. Listening to the whole page covers an app's own drop targets too. */
export const watchDrops = (): void => globalThis.addEventListener?.('drop', noteDrop, true)

/** The handle's file, unless it has been changed, moved or deleted since it was described. */
export async function unchangedFile(handle: FileSystemFileHandle, was: Described): Promise<File | undefined> {
  const file = await handle.getFile().catch(() => undefined)
  return file?.size === was.size && file.lastModified === was.lastModified ? file : undefined
}

async function follow(top: FileSystemHandle, names: string[]): Promise<FileSystemFileHandle> {
  let handle = top
  for (const [index, name] of names.entries()) {
    const folder = handle as FileSystemDirectoryHandle
    handle = await (index < names.length - 1 ? folder.getDirectoryHandle(name) : folder.getFileHandle(name))
  }
  return handle as FileSystemFileHandle
}

/** The handle of a file that was dropped, alone or within a folder. */
export async function droppedHandle(
  file: File,
  path: string = file.name,
): Promise<FileSystemFileHandle | undefined> {
  const [first, ...rest] = path.split('/')
  for (const top of await Promise.all(drops.flat())) {
    if (!top || top.name !== first) continue
    const handle = await follow(top, rest).catch(() => undefined)
    if (handle?.kind === 'file' && (await unchangedFile(handle, file))) return handle
  }
  return undefined
}

/** Whether the page may read the file. `requestPermission` asks the user, and works only just after a click. */
export const permissionFor = async (
  handle: FileSystemFileHandle,
  how: keyof Permissions,
): Promise<PermissionState> =>
  (await (handle as Permissions)[how]?.().catch(() => 'prompt' as const)) ?? 'granted'
