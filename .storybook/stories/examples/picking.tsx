import { FileLibrary, type FileLibraryProps, type LibraryFile } from '@bucketdrop/react'
import { type ReactElement, useState } from 'react'

export function Picking(props: FileLibraryProps): ReactElement {
  const [picked, setPicked] = useState<LibraryFile[]>([])
  return (
    <div className="stack">
      <FileLibrary {...props} accept="image/*" maxFiles={3} onPick={setPicked} />
      <p className="note">Picked: {picked.map(({ name }) => name).join(', ') || 'nothing yet'}</p>
    </div>
  )
}
