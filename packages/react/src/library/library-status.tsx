import { type ReactElement, useEffect, useState } from 'react'
import { type Part, part } from '../common/part.tsx'
import { useLatest } from '../common/use-latest.ts'
import { useText } from '../i18n/use-text.tsx'
import { useUploaderState } from '../upload-hooks/use-uploader.ts'
import type { ZipState } from '../zip/use-zip.ts'
import { zipNoteOf } from '../zip/zip-text.ts'
import { type Notice, useLibraryContext } from './library-context.ts'
import { namesOf } from './library-text.ts'

interface Message extends Notice {
  /** It changes too often to be read aloud. */
  isQuiet?: boolean
  button: 'undo' | 'cancel' | 'cancelAll' | 'retry' | 'close'
  run(): void
}

/** The one thing that the user most needs to know now. */
function useMessage(): Message | undefined {
  const { deletion, undoDelete, notice, setNotice, zip, cancelZip, uploader, error, entries, refresh } =
    useLibraryContext()
  const text = useText()
  const totals = useUploaderState(uploader, (state) => state.totals)
  const [seen, setSeen] = useState(0)
  const [seenZip, setSeenZip] = useState<ZipState>()
  const failed = totals.counts.failed + totals.counts.rejected
  if (failed < seen) setSeen(failed)

  const isUploading = totals.active > 0
  const latestText = useLatest(text)
  useEffect(() => {
    if (!isUploading) return
    uploader.settled().then(({ uploaded: { length: count }, failed }) => {
      const words = latestText.current.t('doneCount', { done: count, count })
      if (count && !failed.length) setNotice({ words })
    })
  }, [isUploading, uploader, latestText, setNotice])

  if (notice?.isError) return { ...notice, button: 'close', run: () => setNotice(undefined) }
  if (deletion?.status === 'undoable')
    return {
      words: text.t('wasDeleted', { name: namesOf(text, deletion.entries) }),
      button: 'undo',
      run: undoDelete,
    }
  if (notice) return { ...notice, button: 'close', run: () => setNotice(undefined) }
  if (zip?.status === 'saving')
    return { words: zipNoteOf(zip, text), isQuiet: true, button: 'cancel', run: cancelZip }
  if (error && entries.length)
    return {
      words: error.code === 'not_found' ? text.t('folderGone') : text.error(error),
      isError: true,
      button: 'retry',
      run: refresh,
    }
  if (totals.active) {
    const cancel = (): void => {
      for (const { id, status } of uploader.getSnapshot().files) if (status !== 'done') uploader.remove(id)
    }
    return {
      words: text.t('uploadingCount', { count: totals.active }),
      isQuiet: true,
      button: 'cancelAll',
      run: cancel,
    }
  }
  if (failed && seen !== failed)
    return {
      words: text.t('failedCount', { count: failed }),
      isError: true,
      button: 'close',
      run: () => setSeen(failed),
    }
  if (zip && zip !== seenZip)
    return {
      words: zipNoteOf(zip, text),
      isError: Boolean(zip.error),
      button: 'close',
      run: () => setSeenZip(zip),
    }
  return undefined
}

/**
 * Says what has just happened or is under way, with a button such as Undo. Without a message it is empty, and has no
 * `data-state`. Otherwise that is `info` or `error`.
 */
export const FileLibraryStatus: Part<'div'> = /* @__PURE__ */ part(
  'FileLibraryStatus',
  'div',
  (props, render) => {
    const message = useMessage()
    const { t } = useText()
    const children = (
      <>
        <span role="status">
          {message?.isQuiet ? <span aria-hidden>{message.words}</span> : message?.words}
        </span>
        {message && (
          // Its own key, so that a button under the finger or the focus does not turn into another.
          <button key={message.button} type="button" onClick={message.run}>
            {t(message.button)}
          </button>
        )}
      </>
    )
    return render({ 'data-state': message && (message.isError ? 'error' : 'info'), children }, props)
  },
)

/** Says why there are no entries. `data-state` is `loading`, `failed`, `empty` or `unmatched`. */
export const FileLibraryEmpty: Part<'div'> = /* @__PURE__ */ part(
  'FileLibraryEmpty',
  'div',
  (props, render) => {
    const { entries, status, hasMore, error, query, refresh, canChange } = useLibraryContext()
    const text = useText()
    const { t } = text
    if (entries.length) return null
    const show = (state: string, words: string, more?: ReactElement | false): ReactElement =>
      render(
        {
          role: state === 'failed' ? 'alert' : 'status',
          'data-state': state,
          extras: (
            <>
              <strong>{words}</strong>
              {more}
            </>
          ),
        },
        props,
      )
    if (error?.code === 'not_found') return show('failed', t('folderGone'))
    if (error)
      return show(
        'failed',
        text.error(error),
        <button type="button" onClick={refresh}>
          {t('retry')}
        </button>,
      )
    if (status === 'loading' || hasMore) return show('loading', t('loading'))
    if (query.search || query.kind) return show('unmatched', t('noMatches'))
    return show('empty', t('noFiles'), canChange && <span>{t('dropFiles')}</span>)
  },
)
