import type { AnyData, AnyMeta, UploadedFile } from '@bucketdrop/signing-client'
import type { Uploader, UploaderSnapshot } from '@bucketdrop/uploader'
import { useCallback } from 'react'
import { useLastingEffect } from '../common/use-lasting-effect.ts'
import { queueStateOf } from './queue-state.ts'
import { type UseUploaderOptions, useQueue, useUploaderState } from './use-uploader.ts'

/** The state and actions that `useAttachments` returns. */
export interface AttachmentsState<Meta extends AnyMeta = AnyMeta, Data extends AnyData = AnyData> {
  /** The upload queue. Pass it to `<Uploader>` or `Upload.Root`. */
  uploader: Uploader<Meta, Data>
  /** The files that have finished uploading. */
  files: readonly UploadedFile<Data>[]
  /**
   * Whether the message can be sent. False while any file is unfinished, failed or rejected. True if there
   * are no files.
   */
  isReady: boolean
  /**
   * Clears the list, passes the files to `deliver`, and resolves to true. Nothing is deleted from the bucket.
   * If `deliver` throws, the files return to the list and the error is rethrown. If `isReady` is false, it
   * does nothing and resolves to false.
   */
  send: (deliver: (files: UploadedFile<Data>[]) => unknown) => Promise<boolean>
}

const allReady = ({ files }: UploaderSnapshot): boolean =>
  files.every(({ status }) => status === 'done' || status === 'cancelled')

/**
 * Manages the attachments of a message that the user is writing. It takes the same options as `useUploader`.
 * Resetting the form leaves the files alone, so you can call `send` in a form's `action`.
 *
 * @example
 * const { uploader, isReady, send } = useAttachments({ signer })
 * const submit = () =>
 *   send((files) => fetch('/api/messages', { method: 'POST', body: JSON.stringify({ files }) }))
 *
 * <Uploader uploader={uploader} variant="attachments" />
 */
export function useAttachments<Meta extends AnyMeta = AnyMeta, Data extends AnyData = AnyData>(
  options: UseUploaderOptions<Meta, Data>,
): AttachmentsState<Meta, Data>
export function useAttachments(options: UseUploaderOptions): AttachmentsState {
  const uploader = useQueue(options, '')
  useLastingEffect(() => {
    const state = queueStateOf(uploader)
    state.ignoresFormReset = true
    return () => {
      state.ignoresFormReset = false
    }
  }, [uploader])
  const send = useCallback<AttachmentsState['send']>(
    async (deliver) => {
      const taken = uploader.getSnapshot()
      if (!allReady(taken)) return false
      // Remove them before awaiting, so that the user cannot delete or resend a file that is being delivered.
      for (const id of taken.ids) uploader.remove(id)
      try {
        await deliver([...taken.uploaded])
        return true
      } catch (error) {
        uploader.setFiles([...taken.uploaded, ...uploader.getSnapshot().uploaded])
        throw error
      }
    },
    [uploader],
  )
  return {
    uploader,
    files: useUploaderState(uploader, ({ uploaded }) => uploaded),
    isReady: useUploaderState(uploader, allReady),
    send,
  }
}
