import type { LibraryFile } from '@bucketdrop/signing-client'
import type { ReactElement } from 'react'
import { useText } from '../i18n/use-text.tsx'
import { ShareLink } from '../share/share-link.tsx'
import type { ShareSettings } from '../share/share-link-types.ts'
import { KnownCapabilities } from '../share/use-capabilities.ts'
import { Dialog } from './dialog.tsx'
import type { LibraryEntry } from './entries.ts'
import { useLibraryContext } from './library-context.ts'
import { namesOf } from './library-text.ts'

interface ShareDialogProps {
  entries: readonly LibraryEntry[]
  files: readonly LibraryFile[]
  settings: ShareSettings | undefined
}

export function ShareDialog({ entries, files, settings }: ShareDialogProps): ReactElement {
  const { signer, capabilities, setOverlay } = useLibraryContext()
  const text = useText()
  const isOneFile = entries.length === 1 && entries[0]?.kind === 'file'
  return (
    <Dialog title={text.t('share')} subject={namesOf(text, entries)} onClose={() => setOverlay(undefined)}>
      <KnownCapabilities.Provider value={capabilities}>
        <ShareLink {...settings} signer={signer} {...(isOneFile ? { file: files[0] } : { files })} />
      </KnownCapabilities.Provider>
    </Dialog>
  )
}
