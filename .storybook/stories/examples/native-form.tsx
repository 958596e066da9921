import { type ReactElement, type ReactNode, useState } from 'react'
import { Submitted } from './submitted.tsx'

export function NativeForm({ children }: { children: ReactNode }): ReactElement {
  const [files, setFiles] = useState<unknown>()
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault()
        // Your server passes these values to uploads.attach.
        setFiles(new FormData(event.currentTarget).getAll('files'))
      }}
      onReset={() => setFiles(undefined)}
    >
      {children}
      <div className="inline">
        <input type="submit" className="plain" value="Submit" />
        <input type="reset" className="plain" value="Reset" />
      </div>
      <Submitted value={files} />
    </form>
  )
}
