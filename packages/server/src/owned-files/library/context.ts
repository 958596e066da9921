import { BucketdropError, type LibraryFile, type LibraryFolder } from '@bucketdrop/signing-client'
import type { LibraryRequest } from '@bucketdrop/signing-client/internal'
import type { FileRow } from '../../database/file-row.ts'
import { findFile } from '../../database/find-files.ts'
import type { FolderRow, Library } from '../../database/library/folders.ts'
import { badRequest } from '../../protocol/errors.ts'
import type { UploadsUser } from '../common/options.ts'
import { toPageFile } from '../common/owned-file.ts'
import type { Route, Setup } from '../common/setup.ts'

/** One user's call to their owner's library of one route. */
export interface LibraryContext extends Setup {
  user: UploadsUser
  route: Route
  library: Library
}

export type RequestFor<Action> = Extract<LibraryRequest, { action: Action }>

export const isInLibrary = ({ library }: LibraryContext, row: FileRow | undefined): row is FileRow =>
  row?.owner === library.owner && row.route === library.route

export const noSuchFolder = (): BucketdropError =>
  new BucketdropError('not_found', 'This folder does not exist, or was deleted.')

export const badCursor = (): BucketdropError =>
  badRequest('cursor must be one that the previous page returned. Start again from the first page.')

/** The row that a cursor names. Such a cursor says nothing about a file that the user may not view. */
export async function rowAt(context: LibraryContext, id: string): Promise<FileRow> {
  const row = await findFile(context.db, id)
  if (isInLibrary(context, row)) return row
  throw badCursor()
}

export const toLibraryFolder = ({ id, name, createdAt }: FolderRow): LibraryFolder => ({
  id,
  name,
  createdAt: new Date(createdAt).toISOString(),
})

export const toLibraryFile = ({ url }: Setup, row: FileRow): LibraryFile => ({
  ...toPageFile(url, row),
  createdAt: new Date(row.createdAt).toISOString(),
  folder: row.folderId,
})
