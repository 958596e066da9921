import { BucketdropError, type HttpSignerOptions } from '@bucketdrop/signing-client'
import { countAfter, hasDownload, requestDownload } from '@bucketdrop/signing-client/internal'
import { useEffect, useRef } from 'react'
import { blockedError, isBlocked, isBlockedByCors } from '../../zip/cors-check.ts'
import { readFile } from '../../zip/read-file.ts'
import { saveBlob, saveUrl } from '../../zip/saving.ts'
import { useZip, type ZipState } from '../../zip/use-zip.ts'
import { renewReceiver } from './receiver-id.ts'
import { type LinkView, type ReceivedFile, useOpenedLink } from './use-opened-link.ts'

export interface SharedFilesOptions {
  /**
   * The managed link's URL. The password is sent to it, so accept only URLs of your own endpoint.
   * `useLinkFromAddress` checks that.
   */
  url: string
  /** The name of the zip that holds all the files. Defaults to `files.zip`. */
  zipName?: string
  /**
   * Replaces `fetch`, for mocks. Downloads go through it too, so each file is read into memory before it is
   * saved.
   */
  fetch?: HttpSignerOptions['fetch']
}

/** The state and actions that `useSharedFiles` returns. */
export interface SharedFilesState extends Omit<LinkView, 'pass' | 'probeUrl' | 'indexes'> {
  /** Tries a password. If it is wrong, `error` is set. */
  unlock(password: string): Promise<void>
  /** Opens the link again, for example after an error. */
  refresh(): Promise<void>
  /** Downloads the file at this index. That counts as one download, unless it repeats a recent one. */
  download(index: number): Promise<void>
  /**
   * Downloads all available files as a zip, which counts as one download of each. Call it directly from a
   * click handler.
   */
  downloadZip(): Promise<void>
  /** Stops the zip download. */
  cancelZip(): void
  /** The progress or result of the zip download. Undefined if none was started, or it was cancelled. */
  zip: ZipState | undefined
}

export const isDownloadable = (file: ReceivedFile): boolean =>
  hasDownload(file) && file.error?.code !== 'not_found'

/**
 * Opens a managed link, for a recipient's page of your own. `<SharedFiles>` is built on it.
 *
 * @example
 * const { status, files, unlock, download } = useSharedFiles({ url })
 */
export function useSharedFiles({ url, zipName = 'files.zip', fetch }: SharedFilesOptions): SharedFilesState {
  const { view, open, updateFile } = useOpenedLink(url, fetch)
  const { pass, probeUrl, indexes, ...shown } = view
  const { zip, save, cancel } = useZip(url)
  // Tested when the link opens, because the URL soon expires. A mock's `fetch` has no CORS.
  const urlToProbe = !fetch && probeUrl
  const probe = useRef<Promise<boolean>>(undefined)
  useEffect(() => {
    probe.current = urlToProbe ? isBlockedByCors(urlToProbe) : undefined
  }, [urlToProbe])

  /** Counts one download, and passes its URL to `use` at once. */
  async function take<T>(
    index: number,
    use: (fileUrl: string) => Promise<T> | T,
    signal?: AbortSignal,
  ): Promise<T> {
    updateFile(index, () => ({ isBusy: true, error: undefined }))
    try {
      const receiver = view.files[index]?.downloadsLeft === undefined ? undefined : renewReceiver()
      const answer = await requestDownload(url, indexes?.[index] ?? index, { pass, receiver }, { fetch })
      const fileUrl = answer.url
      // A link that leads to a stranger's server could answer with a script.
      if (!/^https?:\/\//i.test(fileUrl))
        throw new BucketdropError('bad_response', 'The link gave no web address.')
      // Count locally: reloading the link after the last download would replace the files with "used up".
      updateFile(index, (file) => countAfter(file, answer))
      return await use(fileUrl)
    } catch (cause) {
      const error = cause as BucketdropError
      if (error.code === 'link_closed') open({ pass })
      // The pass has run out, so the password is asked for again.
      else if (error.code === 'wrong_password') open()
      else if (error.code === 'link_used_up')
        updateFile(index, () => ({ downloadsLeft: 0, canRepeat: false }))
      else if (!signal?.aborted && !isBlocked(error)) updateFile(index, () => ({ error }))
      throw error
    } finally {
      updateFile(index, () => ({ isBusy: false }))
    }
  }

  return {
    ...shown,
    zip,
    unlock: (password) => open({ password }),
    refresh: () => open({ pass }),
    async download(index) {
      const file = view.files[index]
      if (!file || file.isBusy) return
      // A failure shows on the file.
      await take(index, async (fileUrl) =>
        fetch ? saveBlob(await (await readFile(fileUrl, fetch)).blob(), file.name) : saveUrl(fileUrl),
      ).catch(() => {})
    },
    async downloadZip() {
      if (!view.files.some(isDownloadable)) return
      let hasRead = false
      async function read(file: ReceivedFile, fileUrl: string, signal: AbortSignal): Promise<Response> {
        try {
          const response = await readFile(fileUrl, fetch, signal)
          hasRead = true
          return response
        } catch (error) {
          // An older endpoint sends no `probeUrl`, and the probe may have had no connection.
          const mayBeCors =
            !hasRead && !fetch && !signal.aborted && (error as BucketdropError).code === 'network'
          if (!mayBeCors) throw error
          if (!(await isBlockedByCors(fileUrl))) return readFile(fileUrl, fetch, signal)
          signal.throwIfAborted()
          // This download was counted and may have been the last, so let the browser save the file by itself.
          if (file.downloadsLeft !== undefined) saveUrl(fileUrl)
          throw blockedError()
        }
      }
      async function openFile(file: ReceivedFile, index: number, signal: AbortSignal): Promise<Response> {
        if (await probe.current) throw blockedError()
        signal.throwIfAborted()
        return take(index, (fileUrl) => read(file, fileUrl, signal), signal)
      }
      await save(zipName, (signal) =>
        view.files.map((file, index) => ({
          name: file.name,
          size: file.size,
          open: isDownloadable(file) ? () => openFile(file, index, signal) : undefined,
        })),
      )
    },
    cancelZip: cancel,
  }
}
