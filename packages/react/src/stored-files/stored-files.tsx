import {
  forwardRef,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
  useContext,
  useState,
} from 'react'
import { iconsFrom } from '../common/icon.tsx'
import { type ForwardRefStatics, flag } from '../common/part.tsx'
import { classesFrom, type StyleProps } from '../common/styling.ts'
import { ClassContext, type UploaderClassName } from '../common/uploader-style.ts'
import { storedFilesTexts } from '../i18n/english-stored-files.ts'
import { useText, useTextWith } from '../i18n/use-text.tsx'
import { isVideo } from '../stored/copies.ts'
import { useUploadItem } from '../upload-parts/upload-context.ts'
import { UploadName } from '../upload-parts/upload-display.tsx'
import { UploadDownload } from '../viewer/upload-download.tsx'
import { useLazyViewer } from '../viewer/use-lazy-viewer.tsx'
import { useViewerSource } from '../viewer/viewer-source.ts'
import {
  StoredFilesDownloadAll,
  StoredFilesSelect,
  StoredFilesSelectAll,
  StoredFilesStatus,
} from './selection-parts.tsx'
import { useListState, useRows } from './stored-files-context.ts'
import {
  StoredFilesList,
  StoredFilesOpen,
  StoredFilesRow,
  StoredFilesSummary,
  StoredFilesThumbnail,
  useStoredFile,
} from './stored-files-parts.tsx'
import { StoredFilesRoot, type StoredFilesRootProps } from './stored-files-root.tsx'
import type { ViewableFile } from './stored-items.ts'

type ClassName = Extract<
  UploaderClassName,
  | 'list'
  | 'row'
  | 'thumbnail'
  | 'name'
  | 'summary'
  | 'open'
  | 'tool'
  | 'button'
  | 'viewer'
  | 'preview'
  | 'actions'
>

/** The props of `<StoredFiles>`. */
export interface StoredFilesProps<File extends ViewableFile = ViewableFile>
  extends Omit<StoredFilesRootProps<File>, 'asChild' | 'children'>,
    StyleProps<ClassName> {
  /** `list` shows a row for each file, and `gallery` shows square tiles. Defaults to `list`. */
  variant?: 'list' | 'gallery'
  /** What to show when there are no files. Defaults to nothing. */
  empty?: ReactNode
  /** Adds a button that saves all files, or the selected ones, as a zip. A string names the zip. Defaults to false. */
  downloadAll?: boolean | string
  /** Renders your own buttons above the list. It gets the selected files, which may be none. */
  actions?(selected: File[]): ReactNode
  /** Renders your own buttons in each file's row or tile. */
  fileActions?(file: File): ReactNode
}

/** The type of `<StoredFiles>`. Its callbacks get files of the type that you pass. */
export interface StoredFilesComponent
  extends ForwardRefStatics<StoredFilesProps & RefAttributes<HTMLDivElement>> {
  <File extends ViewableFile = ViewableFile>(
    props: StoredFilesProps<File> & RefAttributes<HTMLDivElement>,
  ): ReactElement | null
}

type ContentProps = Pick<StoredFilesProps, 'variant' | 'empty' | 'downloadAll' | 'actions' | 'fileActions'>

const TILE_PX = 160

const Icon = /* @__PURE__ */ iconsFrom({
  file: 'M13.5 3.5H8A2.5 2.5 0 0 0 5.5 6v12A2.5 2.5 0 0 0 8 20.5h8a2.5 2.5 0 0 0 2.5-2.5V8.5zm0 0v5h5',
  play: 'M8 5.5v13L18.5 12z',
  download: 'M12 4v11m-4.5-4.5L12 15l4.5-4.5M4.5 15v2a3 3 0 0 0 3 3h9a3 3 0 0 0 3-3v-2',
})

function Row({ variant, fileActions }: ContentProps): ReactElement {
  const isTile = variant === 'gallery'
  const { selectable, originals } = useRows()
  const original = originals.get(useUploadItem()?.id ?? '')
  const own = original && fileActions?.(original)
  const classOf = useContext(ClassContext)
  const { file, error } = useStoredFile()
  const { name } = useText()
  const extension = /.\.([a-z\d]{1,4})$/i.exec(file.name)?.[1]
  return (
    <StoredFilesRow className={classOf('row')} data-pdf={flag(file.type === 'application/pdf')}>
      {selectable && (
        // biome-ignore lint/a11y/noLabelWithoutControl: the part is an input
        <label className="bd-check">
          <StoredFilesSelect />
        </label>
      )}
      <StoredFilesThumbnail className={classOf('thumbnail')} size={isTile ? TILE_PX : undefined} aria-hidden>
        {extension ? <span className="bd-extension" data-extension={extension} /> : <Icon name="file" />}
      </StoredFilesThumbnail>
      {isTile && isVideo(file) && (
        <span className="bd-stored-play">
          <Icon name="play" />
        </span>
      )}
      <div className="bd-details">
        <UploadName className={classOf('name')} />
        <StoredFilesSummary className={classOf('summary')} />
      </div>
      <StoredFilesOpen className={classOf('open')} title={name(file.name)}>
        {null}
      </StoredFilesOpen>
      {own && <div className={classOf('actions')}>{own}</div>}
      {!error && (
        <UploadDownload className={classOf('tool')}>
          <Icon name="download" />
        </UploadDownload>
      )}
    </StoredFilesRow>
  )
}

function Toolbar({ downloadAll, actions }: ContentProps): ReactElement | null {
  const classOf = useContext(ClassContext)
  const { selectable } = useRows()
  const { items, selected, zip } = useListState()
  const { t } = useTextWith(storedFilesTexts)
  if (!items.length || !(selectable || downloadAll || actions)) return null
  return (
    <div className="bd-stored-bar">
      {selectable && (
        // biome-ignore lint/a11y/noLabelWithoutControl: the part is an input
        <label className="bd-check">
          <StoredFilesSelectAll />
          <span aria-live="polite">
            {selected.length ? t('selectedCount', { count: selected.length }) : t('selectAll')}
          </span>
        </label>
      )}
      <div className={classOf('actions')}>
        {actions?.(selected)}
        {downloadAll && (
          <StoredFilesDownloadAll
            className={classOf('button')}
            zipName={downloadAll === true ? undefined : downloadAll}
          />
        )}
      </div>
      {downloadAll && <StoredFilesStatus className={zip?.error ? 'bd-error' : 'bd-hint'} />}
    </div>
  )
}

function Content(props: ContentProps): ReactElement {
  const { empty } = props
  const classOf = useContext(ClassContext)
  const { getItems, viewing, view } = useViewerSource()
  const [problem, announce] = useState('')
  const viewer = useLazyViewer({ viewing, view, announce })
  return (
    <>
      <Toolbar {...props} />
      <StoredFilesList className={classOf('list')}>
        <Row {...props} />
      </StoredFilesList>
      {!getItems().length && empty && <div className="bd-hint bd-stored-empty">{empty}</div>}
      {problem && !viewer && !viewing && (
        <span role="alert" className="bd-error">
          {problem}
        </span>
      )}
      {viewer}
    </>
  )
}

/** The styled component. Its public doc comment is in `namespaces/stored-files.ts`. */
export const StoredFiles: StoredFilesComponent = /* @__PURE__ */ forwardRef<HTMLDivElement, StoredFilesProps>(
  function StoredFiles(
    { variant = 'list', empty, downloadAll, actions, fileActions, theme, classNames, className, ...rest },
    ref,
  ) {
    return (
      <ClassContext.Provider value={classesFrom<UploaderClassName>(classNames)}>
        <StoredFilesRoot
          {...rest}
          ref={ref}
          className={className ? `bd-stored bd ${className}` : 'bd-stored bd'}
          data-theme={theme}
          data-layout={variant}
        >
          <Content {...{ variant, empty, downloadAll, actions, fileActions }} />
        </StoredFilesRoot>
      </ClassContext.Provider>
    )
  },
) as StoredFilesComponent
