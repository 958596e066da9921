import { Uploader, UploadTray, type UploadTrayProps } from '@bucketdrop/react'
import { type ReactElement, useState } from 'react'

const ROUTES = ['Projects', 'Add files', 'Settings']

export function Workspace({ uploader, ...look }: UploadTrayProps): ReactElement {
  const [route, setRoute] = useState('Projects')
  return (
    <>
      <nav className="inline" aria-label="Workspace">
        {ROUTES.map((name) => (
          <button
            key={name}
            type="button"
            className="plain"
            aria-current={name === route && 'page'}
            style={{ fontWeight: name === route ? 700 : undefined }}
            onClick={() => setRoute(name)}
          >
            {name}
          </button>
        ))}
      </nav>
      <h2>{route}</h2>
      {route === 'Add files' && <Uploader uploader={uploader} />}
      {/* In your layout, outside the routes. */}
      <UploadTray uploader={uploader} {...look} />
    </>
  )
}
