import type { FileReference, Signer, UploadedFile } from '@bucketdrop/signing-client'
import { type SyntheticEvent, useEffect, useMemo, useState } from 'react'
import { type Part, type PartProps, part } from '../common/part.tsx'
import { tryOtherCorsMode } from '../dom/cors-mode.ts'
import { windowOf } from '../dom/owner.ts'
import { hasPosters, permanentSources, ratioOf } from './copies.ts'
import { placeholderStyle } from './placeholder.ts'
import { type PageRules, proportionsStyle, readPageRules } from './proportions.ts'
import { useFileUrl } from './use-file-url.ts'
import { useProcessed } from './use-processed.ts'
import { useShownCopy } from './use-shown-copy.ts'
import { useStatusNote } from './use-status-note.ts'
import { whenWorthRetrying } from './when-worth-retrying.ts'

interface Own {
  /**
   * The client for your endpoint. Required if the file has no `url`. Otherwise it is used only if that URL
   * fails.
   */
  signer?: Signer
  /**
   * The image or video, which needs a `url` or a `receipt`. Its `copies`, `image` and `placeholder` are used
   * if present.
   */
  file: FileReference | (Partial<UploadedFile> & { url: string }) | null | undefined
  /** The image's alternative text. Pass an empty string for a decorative image. */
  alt: string
  /** Called when the server has finished processing a file. It needs `signer`. */
  onProcessed?(file: UploadedFile): void
  /** Not supported: the source comes from `file`. */
  src?: undefined
  /** Not supported: the sources come from `file`. */
  srcSet?: undefined
}

/** The props of `<StoredImage>`. */
export type StoredImageProps = PartProps<'img', Own>

/** Without a source, browsers show the alt text and ignore the size. Unlike a data URL, this fires no load and needs no CSP. */
const BLANK = { content: 'linear-gradient(transparent, transparent)', color: 'transparent' }

/**
 * An `<img>` for a stored image, or for a video's poster. It loads the smallest copy that is wide enough.
 * `onError` is called only after every source has failed.
 *
 * @example
 * <StoredImage signer={signer} file={file} sizes="200px" alt="A desk lamp" />
 */
export const StoredImage: Part<'img', Own> = /* @__PURE__ */ part<'img', Own>(
  'StoredImage',
  'img',
  ({ signer, file: listed, onError, onProcessed, ...rest }, render) => {
    const now = useProcessed(signer, [listed], onProcessed)(listed)
    const note = useStatusNote(now)
    // Until it is ready, any of its URLs would fail.
    const given = note ? undefined : now
    const file: Partial<UploadedFile> = given ?? {}
    const [image, setImage] = useState<HTMLImageElement | null>(null)
    const id = file.url ?? file.key ?? file.receipt
    const [failed, setFailed] = useState({ id, count: 0 })
    const [loaded, setLoaded] = useState<string>()
    const [page, setPage] = useState<PageRules>()

    // Each failure moves to the next source: permanent copies, permanent original, presigned copy, presigned
    // original. With no signer to ask, the permanent ones get a second round after a wait.
    const failures = failed.id === id ? failed.count : 0
    const moveOn = (): void => setFailed({ id, count: failures + 1 })
    const sources = permanentSources(file)
    const canSign = !file.url || (signer && file.receipt)
    const permanent = (canSign ? sources : [...sources, undefined, ...sources])[failures]
    const isSigned = !permanent && canSign
    const width = useShownCopy(
      image,
      isSigned && (failures === sources.length || hasPosters(file)) ? file : undefined,
    )
    const toSign = isSigned && width !== null ? (given as FileReference) : undefined
    const { url, error, retry } = useFileUrl(signer as Signer, toSign, { width: width ?? undefined })
    const src = permanent?.src ?? url
    const startsOver = !canSign && failures === sources.length
    const isFinal = isSigned ? error?.retryable === false : !permanent && !startsOver
    const reloads = (element: HTMLImageElement): boolean =>
      rest.crossOrigin === undefined && tryOtherCorsMode(element)

    useEffect(() => {
      if (image) setPage(readPageRules(image))
    }, [image])
    // biome-ignore lint/correctness/useExhaustiveDependencies: only for what happened before hydration
    useEffect(() => {
      if (image?.complete && image.currentSrc && permanent)
        image.decode?.().then(
          () => setLoaded(id),
          () => reloads(image) || moveOn(),
        )
    }, [image])
    // biome-ignore lint/correctness/useExhaustiveDependencies: `moveOn` changes only with these
    useEffect(() => (startsOver ? whenWorthRetrying(moveOn) : undefined), [startsOver, id])
    useEffect(() => {
      // A visible image stays, even if its URL cannot be renewed.
      if (isFinal && image && !image.naturalWidth) image.dispatchEvent(new (windowOf(image).Event)('error'))
    }, [isFinal, image])

    const placeholder = useMemo(() => placeholderStyle(file.placeholder), [file.placeholder])
    const hasFailed = error || isFinal
    const shownWidth = Number(rest.width) || (file.image && Math.round(Number(rest.height) * ratioOf(file)))
    // Tailwind's classes are known by name, so that they work in the server's HTML too.
    const hasOwnRatio = page?.hasRatio || /\baspect-/.test(rest.className ?? '')
    // Chromium ignores the size of an inline image that has not loaded. Any other `display` comes from the page,
    // and must stay.
    const isBox = page
      ? page.isInline && (file.image ? loaded !== id || !src : !src && !hasFailed)
      : file.image && !src
    if (note) {
      // Browsers show the alt text of an image that has no source.
      const alt = rest.alt ? `${rest.alt}: ${note}` : note
      const state = now?.status === 'rejected' ? 'error' : 'processing'
      return render({ ref: setImage, title: note, 'data-state': state }, { ...rest, alt })
    }
    return render(
      {
        ref: setImage,
        // Before the source, or Firefox and Safari would start to load without them.
        loading: rest.loading,
        sizes:
          permanent?.srcSet &&
          (shownWidth ? `${shownWidth}px` : rest.loading === 'lazy' ? 'auto, 100vw' : '100vw'),
        srcSet: permanent?.srcSet,
        src,
        width: shownWidth || undefined,
        'data-state': hasFailed ? 'error' : src ? 'ready' : 'loading',
        style: {
          ...(file.image &&
            !isFinal &&
            proportionsStyle(file.image, shownWidth ? `${shownWidth}px` : rest.sizes, hasOwnRatio)),
          ...(loaded !== id && !hasFailed && placeholder && { ...placeholder, color: 'transparent' }),
          ...(!src && !hasFailed && BLANK),
          display: isBox && !rest.hidden ? 'inline-block' : undefined,
        },
        onLoad: () => setLoaded(id),
        onError(event: SyntheticEvent<HTMLImageElement>) {
          if (isFinal) onError?.(event)
          else if (startsOver || reloads(event.currentTarget)) return
          else if (permanent || (width && !hasPosters(file))) moveOn()
          else retry()
        },
      },
      rest,
    )
  },
)
