import { hasOneSpelling } from '@bucketdrop/signing-client/internal'
import { type ReactElement, useCallback, useEffect, useRef, useState } from 'react'
import { VISUALLY_HIDDEN } from '../common/part.tsx'
import { restoreStyle } from '../dom/restore-style.ts'
import { useText } from '../i18n/use-text.tsx'
import { readInput } from '../upload-hooks/read-files.ts'
import { type PickerOptions, useUploadContext } from './upload-context.ts'

const stopBubbling = (event: Event): void => event.stopPropagation()

/** A file picker hides files whose type the operating system names differently, so this adds their extensions. */
function usePickerFilter(accept: readonly string[]): string | undefined {
  const given = accept.join()
  const [widened, setWidened] = useState<{ given: string; filter: string }>()
  useEffect(() => {
    const patterns = given ? given.split(',') : []
    if (patterns.every(hasOneSpelling)) return
    import('@bucketdrop/signing-client/media-types').then(
      ({ pickerPatterns }) => setWidened({ given, filter: pickerPatterns(patterns).join() }),
      () => {},
    )
  }, [given])
  return (widened?.given === given ? widened.filter : given) || undefined
}

interface FileInputProps extends Pick<PickerOptions, 'capture'> {
  onElement(input: HTMLInputElement): void
}

/** The hidden file input. Its events do not bubble to the page. */
export function FileInput({ onElement, capture }: FileInputProps): ReactElement {
  const context = useUploadContext()
  const { accept, multiple, disabled } = context
  // The page may switch to another record while the picker is open.
  const openedIn = useRef<typeof context>(undefined)
  const { t } = useText()
  const ref = useCallback(
    (input: HTMLInputElement | null) => {
      restoreStyle(input)
      // A dismissed picker's "cancel" would close a dialog, and a label would answer the click with another.
      for (const type of ['cancel', 'click', 'input']) input?.addEventListener(type, stopBubbling)
      input?.addEventListener('cancel', () => {
        openedIn.current = undefined
      })
      // `<Activity>` clears the refs of what it hides, but a hidden field is still part of its form.
      if (input) onElement(input)
    },
    [onElement],
  )
  return (
    <input
      ref={ref}
      type="file"
      tabIndex={-1}
      aria-label={t('files')}
      aria-hidden
      style={VISUALLY_HIDDEN}
      accept={usePickerFilter(accept)}
      multiple={multiple}
      capture={capture}
      // A label can still click it. It has no `disabled` attribute, because a disabled input cannot block a
      // form's submit.
      onClickCapture={(event) => {
        if (disabled) return event.preventDefault()
        openedIn.current = context
        // Test DOMs lack `userActivation`. Skip the load there, since it would outlive the test.
        if (navigator.userActivation) context.uploader.warmUp({ connect: true })
      }}
      onChange={(event) => {
        event.stopPropagation()
        const opener = openedIn.current
        openedIn.current = undefined
        const { add } = opener && opener.uploader !== context.uploader ? opener : context
        add(readInput(event.currentTarget))
        // Otherwise choosing the same file again fires no change event.
        event.currentTarget.value = ''
      }}
    />
  )
}
