import type { AnyData, AnyMeta, UploadedFile } from '@bucketdrop/signing-client'
import type { Uploader, UploaderSnapshot } from '@bucketdrop/uploader'
import {
  type ComponentType,
  type MouseEvent,
  type ReactElement,
  type RefAttributes,
  type RefObject,
  useCallback,
  useEffect,
  useMemo,
  useState,
} from 'react'
import { isOnControl } from '../common/is-on-control.ts'
import { type ForwardRefStatics, flag, type PartProps, part } from '../common/part.tsx'
import { CropHost } from '../crop/crop-host.tsx'
import type { CropDialogProps } from '../crop/use-crop.ts'
import { combineCleanups, listen } from '../dom/listen.ts'
import { registerUploader } from '../dom/uploader-registry.ts'
import { type LocaleProps, LocaleProvider, useLanguage } from '../i18n/use-text.tsx'
import { useAdd } from '../upload-hooks/use-add.ts'
import { useDisabledByPage } from '../upload-hooks/use-disabled-by-page.ts'
import { useDrops } from '../upload-hooks/use-drop-target.ts'
import { useFieldRef, useLabels } from '../upload-hooks/use-field.ts'
import { usePaste } from '../upload-hooks/use-paste.ts'
import {
  type UseUploaderOptions,
  useQueue,
  useUploaderState,
  type WholeMeta,
} from '../upload-hooks/use-uploader.ts'
import { UploadAnnouncer } from './upload-announcer.tsx'
import { type PickerOptions, UploadContext, type UploadContextValue } from './upload-context.ts'
import { FileInput } from './upload-file-input.tsx'
import { UploadForm } from './upload-form.tsx'

interface RootSettings extends LocaleProps {
  /** The form field's name. The surrounding form submits each finished file's receipt under it. */
  name?: string
  /** Stops the surrounding form from submitting without a file. Defaults to false. */
  required?: boolean
  /** Ignores new files and disables the buttons. Defaults to false. */
  disabled?: boolean
  /**
   * Whether the user may add several files. If false, a new file replaces the old one once it is uploaded.
   * Defaults to true.
   */
  multiple?: boolean
  /**
   * `user` or `environment` opens a phone's front or back camera instead of the file picker. `offer` adds a
   * separate camera button to `<Uploader>` on touch screens.
   */
  capture?: PickerOptions['capture'] | 'offer'
  /** Accepts files that are dropped or pasted anywhere on the page. Defaults to false. */
  pageDrop?: boolean
  /**
   * A ref to another element, such as a text box, whose dropped and pasted files are accepted too. The
   * element has `data-bd-dragging` while files are dragged over it.
   */
  dropTarget?: RefObject<Element | null>
  /**
   * Deletes a finished file from the bucket when the user removes it, unless a record, link or library has it.
   * `createSignerEndpoint` needs `allowDelete`. Defaults to false.
   */
  deleteOnRemove?: boolean
  /**
   * Lets the user reorder files by mouse, touch or keyboard. Defaults to false, and to true for the `gallery`
   * variant.
   */
  reorderable?: boolean
  /**
   * Returns a thumbnail URL for a stored image, for example from an image CDN. Return undefined to use the
   * default.
   */
  thumbnailUrl?: (file: UploadedFile) => string | undefined
  /** Your own dialog component for `image.crop`, instead of the built-in one. See `useCrop`. */
  cropDialog?: ComponentType<CropDialogProps>
  /** Shows a square crop as a circle. Defaults to false, and to true for the `avatar` variant. */
  roundCrop?: boolean
}

type Own = RootSettings & UseUploaderOptions
/** The props of `Upload.Root`. */
export type UploadRootProps<Meta extends AnyMeta = AnyMeta, Data extends AnyData = AnyData> = RootSettings &
  UseUploaderOptions<Meta, Data> &
  WholeMeta<NoInfer<Meta>> &
  Omit<PartProps<'div'>, keyof Own>

/** The type of `Upload.Root`. It infers the types of `meta` and `file.data` from the signer. */
export interface UploadRootComponent
  extends ForwardRefStatics<UploadRootProps & RefAttributes<HTMLDivElement>> {
  <Meta extends AnyMeta = AnyMeta, Data extends AnyData = AnyData>(
    props: UploadRootProps<Meta, Data> & RefAttributes<HTMLDivElement>,
  ): ReactElement | null
}

const UPLOADER_OPTIONS = new Set(
  `uploader signer accept maxSize minSize maxTotalSize maxFiles validate transform image video meta autoStart defaultFiles concurrency
  checksum resumable queueId warnOnLeave wakeLock retry duplicates files onUploaded onProcessed onFailed onFilesChange onSettled
  recordId onBackgroundUpload`.split(/\s+/),
)

/** Loads the upload code on hover, focus or drag, so that the first file does not wait for it. */
function useWarmUp(root: HTMLElement | null, uploader: Uploader): void {
  useEffect(() => {
    if (!root) return
    // Ignore synthetic events: in a test, they would start a load that outlives the test.
    const warmUp = ({ isTrusted }: Event): unknown => isTrusted && root.offsetWidth && uploader.warmUp()
    return combineCleanups([
      listen(root, 'pointerenter', warmUp),
      listen(root, 'focusin', warmUp),
      listen(root.ownerDocument, 'dragenter', warmUp),
    ])
  }, [root, uploader])
}

function whyClosed({ isLinkClosed, capabilities }: UploaderSnapshot): UploadContextValue['closed'] {
  if (isLinkClosed) return 'link_closed'
  return capabilities?.maxFiles === 0 ? 'requestFull' : undefined
}

/** A label around the uploader would turn a click on a row into one on the first button. */
function keepFromLabel(event: MouseEvent): void {
  const root = event.currentTarget
  if (root.parentElement?.closest('label') && root.contains(event.target as Node) && !isOnControl(event))
    event.preventDefault()
}

/**
 * Creates an uploader, and provides it to the `Upload` parts inside it. It also renders the hidden file
 * input, the form fields and a live region for screen readers.
 *
 * @example
 * <Upload.Root signer={signer}>
 *   <Upload.Trigger />
 *   <Upload.List>
 *     <Upload.Row>
 *       <Upload.Name /> <Upload.Progress /> <Upload.Action action="remove" />
 *     </Upload.Row>
 *   </Upload.List>
 * </Upload.Root>
 */
export const UploadRoot: UploadRootComponent = /* @__PURE__ */ part<'div', Own>(
  'UploadRoot',
  'div',
  (props, render) => {
    const {
      name,
      required = false,
      disabled: isSwitchedOff = false,
      multiple = true,
      capture: givenCapture,
      pageDrop = false,
      dropTarget,
      deleteOnRemove = false,
      reorderable = false,
      thumbnailUrl,
      cropDialog,
      roundCrop = false,
      locale,
      messages,
      ...others
    } = props
    const capture = givenCapture === 'offer' ? undefined : givenCapture
    const uploader = useQueue(props, name ?? '')
    const [root, setRoot] = useState<HTMLElement | null>(null)
    const [input, setInput] = useState<HTMLInputElement | null>(null)
    const [viewing, view] = useState<string>()
    const [announcement, setAnnouncement] = useState({ count: 0, words: '' })
    const announce = useCallback(
      (words: string) => setAnnouncement(({ count }) => ({ count: count + 1, words })),
      [],
    )
    const closed = useUploaderState(uploader, whyClosed)
    const disabled = useDisabledByPage(input) || isSwitchedOff || !!closed
    const add = useAdd(uploader, multiple, disabled)
    const isPageWide = pageDrop && !disabled
    useEffect(
      () => (root ? registerUploader(root, isPageWide, dropTarget) : undefined),
      [root, isPageWide, dropTarget],
    )
    const isOver = useDrops(root, root && !disabled && (pageDrop || dropTarget) ? 'page' : null, add)
    const isOverPage = isOver && pageDrop
    useEffect(() => {
      const target = isOver ? dropTarget?.current : null
      target?.setAttribute('data-bd-dragging', '')
      return () => target?.removeAttribute('data-bd-dragging')
    }, [isOver, dropTarget])
    useWarmUp(disabled ? null : root, uploader)
    usePaste(disabled ? null : root, pageDrop, add, dropTarget)

    const capabilities = useUploaderState(uploader, (snapshot) => snapshot.capabilities)
    const state = useUploaderState(uploader, ({ ids, totals }) =>
      totals.active ? 'uploading' : ids.length ? 'idle' : 'empty',
    )
    // With a given queue, the prop is only a variant's default for the picker, so it comes last.
    const accept = String(
      (props.uploader ? uploader.getOptions() : props).accept ?? capabilities?.accept ?? props.accept ?? '',
    )
    const takesMany = multiple && (props.maxFiles ?? capabilities?.maxFiles) !== 1

    const context = useMemo(() => {
      function open({ directory = false, capture: camera = capture }: PickerOptions = {}): void {
        if (!input || disabled) return
        input.webkitdirectory = directory
        if (camera) input.setAttribute('capture', camera)
        else input.removeAttribute('capture')
        input.click()
      }
      const types = accept
        .split(',')
        .map((type) => type.trim())
        .filter(Boolean)
      return {
        uploader,
        capabilities,
        disabled,
        closed,
        multiple: takesMany,
        deleteOnRemove,
        reorderable,
        thumbnailUrl,
        viewing,
        view,
        announce,
        isOverPage,
        accept: types,
        add,
        open,
      }
    }, [
      uploader,
      capabilities,
      disabled,
      closed,
      takesMany,
      deleteOnRemove,
      reorderable,
      thumbnailUrl,
      viewing,
      announce,
      isOverPage,
      accept,
      add,
      capture,
      input,
    ])

    useLabels(disabled ? null : root, context.open)

    const own = {
      ...useLanguage(locale),
      ref: useFieldRef(setRoot),
      onClick: keepFromLabel,
      style: { position: 'relative' } as const,
      'data-root': '',
      'data-state': state,
      'data-disabled': flag(disabled),
      'data-dragging': flag(isOver),
      extras: [
        <FileInput key="input" onElement={setInput} capture={capture} />,
        <UploadForm
          key="form"
          root={root}
          input={input}
          name={name}
          required={required}
          disabled={isSwitchedOff}
          isControlled={Boolean(props.files)}
        />,
        <UploadAnnouncer key="announcer" announcement={announcement} />,
        <CropHost key="crop" uploader={uploader} dialog={cropDialog} round={roundCrop} />,
      ],
    }
    return (
      <LocaleProvider locale={locale} messages={messages}>
        <UploadContext.Provider value={context}>
          {render(
            own,
            Object.fromEntries(Object.entries(others).filter(([key]) => !UPLOADER_OPTIONS.has(key))),
          )}
        </UploadContext.Provider>
      </LocaleProvider>
    )
  },
) as UploadRootComponent
