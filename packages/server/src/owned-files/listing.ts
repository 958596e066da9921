import { listFiles, totalsOf } from '../database/find-files.ts'
import { nameIn } from './common/access.ts'
import { type OwnedFile, toOwnedFile } from './common/owned-file.ts'
import { type PageOptions, pageQueryOf } from './common/page-options.ts'
import { routeNamed, type Setup } from './common/setup.ts'
import { quotaOf } from './uploading/space.ts'

/** The options of `uploads.list`. */
export interface ListOptions<RouteName extends string = string> extends PageOptions {
  /** Whose files to list. */
  owner: string | number
  /** Lists only the files of this route. */
  route?: RouteName
  /** Lists only the files that guests have sent to the file request with this id. */
  request?: string
}

/** What an owner has stored. */
export interface Usage {
  /** The bytes that count towards the quota: files, their small copies, and uploads in progress. */
  bytes: number
  /** The part of `bytes` that uploads in progress have reserved. */
  uploadingBytes: number
  /** How many files there are, without uploads in progress. */
  files: number
  /** The owner's quota in bytes, if they have one. */
  quota?: number
}

export async function list(
  setup: Setup,
  options: ListOptions,
): Promise<{ files: OwnedFile[]; cursor?: string }> {
  const owner = nameIn(options?.owner, 'list: the owner')
  const route = options.route === undefined ? undefined : routeNamed(setup, 'list', options.route).name
  const requestId = options.request === undefined ? undefined : nameIn(options.request, 'list: the request')
  const { items, cursor } = await listFiles(
    setup.db,
    { owner, route, requestId },
    pageQueryOf('list', options),
  )
  return { files: items.map((row) => toOwnedFile(setup.url, row)), cursor }
}

export async function usage(setup: Setup, given: string | number): Promise<Usage> {
  const owner = nameIn(given, 'usage: the owner')
  const { bytes, files, unfinishedBytes, unfinishedFiles } = await totalsOf(setup.db, owner)
  return {
    bytes,
    uploadingBytes: unfinishedBytes,
    files: files - unfinishedFiles,
    quota: await quotaOf(setup, owner),
  }
}
