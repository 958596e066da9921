import type { BucketdropError, ListedLink } from '@bucketdrop/signing-client'
import {
  createContext,
  type ReactElement,
  type ReactNode,
  type RefObject,
  useContext,
  useEffect,
  useState,
} from 'react'
import { useLatest } from '../../common/use-latest.ts'
import { useText } from '../../i18n/use-text.tsx'
import { type CopyFeedback, useCopy } from '../use-copy.ts'
import { useCountdown } from '../use-countdown.ts'
import { useLinkListContext } from './link-list-root.tsx'
import { hasReceived } from './link-text.ts'
import { type RequestFiles, useRequestFiles } from './use-request-files.ts'

export interface LinkRow {
  /** The row's link. Its `status` and `expiresIn` update as time passes. */
  link: ListedLink
  /** The row's position, counted from 1. Set only in a long list that renders just the visible rows. */
  position: number | undefined
  /** The result of the last copy, while it should be shown. */
  copied: CopyFeedback | undefined
  /** Attach this to an input that shows the URL. The text is selected there if the clipboard is unavailable. */
  inputRef: RefObject<HTMLInputElement | null>
  /**
   * Copies the link's URL. Call it from a click handler. In a portal to another window, pass the clicked
   * element.
   */
  copy(from?: Element): void
  /** Whether the link was revoked. Its row stays until the list is loaded again. */
  isRevoked: boolean
  /** Whether the user is being asked to confirm revoking the link. */
  isConfirming: boolean
  /** Sets `isConfirming`. */
  setConfirming(isConfirming: boolean): void
  /** Whether the link is being revoked. */
  isRevoking: boolean
  /** Why the link could not be revoked. */
  error: BucketdropError | undefined
  /** Revokes the link at once, without asking for confirmation. */
  revoke(): void
  /** The files that a request has received. Undefined if it has none, or the endpoint cannot list them. */
  received: RequestFiles | undefined
}

const RowContext = /* @__PURE__ */ createContext<LinkRow | undefined>(undefined)

/** Returns the link and actions of the surrounding `LinkList.Row`, or undefined outside a row. */
export const useLinkRow = (): LinkRow | undefined => useContext(RowContext)

interface ProviderProps {
  link: ListedLink & { isRevoked?: boolean }
  position: number | undefined
  children: ReactNode
}

export function LinkRowProvider({ link, position, children }: ProviderProps): ReactElement {
  const list = useLinkListContext()
  const text = useText()
  const expiresIn = useCountdown(list.listedAt + link.expiresIn * 1000) ?? link.expiresIn
  const { feedback, inputRef, copy } = useCopy()
  const [revoking, setRevoking] = useState<{ error?: BucketdropError }>()
  const [isConfirming, setConfirming] = useState(false)
  const isRevoked = !!link.isRevoked
  const received = useRequestFiles(list.signer, link)

  const say = useLatest((key: 'copied' | 'copyByHand') => list.announce(text.t(key)))
  useEffect(() => {
    if (feedback) say.current(feedback.state === 'copied' ? 'copied' : 'copyByHand')
  }, [feedback, say])

  const row: LinkRow = {
    link: { ...link, expiresIn, status: link.status === 'open' && expiresIn <= 0 ? 'expired' : link.status },
    position,
    received: list.canListFiles && hasReceived(link) && !isRevoked ? received : undefined,
    copied: feedback,
    inputRef,
    copy: (from) => void copy('url', list.urlOf(link), from),
    isRevoked,
    isConfirming: isConfirming && !isRevoked,
    setConfirming,
    isRevoking: !!revoking && !revoking.error && !isRevoked,
    error: revoking?.error,
    revoke() {
      setRevoking({})
      list.revoke(link.id).then(
        () => list.announce(text.t('linkRevoked')),
        (error) => {
          setRevoking({ error })
          list.announce(text.error(error))
        },
      )
    },
  }
  return <RowContext.Provider value={row}>{children}</RowContext.Provider>
}
