'use client'
import { LinkList } from '@bucketdrop/react'
import { signer } from '@/lib/signer'

export function YourLinks() {
  // Lists links and requests, with the files that each request has received.
  return <LinkList signer={signer} />
}
