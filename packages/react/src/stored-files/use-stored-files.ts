import type { Signer, UploadedFile } from '@bucketdrop/signing-client'
import { useMemo, useState } from 'react'
import { isReady } from '../common/file-status.ts'
import { type Selection, useSelection } from '../common/use-selection.ts'
import { useProcessed } from '../stored/use-processed.ts'
import { identityOf, type StoredItem, storedItems, type ViewableFile } from './stored-items.ts'
import { type StoredZip, useStoredZip } from './use-stored-zip.ts'

export interface StoredFilesOptions<File extends ViewableFile = ViewableFile> {
  /** The client for your endpoint. Required for files that have no permanent `url`. */
  signer?: Signer
  /** The files to show. Each needs a `receipt` or a permanent `url`. Null entries are skipped. */
  files: readonly (File | null | undefined)[] | null | undefined
  /** The selected files, if you keep them in your own state. By default the component keeps them. */
  selected?: readonly File[]
  /** Called with the selected files when the user changes the selection. They are your own objects. */
  onSelectedChange?(files: File[]): void
  /** Called when the server has finished processing a file. It needs `signer`. */
  onProcessed?(file: UploadedFile): void
}

export interface StoredFilesState<File extends ViewableFile = ViewableFile>
  extends Omit<StoredZip, 'downloadZip'> {
  /**
   * One item for each file, with a unique `id`, a `name` and a `type`. The file itself is the item's
   * `result`.
   */
  items: readonly StoredItem[]
  /** The ID of the item that is being viewed, if any. */
  viewing: string | undefined
  /** Sets `viewing`. Pass `undefined` to close the viewer. */
  view(id: string | undefined): void
  /** The selected files, in the list's order. */
  selected: File[]
  /** Selects the items with these IDs, and no others. */
  select(ids: readonly string[]): void
  /** Selects or deselects one item. Pass the click event, and Shift selects a range. */
  toggle(id: string, event?: { shiftKey?: boolean }): void
  /**
   * Saves the selected files as a zip, or all files if none is selected. Call it directly from a click handler.
   * The name defaults to `files.zip`.
   */
  downloadZip(name?: string): Promise<void>
}

/** `useStoredFiles`, and what only the parts need. */
export function useStoredList<File extends ViewableFile>({
  signer,
  files,
  selected,
  onSelectedChange,
  onProcessed,
}: StoredFilesOptions<File>): {
  state: StoredFilesState<File>
  selection: Selection
  originals: ReadonlyMap<string, File>
} {
  if (files && !Array.isArray(files))
    throw new TypeError('`files` must be an array. If your database gives JSON as text, parse it first.')
  if (!signer && files?.some((file) => file?.receipt && !file.url))
    throw new TypeError('A stored file without a lasting `url` needs a signer. Pass `signer`.')
  const asItIsNow = useProcessed(signer, files ?? [], onProcessed)
  const items = useMemo(() => storedItems(files?.map(asItIsNow) ?? []), [files, asItIsNow])
  const [viewing, view] = useState<string>()
  if (viewing && !items.some(({ id }) => id === viewing)) view(undefined)

  const originals = useMemo(() => {
    const present = files?.filter(Boolean) ?? []
    return new Map(items.map(({ id }, index) => [id, present[index] as File]))
  }, [files, items])
  const ids = useMemo(() => [...originals.keys()], [originals])
  const filesOf = (some: Iterable<string>): File[] => [...some].map((id) => originals.get(id) as File)
  const selectedIds = useMemo(() => {
    const wanted = new Set(selected?.map(identityOf))
    return selected && [...originals].flatMap(([id, file]) => (wanted.has(identityOf(file)) ? id : []))
  }, [selected, originals])
  const selection = useSelection(ids, {
    selected: selectedIds,
    onChange: (next) => onSelectedChange?.(filesOf(next)),
  })

  const zip = useStoredZip(signer)
  function downloadZip(name?: string): Promise<void> {
    const chosen = items.filter(({ id }) => !selection.selected.size || selection.selected.has(id))
    return zip.downloadZip(chosen.map(({ result }) => result).filter(isReady), name)
  }
  const { set: select, toggle } = selection
  const state = {
    ...zip,
    downloadZip,
    items,
    viewing,
    view,
    selected: filesOf(selection.selected),
    select,
    toggle,
  }
  return { state, selection, originals }
}

/**
 * Turns stored files into items to render, and tracks which are viewed and selected. `<StoredFiles>` is built on
 * it.
 */
export function useStoredFiles<File extends ViewableFile = ViewableFile>(
  options: StoredFilesOptions<File>,
): StoredFilesState<File> {
  return useStoredList(options).state
}
