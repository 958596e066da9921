import { StoredFiles } from '@bucketdrop/react'
import { notFound } from 'next/navigation'
import { Avatar } from '@/components/avatar'
import { messagesBetween } from '@/lib/messages'
import { requireUser } from '@/lib/session'
import { uploads } from '@/lib/uploads'
import { userById } from '@/lib/users'
import { Composer } from '../composer'

export default async function ConversationPage({ params }: { params: Promise<{ user: string }> }) {
  const user = await requireUser()
  const other = userById((await params).user) ?? notFound()
  const messages = messagesBetween(user, other)
  const files = await uploads.attached(messages.map(({ id }) => `message:${id}`))
  return (
    <div className="narrow">
      <h1 className="person">
        <Avatar user={other} /> {other.name}
      </h1>
      <p className="lead">Only the two of you can open the attachments.</p>
      <ol className="messages" aria-label="Messages">
        {messages.map((message, index) => (
          <li key={message.id} className={message.sender === user.id ? 'mine' : undefined}>
            {message.text && <p className="text">{message.text}</p>}
            {/* The route's visibleTo decides who may open these URLs. */}
            <StoredFiles files={files[index] ?? []} />
          </li>
        ))}
      </ol>
      <Composer to={other.id} />
    </div>
  )
}
