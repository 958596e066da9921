import type { UploadItem } from '@bucketdrop/uploader'
import type { Pdf, PdfRenderer } from '@bucketdrop/uploader/internal'
import { useEffect, useState } from 'react'
import { readFile } from '../zip/read-file.ts'

export type PdfState =
  | { status: 'loading' | 'failed' }
  | { status: 'locked'; wasWrong: boolean }
  /** `ratio` is the first page's, and stands in for pages that have not loaded. */
  | { status: 'ready'; pdf: Pdf; ratio: number }

/** Opens a PDF from the user's own disk if it has just been uploaded, and otherwise from `url`. */
export function usePdf(
  renderer: PdfRenderer,
  { file, size }: UploadItem,
  url: string | undefined,
): PdfState & { hasBytes: boolean; unlock(password: string): void } {
  const [state, setState] = useState<PdfState>({ status: size > renderer.maxSize ? 'failed' : 'loading' })
  const [blob, setBlob] = useState<Blob | undefined>(file)
  const [attempt, setAttempt] = useState<{ password: string }>()
  // A renewed URL does not load the file again.
  const needed = blob || state.status === 'failed' ? undefined : url

  useEffect(() => {
    if (!needed) return
    const controller = new AbortController()
    readFile(needed, undefined, controller.signal)
      .then((response) => response.blob())
      .then(setBlob, () => controller.signal.aborted || setState({ status: 'failed' }))
    return () => controller.abort()
  }, [needed])

  useEffect(() => {
    if (!blob) return
    const controller = new AbortController()
    const { signal } = controller
    renderer
      .open(blob, signal, attempt?.password)
      .then(async (pdf) => {
        const { ratio } = await pdf.page(1)
        if (!signal.aborted) setState({ status: 'ready', pdf, ratio })
      })
      .catch((error) => {
        if (signal.aborted) return
        if (error?.name === 'PasswordException') setState({ status: 'locked', wasWrong: !!attempt })
        // The file on disk may have been moved or changed since its upload.
        else if (blob === file) setBlob(undefined)
        else setState({ status: 'failed' })
      })
    return () => controller.abort()
  }, [renderer, blob, file, attempt])

  return { ...state, hasBytes: !!blob, unlock: (password) => setAttempt({ password }) }
}
