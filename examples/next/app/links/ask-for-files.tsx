'use client'
import { ShareLink } from '@bucketdrop/react'
import { signer } from '@/lib/signer'

export function AskForFiles() {
  // The endpoint serves the page on which the other person uploads. Their files count against your quota.
  return <ShareLink signer={signer.route('transfer')} kind="upload" />
}
