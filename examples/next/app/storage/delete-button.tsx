'use client'
import type { UploadedFile } from '@bucketdrop/react'
import { useRouter } from 'next/navigation'
import { useActionState } from 'react'
import { useUploadQueue } from '@/components/upload-queue'
import { signer } from '@/lib/signer'

export function DeleteButton({ file }: { file: UploadedFile }) {
  const router = useRouter()
  const uploader = useUploadQueue()

  async function deleteFile(): Promise<string | undefined> {
    try {
      await signer.delete(file)
    } catch (error) {
      return (error as Error).message
    }
    // The tray and the Send page may still list the file.
    uploader.setFiles(uploader.getSnapshot().uploaded.filter(({ id }) => id !== file.id))
    router.refresh()
  }
  const [error, action, isDeleting] = useActionState(deleteFile, undefined)

  return (
    <>
      <form action={action}>
        <button
          type="submit"
          className="button quiet"
          aria-label={`Delete ${file.name}`}
          disabled={isDeleting}
        >
          Delete
        </button>
      </form>
      {error && <p role="alert">{error}</p>}
    </>
  )
}
