'use client'
import { unstable_rethrow } from 'next/navigation'
import { type FormEvent, type ReactNode, useState, useTransition } from 'react'

interface FormProps {
  /** A server action that redirects, or returns an error. */
  save(form: FormData): Promise<{ error: string }>
  button: string
  children: ReactNode
}

/** If saving fails, this form keeps its text and files. With `<form action>`, React would reset them. */
export function Form({ save, button, children }: FormProps) {
  // Tells the server that a second try is the same form, in case only the first answer was lost.
  const [draft] = useState(Math.random)
  const [error, setError] = useState('')
  const [isSaving, startSaving] = useTransition()

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault()
    const form = new FormData(event.currentTarget)
    form.set('draft', String(draft))
    setError('')
    startSaving(async () => {
      try {
        setError((await save(form)).error)
      } catch (failure) {
        // Next.js redirects by throwing.
        unstable_rethrow(failure)
        setError('That could not be saved. Try again.')
      }
    })
  }

  return (
    <form method="post" onSubmit={submit} className="panel stack">
      {children}
      {error && <p role="alert">{error}</p>}
      <button type="submit" className="button" disabled={isSaving}>
        {button}
      </button>
    </form>
  )
}
