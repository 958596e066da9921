import ours from '@bucketdrop/react/themes/bootstrap.css?inline'
import bootstrap from 'bootstrap/dist/css/bootstrap.css?inline'
import { type ReactElement, useLayoutEffect } from 'react'
import { type HostProps, Sheet } from './host-page.tsx'

export default function BootstrapHost({ scheme, onSave, children }: HostProps): ReactElement {
  useLayoutEffect(() => {
    document.documentElement.setAttribute('data-bs-theme', scheme)
    return () => document.documentElement.removeAttribute('data-bs-theme')
  }, [scheme])
  return (
    <>
      <Sheet css={bootstrap} />
      <Sheet css={ours} />
      <div className="host-controls">
        <input className="form-control" aria-label="Title" defaultValue="Spring catalogue" />
        <button type="button" className="btn btn-primary" onClick={onSave}>
          Save
        </button>
      </div>
      {children}
    </>
  )
}
