import type { UploadItem } from '@bucketdrop/uploader'
import type { PdfRenderer } from '@bucketdrop/uploader/internal'
import { type ReactElement, type ReactNode, useContext, useState } from 'react'
import { innerField, onEnter } from '../common/inner-field.ts'
import { ClassContext } from '../common/uploader-style.ts'
import { PdfPages } from './pdf-pages.tsx'
import { usePdf } from './use-pdf.ts'
import { usePdfText } from './use-pdf-text.ts'

export interface PdfViewProps {
  renderer: PdfRenderer
  item: UploadItem
  url: string | undefined
  /** Why there is no URL, in words. */
  problem: string | undefined
  fallback: ReactNode
  frame(state: 'pdf' | 'locked' | 'loading' | 'fallback', children: ReactNode): ReactElement
}

/** It is not a form, because the viewer may be inside one. */
function PasswordField({ unlock }: { unlock(password: string): void }): ReactElement {
  const classOf = useContext(ClassContext)
  const { t } = usePdfText()
  const [password, setPassword] = useState('')
  const submit = (): void => void (password && unlock(password))
  return (
    <div className="bd-buttons">
      <input
        {...innerField(setPassword)}
        type="password"
        autoComplete="off"
        aria-label={t('password')}
        placeholder={t('password')}
        value={password}
        onKeyDown={onEnter(submit)}
      />
      <button type="button" className={classOf('button')} onClick={submit}>
        {t('unlock')}
      </button>
    </div>
  )
}

export function PdfView({ renderer, item, url, problem, fallback, frame }: PdfViewProps): ReactElement {
  const { t, name } = usePdfText()
  const state = usePdf(renderer, item, url)
  if (state.status === 'ready')
    return frame('pdf', <PdfPages pdf={state.pdf} ratio={state.ratio} label={name(item.name)} />)
  if (state.status === 'locked')
    return frame(
      'locked',
      <>
        <p role="status">{t(state.wasWrong ? 'wrong_password' : 'pdfLocked')}</p>
        <PasswordField unlock={state.unlock} />
      </>,
    )
  if (state.status === 'loading' && (state.hasBytes || !problem)) return frame('loading', null)
  return frame(
    'fallback',
    <>
      <p role="status">{problem ?? t('cannotShow')}</p>
      {fallback}
    </>,
  )
}
