import type { Capabilities } from '@bucketdrop/signing-client'
import { limitsOf, type Uses } from '../config/services.ts'
import { bucketOrigins } from '../store/bucket-origins.ts'
import { mergesParts } from './multipart.ts'

export async function describeUploads(
  context: Uses<'bucket' | 'options' | 'settings' | 'store' | 'user'>,
): Promise<Capabilities & { maxSize: number }> {
  const { settings, store } = context
  const { maxSize, accept, bytesLeft } = await limitsOf(context)
  return {
    maxSize,
    accept: accept && [...accept],
    ...(await bucketOrigins(context.bucket)),
    maxBatch: settings.maxBatch,
    bytesLeft,
    multipartThreshold: settings.multipartThreshold,
    partSize: settings.partSize,
    mergesParts: mergesParts(context),
    cutsEvenly: !settings.isPartSizeExact,
    resendsParts: !context.bucket.facts.failedResendDropsPart,
    // A page caches this response for longer than a create-only test is valid, so only `begin` can decide that a
    // file needs no checksum.
    checksum: 'required',
    mayWaiveChecksum: !settings.needsChecksum && (await store.signsCreateOnly()),
  }
}
