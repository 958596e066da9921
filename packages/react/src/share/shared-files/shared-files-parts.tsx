import { type CSSProperties, createContext, type ReactNode, useContext, useState } from 'react'
import { innerField, onEnter } from '../../common/inner-field.ts'
import { contentOf, type Part, part, withContent } from '../../common/part.tsx'
import { useFocusHandover } from '../../common/use-focus-handover.ts'
import { tryOtherCorsMode } from '../../dom/cors-mode.ts'
import { useText } from '../../i18n/use-text.tsx'
import { isBlocked } from '../../zip/cors-check.ts'
import { zipNoteOf } from '../../zip/zip-text.ts'
import { useSharedFilesContext } from './shared-files-root.tsx'
import { fileNoteOf, noteOf, overridesOlderText, titleOf } from './shared-files-text.ts'
import type { ReceivedFile } from './use-opened-link.ts'
import { isDownloadable } from './use-shared-files.ts'

const IndexContext = /* @__PURE__ */ createContext(-1)

/** Returns the file of the surrounding `SharedFiles.Row`, or undefined outside a row. */
export function useSharedFile(): ReceivedFile | undefined {
  return useSharedFilesContext().files[useContext(IndexContext)]
}

/**
 * The heading: the link's title, or who sent the files, or "Shared with you". If the link is locked or no
 * longer works, it says so.
 */
export const SharedFilesTitle: Part<'h2'> = /* @__PURE__ */ part('SharedFilesTitle', 'h2', (props, render) =>
  render({ dir: 'auto', children: titleOf(useSharedFilesContext(), useText()) }, props),
)

/**
 * Inside a row, shows the file's size and downloads left, or its error. Outside a row, shows the total size
 * and the expiry, or what the recipient should do, or why the password was rejected.
 */
export const SharedFilesStatus: Part<'span'> = /* @__PURE__ */ part(
  'SharedFilesStatus',
  'span',
  (props, render) => {
    const state = useSharedFilesContext()
    const file = useSharedFile()
    const text = useText()
    const note = noteOf(state, text)
    const total = state.files.reduce((sum, { size }) => sum + size, 0)
    const [lead, rest] = file
      ? fileNoteOf(file, text)
      : state.files[1]
        ? [text.size(total), ` · ${note}`]
        : []
    // A separate element, or "2 MB" would read "MB 2" in a right-to-left row.
    const words = lead ? [<bdi key="lead">{lead}</bdi>, rest] : note
    if (!words) return null
    return render({ 'data-state': (file ?? state).error ? 'error' : state.status, children: words }, props)
  },
)

/** The password input. It renders only while the link is locked. Enter submits it. */
export const SharedFilesPassword: Part<'input'> = /* @__PURE__ */ part(
  'SharedFilesPassword',
  'input',
  (props, render) => {
    const { status, error, password, setPassword, submitPassword } = useSharedFilesContext()
    const { t } = useText()
    const ref = useFocusHandover()
    if (status !== 'locked') return null
    return render(
      {
        ref,
        type: 'password',
        autoComplete: 'off',
        'aria-label': t('password'),
        'aria-invalid': error?.code === 'wrong_password' || undefined,
        value: password,
        ...innerField(setPassword),
        onKeyDown: onEnter(submitPassword),
      },
      props,
    )
  },
)

interface ListProps {
  /** One `SharedFiles.Row`, which is repeated for each file. With `asChild`, wrap it in your own list element. */
  children: ReactNode
}

/** The list of the link's files. It renders once the link is open. */
export const SharedFilesList: Part<'ul', ListProps> = /* @__PURE__ */ part<'ul', ListProps>(
  'SharedFilesList',
  'ul',
  (props, render) => {
    const { files } = useSharedFilesContext()
    const { t } = useText()
    if (!files.length) return null
    const rows = [...files.keys()].map((index) => (
      <IndexContext.Provider key={index} value={index}>
        {contentOf(props)}
      </IndexContext.Provider>
    ))
    return render({ role: 'list', 'aria-label': t('files') }, withContent(props, rows))
  },
)

/**
 * One file's row. The parts inside it show that file. `data-state` is `open`, or `closed` once the file can
 * no longer be downloaded.
 */
export const SharedFilesRow: Part<'li'> = /* @__PURE__ */ part('SharedFilesRow', 'li', (props, render) => {
  const file = useSharedFile()
  return file
    ? render({ 'data-row': '', 'data-state': isDownloadable(file) ? 'open' : 'closed' }, props)
    : null
})

/** A thumbnail of the row's file. If there is none, it shows its children. */
export const SharedFilesThumbnail: Part<'span'> = /* @__PURE__ */ part(
  'SharedFilesThumbnail',
  'span',
  (props, render) => {
    const url = useSharedFile()?.thumbnailUrl
    const [broken, setBroken] = useState<string>()
    const picture = url && url !== broken && (
      <img
        src={url}
        alt=""
        loading="lazy"
        draggable={false}
        onError={(event) => tryOtherCorsMode(event.currentTarget) || setBroken(url)}
      />
    )
    return render(
      { 'data-state': picture ? 'image' : 'fallback' },
      picture ? withContent(props, picture) : props,
    )
  },
)

/** The name of the row's file. Invisible characters that could disguise its extension are made visible. */
export const SharedFilesName: Part<'bdi'> = /* @__PURE__ */ part(
  'SharedFilesName',
  'bdi',
  (props, render) => {
    const file = useSharedFile()
    const { name } = useText()
    return file ? render({ children: name(file.name) }, props) : null
  },
)

/**
 * Shows the progress or result of a zip download. `data-state` is `saving`, `saved` or `failed`, and the CSS
 * variable `--bd-progress` is a percentage.
 */
export const SharedFilesProgress: Part<'div'> = /* @__PURE__ */ part(
  'SharedFilesProgress',
  'div',
  (props, render) => {
    const { status, zip } = useSharedFilesContext()
    const text = useText()
    // The link may close while a zip is being saved, and the zip's failure must still be shown.
    if (!zip || (status !== 'open' && !zip.error)) return null
    const percent = Math.min(100, Math.floor((100 * zip.bytesSaved) / (zip.size || 1)))
    const words = status === 'open' ? zipNoteOf(zip, text) : text.t('zipFailed')
    const bar = zip.status === 'saving' && {
      role: 'progressbar',
      'aria-label': text.t('totalProgress'),
      'aria-valuenow': percent,
      'aria-valuetext': words,
    }
    const style = { '--bd-progress': `${percent}%` } as CSSProperties
    return render({ ...bar, 'data-state': zip.status, style, children: words }, props)
  },
)

interface ActionProps {
  /**
   * What the button does. `unlock` submits the password. `download` downloads a row's file. `zip` downloads
   * all files as a zip, and `cancel` stops that. `retry` opens the link again after an error. `send` goes to
   * the upload page of a link that asks for files.
   */
  action: 'unlock' | 'download' | 'zip' | 'cancel' | 'retry' | 'send'
}

/** A button for one action. It renders only while that action is possible. */
export const SharedFilesAction: Part<'button', ActionProps> = /* @__PURE__ */ part<'button', ActionProps>(
  'SharedFilesAction',
  'button',
  ({ action, ...rest }, render) => {
    const state = useSharedFilesContext()
    const index = useContext(IndexContext)
    const text = useText()
    const { t, name } = text
    const ref = useFocusHandover()
    const file = state.files[index]
    const count = state.files.filter(isDownloadable).length
    const isZipping = state.zip?.status === 'saving'
    const isAll = count === state.files.length && !overridesOlderText(text, 'downloadZip', 'downloadAll')

    const [applies, label, act, isBusy] = (
      {
        unlock: [state.status === 'locked', 'unlock', state.submitPassword, state.isUnlocking],
        // Hidden while zipping, because it could use up a download that the zip needs.
        download: [
          file && isDownloadable(file) && !isZipping,
          'download',
          () => state.download(index),
          file?.isBusy,
        ],
        zip: [
          count > 1 && !isZipping && !isBlocked(state.zip?.error),
          isAll ? 'downloadAll' : 'downloadZip',
          state.downloadZip,
          false,
        ],
        cancel: [isZipping, 'cancel', state.cancelZip, false],
        retry: [state.status === 'error', 'retry', state.refresh, false],
        send: [state.status === 'request', 'sendFiles', state.openUploadPage, false],
      } as const
    )[action]
    if (!applies) return null
    const words = t(label, { count })
    return render(
      {
        ref,
        type: 'button',
        'aria-label': file ? t('actionOn', { action: words, name: name(file.name) }) : words,
        'aria-busy': isBusy || undefined,
        'data-action': action,
        // A double click would save the file twice.
        onClick: ({ detail }) => detail > 1 || act(),
        children: words,
      },
      rest,
    )
  },
)
