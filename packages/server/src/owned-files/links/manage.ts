// Creating, listing and revoking the links that are rows.

import { BucketdropError, type ListedLink } from '@bucketdrop/signing-client'
import type { WireLinkPage, WireListedLink, WireRequest } from '@bucketdrop/signing-client/internal'
import { randomId } from '../../common/ids.ts'
import { mapInParallel } from '../../common/parallel.ts'
import { filesWhere, findFiles, listFiles } from '../../database/find-files.ts'
import {
  addLink,
  findLink,
  type KeptSettings,
  type LinkRow,
  listLinks,
  markRevoked,
  type NewLink,
} from '../../database/links.ts'
import { sql } from '../../database/sql.ts'
import { type CreatedLink, toCreatedLink } from '../../links/created-link.ts'
import { draftLink, draftRequest } from '../../links/draft.ts'
import { emit } from '../../links/events.ts'
import { isLinkId } from '../../links/link-record.ts'
import { copyOfMaker } from '../../links/maker.ts'
import { may, noSuchFile, ownerOf } from '../common/access.ts'
import { linksOf } from '../common/events.ts'
import type { UploadsUser } from '../common/options.ts'
import { toPageFile } from '../common/owned-file.ts'
import { purgeAll, removeRows } from '../common/remove.ts'
import type { Route, Setup } from '../common/setup.ts'
import { readyFor } from '../common/viewing.ts'
import { recordOf, withoutGone } from './link-record.ts'
import { isFull } from './receiving.ts'

type RequestFor<Action> = Extract<WireRequest, { action: Action }>

const PAGE_SIZE = 50
/** The most files that are listed with a request. The library and `uploads.list` have the others. */
const MAX_RECEIVED = 1000

const announce = (setup: Setup, row: LinkRow, type: 'created' | 'revoked'): Promise<void> =>
  emit(
    { ...setup, links: linksOf(setup, row.owner), id: row.id, record: recordOf(setup, withoutGone(row)) },
    { type },
  )

async function publish(
  setup: Setup,
  link: Pick<NewLink, 'owner' | 'kind' | 'route' | 'settings' | 'expiresAt'>,
  fileIds: string[],
): Promise<CreatedLink> {
  const id = randomId()
  if (!(await addLink(setup.db, { ...link, id, createdAt: Date.now() }, fileIds))) throw noSuchFile()
  const row = setup.given.onEvent && (await findLink(setup.db, id))
  if (row) await announce(setup, row, 'created')
  return toCreatedLink(linksOf(setup, link.owner), id, link.expiresAt)
}

export async function createLink(
  setup: Setup,
  user: UploadsUser,
  asked: RequestFor<'createLink'>,
): Promise<CreatedLink> {
  const owner = ownerOf(user)
  const links = linksOf(setup, owner)
  // A file that is listed twice would get twice the downloads.
  const ids = [...new Set(asked.files.map(({ receipt }) => receipt))]
  const found = await findFiles(setup.db, ids)
  const files = await mapInParallel(ids, (id) => readyFor(setup, user, 'share', found.get(id)))
  const { changed, expires, ...kept } = await draftLink(links, { ...setup, user }, files, asked)
  const settings: KeptSettings = { ...kept, maker: { id: user.id } }
  const made = await publish(
    setup,
    { owner, kind: 'download', settings, expiresAt: expires },
    files.map(({ id }) => id),
  )
  return { ...made, settings: changed }
}

/** The route that this user's requests would upload through. A signer without a route uses the only one that has them. */
export async function routeForRequests(
  setup: Setup,
  user: UploadsUser,
  named: Route | undefined,
): Promise<Route | undefined> {
  const [route, another] = (named ? [named] : [...setup.routes.values()]).filter(
    ({ rules }) => rules.requests,
  )
  const requests = another ? undefined : route?.rules.requests
  return (typeof requests === 'function' ? await requests(user) : requests) ? route : undefined
}

export async function createRequest(
  setup: Setup,
  user: UploadsUser,
  named: Route | undefined,
  asked: RequestFor<'createRequest'>,
): Promise<CreatedLink> {
  const owner = ownerOf(user)
  const links = linksOf(setup, owner)
  const route = await routeForRequests(setup, user, named)
  if (!route)
    throw new BucketdropError(
      'forbidden',
      'Asking for files is not allowed here. Use the signer of a route with requests: true.',
    )
  const { changed, expires, ...kept } = await draftRequest(links, { ...setup, user }, asked)
  const settings: KeptSettings = { ...kept, maker: links.loadUser ? { id: user.id } : copyOfMaker(user) }
  const made = await publish(
    setup,
    { owner, kind: 'request', route: route.name, settings, expiresAt: expires },
    [],
  )
  return { ...made, settings: changed }
}

export function describeLink(
  row: LinkRow,
): Omit<ListedLink, 'id' | 'url' | 'expiresAt' | 'expiresIn' | 'createdAt'> {
  const { settings, expiresAt } = row
  const kind = row.kind === 'download' ? row.kind : 'request'
  const { places } = withoutGone(row)
  const limit = kind === 'request' ? settings.maxFiles : settings.maxDownloads
  const isUsedUp =
    kind === 'request' ? isFull(row) : places.every(({ downloads }) => downloads >= (limit ?? Infinity))
  return {
    kind,
    status: isUsedUp ? 'used_up' : expiresAt <= Date.now() ? 'expired' : 'open',
    name: places[0]?.file?.name,
    title: settings.title,
    fileCount: places.length,
    hasPassword: Boolean(settings.password),
    limit,
    uses: places.reduce((sum, { downloads }) => sum + downloads, row.receivedFiles),
  }
}

const isAdmin = async ({ given: { links } }: Setup, user: UploadsUser): Promise<boolean> =>
  typeof links === 'object' && links.isAdmin ? Boolean(await links.isAdmin(user)) : true

const isOwn = (user: UploadsUser, row: LinkRow): boolean => row.maker === String(user.id)

/** A link's URL opens its files, so it is shown only to somebody who could share them. */
async function maySee(setup: Setup, user: UploadsUser, row: LinkRow): Promise<boolean> {
  if (isOwn(user, row)) return true
  for (const { file } of row.places) if (file && !(await may(setup, user, 'share', file))) return false
  return true
}

async function findManaged(setup: Setup, user: UploadsUser, id: string): Promise<LinkRow | undefined> {
  const row = isLinkId(id) ? await findLink(setup.db, id) : undefined
  if (row?.owner !== ownerOf(user) || row.kind === 'phone') return undefined
  return isOwn(user, row) || ((await isAdmin(setup, user)) && (await maySee(setup, user, row)))
    ? row
    : undefined
}

export async function listForUser(
  setup: Setup,
  user: UploadsUser,
  { filesOf, cursor }: RequestFor<'listLinks'>,
): Promise<WireLinkPage> {
  const { db, url } = setup
  const owner = ownerOf(user)
  const links = linksOf(setup, owner)
  const toWire = (row: LinkRow): WireListedLink => ({
    ...describeLink(row),
    ...toCreatedLink(links, row.id, row.expiresAt),
    createdAt: new Date(row.createdAt).toISOString(),
    madeBy: isOwn(user, row) ? undefined : { name: row.settings.sender },
  })

  if (filesOf !== undefined) {
    const row = await findManaged(setup, user, filesOf)
    if (!row || row.revokedAt !== undefined) return { links: [] }
    const { items } = await listFiles(db, { owner, requestId: row.id }, { limit: MAX_RECEIVED })
    const received = await mapInParallel(items, async (file) => {
      if (!(await may(setup, user, 'view', file))) return []
      const { senderName, path } = file
      return { ...toPageFile(url, file), senderName, path, deletable: await may(setup, user, 'delete', file) }
    })
    return { links: [{ ...toWire(row), received: received.flat() }] }
  }
  const maker = (await isAdmin(setup, user)) ? undefined : String(user.id)
  const page = await listLinks(db, { owner, maker }, { limit: PAGE_SIZE, cursor })
  const visible = await mapInParallel(page.items, async (row) =>
    (await maySee(setup, user, row)) ? toWire(row) : [],
  )
  return { links: visible.flat(), cursor: page.cursor }
}

/** False if it was revoked already. */
export async function revoke(setup: Setup, row: LinkRow): Promise<boolean> {
  const isFirst = await markRevoked(setup.db, row.id)
  // Its guests can no longer finish or cancel their uploads.
  const only = sql`f.request_id = ${row.id} AND state = 'uploading'`
  if (row.kind !== 'download')
    await purgeAll(setup, await removeRows(setup, await filesWhere(setup.db, only), { only }))
  if (isFirst && row.kind !== 'phone') await announce(setup, row, 'revoked')
  return isFirst
}

export async function revokeForUser(setup: Setup, user: UploadsUser, id: string): Promise<object> {
  const row = await findManaged(setup, user, id)
  if (!row) throw new BucketdropError('not_found', 'You have no link with this id.')
  await revoke(setup, row)
  return {}
}
