import type { ReceivedFile } from '@bucketdrop/signing-client'
import type { ReactNode } from 'react'
import { isReady } from '../../common/file-status.ts'
import { type Part, part } from '../../common/part.tsx'
import { useText } from '../../i18n/use-text.tsx'
import { zipNoteOf } from '../../zip/zip-text.ts'
import { useLinkRow } from './link-row.tsx'

interface FilesProps {
  /**
   * Renders the content of each file's `li`. By default it shows the path, size, sender and a download
   * button.
   */
  renderFile?: (file: ReceivedFile, download: () => void) => ReactNode
}

/**
 * Lists the files that the row's request has received. It renders once the user has pressed the `files`
 * action. `data-state` is `loading`, `ready` or `error`.
 */
export const LinkListFiles: Part<'div', FilesProps> = /* @__PURE__ */ part<'div', FilesProps>(
  'LinkListFiles',
  'div',
  ({ renderFile, ...rest }, render) => {
    const received = useLinkRow()?.received
    const text = useText()
    const { t } = text
    if (!received?.isOpen) return null
    const { files, error, download, zip } = received
    const isZipping = zip?.status === 'saving'

    const plainFile = (file: ReceivedFile, onClick: () => void): ReactNode => (
      <>
        <bdi>{text.name(file.path ?? file.name)}</bdi>{' '}
        <span>
          <bdi>
            {file.status === 'processing' ? t('fileProcessing') : (file.reason ?? text.size(file.size))}
          </bdi>
          {file.senderName && ` · ${t('fromSender', { name: text.name(file.senderName) })}`}
        </span>{' '}
        <button
          type="button"
          disabled={!isReady(file)}
          aria-label={t('actionOn', { action: t('download'), name: text.name(file.path ?? file.name) })}
          onClick={onClick}
        >
          {t('download')}
        </button>
      </>
    )
    const children = (
      <>
        {error && <p role="alert">{text.error(error)}</p>}
        {!error && !files?.length && <p>{files ? t('receivedCount', { count: 0 }) : t('loading')}</p>}
        {(files?.[1] || zip) && (
          <div data-state={zip?.status}>
            {/* Progress is not read aloud. */}
            <span role={isZipping ? undefined : 'status'}>{zip && zipNoteOf(zip, text)}</span>{' '}
            <button
              type="button"
              // The second click of a double click must not cancel what the first began.
              onClick={({ detail }) =>
                detail > 1 || (isZipping ? received.cancelZip() : received.downloadZip())
              }
            >
              {t(isZipping ? 'cancel' : 'downloadAll')}
            </button>
          </div>
        )}
        {!!files?.length && (
          <ul aria-label={t('files')}>
            {files.map((file) => (
              <li key={file.key}>{(renderFile ?? plainFile)(file, () => void download(file))}</li>
            ))}
          </ul>
        )}
      </>
    )
    return render({ 'data-state': error ? 'error' : files ? 'ready' : 'loading', children }, rest)
  },
)
