import type { Signer, UploadedFile } from '@bucketdrop/signing-client'
import type { Uploader, UploaderOptions } from '@bucketdrop/uploader'
import { useMemo, useState } from 'react'
import type { FoundFile } from '../upload-hooks/read-files.ts'
import { useQueue, useUploaderState } from '../upload-hooks/use-uploader.ts'
import type { LibraryEntry } from './entries.ts'

export type UploadSettings = Pick<UploaderOptions, 'accept' | 'maxSize' | 'meta'>

/** Each file carries its folder in its `meta` as far as the signer, so an upload resumes only into that folder. */
const FOLDER = 'bucketdrop:folder'

const withFolders = (signer: Signer): Signer =>
  Object.assign(Object.create(signer), {
    begin: (files: Parameters<Signer['begin']>[0]) =>
      signer.begin(
        files.map((file) => {
          const { [FOLDER]: folder, ...meta } = file.meta ?? {}
          if (typeof folder !== 'string') return file
          return { ...file, folder, meta: Object.keys(meta).length ? meta : undefined }
        }),
      ),
  })

interface Options extends UploadSettings {
  signer: Signer
  folder: string | undefined
  /** Keeps a library that takes no files from listing another's interrupted uploads. */
  readOnly: boolean
  onUploaded(file: UploadedFile, to: { folder: string | undefined; isInSubfolder: boolean }): void
}

export function useLibraryUploads({ signer, folder, readOnly, onUploaded, ...settings }: Options): {
  uploader: Uploader
  entries: LibraryEntry[]
  add(files: readonly FoundFile[], to: string | undefined): void
} {
  const [folders] = useState(() => new Map<string, string | undefined>())
  const uploader: Uploader = useQueue(
    {
      ...settings,
      signer: useMemo(() => withFolders(signer), [signer]),
      resumable: !readOnly,
      onUploaded(file, { id, path }) {
        onUploaded(file, { folder: folders.get(id), isInSubfolder: Boolean(path) })
        folders.delete(id)
      },
      // Finished files stay in the queue until now, because its total progress counts them.
      onSettled: () => uploader.setFiles([]),
    },
    'library',
  )
  const ids = useUploaderState(uploader, (state) => state.ids)
  const uploaded = useUploaderState(uploader, (state) => state.uploaded)
  // biome-ignore lint/correctness/useExhaustiveDependencies: `uploaded` changes when a file is done
  const entries = useMemo(
    () =>
      ids.flatMap((id): LibraryEntry[] => {
        const item = uploader.getItem(id)
        const isHere = !folders.has(id) || folders.get(id) === folder
        return item && item.status !== 'done' && isHere ? [{ kind: 'upload', id, name: item.name }] : []
      }),
    [uploader, ids, uploaded, folders, folder],
  )
  return {
    uploader,
    entries,
    add(files, to) {
      const added = uploader.add(
        files.map((found) => ({ ...found, meta: to ? { [FOLDER]: to } : undefined })),
      )
      for (const id of added) folders.set(id, to)
    },
  }
}
