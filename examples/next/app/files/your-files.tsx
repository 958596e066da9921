'use client'
import { FileLibrary } from '@bucketdrop/react'
import { useSearchParams } from 'next/navigation'
import { signer } from '@/lib/signer'

export function YourFiles() {
  // With the open folder in the address, Back and a reload work as people expect.
  const folder = useSearchParams().get('folder')
  return (
    <FileLibrary
      signer={signer.route('drive')}
      folder={folder}
      onFolderChange={(id) => history.pushState(null, '', id ? `/files?folder=${id}` : '/files')}
    />
  )
}
