import {
  type ForwardRefExoticComponent,
  forwardRef,
  type ReactElement,
  type RefAttributes,
  useId,
} from 'react'
import { type ClassOf, classesFrom, type StyleProps } from '../../common/styling.ts'
import { useText } from '../../i18n/use-text.tsx'
import { Icon } from '../icons.tsx'
import { SharedFilesBrand, SharedFilesMessage, SharedFilesSender } from './shared-files-intro.tsx'
import {
  SharedFilesAction,
  SharedFilesList,
  SharedFilesName,
  SharedFilesPassword,
  SharedFilesProgress,
  SharedFilesRow,
  SharedFilesStatus,
  SharedFilesThumbnail,
  SharedFilesTitle,
  useSharedFile,
} from './shared-files-parts.tsx'
import { SharedFilesRoot, type SharedFilesRootProps, useSharedFilesContext } from './shared-files-root.tsx'

type ClassName =
  | 'shared'
  | 'header'
  | 'brand'
  | 'title'
  | 'sender'
  | 'message'
  | 'summary'
  | 'field'
  | 'input'
  | 'button'
  | 'panel'
  | 'list'
  | 'row'
  | 'thumbnail'
  | 'name'
  | 'zip'

/** The props of `<SharedFiles>`. */
export type SharedFilesProps = Omit<SharedFilesRootProps, 'asChild' | 'children'> & StyleProps<ClassName>

const STATUS_ICONS = {
  loading: 'link',
  open: 'download',
  locked: 'lock',
  expired: 'clock',
  revoked: 'closed',
  used_up: 'closed',
  gone: 'closed',
  unknown: 'alert',
  request: 'inbox',
  error: 'alert',
} as const

function Row({ classOf }: { classOf: ClassOf<ClassName> }): ReactElement {
  const { files } = useSharedFilesContext()
  const { t } = useText()
  const extension = /.\.([a-z\d]{1,4})$/i.exec(useSharedFile()?.name ?? '')?.[1]
  return (
    <SharedFilesRow className={classOf('row')}>
      <SharedFilesThumbnail className={classOf('thumbnail')} aria-hidden="true">
        {extension ? <span className="bd-extension" data-extension={extension} /> : <Icon name="file" />}
      </SharedFilesThumbnail>
      <div className="bd-details">
        <SharedFilesName className={classOf('name')} />
        <SharedFilesStatus className={classOf('summary')} />
      </div>
      <SharedFilesAction
        action="download"
        className={classOf('button', files.length > 1 ? 'bd-quiet' : 'bd-primary')}
      >
        <Icon name="download" />
        <span>{t('download')}</span>
      </SharedFilesAction>
    </SharedFilesRow>
  )
}

function Content({ classOf }: { classOf: ClassOf<ClassName> }): ReactElement {
  const { status } = useSharedFilesContext()
  const { t } = useText()
  const id = useId()
  return (
    <>
      <div className={classOf('header')}>
        <SharedFilesBrand className={classOf('brand')} />
        <span className="bd-emblem">
          <Icon name={STATUS_ICONS[status]} />
        </span>
        <SharedFilesTitle className={classOf('title')} />
        <SharedFilesSender className={classOf('sender')} />
        <SharedFilesStatus id={`${id}note`} className={classOf('summary')} />
      </div>
      <SharedFilesMessage className={classOf('message')} />
      {status === 'locked' && (
        <div className={classOf('field')}>
          <label htmlFor={id}>{t('password')}</label>
          <SharedFilesPassword id={id} className={classOf('input')} aria-describedby={`${id}note`} />
        </div>
      )}
      <SharedFilesAction action="unlock" className={classOf('button', 'bd-primary')} />
      <SharedFilesAction action="send" className={classOf('button', 'bd-primary')} />
      <SharedFilesAction action="retry" className={classOf('button')} />
      {status === 'open' && (
        <div className={classOf('panel')}>
          <SharedFilesList className={classOf('list')}>
            <Row classOf={classOf} />
          </SharedFilesList>
        </div>
      )}
      <div className="bd-zipping">
        <SharedFilesProgress className={classOf('zip')} />
        <SharedFilesAction action="zip" className={classOf('button', 'bd-primary')} />
        <SharedFilesAction action="cancel" className={classOf('button')} />
      </div>
    </>
  )
}

/** The styled component. Its public doc comment is in `namespaces/shared-files.ts`. */
export const SharedFiles: ForwardRefExoticComponent<SharedFilesProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ forwardRef(function SharedFiles({ theme, classNames, className, ...rest }, ref) {
    const classOf = classesFrom(classNames)
    return (
      <SharedFilesRoot {...rest} ref={ref} className={classOf('shared', 'bd', className)} data-theme={theme}>
        <Content classOf={classOf} />
      </SharedFilesRoot>
    )
  })
