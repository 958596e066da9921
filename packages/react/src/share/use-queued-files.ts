import type { UploadedFile } from '@bucketdrop/signing-client'
import type { UploaderSnapshot } from '@bucketdrop/uploader'
import { useSyncExternalStore } from 'react'
import { isReady } from '../common/file-status.ts'
import type { ShareLinkOptions, ShareLinkState } from './share-link-types.ts'

const never = () => () => {}

function waitsForOf({ ids, uploaded, totals: { counts } }: UploaderSnapshot): ShareLinkState['waitsFor'] {
  if (ids.length > counts.done + counts.rejected + counts.cancelled + counts.failed) return 'uploads'
  if (counts.failed) return 'failures'
  return uploaded.every(isReady) ? undefined : 'processing'
}

/** The finished files of a queue, and what a link to all of its files must still wait for. */
export function useQueuedFiles(uploader: ShareLinkOptions['uploader']): {
  uploaded: readonly UploadedFile[] | undefined
  waitsFor: ShareLinkState['waitsFor']
} {
  const subscribe = uploader?.subscribe ?? never
  const uploaded = () => uploader?.getSnapshot().uploaded
  const waitsFor = () => uploader && waitsForOf(uploader.getSnapshot())
  return {
    uploaded: useSyncExternalStore(subscribe, uploaded, uploaded),
    waitsFor: useSyncExternalStore(subscribe, waitsFor, waitsFor),
  }
}
