import Link from 'next/link'
import { signOut } from '@/app/sign-in/actions'
import type { User } from '@/lib/users'
import { Avatar } from './avatar'
import { NavLink } from './nav-link'

export function Header({ user }: { user: User | null }) {
  return (
    <header className="header">
      <Link href="/" className="brand">
        Second Hand
      </Link>
      {user && (
        <nav aria-label="Main">
          <NavLink href="/">Browse</NavLink>
          <NavLink href="/listings/new">Sell</NavLink>
          <NavLink href="/messages">Messages</NavLink>
          <NavLink href="/files">Files</NavLink>
          <NavLink href="/send">Send files</NavLink>
          <NavLink href="/links">Links</NavLink>
          <NavLink href="/storage">Storage</NavLink>
        </nav>
      )}
      {user ? (
        <form action={signOut} className="account">
          <Link href="/profile" className="person">
            <Avatar user={user} /> <span className="name">{user.name}</span>
          </Link>
          <button type="submit" className="button quiet">
            Sign out
          </button>
        </form>
      ) : (
        <Link href="/sign-in" className="button account">
          Sign in
        </Link>
      )}
    </header>
  )
}
