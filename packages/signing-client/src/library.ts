// What `<FileLibrary>` and a route with `library` say to each other.

import type { UploadedFile } from './uploaded-file.ts'

/** A folder of a library. It is only a row, and is no part of any key or URL. */
export interface LibraryFolder {
  /** Names the folder. It grants nothing. */
  id: string
  /** The folder's name. No other folder beside it has the same. */
  name: string
  /** When it was made, in ISO 8601. */
  createdAt: string
}

/** A file of a library. */
export interface LibraryFile extends UploadedFile {
  /** Names the file. It grants nothing. */
  id: string
  /** When its upload began, in ISO 8601. */
  createdAt: string
  /** The ID of its folder. Absent at the top. */
  folder?: string
}

export const FILE_KINDS = ['image', 'video', 'audio', 'document', 'archive'] as const
export const SORT_FIELDS = ['name', 'date', 'size'] as const
/** The most files, and the most folders, that one request may name. So many fit in a `keepalive` request. */
export const MAX_LIBRARY_ITEMS = 500
export const MAX_SEARCH_LENGTH = 200

/** Which part of a library to list. */
export interface LibraryQuery {
  /** The ID of the folder. Defaults to the top. */
  folder?: string
  /** Words that a name must all contain. It looks in every folder, and ignores case and accents. */
  search?: string
  /** Lists only files of this kind. */
  kind?: (typeof FILE_KINDS)[number]
  /** Defaults to `name`. Folders come first, and have no size. */
  sort?: (typeof SORT_FIELDS)[number]
  /** Reverses the order. Defaults to false. */
  descending?: boolean
}

export interface LibraryItems {
  files?: string[]
  folders?: string[]
}

interface Paged {
  cursor?: string
}

export type LibraryRequest =
  | ({ action: 'browse'; limit?: number } & LibraryQuery & Paged)
  | ({ action: 'listContents'; folders: string[] } & Paged)
  | { action: 'createFolder'; folder?: string; name: string }
  | { action: 'renameFile'; id: string; name: string }
  | { action: 'renameFolder'; id: string; name: string }
  | ({ action: 'move'; to?: string } & LibraryItems)
  | ({ action: 'deleteItems'; dryRun?: boolean; evenIfAttached?: boolean } & LibraryItems)

export interface LibraryAnswers {
  /** `path` leads from the top to the folder, which is its last item. */
  browse: { path: LibraryFolder[]; folders: LibraryFolder[]; files: LibraryFile[] } & Paged
  /** Each `path` starts with one of the given folders, and ends in the file's name. */
  listContents: { files: (LibraryFile & { path: string })[] } & Paged
  createFolder: { folder: LibraryFolder }
  renameFile: { name: string }
  renameFolder: { name: string }
  move: object
  /** How many files there are, those in the folders included, and how many of them are on a record. */
  deleteItems: { count: number; attached: number }
}
