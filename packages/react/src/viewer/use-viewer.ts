import type { UploadItem } from '@bucketdrop/uploader'
import { useEffect, useSyncExternalStore } from 'react'
import { isReady } from '../common/file-status.ts'
import { useViewerSource } from './viewer-source.ts'

export interface ViewerState {
  /** The file being viewed. Undefined while the viewer is closed. */
  item: UploadItem | undefined
  /** The file's position among the finished files, counted from 1. It is 0 while the viewer is closed. */
  position: number
  /** How many finished files there are. It is 0 while the viewer is closed. */
  count: number
  /** Opens the file with this ID. */
  open(id: string): void
  /** Closes the viewer. */
  close(): void
  /** Shows the next file. After the last, it shows the first. */
  next(): void
  /** Shows the previous file. Before the first, it shows the last. */
  previous(): void
}

/**
 * Returns the file being viewed and the viewer's actions, for a viewer of your own. Use it inside
 * `Upload.Root` or `StoredFiles.Root`.
 */
export function useViewer(): ViewerState {
  const { getItems, subscribe, viewing, view } = useViewerSource()
  const read = (): readonly UploadItem[] | undefined => (viewing ? getItems() : undefined)
  const files = useSyncExternalStore(subscribe, read, read)
  const finished = files?.filter(({ result }) => isReady(result)) ?? []
  const index = finished.findIndex(({ id }) => id === viewing)
  const item = finished[index]
  const step = (by: number) => () => view(finished.at((index + by) % finished.length)?.id)
  // The app may remove the file at any time.
  useEffect(() => {
    if (viewing && !item) view(undefined)
  }, [viewing, item, view])
  return {
    item,
    position: index + 1,
    count: finished.length,
    open: view,
    close: () => view(undefined),
    next: step(1),
    previous: step(-1),
  }
}
