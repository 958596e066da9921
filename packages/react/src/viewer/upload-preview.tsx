import { loadChunk } from '@bucketdrop/signing-client/internal'
import type { UploadItem } from '@bucketdrop/uploader'
import type { PdfRenderer } from '@bucketdrop/uploader/internal'
import {
  type ComponentType,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
  useEffect,
  useState,
} from 'react'
import { type Part, part } from '../common/part.tsx'
import { tryOtherCorsMode } from '../dom/cors-mode.ts'
import { useUploadItem } from '../upload-parts/upload-context.ts'
import type { PdfViewProps } from './pdf-view.tsx'
import { Player } from './player.tsx'
import { renderers } from './renderers.ts'
import { useCopyUrl } from './use-copy-url.ts'
import { useMediaSource } from './use-media-source.ts'
import { useFileLink } from './use-source-url.ts'
import { useViewerText } from './use-viewer-text.ts'

type Kind = 'image' | 'video' | 'audio'

interface ContentProps {
  item: UploadItem
  /** The part's children. */
  fallback: ReactNode
  frame(state: Kind | 'pdf' | 'locked' | 'loading' | 'fallback', children: ReactNode): ReactElement
}

const notice = (words: string, fallback: ReactNode): ReactElement => (
  <>
    <p role="status">{words}</p>
    {fallback}
  </>
)

/** An `onError` for a picture, which gives up only after both CORS modes. */
const orElse =
  (giveUp: () => void) =>
  ({ currentTarget }: SyntheticEvent<HTMLImageElement>): void => {
    if (!tryOtherCorsMode(currentTarget)) giveUp()
  }

function Media({ kind, item, fallback, frame }: ContentProps & { kind: Kind }): ReactElement {
  const text = useViewerText()
  const copy = useCopyUrl(kind === 'image' && item.file ? undefined : item.result)
  const [isReady, setReady] = useState(false)
  const [hasOriginal, setHasOriginal] = useState(false)
  const previewCopy = kind === 'image' && !hasOriginal ? copy : undefined
  const { url, error, retry } = useMediaSource(item, !previewCopy?.isEnough)
  // A copy that is too narrow stays visible until the original has loaded in the background.
  const original = previewCopy && url && (
    <img
      hidden
      style={{ display: 'none' }}
      src={url}
      alt=""
      onLoad={() => setHasOriginal(true)}
      onError={orElse(retry)}
    />
  )
  // Visible media stays, even if its URL cannot be renewed.
  if (error && !isReady && !previewCopy)
    return frame(
      'fallback',
      notice(error.code === 'network' ? text.t('cannotShow') : text.error(error), fallback),
    )

  const label = text.name(item.name)
  const onReady = (): void => setReady(true)
  const onError = (position?: number): void => {
    setReady(false)
    retry(position)
  }
  if (previewCopy)
    return frame(
      isReady ? kind : 'loading',
      <>
        {previewCopy.url && (
          <img
            src={previewCopy.url}
            // These make it as large as the original would be.
            srcSet={`${previewCopy.url} ${previewCopy.width}w`}
            sizes={`${item.result?.image?.width ?? previewCopy.width}px`}
            alt={label}
            onLoad={onReady}
            onError={orElse(previewCopy.drop)}
          />
        )}
        {original}
      </>,
    )
  return frame(
    isReady ? kind : 'loading',
    url &&
      (kind === 'image' ? (
        <img src={url} alt={label} onLoad={onReady} onError={orElse(onError)} />
      ) : (
        <Player kind={kind} url={url} poster={copy?.url} label={label} onReady={onReady} onError={onError} />
      )),
  )
}

function Pdf({ renderer, item, fallback, frame }: ContentProps & { renderer: PdfRenderer }): ReactElement {
  const text = useViewerText()
  const { href, error } = useFileLink(item.result, 'inline')
  const [loaded, setLoaded] = useState<{ PdfView?: ComponentType<PdfViewProps> }>()
  useEffect(() => {
    loadChunk(() => import('./pdf-view.tsx'), 'PdfView').then(setLoaded, () => setLoaded({}))
  }, [])
  if (!loaded) return frame('loading', null)
  if (!loaded.PdfView) return frame('fallback', notice(text.t('cannotShow'), fallback))
  const problem = error && !href ? text.error(error) : undefined
  return <loaded.PdfView {...{ renderer, item, problem, fallback, frame }} url={href} />
}

function Other({ item, fallback, frame }: ContentProps): ReactElement {
  const text = useViewerText()
  // The download anchors use the same URL. This explains why they have none.
  const { error, isDownload } = useFileLink(item.result, 'inline')
  // A browser's own reader runs a PDF's scripts, and will not load in a sandbox. So we never embed it.
  const words = text.t(item.type === 'application/pdf' && !isDownload ? 'pdfInTab' : 'noPreview')
  return frame('fallback', notice(error ? text.error(error) : words, fallback))
}

interface PreviewProps {
  /** Not supported, because the children are the fallback content. */
  asChild?: false
}

/**
 * Shows a finished image, video or audio file at full size, and a PDF after `enablePdf`. For other files, or if
 * loading fails, it shows a message and its children.
 */
export const UploadPreview: Part<'div', PreviewProps> = /* @__PURE__ */ part<'div', PreviewProps>(
  'UploadPreview',
  'div',
  ({ children, ...rest }, render) => {
    const item = useUploadItem()
    if (!item?.result) return null
    const kind = /^(image|video|audio)\//.exec(item.type)?.[1] as Kind | undefined
    const content: ContentProps = {
      item,
      fallback: children,
      frame: (state, shown) => render({ 'data-state': state, children: shown }, rest),
    }
    const renderer = renderers.get(item.type)
    if (renderer) return <Pdf key={item.id} renderer={renderer} {...content} />
    return kind ? <Media key={item.id} kind={kind} {...content} /> : <Other key={item.id} {...content} />
  },
)
