// An upload by the app's own code. It takes the same steps as a browser's, so the same limits and hooks apply.

import {
  type AnyMeta,
  type Appearance,
  type Begun,
  BucketdropError,
  type SignedRequest,
  type UploadedFile,
} from '@bucketdrop/signing-client'
import type { WireError } from '@bucketdrop/signing-client/internal'
import { md5Of } from '../common/encoding.ts'
import type { Services } from '../config/services.ts'
import { readAppearance } from '../protocol/appearance.ts'
import { toWireError } from '../protocol/errors.ts'
import { type Send, storeErrorOf, unansweredError } from '../store/call.ts'
import { isHosted } from '../store/hosted-bucket.ts'
import type { Ticket } from '../tokens/tokens.ts'
import { beginFiles } from './actions.ts'
import type { Failure, Pipeline } from './steps.ts'

/** The options of `endpoint.upload`. */
export interface UploadOptions<Meta = AnyMeta>
  extends Pick<Appearance, 'image' | 'placeholder' | 'duration'> {
  /** JSON that the endpoint's hooks get as `file.meta`. */
  meta?: Meta
  /** Small copies of a picture, which the server cannot make itself. Each width must be in the endpoint's `copies`. */
  copies?: readonly { width: number; blob: Blob }[]
}

const PUT_TIMEOUT_MS = 600_000

const errorFrom = ({ code, message, ...details }: WireError) => new BucketdropError(code, message, details)

async function read(blob: Blob) {
  const bytes = new Uint8Array(await blob.arrayBuffer())
  return { bytes, claim: { size: blob.size, type: blob.type, md5: md5Of(bytes) } }
}

async function put(send: Send, request: SignedRequest, body: Uint8Array<ArrayBuffer>): Promise<void> {
  // The length is signed, and nothing else adds it on the way to the local bucket.
  const headers = { ...request.headers, 'content-length': String(body.length) }
  const signal = AbortSignal.timeout(PUT_TIMEOUT_MS)
  const response = await send(request.url, {
    method: 'PUT',
    headers,
    body,
    signal,
    redirect: 'manual',
  }).catch((error) => {
    throw unansweredError('PutObject', error)
  })
  const text = await response.text()
  if (!response.ok) throw storeErrorOf('PutObject', response.status, text)
}

async function putCopies(
  pipeline: Pipeline,
  send: Send,
  ticket: Ticket,
  given: NonNullable<UploadOptions['copies']>,
): Promise<void> {
  const loaded = await Promise.all(given.map(async ({ width, blob }) => ({ width, ...(await read(blob)) })))
  const copies = loaded.map(({ width, claim }) => ({ width, ...claim }))
  const { requests } = await pipeline.signCopies(ticket, copies)
  for (const [index, { bytes }] of loaded.entries()) await put(send, requests[index] as SignedRequest, bytes)
}

/** The services as an upload by server code needs them. */
export function servicesForServer<Given extends Services>(services: Given): Given {
  const { bucket } = services.options
  return {
    ...services,
    // Only a hosted bucket's own `presign` puts the length in the URL, and `send` sets no Content-Length for it.
    bucket: isHosted(bucket) ? bucket : bucket.internal,
    // POST forms only save a browser its CORS preflights.
    options: { ...services.options, postForms: false },
  }
}

export async function uploadFromServer(
  pipeline: Pipeline,
  file: File,
  { meta, copies = [], ...appearance }: UploadOptions<unknown> = {},
  send: Send = (url, init) => fetch(url, init),
): Promise<UploadedFile> {
  if (typeof file?.arrayBuffer !== 'function' || typeof file.name !== 'string')
    throw new TypeError('upload takes the user, and then a File, as in new File([bytes], name, { type }).')
  const { context } = pipeline
  const { bytes, claim } = await read(file)
  const description = { ...claim, name: file.name, meta: meta as AnyMeta, whole: true }
  const [begun] = (await beginFiles(pipeline, [description])) as [
    Extract<Begun, { request: SignedRequest }> | Failure,
  ]
  if ('error' in begun) throw errorFrom(begun.error)

  const ticket = await context.tickets.open(begun.ticket)
  try {
    if (copies.length) await putCopies(pipeline, send, ticket, copies)
    await put(send, begun.request, bytes)
    return await pipeline.confirm(ticket, readAppearance({ ...appearance, copies }))
  } catch (error) {
    // Frees the file's space in the quota.
    await pipeline.abort(ticket).catch(context.report)
    throw errorFrom(toWireError(error, context.report))
  }
}
