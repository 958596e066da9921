import {
  type ForwardRefExoticComponent,
  forwardRef,
  type ReactElement,
  type RefAttributes,
  useId,
  useState,
} from 'react'
import { iconsFrom } from '../common/icon.tsx'
import { type ClassOf, classesFrom, type StyleProps } from '../common/styling.ts'
import { useText } from '../i18n/use-text.tsx'
import {
  ShareDisposition,
  ShareLifetime,
  ShareLimit,
  ShareMessage,
  SharePassword,
  ShareTitle,
} from './share-fields.tsx'
import { ShareAction, ShareFiles, ShareOpen, ShareQrCode, ShareStatus, ShareUrl } from './share-parts.tsx'
import { ShareRoot, type ShareRootProps, useShareContext } from './share-root.tsx'

type ClassName =
  | 'share'
  | 'contents'
  | 'options'
  | 'field'
  | 'select'
  | 'input'
  | 'link'
  | 'url'
  | 'button'
  | 'footer'
  | 'expiry'
  | 'tool'
  | 'qr'

/** The props of `<ShareLink>`. */
export type ShareLinkProps = Omit<ShareRootProps, 'asChild' | 'children'> & StyleProps<ClassName>

const Icon = /* @__PURE__ */ iconsFrom({
  check: 'M5.5 12.5l4.5 4.5 8.5-9.5',
  copy: 'M11 9h7a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2h-7a2 2 0 0 1-2-2v-7a2 2 0 0 1 2-2zM5 14.7A2 2 0 0 1 4 13V6a2 2 0 0 1 2-2h7a2 2 0 0 1 1.7 1',
  open: 'M14 4.5h5.5V10m0-5.5L11 13M10 6H7a2.5 2.5 0 0 0-2.5 2.5V17A2.5 2.5 0 0 0 7 19.5h8.5A2.5 2.5 0 0 0 18 17v-3',
  qr: 'M4.5 4.5H10V10H4.5zm9.5 0h5.5V10H14zM4.5 14H10v5.5H4.5zM14 14h2v2m3.5-2v.01M14 19.5h.01m3 0h2.5v-2',
  terminal: 'M5 7l5 5-5 5m8 .5h6',
  system:
    'M12 14V3.5M8.5 7 12 3.5 15.5 7M8 10.5H7.5a2 2 0 0 0-2 2V18a2 2 0 0 0 2 2h9a2 2 0 0 0 2-2v-5.5a2 2 0 0 0-2-2H16',
  chevron: 'M7 10l5 5 5-5',
})

function Options({ classOf }: { classOf: ClassOf<ClassName> }): ReactElement {
  const { kind, isManaged, canLimit, canAddNote } = useShareContext()
  const { t } = useText()
  const id = useId()
  const [isOpen, setOpen] = useState(false)
  const isDownload = kind === 'download'
  const field = (
    name: 'lifetime' | 'disposition' | 'downloadLimit' | 'fileLimit',
    Select: typeof ShareLifetime,
  ): ReactElement => (
    <div className={classOf('field')}>
      <label htmlFor={id + name}>{t(name)}</label>
      <Select id={id + name} className={classOf('select')} />
      <Icon name="chevron" />
    </div>
  )
  return (
    <div className={classOf('options')}>
      {field('lifetime', ShareLifetime)}
      {isDownload && !isManaged && field('disposition', ShareDisposition)}
      {isManaged && (isDownload || canLimit || canAddNote) && (
        <button
          type="button"
          className={classOf('button', 'bd-quiet bd-disclosure')}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          {t('options')}
          <Icon name="chevron" />
        </button>
      )}
      {isManaged && isOpen && (
        <div className="bd-more">
          {canAddNote && (
            <>
              <div className={classOf('field', 'bd-whole-line')}>
                <label htmlFor={`${id}title`}>{t('linkTitle')}</label>
                <ShareTitle id={`${id}title`} className={classOf('input')} />
              </div>
              <div className={classOf('field', 'bd-whole-line')}>
                <label htmlFor={`${id}message`}>{t('linkMessage')}</label>
                <ShareMessage id={`${id}message`} className={classOf('input')} />
              </div>
            </>
          )}
          {isDownload && (
            <div className={classOf('field')}>
              <label htmlFor={id}>{t('password')}</label>
              <SharePassword id={id} className={classOf('input')} />
            </div>
          )}
          {canLimit && field(isDownload ? 'downloadLimit' : 'fileLimit', ShareLimit)}
        </div>
      )}
    </div>
  )
}

function Content({
  classOf,
  namesFiles,
}: {
  classOf: ClassOf<ClassName>
  namesFiles: boolean
}): ReactElement {
  const { canCreate, copied, url } = useShareContext()
  const { t } = useText()
  const justCopied = copied?.state === 'copied' ? copied.format : undefined
  return (
    <>
      {canCreate && <Options classOf={classOf} />}
      {namesFiles && <ShareFiles className={classOf('contents')} />}
      <div className={classOf('link')}>
        <ShareUrl className={classOf('url')} />
        <ShareAction action="create" className={classOf('button', 'bd-primary')} />
        <ShareAction action="another" className={classOf('button')} />
        {url !== undefined && (
          <ShareAction action="copy" className={classOf('button', 'bd-primary')}>
            <Icon name={justCopied === 'url' ? 'check' : 'copy'} />
            {t(justCopied === 'url' ? 'copied' : 'copy')}
          </ShareAction>
        )}
      </div>
      <div className={classOf('footer')}>
        <ShareStatus className={classOf('expiry')} />
        <ShareOpen className={classOf('tool')} title={t('open')}>
          <Icon name="open" />
        </ShareOpen>
        <ShareAction action="qr" className={classOf('tool')} title={t('qrCode')}>
          <Icon name="qr" />
        </ShareAction>
        <ShareAction action="system" className={classOf('tool')} title={t('shareVia')}>
          <Icon name="system" />
        </ShareAction>
        <ShareAction action="curl" className={classOf('tool')} title={t('copyCurl')}>
          <Icon name={justCopied === 'curl' ? 'check' : 'terminal'} />
        </ShareAction>
        <ShareAction action="revoke" className={classOf('button', 'bd-quiet bd-danger')} />
      </div>
      <ShareQrCode className={classOf('qr')} />
    </>
  )
}

/**
 * A panel that creates an expiring link to stored files, or a link through which somebody can upload files.
 * It can also show an existing presigned URL.
 *
 * @example
 * <ShareLink signer={signer} file={file} />
 * <ShareLink signer={signer} kind="upload" />
 */
export const ShareLink: ForwardRefExoticComponent<ShareLinkProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ forwardRef(function ShareLink({ theme, classNames, className, ...rest }, ref) {
    const classOf = classesFrom(classNames)
    return (
      <ShareRoot {...rest} ref={ref} className={classOf('share', 'bd', className)} data-theme={theme}>
        <Content classOf={classOf} namesFiles={!!(rest.files || rest.uploader)} />
      </ShareRoot>
    )
  })
