import { type MouseEvent, useEffect, useState, useSyncExternalStore } from 'react'
import { OUTSIDE_FORMS } from '../common/inner-field.ts'
import { type Part, part } from '../common/part.tsx'
import { useFocusHandover } from '../common/use-focus-handover.ts'
import { windowOf } from '../dom/owner.ts'
import { useText } from '../i18n/use-text.tsx'
import { useShareContext, WAITING_TEXTS } from './share-root.tsx'

/** A read-only input that shows the link's URL. It renders once there is a link. */
export const ShareUrl: Part<'input'> = /* @__PURE__ */ part('ShareUrl', 'input', (props, render) => {
  const { url, kind, status, copied, inputRef } = useShareContext()
  const { t } = useText()
  if (url === undefined) return null
  return render(
    {
      ...OUTSIDE_FORMS,
      ref: inputRef,
      readOnly: true,
      dir: 'ltr',
      'aria-label': t(kind === 'upload' ? 'uploadLink' : 'shareLink'),
      'data-state': status,
      value: copied?.state === 'selected' ? copied.text : url,
      onFocus: (event) => event.target.select(),
    },
    props,
  )
})

/** Says how many files the link holds, and names them. It renders only for download links. */
export const ShareFiles: Part<'div'> = /* @__PURE__ */ part('ShareFiles', 'div', (props, render) => {
  const { files, kind } = useShareContext()
  const { t, name } = useText()
  if (kind === 'upload' || !files.length) return null
  const label = t('linkFiles', { count: files.length })
  const names = files.flatMap((file) => file.name ?? file.key?.split('/').pop() ?? [])
  const children = (
    <>
      <span>{label}</span>{' '}
      {names.map((each, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: names can repeat, and the elements hold no state
        <bdi key={index}>{name(each)} </bdi>
      ))}
    </>
  )
  // Focusable, so that the keyboard can scroll a long list.
  return render(
    { role: 'group', 'aria-label': label, tabIndex: names.length > 3 ? 0 : undefined, children },
    props,
  )
})

const never = () => () => {}
const useCanShare = (): boolean =>
  useSyncExternalStore(
    never,
    () => 'share' in navigator,
    () => false,
  )

interface ActionProps {
  /**
   * What the button does. `create` creates, renews or replaces the link, and `another` creates one without
   * revoking the earlier link. `copy` copies the URL, and `curl` a curl command. `revoke` revokes a managed
   * link. `system` opens the device's share sheet. `qr` shows or hides `Share.QrCode`.
   */
  action: 'create' | 'another' | 'revoke' | 'copy' | 'curl' | 'system' | 'qr'
}

/**
 * A button for one action. It renders only while that action is possible. After a copy, its `data-state` is
 * `copied`.
 */
export const ShareAction: Part<'button', ActionProps> = /* @__PURE__ */ part<'button', ActionProps>(
  'ShareAction',
  'button',
  ({ action, ...rest }, render) => {
    const share = useShareContext()
    const { status, canCreate, isManaged, url, copied, copy, showsQrCode, setShowsQrCode } = share
    const { t } = useText()
    const canShare = useCanShare()
    const ref = useFocusHandover()
    const isReady = status === 'ready'
    const isOver = status === 'expired' || status === 'used'
    const replaces = isManaged && share.hasEarlier
    const isCopied = copied?.state === 'copied' && copied.format === (action === 'copy' ? 'url' : action)

    const [applies, label, onClick] = (
      {
        create: [
          canCreate && !isReady,
          replaces ? 'replaceLink' : isOver ? 'renew' : 'createLink',
          share.create,
        ],
        another: [replaces, 'keepBoth', share.createAnother],
        revoke: [replaces || (isManaged && isReady), 'revoke', share.revoke],
        copy: [!isOver, 'copy', (event: MouseEvent) => copy('url', event.currentTarget)],
        curl: [isReady && !isManaged, 'copyCurl', (event: MouseEvent) => copy('curl', event.currentTarget)],
        // `navigator.share` rejects when the user closes the share sheet.
        system: [
          isReady && canShare,
          'shareVia',
          (event: MouseEvent) =>
            windowOf(event.currentTarget)
              .navigator.share({ url })
              .catch(() => {}),
        ],
        qr: [isReady, 'qrCode', () => setShowsQrCode(!showsQrCode)],
      } as const
    )[action]
    if (!applies) return null
    const words = t(isCopied ? 'copied' : label)
    return render(
      {
        ref,
        type: 'button',
        'aria-label': words,
        'aria-busy': status === 'creating' || undefined,
        'aria-disabled': (share.waitsFor && !isReady && action !== 'revoke') || undefined,
        'aria-expanded': action === 'qr' ? showsQrCode : undefined,
        'data-action': action,
        'data-state': isCopied ? 'copied' : status,
        onClick,
        children: words,
      },
      rest,
    )
  },
)

/** An anchor that opens the link in a new tab. It renders only for a download link that is ready. */
export const ShareOpen: Part<'a'> = /* @__PURE__ */ part('ShareOpen', 'a', (props, render) => {
  const { status, url = '', kind } = useShareContext()
  const { t } = useText()
  const ref = useFocusHandover()
  // A `url` prop could be a `javascript:` URL.
  if (status !== 'ready' || kind === 'upload' || !/^https?:\/\//i.test(url)) return null
  return render(
    { ref, href: url, target: '_blank', rel: 'noreferrer', 'aria-label': t('open'), children: t('open') },
    props,
  )
})

/**
 * Shows the time left and the link's password and limit, or a message such as an error. `data-state` is the
 * link's status, or `error`.
 */
export const ShareStatus: Part<'span'> = /* @__PURE__ */ part('ShareStatus', 'span', (props, render) => {
  const share = useShareContext()
  const { status, secondsLeft, expiresAt, error, received, copied, hasEarlier, limit, kind } = share
  const text = useText()
  const { t } = text
  let words = secondsLeft ? t('expiresIn', { time: text.duration(secondsLeft, 2) }) : ''
  if (words && share.isManaged) {
    if (share.password && kind === 'download') words += ` · ${t('password')}`
    // A download limit counts for each file, and the list of links shows the total.
    const count = kind === 'upload' ? 1 : share.files.length
    if (limit) words += ` · ${t(kind === 'upload' ? 'atMost' : 'downloadsAtMost', { count: limit * count })}`
    if (limit && count > 1) words += ` · ${t('perFile', { count: limit })}`
  }
  if (share.isRevoked) words = t('linkRevoked')
  if (copied?.state === 'selected') words = t('copyByHand')
  if (status === 'expired') words = t('linkExpired')
  if (received) words = t('received', { name: text.name(received.name) })
  if (error) words = text.error(error)
  if (share.waitsFor && status !== 'ready') words = t(WAITING_TEXTS[share.waitsFor])
  if (hasEarlier) words = `${words} ${t('earlierLink')}`.trim()
  if (!words) return null
  return render(
    {
      'data-state': error ? 'error' : status,
      title: expiresAt?.toLocaleString(text.locale?.code),
      children: words,
    },
    props,
  )
})

/** Shows the link as a QR code. It renders once the user has pressed `<Share.Action action="qr">`. */
export const ShareQrCode: Part<'svg'> = /* @__PURE__ */ part('ShareQrCode', 'svg', (props, render) => {
  const { url, status, showsQrCode, setShowsQrCode } = useShareContext()
  const { t } = useText()
  const wanted = showsQrCode && status === 'ready' ? url : undefined
  const [code, setCode] = useState<{ url: string; size: number; path: string }>()

  useEffect(() => {
    if (!wanted) return
    import('../common/qr-code.ts')
      .then(({ qrCodeOf }) => setCode({ url: wanted, ...qrCodeOf(wanted) }))
      // Offline, or a URL too long for any QR code.
      .catch(() => setShowsQrCode(false))
  }, [wanted, setShowsQrCode])

  if (!code || code.url !== wanted) return null
  // Black on white in every theme, since scanners need that.
  const children = [
    <rect key="paper" width="100%" height="100%" fill="#fff" />,
    <path key="ink" d={code.path} fill="#000" />,
  ]
  return render(
    {
      role: 'img',
      'aria-label': t('qrCode'),
      viewBox: `0 0 ${code.size} ${code.size}`,
      shapeRendering: 'crispEdges',
      children,
    },
    props,
  )
})
