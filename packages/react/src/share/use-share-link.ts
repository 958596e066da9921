import { inspectUrl, type Signer, toCurl } from '@bucketdrop/signing-client'
import { linkRequest } from '@bucketdrop/signing-client/internal'
import { useContext, useEffect, useMemo, useState } from 'react'
import { noteExpiry } from '../stored/expiry.ts'
import { revokeLink } from './link-events.ts'
import {
  cureFor,
  DAY,
  filesOf,
  lifetimesOf,
  linkSupportOf,
  prefersManaged,
  requestLink,
} from './link-support.ts'
import type { ShareLinkOptions, ShareLinkState } from './share-link-types.ts'
import { KnownCapabilities, useCapabilities } from './use-capabilities.ts'
import { useCopy } from './use-copy.ts'
import { useCountdown } from './use-countdown.ts'
import { useCreatedLink } from './use-created-link.ts'
import { useQueuedFiles } from './use-queued-files.ts'
import { useReceivedFile } from './use-received-file.ts'

const warned = /* @__PURE__ */ new Set<string>()

function curlOf(url: string, kind: 'download' | 'upload', name: string | undefined): string {
  if (kind === 'upload') return toCurl({ ...linkRequest(url), method: 'PUT' })
  // Only the last segment, so that the command cannot write outside the current folder.
  return toCurl({ url, file: (name ?? inspectUrl(url)?.path)?.split(/[/\\]/).pop() || 'download' })
}

/**
 * Creates, copies and revokes a link, for a share panel of your own. `<ShareLink>` is built on it.
 *
 * @example
 * const share = useShareLink({ signer, file })
 * const button = <button type="button" onClick={() => share.copy()}>Copy link</button>
 */
export function useShareLink(passed: ShareLinkOptions): ShareLinkState {
  const { uploaded, waitsFor } = useQueuedFiles(passed.uploader)
  const options = uploaded ? { ...passed, files: uploaded } : passed
  const { signer, kind = 'download', url: given, toPageUrl = (url) => url } = options
  if (given === undefined && !(signer && (options.file || options.files || kind === 'upload'))) {
    throw new TypeError('A share link needs a signer and a file, a signer and kind="upload", or a url.')
  }
  const files = filesOf(options)
  const canCreate = given === undefined
  const [capabilities, describe] = useCapabilities(canCreate ? signer : undefined)
  const support = canCreate ? capabilities && linkSupportOf(options, capabilities) : undefined

  // An uploader offers sharing by default, so the developer may not want it.
  const isInUploader = useContext(KnownCapabilities)
  const cure = canCreate && capabilities && !support && !isInUploader && cureFor(options, capabilities)
  useEffect(() => {
    if (!cure || warned.has(cure)) return
    warned.add(cure)
    console.warn(`[bucketdrop] ShareLink is unavailable. ${cure}`)
  }, [cure])

  const [wanted, setExpiresIn] = useState(options.defaultExpiresIn ?? DAY)
  const [disposition, setDisposition] = useState(options.defaultDisposition ?? 'attachment')
  const [password, setPassword] = useState('')
  const [limit, setLimit] = useState<number>()
  const [title, setTitle] = useState(options.defaultTitle ?? '')
  const [message, setMessage] = useState(options.defaultMessage ?? '')
  const choices = { expiresIn: wanted, disposition, password, limit, title, message }
  const target = JSON.stringify([signer?.id, kind, files.map((file) => file.receipt ?? file.key), given])
  const settings = JSON.stringify([
    choices,
    prefersManaged(options),
    options.maxSize,
    options.maxTotalSize,
    options.accept,
  ])

  const { made, isCreating, error, make, revoke } = useCreatedLink(signer, target, settings, options.onLink)
  const alive = made?.isRevoked ? undefined : made
  const shown = alive?.settings === settings ? alive : undefined
  const givenExpiry = useMemo(() => (given ? inspectUrl(given)?.expiresAt : undefined), [given])
  const linkUrl = given ?? shown?.link.url
  const secondsLeft = useCountdown(givenExpiry?.getTime() ?? alive?.deadline)
  const collected = useReceivedFile(signer, alive?.link.ticket, options.onReceived)
  const received = shown ? collected : {}
  const earlier = shown || secondsLeft === 0 || collected.file ? undefined : alive?.link
  const { feedback, inputRef, copy, clear } = useCopy()

  function create(from: Signer, replacedId?: string): Promise<string> {
    clear()
    return make(async () => {
      // Wait for the signer's capabilities. Otherwise a presigned link, which cannot be revoked, might be created
      // instead of a managed one.
      const needsCapabilities = !capabilities && prefersManaged(options)
      const known = needsCapabilities ? linkSupportOf(options, await describe(from)) : support
      // Revoke first, so that no failure can leave both links working.
      if (replacedId) await revokeLink(from, replacedId)
      return requestLink(from, options, known, choices).catch((failure) => {
        // With several files, the error does not say whose receipt has expired.
        if (files.length === 1) noteExpiry(files[0], failure)
        throw failure
      })
    })
  }

  function statusNow(): ShareLinkState['status'] {
    if (canCreate && capabilities && !support) return 'unavailable'
    if (received.file || received.error) return 'used'
    if (linkUrl !== undefined) return secondsLeft === 0 ? 'expired' : 'ready'
    return isCreating ? 'creating' : 'idle'
  }
  const status = statusNow()
  const maker = canCreate && !waitsFor ? signer : undefined
  // The endpoint's policy may have changed the settings, and the fields must show what the link really has.
  const imposed = shown?.link.settings
  const offered = lifetimesOf(options, support, wanted)

  return {
    status,
    kind,
    files,
    waitsFor,
    canCreate,
    isManaged: !!support?.isManaged,
    url: linkUrl && toPageUrl(linkUrl),
    expiresAt: givenExpiry ?? shown?.link.expiresAt,
    secondsLeft: linkUrl === undefined ? undefined : secondsLeft,
    error: error ?? received.error,
    received: received.file,
    ...(imposed
      ? lifetimesOf(
          { ...options, lifetimes: offered.lifetimes, defaultExpiresIn: imposed.expiresIn },
          support,
          imposed.expiresIn,
        )
      : offered),
    setExpiresIn,
    disposition,
    setDisposition,
    password: imposed ? (imposed.password ?? '') : password,
    setPassword,
    canAddNote: !!support?.notes,
    title: imposed?.title ?? title,
    setTitle,
    message: imposed?.message ?? message,
    setMessage,
    canLimit: !!support?.limits,
    limit: imposed ? (imposed.maxDownloads ?? imposed.maxFiles) : limit,
    setLimit,
    hasEarlier: !!earlier,
    create: () => void (maker && create(maker, earlier?.id)),
    createAnother: () => void (maker && create(maker)),
    revoke,
    isRevoked: !!made?.isRevoked && status === 'idle',
    inputRef,
    copied: linkUrl === undefined ? undefined : feedback,
    copy(format = 'url', from) {
      const textOf = (url: string): string =>
        format === 'curl' ? curlOf(url, kind, files[0]?.name) : toPageUrl(url)
      if (waitsFor && status !== 'ready') return Promise.resolve()
      const needsLink = maker && status !== 'ready'
      return copy(format, needsLink ? create(maker, earlier?.id).then(textOf) : textOf(linkUrl ?? ''), from)
    },
  }
}
