import type { UploadedFile } from '@bucketdrop/signing-client'
import type { UploadItem } from '@bucketdrop/uploader'

/** Whether a stored file can be opened: it is not being processed, and was not rejected. */
export const isReady = (file: Partial<UploadedFile> | undefined): boolean =>
  !!file && (file.status ?? 'ready') === 'ready'

/** The key of a text that says more than the row's status does. */
export function noteOf({
  stage,
  status,
  result,
  error,
}: UploadItem): UploadItem['stage'] | 'fileProcessing' | 'rateWait' {
  if (result?.status === 'processing') return 'fileProcessing'
  if (status === 'retrying' && error?.code === 'rate_limited') return 'rateWait'
  return status === 'paused' ? undefined : stage
}
