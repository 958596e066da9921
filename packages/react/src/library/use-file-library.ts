import type { BucketdropError, LibraryFile, LibraryQuery, Signer } from '@bucketdrop/signing-client'
import { checkFile } from '@bucketdrop/signing-client/internal'
import { useEffect, useMemo, useRef, useState } from 'react'
import { useLatest } from '../common/use-latest.ts'
import { type Selection, useSelection } from '../common/use-selection.ts'
import { useCapabilities } from '../share/use-capabilities.ts'
import { requestUrl } from '../stored/request-url.ts'
import { useProcessed } from '../stored/use-processed.ts'
import { useStoredZip } from '../stored-files/use-stored-zip.ts'
import { call, filesIn } from './calls.ts'
import {
  fileEntry,
  filesAmong,
  folderEntry,
  inRequests,
  isReady,
  type LibraryEntry,
  renamed,
} from './entries.ts'
import type { FileLibraryOptions, FileLibraryState } from './library-types.ts'
import { useDeletion } from './use-deletion.ts'
import { useLibraryUploads } from './use-library-uploads.ts'
import { useListing } from './use-listing.ts'

/** While a dropped folder uploads, the list is loaded again at most this often. */
const REFRESH_MS = 1000

function isSelectableWith({ onPick, accept, maxSize }: FileLibraryOptions, entry: LibraryEntry): boolean {
  if (!onPick) return entry.kind !== 'upload'
  const patterns = typeof accept === 'string' ? accept.split(',').filter(Boolean) : accept
  return entry.kind === 'file' && isReady(entry.file) && !checkFile(entry.file, { accept: patterns, maxSize })
}

async function saveFile(signer: Signer, file: LibraryFile): Promise<void> {
  const link = await requestUrl(signer, file, { disposition: 'attachment', fresh: false })
  if (!('url' in link)) throw link
  // In a new tab, since an error page from the bucket would otherwise replace the app.
  Object.assign(document.createElement('a'), { href: link.url, target: '_blank', rel: 'noreferrer' }).click()
}

function useQuery({ signer, folder: given, onFolderChange, defaultOrder }: FileLibraryOptions) {
  // A folder's ID means nothing in another library.
  const [own, setOwn] = useState<{ signerId?: string; folder?: string }>({})
  const [rest, setRest] = useState<LibraryQuery>({ sort: 'name', ...defaultOrder })
  const folder =
    given === undefined ? (own.signerId === signer.id ? own.folder : undefined) : given || undefined
  const setQuery = (changes: LibraryQuery): void => setRest((last) => ({ ...last, ...changes }))
  function openFolder(id?: string): void {
    setOwn({ signerId: signer.id, folder: id })
    setQuery({ search: undefined })
    if (id !== folder) onFolderChange?.(id ?? null)
  }
  return { query: { ...rest, search: rest.search?.trim() || undefined, folder }, setQuery, openFolder }
}

function useEntrySelection(options: FileLibraryOptions, entries: readonly LibraryEntry[], view: string) {
  const [chosen, setChosen] = useState<{ view: string; ids: string[] }>({ view, ids: [] })
  if (chosen.view !== view) setChosen({ view, ids: [] })
  const byId = useMemo(() => new Map(entries.map((entry) => [entry.id, entry])), [entries])
  const ids = useMemo(() => [...byId.keys()], [byId])
  const selection = useSelection(ids, {
    selected: chosen.ids,
    onChange(wanted) {
      const allowed = wanted.filter((id) => isSelectableWith(options, byId.get(id) as LibraryEntry))
      // As among radio buttons, a second choice replaces the first.
      const isOne = options.onPick && options.maxFiles === 1 && allowed.length > 1
      setChosen({ view, ids: isOne ? allowed.filter((id) => id !== chosen.ids[0]).slice(-1) : allowed })
    },
  })
  return { selection, selected: [...selection.selected].map((id) => byId.get(id) as LibraryEntry) }
}

/** `useFileLibrary`, and what only the parts need. */
export function useLibrary(options: FileLibraryOptions): { state: FileLibraryState; selection: Selection } {
  const { signer, accept, maxSize, meta } = options
  if (!signer) throw new TypeError('A file library needs a signer, such as signer.route("drive").')
  const { query, setQuery, openFolder } = useQuery(options)
  const { folder, search } = query
  const latestQuery = useLatest(query)
  const listing = useListing(signer, query)
  const [capabilities] = useCapabilities(signer)
  useProcessed(signer, filesAmong(listing.entries), (now) =>
    listing.edit((all) =>
      all.map((entry) =>
        entry.kind === 'file' && entry.file.receipt === now.receipt
          ? fileEntry({ ...entry.file, ...now })
          : entry,
      ),
    ),
  )

  const [deleteError, setDeleteError] = useState<BucketdropError>()
  const deleting = useDeletion(signer, (error) => {
    setDeleteError(error)
    // A search may list what was inside a deleted folder.
    if (error || search) listing.refresh()
  })

  const refreshTimer = useRef<ReturnType<typeof setTimeout>>(undefined)
  useEffect(() => () => clearTimeout(refreshTimer.current), [])
  const uploads = useLibraryUploads({
    ...{ signer, folder, accept, maxSize, meta },
    readOnly: Boolean(options.readOnly || options.onPick),
    onUploaded(file, to) {
      if (to.folder === folder && !to.isInSubfolder)
        listing.pin(fileEntry({ ...file, createdAt: new Date().toISOString(), folder } as LibraryFile))
      else
        refreshTimer.current ??= setTimeout(() => {
          refreshTimer.current = undefined
          listing.refresh()
        }, REFRESH_MS)
    },
  })

  const { hidden } = deleting
  const entries = useMemo(
    () => [
      ...uploads.entries,
      ...listing.entries.filter(
        (entry) => !hidden.has(entry.id) && !(entry.kind === 'file' && hidden.has(entry.file.folder ?? '')),
      ),
    ],
    [uploads.entries, listing.entries, hidden],
  )
  const { selection, selected } = useEntrySelection(
    options,
    entries,
    JSON.stringify([folder, search, query.kind]),
  )
  const { zip, downloadZip, cancelZip } = useStoredZip(signer)

  // Each change first sends a waiting delete. Otherwise it could put files into a folder that is about to go.
  const state: FileLibraryState = {
    status: listing.isLoading ? 'loading' : listing.error ? 'failed' : 'ready',
    error: listing.error,
    ...{ deleteError, capabilities, query, setQuery, openFolder, entries, selected, zip, cancelZip },
    path: listing.path,
    hasMore: listing.hasMore,
    loadMore: listing.loadMore,
    refresh: listing.refresh,
    select: selection.set,
    isSelectable: (entry) => isSelectableWith(options, entry),
    uploader: uploads.uploader,
    async upload(files, to = folder) {
      await deleting.flush()
      uploads.add(files, to ?? undefined)
    },
    async createFolder(name) {
      await deleting.flush()
      const made = await call(signer, { action: 'createFolder', folder, name })
      if (latestQuery.current.folder === folder) listing.pin(folderEntry(made.folder))
    },
    async rename({ id, kind }, wanted) {
      await deleting.flush()
      const { name } = await call(signer, {
        action: kind === 'folder' ? 'renameFolder' : 'renameFile',
        id,
        name: wanted,
      })
      listing.edit((all) => all.map((entry) => (entry.id === id ? renamed(entry, name) : entry)))
    },
    async move(moved, to) {
      await deleting.flush()
      for (const items of inRequests(moved)) {
        await call(signer, { action: 'move', ...items, to })
        const ids = new Set([...(items.files ?? []), ...(items.folders ?? [])])
        const now = latestQuery.current
        if (now.search || now.folder === to) listing.refresh()
        else listing.edit((all) => all.filter(({ id }) => !ids.has(id)))
      }
    },
    delete(doomed) {
      setDeleteError(undefined)
      return deleting.start(doomed)
    },
    deletion: deleting.deletion,
    confirmDelete: deleting.confirm,
    undoDelete: deleting.undo,
    async download(wanted) {
      const files = await filesIn(signer, wanted)
      const only = wanted.length === 1 ? wanted[0] : undefined
      if (only?.kind === 'file' && files[0]) await saveFile(signer, files[0])
      else await downloadZip(files, (only ?? listing.path.at(-1))?.name)
      return files.length > 0
    },
  }
  return { state, selection }
}

/**
 * Lists, searches and changes the files of a route with `library`. `<FileLibrary>` is built on it.
 *
 * @example
 * const { entries, setQuery, openFolder } = useFileLibrary({ signer })
 */
export function useFileLibrary(options: FileLibraryOptions): FileLibraryState {
  return useLibrary(options).state
}
