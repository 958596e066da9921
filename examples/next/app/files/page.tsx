import { requireUser } from '@/lib/session'
import { YourFiles } from './your-files'

export default async function FilesPage() {
  await requireUser()
  return (
    <>
      <h1>Files</h1>
      <p className="lead">
        Keep receipts, manuals and pictures here. Only you see them, until you share a link.
      </p>
      <YourFiles />
    </>
  )
}
