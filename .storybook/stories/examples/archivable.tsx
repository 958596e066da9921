import { StoredFiles, type StoredFilesProps } from '@bucketdrop/react'
import { type ReactElement, useState } from 'react'

export function Archivable({ files: all, ...props }: StoredFilesProps): ReactElement {
  const [files, setFiles] = useState(all)
  return (
    <StoredFiles
      {...props}
      files={files}
      actions={(selected) =>
        selected.length > 0 && (
          <button
            type="button"
            className="bd-button"
            onClick={() => setFiles(files?.filter((file) => file && !selected.includes(file)))}
          >
            Archive
          </button>
        )
      }
    />
  )
}
