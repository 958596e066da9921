// The upload actions of the wire protocol, for users, guests and server code alike.

import type { Begun, FileDescription } from '@bucketdrop/signing-client'
import type { WireRequest } from '@bucketdrop/signing-client/internal'
import { limitsOf } from '../config/services.ts'
import { eachItem } from '../protocol/each-item.ts'
import { parseMeta } from './meta.ts'
import type { Failure, Pipeline, StartedFile } from './steps.ts'

const UPLOAD_ACTIONS = ['begin', 'sign', 'signCopies', 'confirm', 'parts', 'abort'] as const

export type UploadRequest = Extract<WireRequest, { action: (typeof UPLOAD_ACTIONS)[number] }>

export const isUploadRequest = (request: WireRequest): request is UploadRequest =>
  (UPLOAD_ACTIONS as readonly string[]).includes(request.action)

/** Checks each file's `meta`, and begins those that pass. If none passes, not even the `limits` hook runs. */
export async function beginFiles(pipeline: Pipeline, files: FileDescription[]): Promise<(Begun | Failure)[]> {
  const { context } = pipeline
  const { results: parsed } = await eachItem(context.report, files, async (description) => ({
    description,
    meta: await parseMeta(context, description.meta),
  }))
  const valid = parsed.flatMap((one) => ('error' in one ? [] : one))
  const limits = valid.length ? await limitsOf(context) : undefined
  const started = limits ? await pipeline.beginAll(valid.map((one) => ({ ...one, limits }))) : []
  return parsed
    .map((one) => ('error' in one ? one : (started.shift() as StartedFile | Failure)))
    .map((result) => ('error' in result ? result : result.begun))
}

export async function performUpload(pipeline: Pipeline, request: UploadRequest): Promise<object> {
  const { report, tickets } = pipeline.context
  switch (request.action) {
    case 'begin':
      return { results: await beginFiles(pipeline, request.files) }
    case 'sign':
      return eachItem(report, request.items, async (item) =>
        pipeline.sign(await tickets.open(item.ticket), item),
      )
    case 'signCopies':
      return eachItem(report, request.items, async ({ ticket, copies }) =>
        pipeline.signCopies(await tickets.open(ticket), copies),
      )
    case 'confirm':
      // If a ticket is repeated, the picture details sent with its first entry are used.
      return eachItem(report, request.tickets, async (token) =>
        pipeline.confirm(await tickets.open(token), request.appearances?.[request.tickets.indexOf(token)]),
      )
    case 'parts':
      return pipeline.parts(await tickets.open(request.ticket))
    case 'abort':
      await pipeline.abort(await tickets.open(request.ticket))
      return {}
  }
}
