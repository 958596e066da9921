import type { LibraryFile } from '@bucketdrop/signing-client'
import {
  type ForwardRefExoticComponent,
  forwardRef,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
  useContext,
  useState,
} from 'react'
import { classesFrom, type StyleProps } from '../common/styling.ts'
import { ClassContext, type UploaderClassName } from '../common/uploader-style.ts'
import { useText } from '../i18n/use-text.tsx'
import type { ShareSettings } from '../share/share-link-types.ts'
import { ACTION_WORDS } from './actions.ts'
import { filesAmong } from './entries.ts'
import { Icon } from './icons.ts'
import { useLibraryContext } from './library-context.ts'
import {
  FileLibraryAction,
  FileLibraryBreadcrumbs,
  FileLibraryKind,
  FileLibrarySearch,
  FileLibrarySelectAll,
  FileLibrarySort,
} from './library-controls.tsx'
import { FileLibraryList } from './library-list.tsx'
import { FileLibraryOverlays } from './library-overlays.tsx'
import { FileLibraryRoot, type FileLibraryRootProps } from './library-root.tsx'
import { FileLibraryEmpty, FileLibraryStatus } from './library-status.tsx'
import { LibraryClassContext, type LibraryClassName } from './library-style.ts'
import { StyledEntry } from './styled-entry.tsx'

type Layout = 'grid' | 'list'

/** The props of `<FileLibrary>`. */
export interface FileLibraryProps
  extends Omit<FileLibraryRootProps, 'asChild' | 'children'>,
    StyleProps<LibraryClassName> {
  /** How the entries are shown until the user switches. Defaults to `grid`. */
  defaultLayout?: Layout
  /** Settings for the share panel, such as `lifetimes` and `toPageUrl`. */
  share?: ShareSettings
  /** Renders your own buttons beside those for the selection. It gets the selected files. */
  actions?(selected: LibraryFile[]): ReactNode
  /** Gives a picker a Cancel button, which calls this. */
  onCancel?(): void
}

type ContentProps = Pick<FileLibraryProps, 'share' | 'actions' | 'onCancel'> & {
  layout: Layout
  setLayout(layout: Layout): void
}

function Tool({
  action,
}: {
  action: 'uploadFolder' | 'download' | 'share' | 'rename' | 'move' | 'delete'
}): ReactElement {
  const classOf = useContext(LibraryClassContext)
  return (
    <FileLibraryAction action={action} className={classOf('tool')} title={useText().t(ACTION_WORDS[action])}>
      <Icon name={action} />
    </FileLibraryAction>
  )
}

function Header(): ReactElement {
  const classOf = useContext(LibraryClassContext)
  const { t } = useText()
  return (
    <div className="bd-library-header">
      <FileLibraryBreadcrumbs className="bd-crumbs" />
      <div className="bd-library-filters">
        <div className="bd-library-search">
          <Icon name="search" />
          <FileLibrarySearch className={classOf('input')} />
        </div>
        <div className="bd-field">
          <FileLibraryKind className={classOf('select')} />
          <Icon name="chevron" />
        </div>
      </div>
      <div className="bd-library-add">
        <Tool action="uploadFolder" />
        <FileLibraryAction action="newFolder" className={classOf('button')} title={t('newFolder')}>
          <Icon name="newFolder" />
          <span>{t('newFolder')}</span>
        </FileLibraryAction>
        <FileLibraryAction action="upload" className={classOf('button', 'bd-primary')} title={t('start')}>
          <Icon name="upload" />
          <span>{t('start')}</span>
        </FileLibraryAction>
      </div>
    </div>
  )
}

/** The selection's actions take the place of the order's, so that the entries do not move under a double click. */
function Bar({ layout, setLayout, actions }: ContentProps): ReactElement {
  const classOf = useContext(LibraryClassContext)
  const { selected, picker } = useLibraryContext()
  const { t } = useText()
  const isSelecting = selected.length > 0 && !picker
  const other = layout === 'grid' ? 'list' : 'grid'
  const otherLabel = t(other === 'grid' ? 'showGrid' : 'showList')
  return (
    <div className="bd-library-bar">
      {picker?.maxFiles !== 1 && (
        // biome-ignore lint/a11y/noLabelWithoutControl: the part is an input
        <label className="bd-check">
          <FileLibrarySelectAll />
        </label>
      )}
      <span className="bd-library-count" aria-live="polite">
        {isSelecting && t('selectedCount', { count: selected.length })}
      </span>
      {isSelecting ? (
        <div className="bd-library-actions">
          {actions?.(filesAmong(selected))}
          {(['download', 'share', 'rename', 'move', 'delete'] as const).map((action) => (
            <Tool key={action} action={action} />
          ))}
        </div>
      ) : (
        <>
          <FileLibrarySort by="name" className="bd-sort" />
          <FileLibrarySort by="date" className="bd-sort" />
          <FileLibrarySort by="size" className="bd-sort" />
          <button
            type="button"
            className={classOf('tool')}
            title={otherLabel}
            aria-label={otherLabel}
            onClick={() => setLayout(other)}
          >
            <Icon name={other} />
          </button>
        </>
      )}
    </div>
  )
}

function PickerFooter({ onCancel }: ContentProps): ReactElement | null {
  const classOf = useContext(LibraryClassContext)
  const { selected, picker } = useLibraryContext()
  const { t } = useText()
  if (!picker) return null
  const isOver = selected.length > picker.maxFiles
  return (
    <div className="bd-library-footer">
      <span aria-live="polite" className={isOver ? 'bd-error' : undefined}>
        {isOver
          ? t('atMost', { count: picker.maxFiles })
          : selected.length > 0 && t('selectedCount', { count: selected.length })}
      </span>
      {onCancel && (
        <button type="button" className={classOf('button')} onClick={() => onCancel()}>
          {t('cancel')}
        </button>
      )}
      <FileLibraryAction action="pick" className={classOf('button', 'bd-primary')} />
    </div>
  )
}

function Content(props: ContentProps): ReactElement {
  const { layout, share } = props
  const classOf = useContext(LibraryClassContext)
  const { query } = useLibraryContext()
  const { t } = useText()
  return (
    <div className="bd-library-frame">
      <Header />
      <Bar {...props} />
      <div className="bd-library-body">
        {/* A new element for each layout, so that the virtual list measures its rows again. */}
        <FileLibraryList key={layout} className={classOf('entries')} style={{ maxHeight: 'none' }}>
          <StyledEntry isTile={layout === 'grid'} />
        </FileLibraryList>
        <FileLibraryEmpty className="bd-library-empty">
          <Icon name={query.search ? 'search' : 'folder'} />
        </FileLibraryEmpty>
        <div className="bd-library-drop" aria-hidden>
          <span>{t('dropNow')}</span>
        </div>
        <FileLibraryStatus className="bd-library-status" />
      </div>
      <PickerFooter {...props} />
      <FileLibraryOverlays share={share} />
    </div>
  )
}

/** The styled component. Its public doc comment is in `namespaces/file-library.ts`. */
export const FileLibrary: ForwardRefExoticComponent<FileLibraryProps & RefAttributes<HTMLDivElement>> =
  /* @__PURE__ */ forwardRef(function FileLibrary(
    { defaultLayout = 'grid', share, actions, onCancel, theme, classNames, className, ...rest },
    ref,
  ) {
    const [layout, setLayout] = useState(defaultLayout)
    return (
      <ClassContext.Provider value={classesFrom<UploaderClassName>(classNames)}>
        <LibraryClassContext.Provider value={classesFrom(classNames)}>
          <FileLibraryRoot
            {...rest}
            ref={ref}
            className={className ? `bd-library bd ${className}` : 'bd-library bd'}
            data-theme={theme}
            data-layout={layout}
          >
            <Content {...{ layout, setLayout, share, actions, onCancel }} />
          </FileLibraryRoot>
        </LibraryClassContext.Provider>
      </ClassContext.Provider>
    )
  })
