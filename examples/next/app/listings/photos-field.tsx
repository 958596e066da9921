'use client'
import { type UploadedFile, Uploader } from '@bucketdrop/react'
import { signer } from '@/lib/signer'

export function PhotosField({ saved }: { saved?: UploadedFile[] }) {
  return (
    <Uploader
      signer={signer.route('photo')}
      variant="gallery"
      name="photos"
      defaultFiles={saved}
      maxFiles={8}
      sources={['camera', 'phone']}
      // Photos that are not saved yet come back after a reload.
      resumable="keep-files"
      // Shrinks large photos, and removes the place where they were taken.
      image={{ maxWidth: 2048, maxHeight: 2048 }}
      renderTile={(_, index) => index === 0 && <span className="bd-tile-badge">Cover</span>}
    />
  )
}
