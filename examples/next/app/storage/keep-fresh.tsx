'use client'
import { useRouter } from 'next/navigation'
import { useEffect } from 'react'
import { useUploadQueue } from '@/components/upload-queue'

/**
 * Refreshes the page when the last upload has finished, or the endpoint reports more or less room. Both need a
 * network. Without one, a refresh would replace the app with the browser's error page.
 */
export function KeepFresh() {
  const router = useRouter()
  const uploader = useUploadQueue()
  useEffect(
    () => uploader.on('uploaded', () => uploader.getSnapshot().totals.active || router.refresh()),
    [uploader, router],
  )
  useEffect(() => {
    let known = uploader.getSnapshot().capabilities
    return uploader.subscribe(() => {
      const { capabilities } = uploader.getSnapshot()
      if (known && capabilities?.bytesLeft !== known.bytesLeft) router.refresh()
      known = capabilities
    })
  }, [uploader, router])
  return null
}
