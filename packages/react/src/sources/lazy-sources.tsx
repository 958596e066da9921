import { loadChunk } from '@bucketdrop/signing-client/internal'
import { type ReactElement, useEffect, useState } from 'react'
import type { SourcesProps } from './sources.tsx'

/** Holds the buttons' place until they have loaded, so that nothing moves. */
export function LazySources(props: SourcesProps): ReactElement {
  const [loaded, setLoaded] = useState<typeof import('./sources.tsx')>()
  useEffect(() => {
    // The picker works without them.
    loadChunk(() => import('./sources.tsx'), 'Sources').then(setLoaded, () => {})
  }, [])
  return (
    <div className="bd-sources" data-count={props.sources.length}>
      {loaded && <loaded.Sources {...props} />}
    </div>
  )
}
