import {
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
  useContext,
  useEffect,
  useId,
  useState,
} from 'react'
import { Icon } from '../common/uploader-icon.tsx'
import { ClassContext } from '../common/uploader-style.ts'
import { useModal } from '../common/use-modal.ts'
import { combineCleanups, listen } from '../dom/listen.ts'
import { useText } from '../i18n/use-text.tsx'
import type { UploadSource } from './source-names.ts'

/** What each source's dialog gets. */
export interface SourceProps {
  /** The root's `multiple` prop. Without it, a new file replaces the old one. */
  multiple: boolean
  onClose(): void
}

interface DialogProps {
  source: UploadSource
  title: string
  /** Asks to close. The dialog stays until it is unmounted. */
  onClose(): void
  children: ReactNode
}

const stop = (event: Event | SyntheticEvent): void => event.stopPropagation()

function onKeyDown(event: KeyboardEvent): void {
  stop(event)
  // Enter in the library's search box would submit the form around the uploader.
  if (event.key === 'Enter' && (event.target as Element).matches('input')) event.preventDefault()
}

export function SourceDialog({ source, title, onClose, children }: DialogProps): ReactElement {
  const classOf = useContext(ClassContext)
  const { t } = useText()
  const titleId = useId()
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null)
  const modal = useModal(
    dialog,
    () => {
      // The browser may have closed it, as at a back gesture, although it still has a question to ask.
      if (dialog?.isConnected && !dialog.open) dialog.showModal()
      onClose()
    },
    { closesOnBackdrop: false },
  )
  // The dialog is inside the drop zone, which must not take what is dropped on it.
  useEffect(() => {
    if (!dialog) return
    const ignore = (event: Event): void => {
      event.preventDefault()
      stop(event)
    }
    return combineCleanups(['dragenter', 'dragover', 'drop'].map((type) => listen(dialog, type, ignore)))
  }, [dialog])

  return (
    <dialog
      {...modal}
      ref={setDialog}
      className={classOf('source', 'bd')}
      data-source={source}
      aria-labelledby={titleId}
      // Neither the app's form nor the focus trap of a dialog around this one should react.
      onKeyDown={onKeyDown}
      onChange={stop}
      onInput={stop}
      onSubmit={stop}
    >
      <div className="bd-source-title">
        <strong id={titleId}>{title}</strong>
        <button
          type="button"
          className={classOf('tool')}
          data-action="close"
          title={t('close')}
          aria-label={t('close')}
          onClick={onClose}
        >
          <Icon name="close" />
        </button>
      </div>
      {children}
    </dialog>
  )
}
