import { BucketdropError } from '@bucketdrop/signing-client'
import type { LibraryRequest } from '@bucketdrop/signing-client/internal'
import { ownerOf } from '../common/access.ts'
import type { UploadsUser } from '../common/options.ts'
import type { Route, Setup } from '../common/setup.ts'
import { browse, listContents } from './browse.ts'
import { deleteItems } from './delete-items.ts'
import { createFolder, move, renameFile, renameFolder } from './edit.ts'

/** Runs one action of `<FileLibrary>`. */
export function performInLibrary(
  setup: Setup,
  user: UploadsUser,
  route: Route | undefined,
  request: LibraryRequest,
): Promise<object> {
  if (!route?.rules.library)
    throw new BucketdropError(
      'unsupported',
      'This is not a library. Give a route library: true, and name it, as in signer.route(name).',
    )
  const context = { ...setup, user, route, library: { owner: ownerOf(user), route: route.name } }
  switch (request.action) {
    case 'browse':
      return browse(context, request)
    case 'listContents':
      return listContents(context, request)
    case 'createFolder':
      return createFolder(context, request)
    case 'renameFile':
      return renameFile(context, request)
    case 'renameFolder':
      return renameFolder(context, request)
    case 'move':
      return move(context, request)
    case 'deleteItems':
      return deleteItems(context, request)
  }
}
