import { type ReactElement, useContext } from 'react'
import { iconsFrom } from '../common/icon.tsx'
import { ClassContext } from '../common/uploader-style.ts'
import { UploadName } from '../upload-parts/upload-display.tsx'
import { renderers } from './renderers.ts'
import { UploadDownload } from './upload-download.tsx'
import { UploadPreview } from './upload-preview.tsx'
import { UploadViewer, UploadViewerAction } from './upload-viewer.tsx'
import { useViewer } from './use-viewer.ts'
import { useViewerText } from './use-viewer-text.ts'

const Icon = /* @__PURE__ */ iconsFrom({
  previous: 'M14.5 6l-6 6 6 6',
  next: 'M9.5 6l6 6-6 6',
  close: 'M6.5 6.5l11 11m0-11-11 11',
  tab: 'M13.5 4.5h6v6m0-6L11 13m6.5 1.5V17a2.5 2.5 0 0 1-2.5 2.5H7A2.5 2.5 0 0 1 4.5 17V9A2.5 2.5 0 0 1 7 6.5h2.5',
  download: 'M12 4v11m-4.5-4.5L12 15l4.5-4.5M4.5 15v2a3 3 0 0 0 3 3h9a3 3 0 0 0 3-3v-2',
})

export function StyledViewer(): ReactElement {
  const classOf = useContext(ClassContext)
  const { item, position, count } = useViewer()
  const { t, size } = useViewerText()
  const action = (name: 'previous' | 'next' | 'close'): ReactElement => (
    <UploadViewerAction action={name} className={classOf('tool')}>
      <Icon name={name} />
    </UploadViewerAction>
  )
  return (
    <UploadViewer className={classOf('viewer')}>
      <div className="bd-viewer-title">
        <div className="bd-details">
          <UploadName className={classOf('name')} />
          <span className={classOf('summary')}>{item && item.size >= 0 && <bdi>{size(item.size)}</bdi>}</span>
        </div>
        {item && renderers.has(item.type) && (
          // The browser's own reader can search and print.
          <UploadDownload inline className={classOf('tool')} aria-label={t('openInTab')}>
            <Icon name="tab" />
          </UploadDownload>
        )}
        <UploadDownload className={classOf('tool')}>
          <Icon name="download" />
        </UploadDownload>
        {action('close')}
      </div>
      <UploadPreview className={classOf('preview')}>
        <div className="bd-buttons">
          <UploadDownload className={classOf('button', 'bd-primary')}>
            <Icon name="download" />
            {t('download')}
          </UploadDownload>
          <UploadDownload inline className={classOf('button')} />
        </div>
      </UploadPreview>
      {count > 1 && (
        <div className="bd-viewer-pages">
          {action('previous')}
          {t('place', { position, count })}
          {action('next')}
        </div>
      )}
    </UploadViewer>
  )
}
