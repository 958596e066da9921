import { type Context, createContext, useContext } from 'react'
import type { Selection } from '../common/use-selection.ts'
import type { ViewableFile } from './stored-items.ts'
import type { StoredFilesState } from './use-stored-files.ts'

interface Rows {
  selectable: boolean
  selection: Selection
  /** The app's own object for each item's ID, in the list's order. */
  originals: ReadonlyMap<string, ViewableFile>
}

// There are two, so that a zip's progress does not render every row again.
export const RowsContext: Context<Rows | undefined> = /* @__PURE__ */ createContext<Rows | undefined>(
  undefined,
)
export const StateContext: Context<StoredFilesState | undefined> = /* @__PURE__ */ createContext<
  StoredFilesState | undefined
>(undefined)

function useProvided<T>(context: Context<T | undefined>): T {
  const value = useContext(context)
  if (!value) throw new Error('This part must be inside <StoredFiles.Root>.')
  return value
}

export const useRows = (): Rows => useProvided(RowsContext)
export const useListState = (): StoredFilesState => useProvided(StateContext)
