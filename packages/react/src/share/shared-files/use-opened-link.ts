import type {
  Brand,
  BucketdropError,
  HttpSignerOptions,
  LinkIntro,
  SharedFile,
} from '@bucketdrop/signing-client'
import { type OpenedLink, openLink } from '@bucketdrop/signing-client/internal'
import { useCallback, useEffect, useRef, useState } from 'react'
import { useLatest } from '../../common/use-latest.ts'
import { usableBrand } from './brand.ts'
import { currentReceiver } from './receiver-id.ts'

export interface ReceivedFile extends SharedFile {
  /** True while the file's download URL is being requested. */
  isBusy?: boolean
  /** Why the file's last download failed. */
  error?: BucketdropError
}

export interface LinkView extends LinkIntro {
  /**
   * The link's state. `locked` needs a password, `request` is a link that asks for files, `gone` has lost
   * all its files, `unknown` does not exist, and `error` could not be loaded.
   */
  status: OpenedLink['status'] | 'loading' | 'error'
  /** The link's files. Empty unless `status` is `open`. */
  files: readonly ReceivedFile[]
  /** When the link stops working. */
  expiresAt?: Date
  /** Your app's name, logo and colour, from the endpoint. */
  brand?: Brand
  /** Why the link could not be opened, or why the password was rejected. */
  error?: BucketdropError
  /** True while a password is being checked. */
  isUnlocking?: boolean
  pass?: string
  probeUrl?: string
  /** Each file's index at the endpoint, where deleted files keep theirs. */
  indexes?: number[]
}

const LOADING: LinkView = { status: 'loading', files: [] }

/** Opens the link at `url`, and holds the result. */
export function useOpenedLink(
  url: string,
  fetch: HttpSignerOptions['fetch'],
): {
  view: LinkView
  open(proof?: { password?: string; pass?: string }): Promise<void>
  updateFile(index: number, change: (file: ReceivedFile) => Partial<ReceivedFile>): void
} {
  const [known, setKnown] = useState<{ url: string; view: LinkView }>()
  const latest = useLatest({ url, fetch })
  const newestCall = useRef(0)

  const open = useCallback(
    async (proof: { password?: string; pass?: string } = {}) => {
      if (latest.current.url !== url) return
      const call = ++newestCall.current
      // The brand stays while a password is checked, so that the page does not jump.
      const show = (view: LinkView): unknown =>
        call === newestCall.current &&
        setKnown((now) => ({ url, view: { brand: now?.url === url ? now.view.brand : undefined, ...view } }))
      const isGuess = proof.password !== undefined
      show(isGuess ? { status: 'locked', files: [], isUnlocking: true } : LOADING)
      try {
        // Fetching an empty URL would request the current page.
        const link: OpenedLink = url
          ? await openLink(url, { ...proof, receiver: currentReceiver() }, latest.current)
          : { status: 'unknown' }
        const brand = link.brand && usableBrand(link.brand, url)
        show(
          link.status === 'open'
            ? {
                pass: proof.pass,
                ...link,
                files: link.files.filter((file) => !file.isGone),
                indexes: link.files.flatMap((file, index) => (file.isGone ? [] : index)),
                brand,
                expiresAt: new Date(link.expiresAt),
              }
            : { ...link, brand, files: [], expiresAt: undefined },
        )
      } catch (error) {
        show({ status: isGuess ? 'locked' : 'error', files: [], error: error as BucketdropError })
      }
    },
    [url, latest],
  )
  useEffect(() => void open(), [open])

  return {
    view: known?.url === url ? known.view : LOADING,
    open,
    updateFile: (index, change) =>
      setKnown((now) => {
        if (now?.url !== url) return now
        const files = now.view.files.map((file, at) => (at === index ? { ...file, ...change(file) } : file))
        return { url, view: { ...now.view, files } }
      }),
  }
}
