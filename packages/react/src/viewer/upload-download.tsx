import { isReady } from '../common/file-status.ts'
import { type Part, part } from '../common/part.tsx'
import { useUploadItem } from '../upload-parts/upload-context.ts'
import { useFileLink } from './use-source-url.ts'
import { useViewerText } from './use-viewer-text.ts'
import { useViewerSource } from './viewer-source.ts'

interface DownloadProps {
  /**
   * Opens the file in a new tab instead of downloading it. The anchor then renders only for types that the
   * endpoint lets a browser display. Defaults to false.
   */
  inline?: boolean
}

/**
 * An anchor that downloads the finished file of a row or of the viewer. It gets its URL before the click, so
 * popup blockers do not stop it.
 */
export const UploadDownload: Part<'a', DownloadProps> = /* @__PURE__ */ part<'a', DownloadProps>(
  'UploadDownload',
  'a',
  ({ inline, ...rest }, render) => {
    const { givesUrls } = useViewerSource()
    const item = useUploadItem()
    const { t, name } = useViewerText()
    const file = givesUrls && isReady(item?.result) ? item?.result : undefined
    const disposition = inline ? 'inline' : 'attachment'
    const { href, isDownload } = useFileLink(file, disposition)
    if (!item || !file || (inline && (!href || isDownload))) return null
    const label = t(inline ? 'openInTab' : 'download')
    return render(
      {
        href,
        // Also for downloads: otherwise an error page from the bucket would replace the app.
        target: '_blank',
        rel: 'noopener noreferrer',
        'aria-label': inline ? undefined : t('actionOn', { action: label, name: name(item.name) }),
        title: label,
        children: label,
        // It keeps its role and the focus while the URL is on its way.
        ...(!href && { role: 'link', tabIndex: 0, 'aria-disabled': true }),
      },
      rest,
    )
  },
)
