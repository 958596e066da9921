import { type ReactElement, useContext, useEffect, useId, useMemo, useState } from 'react'
import { qrCodeOf } from '../common/qr-code.ts'
import { Icon } from '../common/uploader-icon.tsx'
import { ClassContext } from '../common/uploader-style.ts'
import { useLatest } from '../common/use-latest.ts'
import { sourceTexts } from '../i18n/english-sources.ts'
import { useTextWith } from '../i18n/use-text.tsx'
import { useUploadContext } from '../upload-parts/upload-context.ts'
import { roomIn } from './field-room.ts'
import type { PhoneView } from './phone-session.ts'
import { SourceDialog, type SourceProps } from './source-dialog.tsx'
import { usePhoneLink } from './use-phone-link.ts'

/** Black on white in every theme, since scanners need that. It is a link too, for those who cannot scan it. */
function Code({ url }: { url: string }): ReactElement {
  const { t } = useTextWith(sourceTexts)
  const { size, path } = useMemo(() => qrCodeOf(url), [url])
  return (
    <a href={url} target="_blank" rel="noreferrer">
      <svg className="bd-qr" viewBox={`0 0 ${size} ${size}`} role="img" aria-label={t('phoneCode')}>
        <rect width="100%" height="100%" fill="#fff" />
        <path d={path} fill="#000" />
      </svg>
    </a>
  )
}

function Arrivals({ files, unfinished }: Pick<PhoneView, 'files' | 'unfinished'>): ReactElement {
  const { t, name } = useTextWith(sourceTexts)
  const rows = [
    ...unfinished.map((file, index) => ({ file, key: String(index), state: 'uploading' as const })),
    ...files.map((file) => ({ file, key: file.receipt, state: 'done' as const })).reverse(),
  ]
  return (
    <ul className="bd-arrivals" aria-live="polite">
      {rows.map(({ file, key, state }) => (
        <li key={key} data-state={state}>
          <Icon name={state === 'done' ? 'check' : 'upload'} />
          <bdi>{name(file.name)}</bdi> <span>{t(state)}</span>
        </li>
      ))}
    </ul>
  )
}

export function PhoneDialog({ multiple, onClose }: SourceProps): ReactElement {
  const classOf = useContext(ClassContext)
  const { uploader } = useUploadContext()
  const text = useTextWith(sourceTexts)
  const { t } = text
  const { url, files, unfinished, isOpen, error, endIfIdle, renew } = usePhoneLink(uploader, { multiple })
  const [closing, setClosing] = useState<'checking' | 'asking'>()
  const [primary, setPrimary] = useState<HTMLElement | null>(null)
  const warningId = useId()
  const isAsking = closing === 'asking'

  async function close(): Promise<void> {
    // The endpoint is slow to answer, and the user must not be held here.
    if (closing) return setClosing('asking')
    setClosing('checking')
    if (await endIfIdle()) onClose()
    else setClosing('asking')
  }

  const isFilled = files.length > 0 && (!multiple || roomIn(uploader, multiple).files < 1)
  const latestClose = useLatest(onClose)
  useEffect(() => {
    if (isFilled) latestClose.current()
  }, [isFilled, latestClose])

  // The question lapses once the file has arrived.
  const isBusy = unfinished.length > 0 || Boolean(error)
  useEffect(() => {
    if (!isBusy) setClosing((now) => (now === 'asking' ? undefined : now))
  }, [isBusy])
  useEffect(() => {
    if (isAsking) primary?.focus()
  }, [isAsking, primary])

  return (
    <SourceDialog source="phone" title={t('phoneTitle')} onClose={close}>
      <div className="bd-phone-code" aria-busy={isOpen && !url}>
        {isOpen && url && <Code url={url} />}
        {!isOpen && <p role="alert">{error ? text.error(error) : t('phoneExpired')}</p>}
      </div>
      {isOpen && <p>{t('phoneHelp')}</p>}
      <Arrivals files={files} unfinished={unfinished} />
      {isOpen && error && (
        <p role="alert" className="bd-source-warning">
          {error.retryable ? t('retrying') : text.error(error)}
        </p>
      )}
      {isAsking && (
        <p id={warningId} role="alert" className="bd-source-warning">
          {t('phoneBusy')}
        </p>
      )}
      <div className="bd-buttons">
        {isAsking && (
          <button type="button" className={classOf('button')} onClick={onClose}>
            {t('closeAnyway')}
          </button>
        )}
        {/* One button for every step, so that it keeps the focus. */}
        <button
          ref={setPrimary}
          type="button"
          className={classOf('button', isAsking || !isOpen || files.length ? 'bd-primary' : undefined)}
          aria-busy={closing === 'checking' || undefined}
          aria-describedby={isAsking ? warningId : undefined}
          onClick={isAsking ? () => setClosing(undefined) : isOpen ? close : renew}
        >
          {t(isAsking ? 'keepWaiting' : isOpen ? 'close' : 'newCode')}
        </button>
      </div>
    </SourceDialog>
  )
}
