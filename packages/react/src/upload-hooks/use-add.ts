import type { AddedFile, Uploader } from '@bucketdrop/uploader'
import { useCallback } from 'react'
import { useLastingEffect } from '../common/use-lasting-effect.ts'

/** The file that is to take the old one's place. It may finish while its queue is not shown. */
const replacements = new WeakMap<Uploader, string | undefined>()

/**
 * Adds the user's files. Without `multiple`, the old file is removed only once the new one is stored, so a
 * failure loses nothing.
 */
export function useAdd(
  uploader: Uploader,
  multiple: boolean,
  disabled: boolean,
): (files: AddedFile[]) => void {
  useLastingEffect(() => {
    if (multiple) return
    function keepOnly(kept: string): void {
      replacements.delete(uploader)
      for (const { id, status } of uploader.getSnapshot().files)
        if (id !== kept && (status === 'done' || status === 'interrupted')) uploader.remove(id)
    }
    const waiting = replacements.get(uploader)
    if (waiting && uploader.getItem(waiting)?.status === 'done') keepOnly(waiting)
    return uploader.on('uploaded', (_, { id }) => keepOnly(id))
  }, [uploader, multiple])

  return useCallback(
    (files) => {
      if (disabled || !files.length) return
      if (multiple) return void uploader.add(files)
      for (const { id, status } of uploader.getSnapshot().files)
        if (status !== 'done' && status !== 'interrupted') uploader.remove(id)
      replacements.set(uploader, uploader.add(files.slice(0, 1))[0])
    },
    [uploader, multiple, disabled],
  )
}
