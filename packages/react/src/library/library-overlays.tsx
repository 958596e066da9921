import { loadChunk } from '@bucketdrop/signing-client/internal'
import { type ReactElement, useCallback, useEffect, useState } from 'react'
import { useLatest } from '../common/use-latest.ts'
import type { ShareSettings } from '../share/share-link-types.ts'
import { useLazyViewer } from '../viewer/use-lazy-viewer.tsx'
import { useViewerSource } from '../viewer/viewer-source.ts'
import { useLibraryContext } from './library-context.ts'

/** Loads a module when it is first needed. React.lazy would unmount the app if that failed. */
function useChunk<Module extends object>(isNeeded: boolean, load: () => Promise<Module>): Module | undefined {
  const latest = useLatest({ ...useLibraryContext(), load })
  const [module, setModule] = useState<Module>()
  useEffect(() => {
    if (!isNeeded || module) return
    const loading = latest.current.load().then(setModule)
    latest.current.report(loading)
    loading.catch(() => {
      const { setOverlay, deletion, undoDelete } = latest.current
      setOverlay(undefined)
      if (deletion?.status === 'confirming') undoDelete()
    })
  }, [isNeeded, module, latest])
  return module
}

/** The styled viewer, menu and dialogs that rows and actions open. Each loads on its first use. */
export function FileLibraryOverlays({ share }: { share?: ShareSettings }): ReactElement {
  const { overlay, deletion, setNotice } = useLibraryContext()
  const { viewing, view } = useViewerSource()
  const announce = useCallback((words: string) => setNotice({ words, isError: true }), [setNotice])
  const viewer = useLazyViewer({ viewing, view, announce })
  const isSharing = overlay?.type === 'share'
  const dialogs = useChunk((overlay && !isSharing) || deletion?.status === 'confirming', () =>
    loadChunk(() => import('./dialogs.tsx'), 'Dialogs'),
  )
  const sharing = useChunk(isSharing, () => loadChunk(() => import('./share-dialog.tsx'), 'ShareDialog'))
  return (
    <>
      {viewer}
      {dialogs && <dialogs.Dialogs />}
      {sharing && isSharing && <sharing.ShareDialog {...overlay} settings={share} />}
    </>
  )
}
