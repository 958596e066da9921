import type { SignerCaller } from '../config/services.ts'
import { contentChecks } from '../content/upload-steps.ts'
import { discardingCopies, smallCopies } from '../copies/upload-steps.ts'
import { giveReceipt } from '../files/give-receipt.ts'
import { linkedFiles } from '../links/presigned/linked-file.ts'
import { createPipeline } from '../upload/pipeline.ts'
import type { Feature, Pipeline } from '../upload/steps.ts'
import { inspectionRecordOf } from './inspection-records.ts'
import { recordingSecretChange } from './secret-changes.ts'
import type { Services } from './services.ts'
import { fixedCopies } from './signed-checksums.ts'
import { cancellingWhenFull } from './storage-full.ts'

/** The steps of an upload through `createSignerEndpoint`. `limits` are the features that count it. */
export function signerPipeline(context: Services & SignerCaller, limits: Feature[]): Pipeline {
  return createPipeline(context, (ticket, file, claim) => giveReceipt(context, ticket, file, claim), [
    linkedFiles(context),
    contentChecks(context, (id, object) => inspectionRecordOf(context, id, object)),
    smallCopies(context),
    discardingCopies(context),
    fixedCopies(context),
    recordingSecretChange(context),
    ...limits,
    cancellingWhenFull(context),
  ])
}
