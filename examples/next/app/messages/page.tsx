import Link from 'next/link'
import { Avatar } from '@/components/avatar'
import { messagesBetween } from '@/lib/messages'
import { requireUser } from '@/lib/session'
import { USERS } from '@/lib/users'

export default async function InboxPage() {
  const user = await requireUser()
  return (
    <div className="narrow">
      <h1>Messages</h1>
      <p className="lead">Choose somebody to write to.</p>
      <ul className="panel rows">
        {USERS.filter((other) => other.id !== user.id).map((other) => {
          const last = messagesBetween(user, other).at(-1)
          return (
            <li key={other.id}>
              <Link href={`/messages/${other.id}`} className="person">
                <Avatar user={other} /> {other.name}
                <small>{last ? last.text || 'An attachment' : 'No messages yet'}</small>
              </Link>
            </li>
          )
        })}
      </ul>
    </div>
  )
}
