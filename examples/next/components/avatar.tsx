import { StoredImage } from '@bucketdrop/react'
import { uploads } from '@/lib/uploads'
import type { User } from '@/lib/users'

export async function Avatar({ user }: { user: User }) {
  const [file] = await uploads.attached(`avatar:${user.id}`)
  if (file) return <StoredImage file={file} className="avatar" width={36} alt={`${user.name}'s avatar`} />
  return (
    <span className="avatar" aria-hidden>
      {user.id[0]}
    </span>
  )
}
