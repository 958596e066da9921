// Makes, renames and moves. Only rows change, so no object is copied and every URL stays the same.

import { BucketdropError } from '@bucketdrop/signing-client'
import type { LibraryAnswers } from '@bucketdrop/signing-client/internal'
import { randomId } from '../../common/ids.ts'
import { findFile } from '../../database/find-files.ts'
import { moveItems, type Obstacle, setFileName, setFolderName } from '../../database/library/changes.ts'
import { addFolders, TOP } from '../../database/library/folders.ts'
import { cleanName, cleanText } from '../../objects/names.ts'
import { badRequest } from '../../protocol/errors.ts'
import { demand, noSuchFile } from '../common/access.ts'
import { isListed } from '../common/owned-file.ts'
import { demandEdit } from './chosen-files.ts'
import {
  isInLibrary,
  type LibraryContext,
  noSuchFolder,
  type RequestFor,
  toLibraryFolder,
} from './context.ts'

const ERRORS: Record<Obstacle, () => BucketdropError> = {
  missing: noSuchFolder,
  nameTaken: () =>
    new BucketdropError('key_taken', 'A folder of this name is there already. Choose another name.'),
  intoItself: () => badRequest('A folder cannot be moved into itself.'),
}

function stopAt(obstacle: Obstacle | undefined): void {
  if (obstacle) throw ERRORS[obstacle]()
}

/** A typed name such as "Q1/Q2" is one name, not a path. */
function typedName(name: string): string {
  if (/^[.\s]*$/.test(cleanText(name) ?? '')) throw badRequest('name must have more than dots and spaces.')
  return cleanName(name.normalize().replace(/[/\\]/g, '-'))
}

/** The route has judged the file by its extension, so a new name must not give it another. */
function withSameExtension({ route: { rules } }: LibraryContext, old: string, wanted: string): string {
  const extension = /\.(?!\d+$)[^.\s]{1,16}$/.exec(old)?.[0]
  if (extension)
    return wanted.toLowerCase().endsWith(extension.toLowerCase()) ? wanted : cleanName(wanted + extension)
  if (
    (rules.accept || rules.beforeUpload || rules.checkContent) &&
    /\.[^.\s]*\p{L}[^.\s]*[.\s]*$/u.test(wanted)
  )
    throw new BucketdropError('type_not_allowed', 'This file has no extension, and cannot be given one.')
  return wanted
}

export async function createFolder(
  { db, library }: LibraryContext,
  { folder = TOP, name }: RequestFor<'createFolder'>,
): Promise<LibraryAnswers['createFolder']> {
  const id = randomId()
  const [row] = await addFolders(db, library, [{ id, parentId: folder, name: typedName(name) }])
  if (row?.id !== id) throw ERRORS[row ? 'nameTaken' : 'missing']()
  return { folder: toLibraryFolder(row) }
}

export async function renameFile(
  context: LibraryContext,
  request: RequestFor<'renameFile'>,
): Promise<LibraryAnswers['renameFile']> {
  const row = await findFile(context.db, request.id)
  if (!isInLibrary(context, row) || !isListed(row)) throw noSuchFile()
  await demand(context, context.user, 'edit', row)
  const name = withSameExtension(context, row.name, typedName(request.name))
  if (await setFileName(context.db, row.id, name)) throw noSuchFile()
  return { name }
}

export async function renameFolder(
  context: LibraryContext,
  request: RequestFor<'renameFolder'>,
): Promise<LibraryAnswers['renameFolder']> {
  const name = typedName(request.name)
  await demandEdit(context, { folders: [request.id] })
  stopAt(await setFolderName(context.db, context.library, request.id, name))
  return { name }
}

export async function move(
  context: LibraryContext,
  { files = [], folders = [], to = TOP }: RequestFor<'move'>,
): Promise<LibraryAnswers['move']> {
  await demandEdit(context, { files, folders })
  stopAt(await moveItems(context.db, context.library, { files, folders, to }))
  return {}
}
