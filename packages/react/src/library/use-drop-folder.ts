import type { DOMAttributes, DragEvent } from 'react'
import { flag } from '../common/part.tsx'
import { useText } from '../i18n/use-text.tsx'
import { moveAndTell } from './actions.ts'
import { useLibraryContext } from './library-context.ts'

/**
 * Props for an element that stands for a folder, or for the top if `folder` is null. Entries that are dropped on it
 * move there. Files from outside are taken by the root, which uploads them into `dropFolder`.
 */
export function useDropFolder(
  folder: string | null | undefined,
): DOMAttributes<HTMLElement> & { 'data-over'?: '' } {
  const context = useLibraryContext()
  const text = useText()
  const { canChange, dragged, dropFolder, setDropFolder, query } = context
  if (folder === undefined || !canChange) return {}
  const isElsewhere = query.search || folder !== (query.folder ?? null)
  const takesEntries = (): boolean =>
    Boolean(isElsewhere && dragged.current?.every(({ id }) => id !== folder))
  function onDragOver(event: DragEvent): void {
    if (takesEntries()) event.preventDefault()
    else if (dragged.current || !event.dataTransfer.types.includes('Files')) return
    setDropFolder(folder)
  }
  return {
    'data-over': flag(dropFolder === folder),
    onDragEnter: onDragOver,
    onDragOver,
    onDragLeave: ({ currentTarget, relatedTarget }) =>
      dropFolder !== folder || currentTarget.contains(relatedTarget as Node) || setDropFolder(undefined),
    onDrop(event) {
      setDropFolder(undefined)
      if (!dragged.current || !takesEntries()) return
      event.preventDefault()
      context.report(moveAndTell(context, text, dragged.current, folder ?? undefined))
      dragged.current = undefined
    },
  }
}
