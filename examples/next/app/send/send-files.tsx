'use client'
import { ShareLink, Uploader, useUploaderState } from '@bucketdrop/react'
import { useUploadQueue } from '@/components/upload-queue'
import { signer } from '@/lib/signer'

export function SendFiles() {
  // The queue belongs to the layout, so leaving this page does not stop its uploads.
  const uploader = useUploadQueue()
  const hasFiles = useUploaderState(uploader, (state) => state.uploaded.length > 0)
  return (
    <div className="stack">
      <Uploader uploader={uploader} share={false} />
      {hasFiles && (
        <section aria-label="Make a link">
          <h2>Make a link</h2>
          {/* Once the files are in a link, they need not come back after a reload. */}
          <ShareLink signer={signer} uploader={uploader} onLink={uploader.markSaved} />
        </section>
      )}
    </div>
  )
}
