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
import type { Send } from '../store/call.ts'
import { isHosted } from '../store/hosted-bucket.ts'
import type { Ticket } from '../tokens/tokens.ts'
import { beginFiles } from './actions.ts'
import { piecesOf, put, putParts } from './send-bytes.ts'
import type { Failure, Pipeline } from './steps.ts'

/** The options of `upload`. */
export interface UploadOptions<Meta = AnyMeta>
  extends Pick<Appearance, 'image' | 'placeholder' | 'duration'> {
  /** JSON that the endpoint's hooks get as `file.meta`. */
  meta?: Meta
  /** Small copies of a picture, which the server cannot make itself. Each width must be in the endpoint's `copies`. */
  copies?: readonly { width: number; blob: Blob }[]
}

/** A `File`, or anything else with a name, a size and a stream of that many bytes. */
export interface FileToUpload {
  /** The file name. */
  name: string
  /** The size in bytes. */
  size: number
  /** The media type. Defaults to that of the name's extension. */
  type?: string
  /** Returns the bytes. It is called once. */
  stream(): ReadableStream<Uint8Array>
}

const errorFrom = ({ code, message, ...details }: WireError) => new BucketdropError(code, message, details)

async function putCopies(
  pipeline: Pipeline,
  send: Send,
  ticket: Ticket,
  given: NonNullable<UploadOptions['copies']>,
): Promise<void> {
  const loaded = await Promise.all(
    given.map(async ({ width, blob }) => ({
      width,
      type: blob.type,
      bytes: new Uint8Array(await blob.arrayBuffer()),
    })),
  )
  const copies = loaded.map(({ bytes, ...copy }) => ({ ...copy, size: bytes.length, md5: md5Of(bytes) }))
  const { requests } = await pipeline.signCopies(ticket, copies)
  for (const [index, { bytes }] of loaded.entries())
    await put(send, async () => ({ request: requests[index] as SignedRequest }), bytes)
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
  file: FileToUpload,
  { meta, copies = [], ...appearance }: UploadOptions<unknown> = {},
  send: Send = (url, init) => fetch(url, init),
): Promise<UploadedFile> {
  if (
    typeof file?.stream !== 'function' ||
    typeof file.name !== 'string' ||
    !(Number.isSafeInteger(file.size) && file.size >= 0)
  )
    throw new TypeError('upload takes the user, and then a File, as in new File([bytes], name, { type }).')
  const { tickets, report, settings } = pipeline.context
  const { name, size, type = '' } = file
  // A whole file is held in memory, and so are a few parts of a larger one.
  const whole =
    size <= settings.multipartThreshold ? (await piecesOf(file.stream(), size, size).next()).value : undefined
  const description = {
    name,
    size,
    type,
    meta: meta as AnyMeta,
    ...(whole && { whole: true, md5: md5Of(whole) }),
  }
  const [begun] = (await beginFiles(pipeline, [description])) as [Begun | Failure]
  if ('error' in begun) throw errorFrom(begun.error)

  const ticket = await tickets.open(begun.ticket)
  const item = { ticket: begun.ticket }
  try {
    if (copies.length) await putCopies(pipeline, send, ticket, copies)
    if ('request' in begun)
      await put(send, async (attempt) => (attempt > 1 ? pipeline.sign(ticket, item) : begun), whole)
    else
      await putParts(piecesOf(file.stream(), size, begun.partSize), (part, body) => {
        const md5 = md5Of(body)
        return put(send, () => pipeline.sign(ticket, { ...item, part, md5 }), body)
      })
    return await pipeline.confirm(ticket, readAppearance({ ...appearance, copies }))
  } catch (error) {
    // Frees the file's space in the quota.
    await pipeline.abort(ticket).catch(report)
    throw errorFrom(toWireError(error, report))
  }
}
