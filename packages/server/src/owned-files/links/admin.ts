// `listLinks` and `revokeLink`, for the app's own server code.

import type { ListedLink } from '@bucketdrop/signing-client'
import { findLink, type LinkRow, listLinks } from '../../database/links.ts'
import { toCreatedLink } from '../../links/created-link.ts'
import { urlOnServer } from '../../links/details.ts'
import { linkIdIn } from '../../links/link-id.ts'
import { nameIn } from '../common/access.ts'
import { linksOf } from '../common/events.ts'
import { idIn } from '../common/owned-file.ts'
import { type PageOptions, pageQueryOf } from '../common/page-options.ts'
import type { Setup } from '../common/setup.ts'
import { describeLink, revoke } from './manage.ts'

/** A link or a file request of `createUploads`. */
export interface OwnedLink extends Omit<ListedLink, 'received' | 'madeBy' | 'settings'> {
  /** Who it belongs to. */
  owner: string
  /** The user who created it. */
  maker: { id: string | number }
  /** The ids of the files that it shares. */
  fileIds: string[]
}

/** The options of `uploads.listLinks`. */
export interface ListLinksOptions extends PageOptions {
  /** Whose links to list. */
  owner: string | number
  /** Lists only the links that the user with this id has created. */
  maker?: string | number
  /** Lists only the links that share the file with this id. */
  file?: string
}

function toOwnedLink(setup: Setup, row: LinkRow): OwnedLink {
  const { id, owner, expiresAt } = row
  const links = linksOf(setup, owner)
  return {
    ...describeLink(row),
    ...toCreatedLink(links, id, expiresAt),
    url: urlOnServer({ ...setup, links }, setup.endpointName, id),
    createdAt: new Date(row.createdAt),
    expiresAt: new Date(expiresAt),
    owner,
    maker: { id: row.settings.maker.id },
    fileIds: row.places.flatMap(({ file }) => file?.id ?? []),
  }
}

export async function listOwnedLinks(
  setup: Setup,
  options: ListLinksOptions,
): Promise<{ links: OwnedLink[]; cursor?: string }> {
  const filter = {
    owner: nameIn(options?.owner, 'listLinks: the owner'),
    maker: options.maker === undefined ? undefined : nameIn(options.maker, 'listLinks: the maker'),
    fileId: options.file === undefined ? undefined : nameIn(idIn(options.file), 'listLinks: the file'),
  }
  const { items, cursor } = await listLinks(setup.db, filter, pageQueryOf('listLinks', options))
  return { links: items.map((row) => toOwnedLink(setup, row)), cursor }
}

export async function revokeOwnedLink(setup: Setup, idOrUrl: string | URL): Promise<OwnedLink | null> {
  const row = await findLink(setup.db, linkIdIn(idOrUrl))
  return row && (await revoke(setup, row)) ? toOwnedLink(setup, row) : null
}
