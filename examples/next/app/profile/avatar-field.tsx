'use client'
import { type UploadedFile, Uploader } from '@bucketdrop/react'
import { signer } from '@/lib/signer'

export function AvatarField({ saved }: { saved: UploadedFile[] }) {
  return (
    <Uploader
      signer={signer.route('avatar')}
      variant="avatar"
      name="avatar"
      defaultFiles={saved}
      sources={['camera', 'phone']}
      // Opens a dialog for a square crop, and shrinks the result before it is uploaded.
      image={{ crop: 1, maxWidth: 512 }}
      share={false}
    />
  )
}
