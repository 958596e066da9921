// Gives out the URLs from which a file can be fetched.

import type { Disposition } from '@bucketdrop/signing-client'
import type { WireLink, WireRequest } from '@bucketdrop/signing-client/internal'
import type { FileRow } from '../../database/file-row.ts'
import { findFile, findFiles } from '../../database/find-files.ts'
import { answerFileUrl, redirectToObject } from '../../files/redirect.ts'
import { viewPeriods } from '../../files/view-period.ts'
import { presignedLifetime } from '../../links/policy.ts'
import { COPY_QUERY, chooseCopy } from '../../objects/copy-rules.ts'
import { servingQuery } from '../../objects/object-headers.ts'
import { withTextEncoding } from '../../objects/text-encoding.ts'
import { eachItem } from '../../protocol/each-item.ts'
import { toWireLink } from '../../protocol/wire-link.ts'
import { demand, demandReady, isForEveryone, may, noSuchFile, userFor } from './access.ts'
import type { FileAction, UploadsUser } from './options.ts'
import { ID_PARAMETER, isListed } from './owned-file.ts'
import type { Setup } from './setup.ts'

type RequestFor<Action> = Extract<WireRequest, { action: Action }>

export const copyKeyOf = ({ copies }: FileRow, width: number | undefined): string | undefined =>
  width ? copies.findLast((copy) => copy.width === width)?.key : undefined

/** The object to fetch, and how to serve it. A download is always the original. */
function targetOf(setup: Setup, row: FileRow, disposition: Disposition | undefined, width?: number) {
  const copy =
    disposition === 'inline' &&
    width &&
    copyKeyOf(row, chooseCopy({ ...row.appearance, type: row.type }, width))
  if (copy) return { key: copy, query: COPY_QUERY }
  return { key: row.key, query: servingQuery(setup, { ...row, storedType: row.type }, disposition) }
}

export async function presignFile(
  setup: Setup,
  row: FileRow,
  { disposition, expiresIn }: { disposition?: Disposition; expiresIn: number },
): Promise<WireLink> {
  const { key, query } = targetOf(setup, row, disposition)
  const serving = await withTextEncoding(setup.store, key, query)
  return toWireLink(await setup.bucket.presign({ method: 'GET', key, expiresIn, query: serving }))
}

/** Throws unless the user may do this with the file, and it can be opened. */
export async function readyFor(
  setup: Setup,
  user: UploadsUser,
  action: FileAction,
  row: FileRow | undefined,
): Promise<FileRow> {
  if (!isListed(row)) throw noSuchFile()
  await demand(setup, user, action, row)
  demandReady(row)
  return row
}

/** Answers a GET of a file's `url`. */
export const serveFile = (setup: Setup, request: Request, query: URLSearchParams): Promise<Response> =>
  answerFileUrl(setup.report, async () => {
    const row = await findFile(setup.db, query.get(ID_PARAMETER))
    if (row?.state !== 'ready') return undefined
    const isPublic = isForEveryone(setup, row)
    if (!isPublic && !(await may(setup, await userFor(setup, request, row.owner), 'view', row)))
      return undefined
    const target = targetOf(
      setup,
      row,
      query.has('download') ? 'attachment' : 'inline',
      Number(query.get('w')),
    )
    // The browser asks again each time for a private file. It still finds the bytes in its cache.
    return redirectToObject(setup, request, target, { isCached: isPublic })
  })

export async function view(setup: Setup, user: UploadsUser, request: RequestFor<'view'>): Promise<object> {
  const { files, disposition = 'inline', fresh, width } = request
  const rows = await findFiles(
    setup.db,
    files.map(({ receipt }) => receipt),
  )
  const { now, expiresIn, maxAge } = (await viewPeriods(setup, fresh))()
  return eachItem(setup.report, files, async ({ receipt }) => {
    const { key, query } = targetOf(
      setup,
      await readyFor(setup, user, 'view', rows.get(receipt)),
      disposition,
      width,
    )
    const cached = {
      ...(await withTextEncoding(setup.store, key, query)),
      'response-cache-control': `private, max-age=${maxAge}`,
    }
    return toWireLink(await setup.bucket.presign({ method: 'GET', key, now, expiresIn, query: cached }))
  })
}

/** A plain presigned link, which needs no `links` option. */
export async function share(
  setup: Setup,
  user: UploadsUser,
  request: RequestFor<'share'>,
): Promise<WireLink> {
  const row = await readyFor(setup, user, 'share', await findFile(setup.db, request.receipt))
  const expiresIn = await presignedLifetime(
    { ...setup, user },
    { kind: 'download', files: [row] },
    request.expiresIn,
  )
  return presignFile(setup, row, { disposition: request.disposition, expiresIn })
}
