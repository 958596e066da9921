import type { ChangeEvent, KeyboardEvent } from 'react'
import { isForComposition } from '../dom/composition.ts'

interface InnerField {
  form: string
  onInput(event: { stopPropagation(): void }): void
  onChange(event: ChangeEvent<HTMLSelectElement | HTMLInputElement | HTMLTextAreaElement>): void
}

/**
 * An empty `form` attribute detaches a field from the surrounding form, so the form does not reset it and
 * Enter does not submit.
 */
export const OUTSIDE_FORMS = { form: '' }

/**
 * Props that keep a field's events from the surrounding form. A form library would mistake the value for its
 * own field's.
 */
export const innerField = (choose: (value: string) => void): InnerField => ({
  ...OUTSIDE_FORMS,
  onInput: (event) => event.stopPropagation(),
  onChange(event) {
    event.stopPropagation?.()
    choose(event.target.value)
  },
})

/** Handles Enter in a field that has no form. The key does not bubble, since a dialog may treat it as OK. */
export const onEnter =
  (act: () => void) =>
  (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return
    event.stopPropagation()
    if (isForComposition(event.nativeEvent)) return
    event.preventDefault()
    act()
  }
