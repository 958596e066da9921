import type {
  BucketdropError,
  Capabilities,
  LibraryFile,
  LibraryFolder,
  LibraryQuery,
  Signer,
} from '@bucketdrop/signing-client'
import type { Uploader } from '@bucketdrop/uploader'
import type { FoundFile } from '../upload-hooks/read-files.ts'
import type { ZipState } from '../zip/use-zip.ts'
import type { LibraryEntry } from './entries.ts'
import type { Deletion } from './use-deletion.ts'
import type { UploadSettings } from './use-library-uploads.ts'

/** The options of `useFileLibrary` and `<FileLibrary>`. */
export interface FileLibraryOptions extends Pick<UploadSettings, 'meta'> {
  /** The client for a route with `library`, such as `signer.route('drive')`. */
  signer: Signer
  /** The ID of the open folder, or null for the top, if you keep it yourself, as in the page's address. */
  folder?: string | null
  /** Called when the user opens a folder. It gets null for the top. */
  onFolderChange?(folder: string | null): void
  /** The first order. Defaults to `{ sort: 'name' }`. */
  defaultOrder?: Pick<LibraryQuery, 'sort' | 'descending'>
  /** Hides uploading, renaming, moving and deleting. Only `can` on the server forbids them. Defaults to false. */
  readOnly?: boolean
  /** Makes the library a picker, which changes nothing. It is called with the files that the user chose. */
  onPick?(files: LibraryFile[]): void
  /** How many files may be picked. By default there is no limit. */
  maxFiles?: number
  /** The media types, wildcards and extensions that may be picked or uploaded. Defaults to all. */
  accept?: string | readonly string[]
  /** The largest file that may be picked or uploaded, in bytes. */
  maxSize?: number
}

/** The state and actions that `useFileLibrary` returns. An action that asks the server rejects if that fails. */
export interface FileLibraryState {
  /** `loading` until the query's first page has come. */
  status: 'loading' | 'ready' | 'failed'
  /** Why a page could not be loaded. */
  error: BucketdropError | undefined
  /** Why the last delete failed after its time for Undo. Its entries are then listed again. */
  deleteError: BucketdropError | undefined
  /** The signer's limits and features. Undefined until the signer has responded. */
  capabilities: Capabilities | undefined
  /** What is listed. */
  query: LibraryQuery
  /** Changes the search, the kind or the order. */
  setQuery(changes: Omit<LibraryQuery, 'folder'>): void
  /** The folders that lead from the top to the open one, which is the last. */
  path: readonly LibraryFolder[]
  /** Opens a folder, or the top without an ID, and ends the search. */
  openFolder(id?: string): void
  /** The uploads, folders and files that have been loaded. */
  entries: readonly LibraryEntry[]
  /** Whether there is another page. */
  hasMore: boolean
  /** Adds the next page to `entries`. */
  loadMore(): void
  /** Loads the entries again, as after your own code has changed a file. */
  refresh(): void
  /** The selected entries, in the list's order. */
  selected: readonly LibraryEntry[]
  /** Selects the entries with these IDs, and no others. */
  select(ids: readonly string[]): void
  /** Whether the entry can be selected. In a picker, only the files that may be picked can. */
  isSelectable(entry: LibraryEntry): boolean
  /** The upload queue. It has the progress of each `upload` entry. */
  uploader: Uploader
  /** Uploads files into a folder, by default the open one. A file's `path` makes folders. */
  upload(files: readonly FoundFile[], folder?: string | null): Promise<void>
  /** Makes a folder in the open one. It rejects with `key_taken` if the name is in use. */
  createFolder(name: string): Promise<void>
  /** Renames a file or folder. A file keeps its extension. */
  rename(entry: LibraryEntry, name: string): Promise<void>
  /** Moves entries into a folder, or to the top without one. */
  move(entries: readonly LibraryEntry[], folder?: string): Promise<void>
  /** Begins to delete entries. `deletion` then says what is waited for. */
  delete(entries: readonly LibraryEntry[]): Promise<void>
  /** The delete that waits for `confirmDelete`, or that can still be undone. */
  deletion: Deletion | undefined
  /** Agrees to delete files that are attached. */
  confirmDelete(): void
  /** Calls off `deletion`. */
  undoDelete(): void
  /** Saves one file as it is, and anything else as a zip. It resolves to false if there is no file to save. */
  download(entries: readonly LibraryEntry[]): Promise<boolean>
  /** The progress or result of the zip download. */
  zip: ZipState | undefined
  /** Stops the zip download. */
  cancelZip(): void
}
