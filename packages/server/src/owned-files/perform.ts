// Runs one action of the wire protocol for a signed-in user.

import { BucketdropError, type Capabilities } from '@bucketdrop/signing-client'
import { ROUTE_PARAMETER, type WireRequest } from '@bucketdrop/signing-client/internal'
import { hashOf } from '../common/ids.ts'
import { findFile, findFiles } from '../database/find-files.ts'
import { eachItem } from '../protocol/each-item.ts'
import { pathOf } from '../protocol/endpoint-path.ts'
import { badRequest } from '../protocol/errors.ts'
import { wireRequest } from '../protocol/parse-request.ts'
import { rowRequest } from '../protocol/parse-row-request.ts'
import { readJson } from '../protocol/read-body.ts'
import { signedIn } from '../tokens/holder.ts'
import { isUploadRequest, performUpload } from '../upload/actions.ts'
import { demand, noSuchFile, ownerOf } from './common/access.ts'
import type { UploadsUser } from './common/options.ts'
import { isListed, toPageFile } from './common/owned-file.ts'
import { deleteFile } from './common/remove.ts'
import { findRoute, type Route, routeNames, type Setup } from './common/setup.ts'
import { share, view } from './common/viewing.ts'
import { performInLibrary } from './library/perform.ts'
import { createLink, createRequest, listForUser, revokeForUser, routeForRequests } from './links/manage.ts'
import { performForPhone } from './links/phone.ts'
import { deleteIfUnused } from './sweep.ts'
import { contextOfUser, rowPipeline } from './uploading/pipeline.ts'

async function describe(setup: Setup, user: UploadsUser, route: Route | undefined): Promise<Capabilities> {
  const { bucket, endpointName, links, settings } = setup
  return {
    // An unfinished upload comes back only to the same user, owner and route.
    scope: await hashOf(
      JSON.stringify([bucket.name, endpointName, String(user.id), ownerOf(user), route?.name]),
    ),
    maxBatch: settings.maxBatch,
    ...(route && (await rowPipeline(contextOfUser(setup, route, user)).describe())),
    share: { maxExpiresIn: settings.maxLinkExpiresIn },
    view: true,
    delete: true,
    library: route?.rules.library ? true : undefined,
    phoneLinks: links && route && { url: links.url },
    links: links && {
      maxExpiresIn: links.maxExpiresIn,
      requests: Boolean(await routeForRequests(setup, user, route)),
      limits: true,
      totalSize: true,
      notes: true,
      keepsReceived: true,
    },
  }
}

async function deleteForUser(
  setup: Setup,
  user: UploadsUser,
  { receipt, ifUnused }: Extract<WireRequest, { action: 'delete' }>,
): Promise<object> {
  const row = await findFile(setup.db, receipt)
  // Nothing would be deleted, so `can` need not allow it.
  if (ifUnused && row?.owner === ownerOf(user) && row.records.length) return {}
  if (isListed(row)) await demand(setup, user, 'delete', row)
  // A second tap succeeds too, and finishes what the first could not.
  if (isListed(row) || (row?.state === 'deleted' && row.owner === ownerOf(user)))
    await (ifUnused ? deleteIfUnused : deleteFile)(setup, row, user)
  return {}
}

async function refresh(setup: Setup, user: UploadsUser, receipts: string[]): Promise<object> {
  const rows = await findFiles(setup.db, receipts)
  return eachItem(setup.report, receipts, async (receipt) => {
    const row = rows.get(receipt)
    if (!isListed(row)) throw noSuchFile()
    await demand(setup, user, 'view', row)
    return toPageFile(setup.url, row)
  })
}

async function perform(
  setup: Setup,
  user: UploadsUser,
  route: Route | undefined,
  request: WireRequest,
): Promise<object> {
  if (isUploadRequest(request)) {
    if (!route)
      throw badRequest(`Name a route, as in signer.route(name). The routes are ${routeNames(setup)}.`)
    return performUpload(rowPipeline(contextOfUser(setup, route, user)), request)
  }
  switch (request.action) {
    case 'describe':
      return describe(setup, user, route)
    case 'view':
      return view(setup, user, request)
    case 'share':
      return share(setup, user, request)
    case 'delete':
      return deleteForUser(setup, user, request)
    case 'link':
      throw new BucketdropError(
        'unsupported',
        'This endpoint has no presigned upload links. Ask for files with a request instead.',
      )
    case 'createLink':
      return createLink(setup, user, request)
    case 'createRequest':
      return createRequest(setup, user, route, request)
    case 'listLinks':
      return listForUser(setup, user, request)
    case 'revokeLink':
      return revokeForUser(setup, user, request.id)
  }
}

export async function serveUser(setup: Setup, request: Request): Promise<object> {
  const { given, settings, url } = setup
  const user = signedIn(await given.authorize(request, {}))
  const body = await readJson(request)
  // Files would get URLs that lead nowhere, and apps keep those.
  if (given.url === undefined && pathOf(request.url) !== url)
    throw new TypeError(`createUploads is not mounted at ${url}. Set its url option to where it is.`)
  const name = new URL(request.url).searchParams.get(ROUTE_PARAMETER)
  const route = findRoute(setup, name)
  if (name !== null && !route)
    throw badRequest(`There is no such route. The routes are ${routeNames(setup)}.`)
  const ofRows = rowRequest(body, settings.maxBatch)
  if (ofRows?.action === 'refresh') return refresh(setup, user, ofRows.receipts)
  if (ofRows?.action === 'createPhoneLink' || ofRows?.action === 'checkPhoneLink')
    return performForPhone(setup, user, route, ofRows)
  if (ofRows) return performInLibrary(setup, user, route, ofRows)
  return perform(setup, user, route, wireRequest(body, settings.maxBatch))
}
