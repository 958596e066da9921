import type { LibraryFile, Signer } from '@bucketdrop/signing-client'
import { type Context, createContext, useContext } from 'react'
import type { Selection } from '../common/use-selection.ts'
import type { LibraryEntry } from './entries.ts'
import type { FileLibraryState } from './library-types.ts'

/** What lies over the library. */
export type Overlay =
  | { type: 'newFolder' }
  | { type: 'rename' | 'move'; entries: readonly LibraryEntry[] }
  | { type: 'share'; entries: readonly LibraryEntry[]; files: readonly LibraryFile[] }
  | { type: 'menu'; x: number; y: number }

export interface Notice {
  words: string
  isError?: boolean
}

export interface LibraryContextValue extends FileLibraryState {
  signer: Signer
  selection: Selection
  canChange: boolean
  /** Present in a picker. */
  picker: { maxFiles: number; pick(files: LibraryFile[]): void } | undefined
  overlay: Overlay | undefined
  setOverlay(overlay: Overlay | undefined): void
  notice: Notice | undefined
  setNotice(notice: Notice | undefined): void
  /** Shows why the work failed, if it does. */
  report(work: Promise<unknown>): void
  /** Opens a folder, or shows a file in the viewer. A picker picks the file. */
  open(entry: LibraryEntry): void
  chooseFiles(isFolder: boolean): void
  /** The folder that something is being dragged over. It is null for the top. */
  dropFolder: string | null | undefined
  setDropFolder(folder: string | null | undefined): void
  /** The entries that are being dragged. */
  dragged: { current: readonly LibraryEntry[] | undefined }
}

export const LibraryContext: Context<LibraryContextValue | undefined> = /* @__PURE__ */ createContext<
  LibraryContextValue | undefined
>(undefined)

export interface EntryContextValue {
  entry: LibraryEntry
  index: number
  /** Tab stops at this row, and at no other. */
  isActive: boolean
}

export const EntryContext: Context<EntryContextValue | undefined> = /* @__PURE__ */ createContext<
  EntryContextValue | undefined
>(undefined)

export function useLibraryContext(): LibraryContextValue {
  const context = useContext(LibraryContext)
  if (!context) throw new Error('This part must be inside <FileLibrary.Root>.')
  return context
}

export function useEntryContext(): EntryContextValue {
  const context = useContext(EntryContext)
  if (!context) throw new Error('This part must be inside <FileLibrary.List>.')
  return context
}

/** Returns the state and actions of the surrounding `FileLibrary.Root`. Inside its list, `entry` is the row's. */
export function useFileLibraryContext(): FileLibraryState & { entry: LibraryEntry | undefined } {
  return { ...useLibraryContext(), entry: useContext(EntryContext)?.entry }
}
