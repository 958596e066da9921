import Link from 'next/link'
import { formatBytes } from '@/lib/format'
import { requireUser } from '@/lib/session'
import { uploads } from '@/lib/uploads'
import { DeleteButton } from './delete-button'
import { KeepFresh } from './keep-fresh'
import { UsageMeter } from './usage-meter'

const PLACES: Record<string, string> = {
  avatar: 'Your avatar',
  photo: 'In a listing',
  attachment: 'In a message',
}

export default async function StoragePage({ searchParams }: { searchParams: Promise<{ cursor?: string }> }) {
  const user = await requireUser()
  const { files, cursor } = await uploads.list({ owner: user.id, cursor: (await searchParams).cursor })
  return (
    <div className="narrow">
      <h1>Storage</h1>
      <p className="lead">
        Files that you no longer use are cleared away after a week. Delete one to free its space now. It then
        disappears from your links too.
      </p>
      <div className="stack">
        <KeepFresh />
        <UsageMeter user={user} />
        <ul className="panel rows files" aria-label="Your files">
          {files.map((file) => (
            <li key={file.id}>
              <a href={file.url}>{file.name}</a>
              <small>{formatBytes(file.size)}</small>
              {file.records.length > 0 ? <small>{PLACES[file.route]}</small> : <DeleteButton file={file} />}
            </li>
          ))}
        </ul>
        {cursor && <Link href={{ query: { cursor } }}>Older files</Link>}
      </div>
    </div>
  )
}
