// Handles requests to a link's URL. Knowing the id is what authorizes them, so they need no user, and forms need
// no origin check.

import { BucketdropError } from '@bucketdrop/signing-client'
import {
  LINK_PARAMETER,
  type OpenedLink,
  type ReceiverProof,
  type WireDownload,
} from '@bucketdrop/signing-client/internal'
import { randomId } from '../common/ids.ts'
import type { Services } from '../config/services.ts'
import { publicUrl, toLocation } from '../protocol/addresses.ts'
import { statusOf, toWireError } from '../protocol/errors.ts'
import { MAX_FORM_BYTES } from '../protocol/limits.ts'
import { receiverForm, receiverRequest, wireRequest } from '../protocol/parse-request.ts'
import { readBody, readJson } from '../protocol/read-body.ts'
import { storeForGuest } from '../store/create-only-proof.ts'
import { isUploadRequest, performUpload } from '../upload/actions.ts'
import { download, open } from './download.ts'
import { introOf } from './intro.ts'
import type { DownloadRecord } from './link-record.ts'
import type { Links } from './links.ts'
import type { OpenView } from './page/files-page.ts'
import { pageResponse, redirect, type View } from './page/page.ts'
import { keepReceiver, receiverIn } from './page/receiver-cookie.ts'
import { type RequestView, requestPageResponse } from './page/request-page.ts'
import { ClosedLink, type DownloadVisit, type LinkRecords, startVisit, type Visit } from './visit.ts'

export interface LinkCall {
  services: Services
  links: Links
  records: LinkRecords
  endpointName: string
  id: string
  request: Request
}

const onlyForSending = (): BucketdropError =>
  new BucketdropError('forbidden', 'This link is only for sending files.')

const visitOf = ({ services, links, records, endpointName, id }: LinkCall): Promise<Visit> =>
  startVisit(services, links, records, endpointName, id)

const withState = ({ records }: LinkCall, visit: Visit<DownloadRecord>): DownloadVisit => ({
  ...visit,
  state: records.downloadState(visit),
})

async function openAny(call: LinkCall, proof: ReceiverProof): Promise<OpenedLink> {
  const { brand } = call.links
  try {
    const { record, ...visit } = await visitOf(call)
    if (record.kind === 'download')
      return { ...(await open(withState(call, { ...visit, record }), proof)), brand }
    return { status: 'request', expiresAt: new Date(record.expires).toISOString(), ...introOf(record), brand }
  } catch (error) {
    if (error instanceof ClosedLink) return { status: error.reason, brand }
    throw error
  }
}

async function downloadAny(call: LinkCall, file: number, proof: ReceiverProof): Promise<WireDownload> {
  const { record, ...visit } = await visitOf(call)
  if (record.kind === 'request') throw onlyForSending()
  return download(withState(call, { ...visit, record }), file, proof)
}

/** Handles the JSON requests from `<SharedFiles>` and `linkSigner`. */
export async function answerLinkCall(call: LinkCall): Promise<object> {
  const body = await readJson(call.request)
  const asked = receiverRequest(body)
  if (asked?.action === 'open') return openAny(call, asked)
  if (asked) return downloadAny(call, asked.file, asked)
  const { record, ...visit } = await visitOf(call)
  if (record.kind !== 'request')
    throw new BucketdropError('forbidden', 'This link is for downloading files, not for sending them.')
  const request = wireRequest(body, visit.settings.maxBatch)
  const state = await call.records.requestState({ ...visit, record, store: storeForGuest(visit.store) })
  if (request.action === 'describe') return state.pipeline().describe()
  // The form has set the `meta`, and the phone cannot change it.
  if (record.phone && request.action === 'begin')
    for (const file of request.files) file.meta = record.phone.meta
  if (isUploadRequest(request)) return performUpload(state.pipeline(), request)
  throw onlyForSending()
}

function viewOfError(call: LinkCall, cause: unknown): [View, number] {
  if (cause instanceof ClosedLink) return [{ status: cause.reason }, cause.reason === 'unknown' ? 404 : 410]
  const error = toWireError(cause, call.services.report)
  const views: Partial<Record<typeof error.code, View>> = {
    wrong_password: { status: 'locked', problem: 'wrong_password' },
    // The password is the only field that a user types, and no valid password is that long.
    request_too_large: { status: 'locked', problem: 'wrong_password' },
    rate_limited: { status: 'locked', problem: 'tooManyGuesses' },
    link_used_up: { status: 'used_up' },
    not_found: { status: 'gone' },
  }
  return [views[error.code] ?? { status: 'trouble' }, statusOf(error)]
}

const STATUSES: Record<OpenedLink['status'], number> = {
  open: 200,
  locked: 200,
  request: 200,
  expired: 410,
  revoked: 410,
  used_up: 410,
  gone: 410,
  unknown: 404,
}

async function serveRequestPage(call: LinkCall, opened: RequestView['opened']): Promise<Response> {
  const { services, links, request, id } = call
  const { record, ...visit } = await visitOf(call)
  if (record.kind !== 'request') throw new ClosedLink('unknown')
  // Only our own page applies the options of the field that a phone sends to.
  if (links.requestPage && !record.phone)
    return redirect(toLocation(await links.requestPage(publicUrl(request, links.urlOf(id)))))
  if (await (await call.records.requestState({ ...visit, record })).isFull())
    return pageResponse(request, links.locales, { status: 'used_up', brand: links.brand }, STATUSES.used_up)
  const hosts = [services.bucket, ...(services.bucket.extras ?? [])]
  const signed = await Promise.all(
    hosts.map((host) => host.presign({ method: 'GET', key: 'any', expiresIn: 60 })),
  )
  return requestPageResponse(request, links.locales, {
    opened,
    phone: record.phone,
    query: `?${LINK_PARAMETER}=${id}`,
    bucketUrls: signed.map(({ url }) => url),
  })
}

function openedPage(
  { links, request }: LinkCall,
  opened: OpenedLink,
  { pressed, receiver = randomId() }: Pick<OpenView, 'pressed' | 'receiver'>,
  status: number,
): Response {
  const isLimited = opened.status === 'open' && opened.files.some((file) => file.downloadsLeft !== undefined)
  const view = { ...opened, pressed, receiver: isLimited ? receiver : undefined }
  const response = pageResponse(request, links.locales, view, status)
  if (isLimited) keepReceiver(request, response, receiver)
  return response
}

/** Serves a link's HTML page and handles its forms. Only a POST counts as a download. */
export async function serveLinkPage(call: LinkCall): Promise<Response> {
  const { links, request } = call
  try {
    const { file, ...posted } = receiverForm(
      request.method === 'POST' ? await readBody(request, MAX_FORM_BYTES) : '',
    )
    const proof = { ...posted, receiver: posted.receiver ?? receiverIn(request) }
    if (file !== undefined) {
      try {
        return redirect((await downloadAny(call, file, proof)).url)
      } catch (error) {
        // Show the page again if it is still useful: the other files may be available, or the pass has expired
        // and the password is needed.
        const isStale =
          error instanceof BucketdropError &&
          (error.code === 'link_used_up' ||
            error.code === 'not_found' ||
            (error.code === 'wrong_password' && !proof.password))
        if (!isStale) throw error
        return openedPage(
          call,
          await openAny(call, proof),
          { pressed: file, receiver: proof.receiver },
          statusOf(error),
        )
      }
    }
    const opened = await openAny(call, proof)
    if (opened.status === 'request') return await serveRequestPage(call, opened)
    return openedPage(call, opened, { receiver: proof.receiver }, STATUSES[opened.status])
  } catch (error) {
    const [view, status] = viewOfError(call, error)
    return pageResponse(request, links.locales, { ...view, brand: links.brand }, status)
  }
}
