import { type ReactElement, useContext, useEffect, useState } from 'react'
import { isForComposition } from '../dom/composition.ts'
import { useText } from '../i18n/use-text.tsx'
import { moveAndTell } from './actions.ts'
import { Dialog, DialogButtons, useSubmission } from './dialog.tsx'
import type { LibraryEntry } from './entries.ts'
import { Icon } from './icons.ts'
import { useLibraryContext } from './library-context.ts'
import { LibraryClassContext } from './library-style.ts'
import { namesOf } from './library-text.ts'
import { Menu } from './menu.tsx'
import { useListing } from './use-listing.ts'

/** Renames the entry, or makes a folder if there is none. */
function NameDialog({ entry, onClose }: { entry?: LibraryEntry; onClose(): void }): ReactElement {
  const classOf = useContext(LibraryClassContext)
  const { rename, createFolder } = useLibraryContext()
  const { t } = useText()
  const [name, setName] = useState(entry?.name ?? '')
  const submission = useSubmission(() => (entry ? rename(entry, name) : createFolder(name)), onClose)
  const isBlank = /^[.\s]*$/.test(name)
  return (
    <Dialog title={t(entry ? 'rename' : 'newFolder')} onClose={onClose}>
      <input
        className={classOf('input')}
        dir="auto"
        maxLength={255}
        aria-label={t('nameColumn')}
        aria-invalid={submission.problem ? true : undefined}
        data-autofocus
        value={name}
        onChange={({ target }) => setName(target.value)}
        onFocus={({ target }) => {
          const dot = entry?.kind === 'file' ? name.lastIndexOf('.') : 0
          if (name === entry?.name) target.setSelectionRange(0, dot > 0 ? dot : name.length)
        }}
        // Not a form, since the library may be inside one.
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || isForComposition(event.nativeEvent)) return
          event.preventDefault()
          if (!isBlank) submission.submit()
        }}
      />
      <DialogButtons {...submission} label={t('save')} disabled={isBlank} onCancel={onClose} />
    </Dialog>
  )
}

function MoveDialog({
  entries,
  onClose,
}: {
  entries: readonly LibraryEntry[]
  onClose(): void
}): ReactElement {
  const classOf = useContext(LibraryClassContext)
  const context = useLibraryContext()
  const { query, deletion } = context
  const text = useText()
  const { t, name } = text
  const [folder, setFolder] = useState(query.search ? undefined : query.folder)
  const [list, setList] = useState<HTMLElement | null>(null)
  const {
    entries: listed,
    path,
    error,
    isLoading,
    hasMore,
    loadMore,
    refresh,
  } = useListing(context.signer, { folder })
  // Folders are listed first, so a file ends them.
  useEffect(() => {
    if (hasMore && !error && listed.at(-1)?.kind === 'folder') loadMore()
  }, [hasMore, error, listed, loadMore])
  const leftOut = new Set([...entries, ...(deletion?.entries ?? [])].map(({ id }) => id))
  const folders = listed.filter(({ id, kind }) => kind === 'folder' && !leftOut.has(id))
  const submission = useSubmission(() => moveAndTell(context, text, entries, folder), onClose)
  function open(id: string | undefined): void {
    // The button is about to go.
    list?.focus()
    setFolder(id)
  }
  return (
    <Dialog title={t('moveTo')} subject={namesOf(text, entries)} onClose={onClose}>
      <nav className="bd-crumbs" aria-label={t('moveTo')}>
        <ol>
          {[{ id: undefined, name: t('filesLabel') }, ...path].map((step) => (
            <li key={step.id ?? ''}>
              <button
                type="button"
                aria-current={step.id === folder ? 'location' : undefined}
                onClick={() => open(step.id)}
              >
                <bdi>{name(step.name)}</bdi>
              </button>
            </li>
          ))}
        </ol>
      </nav>
      <div ref={setList} className="bd-folders" tabIndex={-1} data-autofocus>
        {folders.map((entry) => (
          <button key={entry.id} type="button" onClick={() => open(entry.id)}>
            <Icon name="folder" />
            <bdi>{name(entry.name)}</bdi>
          </button>
        ))}
        {!folders.length && (
          <div role="status">
            {error ? text.error(error) : t(isLoading ? 'loading' : 'noFolders')}
            {error && (
              <button type="button" className={classOf('button')} onClick={refresh}>
                {t('retry')}
              </button>
            )}
          </div>
        )}
      </div>
      <DialogButtons
        {...submission}
        label={t('moveHere')}
        disabled={isLoading || (folder === query.folder && !query.search)}
        onCancel={onClose}
      />
    </Dialog>
  )
}

export function Dialogs(): ReactElement | null {
  const { overlay, setOverlay, deletion, confirmDelete, undoDelete } = useLibraryContext()
  const text = useText()
  const close = (): void => setOverlay(undefined)
  if (deletion?.status === 'confirming')
    return (
      <Dialog title={text.t('delete')} subject={namesOf(text, deletion.entries)} onClose={undoDelete}>
        <p role="alert">{text.t('filesInUse', { count: deletion.attached })}</p>
        <DialogButtons isDangerous label={text.t('delete')} submit={confirmDelete} onCancel={undoDelete} />
      </Dialog>
    )
  switch (overlay?.type) {
    case 'menu':
      return <Menu key={`${overlay.x} ${overlay.y}`} x={overlay.x} y={overlay.y} onClose={close} />
    case 'newFolder':
      return <NameDialog onClose={close} />
    case 'rename':
      return <NameDialog entry={overlay.entries[0]} onClose={close} />
    case 'move':
      return <MoveDialog entries={overlay.entries} onClose={close} />
    default:
      return null
  }
}
