import { type ReactElement, type ReactNode, useContext } from 'react'
import { ClassContext } from '../common/uploader-style.ts'
import { useText } from '../i18n/use-text.tsx'
import { typeNames } from '../upload-parts/type-text.ts'
import { useUploadContext } from '../upload-parts/upload-context.ts'

export interface HintProps {
  id: string
  children?: ReactNode
  maxSize?: number
  maxTotalSize?: number
  maxFiles?: number
}

/** What may be uploaded, or why nothing may, in words. */
export function Hint({ id, children, maxSize, maxTotalSize, maxFiles }: HintProps): ReactElement {
  const classOf = useContext(ClassContext)
  const { capabilities, accept, closed } = useUploadContext()
  const text = useText()
  const { t, size } = text
  if (closed) {
    return (
      <span key="closed" id={id} role="alert" className={classOf('hint', 'bd-closed')}>
        {t(closed)}
      </span>
    )
  }
  const largest = Math.min(
    maxSize ?? Number.POSITIVE_INFINITY,
    capabilities?.maxSize ?? Number.POSITIVE_INFINITY,
  )
  const most = Math.min(
    maxFiles ?? Number.POSITIVE_INFINITY,
    capabilities?.maxFiles ?? Number.POSITIVE_INFINITY,
  )

  const bytesLeft = capabilities?.bytesLeft

  const facts = [
    typeNames(text, accept),
    Number.isFinite(largest) && t('upTo', { size: size(largest) }),
    most > 1 && Number.isFinite(most) && t('atMost', { count: most }),
    Number.isFinite(maxTotalSize) && t('inTotal', { size: size(maxTotalSize ?? 0) }),
    bytesLeft !== undefined && t('roomLeft', { size: size(Math.max(0, bytesLeft)) }),
  ]
  return (
    <span id={id} className={classOf('hint')}>
      {children ?? facts.filter(Boolean).join(' · ')}
    </span>
  )
}
