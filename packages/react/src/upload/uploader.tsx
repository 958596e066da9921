import type { AnyData, AnyMeta } from '@bucketdrop/signing-client'
import type { UploadItem } from '@bucketdrop/uploader'
import {
  forwardRef,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
  useContext,
  useId,
  useMemo,
} from 'react'
import type { ForwardRefStatics } from '../common/part.tsx'
import { classesFrom, type StyleProps } from '../common/styling.ts'
import { Icon } from '../common/uploader-icon.tsx'
import { ClassContext, type UploaderClassName } from '../common/uploader-style.ts'
import { useText } from '../i18n/use-text.tsx'
import type { ShareSettings } from '../share/share-link-types.ts'
import { LazySources } from '../sources/lazy-sources.tsx'
import type { UploadSource } from '../sources/source-names.ts'
import { useUploadContext } from '../upload-parts/upload-context.ts'
import { UploadDropzone, UploadTrigger } from '../upload-parts/upload-input.tsx'
import { UploadRoot, type UploadRootProps } from '../upload-parts/upload-root.tsx'
import { LazyViewer } from '../viewer/lazy-viewer.tsx'
import { Attachments } from './attachments.tsx'
import { Avatar } from './avatar.tsx'
import { Camera, OffersCamera } from './camera.tsx'
import { FilePanel } from './file-panel.tsx'
import { Gallery } from './gallery.tsx'
import { Hint } from './hint.tsx'

interface AppearanceProps extends StyleProps<UploaderClassName> {
  /**
   * The layout. `dropzone` is a drop area with a file list, and `button` is its compact form. `avatar` takes
   * one image, and `grid` takes many. `gallery` edits the ordered photos of a listing or post. `attachments`
   * is a row of chips for a message composer. Defaults to `dropzone`.
   */
  variant?: 'dropzone' | 'button' | 'avatar' | 'grid' | 'gallery' | 'attachments'
  /**
   * Renders your own content on each tile of the `gallery` variant, such as a badge or a caption field. `index`
   * skips the files that will not be saved, such as rejected ones, and is -1 for those.
   */
  renderTile?: (item: UploadItem, index: number) => ReactNode
  /** Adds a button that picks a folder. Dropped folders are accepted either way. Defaults to false. */
  folders?: boolean
  /**
   * Adds buttons that take files from the route's `library`, a `camera` or the user's `phone`. Each shows only
   * where it can work.
   */
  sources?: readonly UploadSource[]
  /**
   * Whether finished files have a share button. Pass an object to configure the `<ShareLink>` that it opens.
   * Defaults to true.
   */
  share?: boolean | ShareSettings
  /** Replaces the line of text that states the accepted types and limits. */
  hint?: ReactNode
  /** Not supported. To compose your own layout, use `Upload.Root`. */
  children?: undefined
  /** Not supported. To render your own element, use `Upload.Root`. */
  asChild?: undefined
}

/** The props of `<Uploader>`. */
export type UploaderProps<Meta extends AnyMeta = AnyMeta, Data extends AnyData = AnyData> = UploadRootProps<
  Meta,
  Data
> &
  AppearanceProps

/** The type of `<Uploader>`. It infers the types of `meta` and `file.data` from the signer. */
export interface UploaderComponent extends ForwardRefStatics<UploaderProps & RefAttributes<HTMLDivElement>> {
  <Meta extends AnyMeta = AnyMeta, Data extends AnyData = AnyData>(
    props: UploaderProps<Meta, Data> & RefAttributes<HTMLDivElement>,
  ): ReactElement | null
}

interface PickerProps extends Pick<AppearanceProps, 'variant' | 'folders' | 'hint'> {
  hintId: string
  sources: ReactNode
}

function Picker({ variant, folders, hint, hintId, sources }: PickerProps): ReactElement {
  const classOf = useContext(ClassContext)
  const { multiple, closed } = useUploadContext()
  const { t } = useText()
  const isCompact = variant === 'button'
  return (
    <UploadDropzone className={classOf('dropzone')}>
      {!isCompact && (
        <>
          <span className="bd-emblem">
            <Icon name={variant === 'grid' ? 'image' : 'upload'} />
          </span>
          {!closed && <span className={classOf('title')}>{t(multiple ? 'dropFiles' : 'dropFile')}</span>}
          {hint}
        </>
      )}
      <div className="bd-buttons">
        <UploadTrigger className={classOf('button', 'bd-primary')} aria-describedby={hintId}>
          {isCompact && <Icon name="upload" />}
          {t(multiple ? 'chooseFiles' : 'chooseFile')}
        </UploadTrigger>
        <Camera />
        {folders && multiple && <UploadTrigger directory className={classOf('button')} />}
      </div>
      {sources}
      {isCompact && hint}
    </UploadDropzone>
  )
}

function PageOverlay(): ReactElement | null {
  const classOf = useContext(ClassContext)
  const { isOverPage } = useUploadContext()
  const { t } = useText()
  if (!isOverPage) return null
  return (
    // In the top layer, because a query container or a transformed ancestor would trap a fixed element.
    <div className={classOf('overlay')} ref={showOnTop}>
      <span className="bd-emblem">
        <Icon name="upload" />
      </span>
      {t('dropNow')}
    </div>
  )
}

function showOnTop(element: HTMLElement | null): void {
  if (!element?.showPopover) return
  element.popover = 'manual'
  element.showPopover()
}

/**
 * A styled file uploader. It uploads files from the browser straight to your bucket, with progress, pause,
 * retry and sharing. Import `@bucketdrop/react/styles.css` once for its styles.
 *
 * @example
 * const signer = httpSigner('/api/uploads')
 *
 * <Uploader signer={signer} accept="image/*" onUploaded={(file) => console.log(file.key)} />
 */
export const Uploader: UploaderComponent = /* @__PURE__ */ forwardRef<HTMLDivElement, UploaderProps>(
  function Uploader(
    {
      variant = 'dropzone',
      folders,
      share = true,
      hint: ownHint,
      theme,
      classNames,
      className,
      renderTile,
      sources,
      ...rest
    },
    ref,
  ) {
    // Compared by content, so that an object written inline does not re-render every row.
    const classes = JSON.stringify(classNames ?? {})
    const classOf = useMemo(() => classesFrom<UploaderClassName>(JSON.parse(classes)), [classes])
    const hintId = useId()
    const { maxSize, maxTotalSize, maxFiles } = rest.uploader?.getOptions() ?? rest
    const hint = (
      <Hint id={hintId} maxSize={maxSize} maxTotalSize={maxTotalSize} maxFiles={maxFiles}>
        {ownHint}
      </Hint>
    )
    const takesImages = ['avatar', 'gallery', !rest.uploader && 'grid'].includes(variant)
    const root = {
      ...rest,
      accept: rest.accept ?? (takesImages ? 'image/*' : undefined),
      multiple: variant !== 'avatar' && rest.multiple !== false,
      reorderable: rest.reorderable ?? variant === 'gallery',
      roundCrop: rest.roundCrop ?? variant === 'avatar',
    }
    const shared = {
      hint,
      hintId,
      sources: sources && <LazySources sources={sources} multiple={root.multiple} />,
    }

    return (
      <ClassContext.Provider value={classOf}>
        <UploadRoot
          {...(root as UploadRootProps)}
          ref={ref}
          className={classOf('uploader', 'bd', className)}
          data-variant={variant}
          data-theme={theme}
        >
          <OffersCamera.Provider value={rest.capture === 'offer'}>
            {variant === 'avatar' ? (
              <Avatar {...shared} />
            ) : variant === 'gallery' ? (
              <Gallery {...shared} maxFiles={maxFiles} renderTile={renderTile} />
            ) : variant === 'attachments' ? (
              <Attachments {...shared} />
            ) : (
              <>
                <Picker variant={variant} folders={folders} {...shared} />
                <FilePanel thumbnailSize={variant === 'grid' ? 320 : undefined} share={share} />
              </>
            )}
          </OffersCamera.Provider>
          <PageOverlay />
          <LazyViewer />
        </UploadRoot>
      </ClassContext.Provider>
    )
  },
) as UploaderComponent
