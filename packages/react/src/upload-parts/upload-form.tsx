import type { Uploader } from '@bucketdrop/uploader'
import { type ReactElement, useEffect, useInsertionEffect, useRef, useState } from 'react'
import { useLastingEffect } from '../common/use-lasting-effect.ts'
import { listen } from '../dom/listen.ts'
import { rootOf, windowOf } from '../dom/owner.ts'
import { useText } from '../i18n/use-text.tsx'
import { queueStateOf } from '../upload-hooks/queue-state.ts'
import { useUploaderState } from '../upload-hooks/use-uploader.ts'
import { useUploadContext } from './upload-context.ts'

interface FormProps {
  root: HTMLElement | null
  /** The file input, which carries the validity. */
  input: HTMLInputElement | null
  name: string | undefined
  required: boolean
  disabled: boolean
  isControlled: boolean
}

/** Calls back after every handler that could cancel the reset of the input's form. */
function onFormReset(input: HTMLInputElement, reset: () => void): () => void {
  const root = rootOf(input)
  const top = root === input.ownerDocument ? windowOf(input) : root
  const begin = (event: Event): void => {
    if (event.target !== input.form) return
    const finish = (): void => {
      stop()
      clearTimeout(timer)
      if (!event.defaultPrevented) reset()
    }
    const stop = listen(top, 'reset', finish)
    // For when a handler stops the event on its way up.
    const timer = setTimeout(finish)
  }
  return listen(top, 'reset', begin, true)
}

/** React ends a hidden component's subscriptions. This one renders it when the queue starts, or changes at rest. */
function useRenderWhileHidden(uploader: Uploader): void {
  const [, setSeen] = useState<unknown>()
  const onChange = (): void => setSeen(uploader.getSnapshot().totals.active > 0 || uploader.getSnapshot())
  useLastingEffect(() => uploader.subscribe(onChange), [uploader])
}

/** Makes the uploader behave as a form control. It does so in a hidden tab of the form too. */
export function UploadForm({ root, input, name, required, disabled, isControlled }: FormProps): ReactElement {
  const { uploader, disabled: isLocked } = useUploadContext()
  const { t } = useText()
  useRenderWhileHidden(uploader)
  const receipts = useUploaderState(uploader, ({ uploaded }) => (name ? uploaded : undefined))
  const problem = useUploaderState(uploader, ({ files, totals: { active, counts } }) => {
    // Without a name, the app may well start the upload from its submit handler.
    if (active + counts.paused + (name ? counts.pending : 0) > 0) return 'formBusy'
    // A rejected row without a file or a type is the app's own malformed entry.
    const isLeftOut =
      counts.failed + counts.interrupted ||
      files.some(({ file, type, status }) => (file || type) && status === 'rejected')
    if (isLeftOut && (name || isControlled) && !isLocked) return 'formFailed'
    return required && !disabled && counts.done + counts.pending === 0 ? 'formRequired' : undefined
  })
  const message = problem ? t(problem) : ''

  // A form library that uses the browser's own validation calls these two on the field's ref.
  const appMessage = useRef('')
  useEffect(() => {
    if (!root || !input || 'validity' in root || root.localName === 'form') return
    Object.assign(root, {
      setCustomValidity(text: string) {
        appMessage.current = text
        input.setCustomValidity(message || text)
      },
      reportValidity: () => input.reportValidity(),
    })
  }, [root, input, message])

  // Unlike other effects, an insertion effect also runs while the field is hidden.
  useInsertionEffect(() => {
    input?.setCustomValidity(message || appMessage.current)
    const form = input?.form
    if (!form) return
    // Not in the capture phase, since another field may yet block the submit.
    if (!problem || problem === 'formRequired') return listen(form, 'submit', uploader.markSaved)
    // A form with noValidate, as form libraries make them, ignores the validity.
    const block = (event: Event): void => {
      event.preventDefault()
      event.stopImmediatePropagation()
      input.reportValidity()
    }
    return listen(form, 'submit', block, true)
  }, [input, message, problem, uploader])

  useInsertionEffect(() => {
    // As with a controlled input, a reset leaves the value to the app.
    const dropUnfinished = (): void => {
      for (const { id, file, result } of uploader.getSnapshot().files)
        if (file && !result) uploader.remove(id)
    }
    const reset = (): void => {
      if (queueStateOf(uploader).ignoresFormReset) return
      if (isControlled) dropUnfinished()
      else uploader.reset()
    }
    return input ? onFormReset(input, reset) : undefined
  }, [input, uploader, isControlled])

  return (
    <>
      {receipts?.map(
        ({ key, receipt }) =>
          receipt && (
            <input key={key + receipt} type="hidden" name={name} value={receipt} disabled={disabled} />
          ),
      )}
    </>
  )
}
