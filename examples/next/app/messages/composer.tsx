'use client'
import { Uploader, useAttachments } from '@bucketdrop/react'
import { useActionState, useRef } from 'react'
import { signer } from '@/lib/signer'
import { sendMessage } from './actions'

const OFFLINE = { error: 'The message may not have been sent. Try again.' }

export function Composer({ to }: { to: string }) {
  const form = useRef<HTMLFormElement>(null)
  // Tells the server that a second try is the same message, in case only the first answer was lost.
  const draft = useRef(Math.random())
  const { uploader, isReady, send } = useAttachments({ signer: signer.route('attachment'), maxFiles: 5 })

  async function submit(_: unknown, fields: FormData): Promise<{ text?: string; error?: string }> {
    const text = String(fields.get('text'))
    try {
      // send() empties the row of attachments. If the callback throws, it puts them back.
      await send(async (files) => {
        const receipts = files.map((file) => file.receipt)
        const { error } = await sendMessage(draft.current, to, text, receipts).catch(() => OFFLINE)
        if (error) throw new Error(error)
      })
      draft.current = Math.random()
      return {}
    } catch (error) {
      return { text, error: (error as Error).message }
    }
  }
  const [{ text, error }, action, isSending] = useActionState(submit, {})

  return (
    <form ref={form} action={action} className="panel composer">
      <textarea
        name="text"
        aria-label="Message"
        placeholder="Write a message"
        defaultValue={text}
        readOnly={isSending}
      />
      {/* dropTarget lets the user drop or paste files anywhere in the form. */}
      <Uploader uploader={uploader} variant="attachments" dropTarget={form} />
      <button type="submit" className="button" disabled={!isReady || isSending}>
        Send
      </button>
      {error && <p role="alert">{error}</p>}
    </form>
  )
}
