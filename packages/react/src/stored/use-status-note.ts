import type { UploadedFile } from '@bucketdrop/signing-client'
import { useContext } from 'react'
import { TextContext } from '../i18n/text-context.ts'

/** What to show in place of a file that is being processed or was rejected. */
export function useStatusNote(file: Partial<UploadedFile> | null | undefined): string | undefined {
  const messages = useContext(TextContext)?.locale?.messages
  if (file?.status === 'processing') return String(messages?.fileProcessing ?? 'Processing…')
  if (file?.status === 'rejected')
    return file.reason || String(messages?.not_found ?? 'This file no longer exists.')
  return undefined
}
