import { BucketdropError, type Signer } from '@bucketdrop/signing-client'
import type { PhoneLinkSettings } from '@bucketdrop/signing-client/internal'
import type { Uploader } from '@bucketdrop/uploader'
import { useEffect, useRef, useState } from 'react'
import { listen } from '../dom/listen.ts'
import { hasOwnSteps } from './available.ts'
import { addToField, roomIn } from './field-room.ts'
import { BEFORE_LINK, type PhoneSession, type PhoneView, startPhoneSession } from './phone-session.ts'

const finite = (limit: number): number | undefined => (Number.isFinite(limit) ? Math.floor(limit) : undefined)

async function settingsFor(uploader: Uploader, multiple: boolean): Promise<PhoneLinkSettings> {
  const { accept = [], maxSize = Infinity, minSize, meta, image, video } = uploader.getOptions()
  if (!uploader.getOptions().signer.phoneLink || hasOwnSteps(uploader.getOptions()))
    throw new BucketdropError(
      'unsupported',
      'A phone link needs httpSigner, and no validate, transform or meta function.',
    )
  const types = String(accept)
    .split(',')
    .flatMap((type) => type.trim() || [])
  const room = roomIn(uploader, multiple)
  return {
    accept: types.length ? types : undefined,
    maxSize: finite(maxSize),
    maxFiles: finite(room.files),
    maxTotalSize: finite(room.bytes),
    meta: meta as PhoneLinkSettings['meta'],
    // This leaves out `image.decode`.
    options: JSON.parse(JSON.stringify({ image, video, minSize })),
  }
}

/** What `usePhoneLink` returns. */
export interface PhoneLink extends PhoneView {
  /** Ends the link unless a file is on its way, and resolves to whether it did. */
  endIfIdle(): Promise<boolean>
  /** Makes a new link, in place of one that has ended. */
  renew(): void
}

/**
 * Keeps a link open through which the user sends files from their phone, for as long as the component is mounted.
 * The files join the uploader's list. With `multiple: false`, one file is taken, and it replaces the others.
 */
export function usePhoneLink(
  uploader: Uploader,
  { multiple = true }: { multiple?: boolean } = {},
): PhoneLink {
  const [view, setView] = useState(BEFORE_LINK)
  const [attempt, setAttempt] = useState(0)
  const session = useRef<PhoneSession>(undefined)

  // biome-ignore lint/correctness/useExhaustiveDependencies: each attempt makes a new link
  useEffect(() => {
    let isCurrent = true
    const started = startPhoneSession(
      uploader.getOptions().signer as Required<Signer>,
      settingsFor(uploader, multiple),
      (file) => addToField(uploader, multiple, file),
      (next) => isCurrent && setView(next),
    )
    session.current = started
    setView(BEFORE_LINK)
    const stopListening = listen(window, 'pagehide', () => started.end('now'))
    return () => {
      isCurrent = false
      stopListening()
      started.end('now')
    }
  }, [uploader, multiple, attempt])

  const warns = view.unfinished.length > 0 && uploader.getOptions().warnOnLeave !== false
  useEffect(
    () => (warns ? listen(window, 'beforeunload', (event) => event.preventDefault()) : undefined),
    [warns],
  )

  return {
    ...view,
    endIfIdle: async () => (await session.current?.end('ifIdle')) ?? true,
    renew: () => setAttempt(attempt + 1),
  }
}
