import { BucketdropError } from '@bucketdrop/signing-client'
import { hashOf } from '../common/ids.ts'
import type { EndpointOptions } from '../config/options.ts'
import { limitsOf, type Uses } from '../config/services.ts'
import type { IncomingFile, InspectedFile } from '../objects/file.ts'
import { Refusal } from '../protocol/errors.ts'
import type { ObjectInfo } from '../store/look-up.ts'
import { compareContentWithType } from './compare-type.ts'
import { withReader } from './read-object.ts'

type CheckContext = Uses<'bucket' | 'options' | 'report' | 'user'>

/** Says that these bytes have passed `inspect`, so that a repeated confirm does not inspect them again. */
export type InspectionRecords = (
  id: string,
  object: ObjectInfo,
) => Promise<{ exists(): Promise<boolean>; write(): Promise<unknown> }>

type FileToCheck = IncomingFile & { key: string }

/** A hash of the settings that `checkContent` uses. While it stays the same, a file gets the same result. */
export async function contentRulesOf(
  { checkContent }: EndpointOptions,
  accept: readonly string[] | undefined,
): Promise<string | undefined> {
  return checkContent ? (await hashOf(JSON.stringify(accept ?? []))).slice(0, 8) : undefined
}

async function checkFirstBytes(context: CheckContext, file: FileToCheck, { size, start }: ObjectInfo) {
  if (!context.options.checkContent || !size) return {}
  if (!start)
    throw new Error(
      'checkContent cannot read the object. Allow s3:GetObject, and kms:Decrypt under SSE-KMS, and use no storage class that must be restored first.',
    )
  return compareContentWithType(start, file, async () => (await limitsOf(context)).accept)
}

async function runInspect(
  context: CheckContext,
  file: Omit<InspectedFile, 'read'>,
  object: ObjectInfo,
): Promise<Refusal | undefined> {
  try {
    await withReader(context, file.key, object, 'inspect', async (read) =>
      context.options.inspect?.({ ...file, read }, context.user),
    )
    return undefined
  } catch (error) {
    if (error instanceof Refusal) return error
    throw error
  }
}

/** Runs `checkContent` and then `inspect`. If the result has a `refusal`, the caller must delete the object. */
export async function checkObject(
  context: CheckContext,
  file: FileToCheck,
  object: ObjectInfo,
  recordOf?: InspectionRecords,
): Promise<{ detectedType?: string; refusal?: Error }> {
  const { detectedType, reason } = await checkFirstBytes(context, file, object)
  const detected = detectedType ? { detectedType } : {}
  const note = context.options.inspect && (await recordOf?.(file.id, object))
  if (await note?.exists()) return detected
  if (reason) return { refusal: new BucketdropError('type_not_allowed', reason) }
  if (!note) return detected

  const refusal = await runInspect(context, { ...file, ...detected }, object)
  // A concurrent confirm of the same file may have passed in the meantime.
  if (refusal) return (await note.exists()) ? detected : { refusal }
  await note.write()
  return detected
}
