import { type ForwardRefExoticComponent, forwardRef, type ReactElement, type RefAttributes } from 'react'
import { type ClassOf, classesFrom, type StyleProps } from '../../common/styling.ts'
import { useText } from '../../i18n/use-text.tsx'
import { Icon } from '../icons.tsx'
import { LinkListAction } from './link-list-action.tsx'
import { LinkListFiles } from './link-list-files.tsx'
import { LinkListItems, LinkListName, LinkListRow, LinkListStatus, LinkListUrl } from './link-list-parts.tsx'
import { LinkListRoot, type LinkListRootProps } from './link-list-root.tsx'
import { useLinkRow } from './link-row.tsx'

type ClassName =
  | 'links'
  | 'panel'
  | 'notice'
  | 'list'
  | 'row'
  | 'thumbnail'
  | 'name'
  | 'summary'
  | 'url'
  | 'actions'
  | 'received'
  | 'tool'
  | 'button'

/** The props of `<LinkList>`. */
export type LinkListProps = Omit<LinkListRootProps, 'asChild' | 'children'> & StyleProps<ClassName>

function Row({ classOf }: { classOf: ClassOf<ClassName> }): ReactElement {
  const { link, copied } = useLinkRow() ?? {}
  const { t } = useText()
  return (
    <LinkListRow className={classOf('row')}>
      <span className={classOf('thumbnail')}>
        <Icon name={link?.kind === 'request' ? 'inbox' : link?.hasPassword ? 'lock' : 'link'} />
      </span>
      <div className="bd-details">
        <LinkListName className={classOf('name')} />
        <LinkListStatus className={classOf('summary')} />
        <LinkListUrl className={classOf('url')} />
      </div>
      <div className={classOf('actions')}>
        <LinkListAction action="files" className={classOf('tool')} title={t('files')}>
          <Icon name="chevron" />
        </LinkListAction>
        <LinkListAction action="copy" className={classOf('tool')} title={t('copy')}>
          <Icon name={copied?.state === 'copied' ? 'check' : 'copy'} />
        </LinkListAction>
        <LinkListAction action="revoke" className={classOf('button', 'bd-quiet bd-danger')} />
      </div>
      <LinkListFiles className={classOf('received')} />
    </LinkListRow>
  )
}

/** The styled component. Its public doc comment is in `namespaces/link-list.ts`. */
export const LinkList: ForwardRefExoticComponent<LinkListProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ forwardRef(function LinkList({ theme, classNames, className, ...rest }, ref) {
    const classOf = classesFrom(classNames)
    return (
      <LinkListRoot {...rest} ref={ref} className={classOf('links', 'bd', className)} data-theme={theme}>
        <div className={classOf('panel')}>
          <div className={classOf('notice')}>
            <LinkListStatus className={classOf('summary')} />
            <LinkListAction action="retry" className={classOf('button')} />
          </div>
          <LinkListItems className={classOf('list')}>
            <Row classOf={classOf} />
          </LinkListItems>
          <LinkListAction action="more" className={classOf('button', 'bd-quiet')} />
        </div>
      </LinkListRoot>
    )
  })
