import { type ReactElement, type ReactNode, useContext, useEffect, useId, useState } from 'react'
import { useModal } from '../common/use-modal.ts'
import { useText } from '../i18n/use-text.tsx'
import { Icon } from './icons.ts'
import { LibraryClassContext } from './library-style.ts'
import { problemText } from './library-text.ts'

interface DialogProps {
  title: string
  /** What the dialog is about, such as a file's name. */
  subject?: string
  onClose(): void
  children: ReactNode
}

export function Dialog({ title, subject, onClose, children }: DialogProps): ReactElement {
  const classOf = useContext(LibraryClassContext)
  const { t } = useText()
  const id = useId()
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null)
  const handlers = useModal(dialog, onClose)
  useEffect(() => dialog?.querySelector<HTMLElement>('[data-autofocus]')?.focus(), [dialog])
  return (
    <dialog ref={setDialog} className={classOf('dialog')} aria-labelledby={id} {...handlers}>
      <div className="bd-dialog-title">
        <div id={id}>
          <strong>{title}</strong> {subject && <span>{subject}</span>}
        </div>
        <button
          type="button"
          className={classOf('tool')}
          data-action="close"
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

export interface Submission {
  isBusy: boolean
  problem: string | undefined
  submit(): void
}

/** Runs a dialog's work once at a time. It closes the dialog if that works, and otherwise keeps what was entered. */
export function useSubmission(work: () => Promise<void>, close: () => void): Submission {
  const text = useText()
  const [state, setState] = useState<{ isBusy: boolean; problem?: string }>({ isBusy: false })
  return {
    isBusy: state.isBusy,
    problem: state.problem,
    submit() {
      if (state.isBusy) return
      setState({ isBusy: true })
      work().then(close, (error) => setState({ isBusy: false, problem: problemText(text, error) }))
    },
  }
}

interface ButtonsProps extends Partial<Submission> {
  label: string
  disabled?: boolean
  isDangerous?: boolean
  onCancel(): void
}

export function DialogButtons({
  label,
  disabled,
  isDangerous,
  isBusy,
  problem,
  submit,
  onCancel,
}: ButtonsProps): ReactElement {
  const classOf = useContext(LibraryClassContext)
  const { t } = useText()
  return (
    <>
      {problem && (
        <span role="alert" className="bd-error">
          {problem}
        </span>
      )}
      <div className="bd-buttons">
        <button type="button" className={classOf('button')} data-autofocus={isDangerous} onClick={onCancel}>
          {t('cancel')}
        </button>
        <button
          type="button"
          className={classOf('button', isDangerous ? 'bd-danger' : 'bd-primary')}
          data-state={isDangerous ? 'confirming' : undefined}
          aria-busy={isBusy || undefined}
          disabled={disabled}
          onClick={submit}
        >
          {label}
        </button>
      </div>
    </>
  )
}
