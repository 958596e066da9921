import { BucketdropError } from '@bucketdrop/signing-client'
import { eachItem } from '../protocol/each-item.ts'
import { admit, start } from './begin.ts'
import { checkStored } from './confirm.ts'
import { describeUploads } from './describe-uploads.ts'
import { storedParts } from './multipart.ts'
import { sign } from './sign.ts'
import type { Feature, Pipeline, UploadContext, UploadSteps } from './steps.ts'

export const noCopies = (): BucketdropError =>
  new BucketdropError('unsupported', 'This endpoint keeps no copies. Give it the copies option.')

/** Features join in the order given, so the last one's step runs first and ends last. */
export function createPipeline(
  context: UploadContext,
  finish: UploadSteps['finish'],
  features: Feature[],
): Pipeline {
  const whole = { context } as Pipeline
  let steps: UploadSteps = {
    describe: () => describeUploads(context),
    beginAll: async (files) => (await eachItem(context.report, files, (file) => whole.begin(file))).results,
    begin: async (file) => whole.start(await whole.admit(file)),
    admit: (file) => admit(context, file),
    start: (file) => start(context, file),
    sign: (ticket, item) => sign(context, ticket, item, whole.allowRenewal),
    allowRenewal: async () => {},
    signCopies: () => Promise.reject(noCopies()),
    allowCopies: async () => {},
    parts: (ticket) => storedParts(context, ticket),
    confirm: async (ticket, claim) => whole.finish(ticket, await whole.check(ticket), claim),
    check: (ticket) => checkStored(context, ticket),
    finish,
    async abort(ticket) {
      if (ticket.kind === 'parts') await context.store.abortUpload(ticket)
    },
  }
  for (const feature of features) steps = { ...steps, ...feature(steps, whole) }
  return Object.assign(whole, steps)
}
