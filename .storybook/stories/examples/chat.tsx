import './chat.css'
import {
  type Signer,
  type UploadedFile,
  Uploader,
  type UploaderProps,
  useAttachments,
} from '@bucketdrop/react'
import { type FormEvent, type ReactElement, useRef, useState } from 'react'

export type ChatProps = { signer: Signer } & Pick<
  UploaderProps,
  'maxSize' | 'maxFiles' | 'disabled' | 'theme'
>

interface Message {
  id: number
  author: string
  text: string
  files: UploadedFile[]
}

export function Chat({ disabled, theme, ...options }: ChatProps): ReactElement {
  const form = useRef<HTMLFormElement>(null)
  const [text, setText] = useState('')
  const [messages, setMessages] = useState<Message[]>([
    { id: 0, author: 'Office', text: 'Could you send the lease and a photo of the shop?', files: [] },
  ])
  const { uploader, files, isReady, send } = useAttachments(options)

  function submit(event: FormEvent): void {
    event.preventDefault()
    send((attached) => {
      setMessages((sent) => [...sent, { id: sent.length, author: 'You', text, files: attached }])
      setText('')
    })
  }

  return (
    <div className="chat">
      <div role="log" aria-label="Messages">
        {messages.map((message) => (
          <p key={message.id}>
            <strong>{message.author}</strong>
            {message.text}
            <small>{message.files.map(({ name }) => name).join(', ')}</small>
          </p>
        ))}
      </div>
      <form ref={form} onSubmit={submit}>
        <textarea
          aria-label="Message"
          placeholder="Write a message"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <Uploader
          uploader={uploader}
          variant="attachments"
          dropTarget={form}
          disabled={disabled}
          theme={theme}
        />
        <button type="submit" className="plain" disabled={!isReady || (!text && !files.length)}>
          Send
        </button>
      </form>
    </div>
  )
}
