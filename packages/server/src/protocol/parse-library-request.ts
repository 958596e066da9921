import {
  FILE_KINDS,
  type LibraryItems,
  type LibraryRequest,
  MAX_LIBRARY_ITEMS,
  MAX_SEARCH_LENGTH,
  SORT_FIELDS,
} from '@bucketdrop/signing-client/internal'
import { badRequest } from './errors.ts'
import { type Fields, flag, integer, list, optional, rowId, text } from './fields.ts'
import { MAX_NAME_LENGTH } from './limits.ts'

const MAX_PAGE_SIZE = 500

const oneOf =
  <Choice>(name: string, choices: readonly Choice[]) =>
  (value: unknown): Choice => {
    if (choices.includes(value as Choice)) return value as Choice
    throw badRequest(`${name} must be one of ${choices.join(', ')}.`)
  }

const ids = (name: string) => (value: unknown) => list(value, name, rowId, MAX_LIBRARY_ITEMS)

function items(body: Fields): LibraryItems {
  if (!body.files && !body.folders) throw badRequest('Name some files or folders.')
  return { files: optional(body.files, ids('files')), folders: optional(body.folders, ids('folders')) }
}

function cursor(value: unknown): string {
  const given = text(value, 'cursor', MAX_NAME_LENGTH)
  if (/[\0\p{Cs}]/u.test(given)) throw badRequest('cursor must be one that the previous page returned.')
  return given
}

/** Undefined for an action that is not a library's. */
export function libraryRequest(body: Fields): LibraryRequest | undefined {
  const { action } = body
  const name = (): string => text(body.name, 'name', MAX_NAME_LENGTH)
  switch (action) {
    case 'browse':
      return {
        action,
        folder: optional(body.folder, rowId),
        search: optional(body.search, (search) => text(search, 'search', MAX_SEARCH_LENGTH)),
        kind: optional(body.kind, oneOf('kind', FILE_KINDS)),
        sort: optional(body.sort, oneOf('sort', SORT_FIELDS)),
        descending: optional(body.descending, flag('descending')),
        limit: optional(body.limit, (limit) => Math.min(MAX_PAGE_SIZE, integer(limit, 'limit', 1))),
        cursor: optional(body.cursor, cursor),
      }
    case 'listContents':
      return { action, folders: ids('folders')(body.folders), cursor: optional(body.cursor, cursor) }
    case 'createFolder':
      return { action, folder: optional(body.folder, rowId), name: name() }
    case 'renameFile':
    case 'renameFolder':
      return { action, id: rowId(body.id), name: name() }
    case 'move':
      return { action, ...items(body), to: optional(body.to, rowId) }
    case 'deleteItems':
      return {
        action,
        ...items(body),
        dryRun: optional(body.dryRun, flag('dryRun')),
        evenIfAttached: optional(body.evenIfAttached, flag('evenIfAttached')),
      }
    default:
      return undefined
  }
}
