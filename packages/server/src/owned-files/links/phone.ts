// A phone link is a short-lived request through which users send files from their phone to their own open form.

import { BucketdropError } from '@bucketdrop/signing-client'
import type { PhoneLinkState, PhoneRequest } from '@bucketdrop/signing-client/internal'
import { randomId } from '../../common/ids.ts'
import { mapInParallel } from '../../common/parallel.ts'
import type { FileRow } from '../../database/file-row.ts'
import { filesWhere } from '../../database/find-files.ts'
import { addLink, extendLink, findLink, type LinkRow } from '../../database/links.ts'
import { sql } from '../../database/sql.ts'
import { type CreatedLink, toCreatedLink } from '../../links/created-link.ts'
import { draftRequest } from '../../links/draft.ts'
import { isLinkId } from '../../links/link-record.ts'
import { copyOfMaker } from '../../links/maker.ts'
import { badRequest } from '../../protocol/errors.ts'
import { parseMeta } from '../../upload/meta.ts'
import { may, ownerOf } from '../common/access.ts'
import { linksOf } from '../common/events.ts'
import type { UploadsUser } from '../common/options.ts'
import { isListed, toPageFile } from '../common/owned-file.ts'
import type { Route, Setup } from '../common/setup.ts'
import { revoke } from './manage.ts'

type RequestFor<Action> = Extract<PhoneRequest, { action: Action }>

const LIFETIME_SECONDS = 600
/** Each check answers with all of the link's files. */
const MAX_FILES = 100
/** An upload that has shown no sign of life for this long no longer keeps its link open. */
const ABANDONED_MS = 3_600_000

async function createPhoneLink(
  setup: Setup,
  user: UploadsUser,
  route: Route | undefined,
  { meta, options, ...limits }: RequestFor<'createPhoneLink'>,
): Promise<CreatedLink> {
  const owner = ownerOf(user)
  const links = linksOf(setup, owner)
  if (!route) throw badRequest('Name a route, as in signer.route(name).')
  // The user should learn of a refusal here, and not on the phone.
  await parseMeta(route, meta)
  const expiresIn = Math.min(LIFETIME_SECONDS, links.maxExpiresIn)
  const draft = await draftRequest(links, { ...setup, user }, { ...limits, expiresIn })
  const { accept, maxSize, maxTotalSize, maxFiles = MAX_FILES } = draft
  const [id, createdAt] = [randomId(), Date.now()]
  const expiresAt = Math.min(draft.expires, createdAt + expiresIn * 1000)
  const settings = {
    maker: links.loadUser ? { id: user.id } : copyOfMaker(user),
    accept,
    maxSize,
    maxTotalSize,
    maxFiles: Math.min(maxFiles, MAX_FILES),
    phone: { meta, options },
  }
  await addLink(setup.db, { id, owner, kind: 'phone', route: route.name, settings, createdAt, expiresAt }, [])
  return toCreatedLink(links, id, expiresAt)
}

const filesOf = ({ db }: Setup, { id }: LinkRow): Promise<FileRow[]> =>
  filesWhere(
    db,
    sql`f.request_id = ${id} AND f.state NOT IN ('deleted', 'hidden')`,
    sql`ORDER BY f.created_at, f.name, f.id`,
  )

/** Gives a long upload time to finish, for as long as the form is watching. */
async function keepOpen(setup: Setup, row: LinkRow): Promise<void> {
  const latest = row.createdAt + linksOf(setup, row.owner).maxExpiresIn * 1000
  const expiresAt = Math.min(latest, Date.now() + LIFETIME_SECONDS * 1000)
  // Most checks then write nothing.
  if (expiresAt - row.expiresAt > (LIFETIME_SECONDS * 1000) / 2) await extendLink(setup.db, row.id, expiresAt)
}

async function checkPhoneLink(
  setup: Setup,
  user: UploadsUser,
  { id, end }: RequestFor<'checkPhoneLink'>,
): Promise<PhoneLinkState> {
  const row = isLinkId(id) ? await findLink(setup.db, id) : undefined
  if (row?.kind !== 'phone' || row.maker !== String(user.id) || row.owner !== ownerOf(user))
    throw new BucketdropError('not_found', 'You have no phone link with this id.')
  let isOpen = row.revokedAt === undefined && row.expiresAt > Date.now()
  let rows = await filesOf(setup, row)
  const isOnItsWay = (file: FileRow): boolean =>
    file.state === 'checking' ||
    (isOpen && file.state === 'uploading' && file.activeAt > Date.now() - ABANDONED_MS)
  const isBusy = rows.some(isOnItsWay)
  if (end === 'now' || (end && !isBusy)) {
    await revoke(setup, row)
    isOpen = false
    // A file may have arrived meanwhile.
    rows = await filesOf(setup, row)
  } else if (isOpen && isBusy) await keepOpen(setup, row)
  return {
    files: await mapInParallel(rows.filter(isListed), async (file) => ({
      ...toPageFile(setup.url, file),
      deletable: await may(setup, user, 'delete', file),
    })),
    unfinished: rows.filter(isOnItsWay).map(({ name, size }) => ({ name, size })),
    isOpen,
  }
}

export const performForPhone = (
  setup: Setup,
  user: UploadsUser,
  route: Route | undefined,
  request: PhoneRequest,
): Promise<object> =>
  request.action === 'createPhoneLink'
    ? createPhoneLink(setup, user, route, request)
    : checkPhoneLink(setup, user, request)
