'use client'
import { type UploaderInstance, UploadTray, useUploaderInstance } from '@bucketdrop/react'
import { usePathname } from 'next/navigation'
import { createContext, type ReactNode, useContext } from 'react'
import { signer } from '@/lib/signer'

const Queue = createContext<UploaderInstance | null>(null)

/** The layout stays mounted when the route changes, so uploads in this queue go on. */
export function UploadQueue({ children }: { children: ReactNode }) {
  const uploader = useUploaderInstance({ signer: signer.route('transfer'), resumable: 'keep-files' })
  // That page lists the same uploads itself.
  const isOnSendPage = usePathname() === '/send'
  return (
    <Queue value={uploader}>
      {children}
      {!isOnSendPage && <UploadTray uploader={uploader} />}
    </Queue>
  )
}

export function useUploadQueue(): UploaderInstance {
  const uploader = useContext(Queue)
  if (!uploader) throw new Error('useUploadQueue needs an <UploadQueue> around it.')
  return uploader
}
