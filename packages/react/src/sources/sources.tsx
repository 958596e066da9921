import { loadChunk } from '@bucketdrop/signing-client/internal'
import { type ComponentType, type ReactElement, useContext, useEffect, useState } from 'react'
import { iconsFrom } from '../common/icon.tsx'
import { ClassContext } from '../common/uploader-style.ts'
import { sourceTexts } from '../i18n/english-sources.ts'
import { useTextWith } from '../i18n/use-text.tsx'
import { useUploaderState } from '../upload-hooks/use-uploader.ts'
import { useUploadContext } from '../upload-parts/upload-context.ts'
import { hasCameraApp, isPhone, photoTypeFor, useHasWebcam, whyNoPhone } from './available.ts'
import { roomIn } from './field-room.ts'
import type { SourceProps } from './source-dialog.tsx'
import type { UploadSource } from './source-names.ts'

const Icon = /* @__PURE__ */ iconsFrom({
  library: 'M3.5 7.5a2 2 0 0 1 2-2h4l2 2.5h7a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2h-13a2 2 0 0 1-2-2z',
  camera: 'M4 8h4l1.5-3h5L16 8h4v11H4zm8 8a3 3 0 1 0 0-6 3 3 0 0 0 0 6z',
  phone: 'M9 3.5h6a2 2 0 0 1 2 2v13a2 2 0 0 1-2 2H9a2 2 0 0 1-2-2v-13a2 2 0 0 1 2-2zM11 17h2',
})

const LABELS = { library: 'fromLibrary', camera: 'fromCamera', phone: 'fromPhone' } as const

const DIALOGS: Record<UploadSource, () => Promise<ComponentType<SourceProps>>> = {
  library: async () => (await loadChunk(() => import('./library-dialog.tsx'), 'LibraryDialog')).LibraryDialog,
  camera: async () => (await loadChunk(() => import('./camera-dialog.tsx'), 'CameraDialog')).CameraDialog,
  phone: async () => (await loadChunk(() => import('./phone-dialog.tsx'), 'PhoneDialog')).PhoneDialog,
}

export interface SourcesProps {
  sources: readonly UploadSource[]
  multiple: boolean
}

/** The sources that can work here. There are none until all are known, so that no button moves. */
function useAvailable(sources: readonly UploadSource[]): UploadSource[] {
  const { uploader, capabilities, accept } = useUploadContext()
  const hasWebcam = useHasWebcam(sources.includes('camera') && !hasCameraApp())
  const noPhone = capabilities && sources.includes('phone') && whyNoPhone(uploader.getOptions(), capabilities)
  useEffect(() => {
    if (noPhone) console.info(`[bucketdrop] The phone source is hidden, because ${noPhone}.`)
  }, [noPhone])
  if (!capabilities || hasWebcam === undefined) return []
  const works = {
    library: capabilities.library && uploader.getOptions().signer.library,
    camera: (hasWebcam || hasCameraApp()) && photoTypeFor(accept),
    phone: !noPhone && !isPhone(),
  }
  return [...new Set(sources)].filter((source) => works[source])
}

export function Sources({ sources, multiple }: SourcesProps): ReactElement {
  const classOf = useContext(ClassContext)
  const { uploader, disabled, open, announce } = useUploadContext()
  const { t } = useTextWith(sourceTexts)
  const available = useAvailable(sources)
  const isFull = useUploaderState(uploader, () => {
    const { files, bytes } = roomIn(uploader, multiple)
    return files < 1 || bytes < 1
  })
  const [loading, setLoading] = useState<UploadSource>()
  const [shown, setShown] = useState<{ Dialog: ComponentType<SourceProps>; owner: unknown }>()
  // A dialog belongs to the record for which it was opened.
  if (shown && shown.owner !== uploader) setShown(undefined)

  async function show(source: UploadSource, button: HTMLElement): Promise<void> {
    if (isFull) return
    if (source === 'camera' && hasCameraApp()) return open({ capture: 'environment' })
    // Safari does not focus a clicked button, and the dialog hands the focus back to what had it.
    button.focus()
    setLoading(source)
    try {
      setShown({ Dialog: await DIALOGS[source](), owner: uploader })
    } catch {
      announce(t('network'))
    }
    setLoading(undefined)
  }

  return (
    <>
      {available.map((source) => (
        <button
          key={source}
          type="button"
          className={classOf('button', 'bd-quiet')}
          data-source={source}
          title={t(LABELS[source])}
          aria-haspopup={source === 'camera' && hasCameraApp() ? undefined : 'dialog'}
          aria-busy={loading === source || undefined}
          // Not `disabled`, since it gets the focus back from the dialog that has filled the list.
          aria-disabled={isFull || undefined}
          disabled={disabled}
          onClick={(event) => show(source, event.currentTarget)}
        >
          <Icon name={source} />
          <span>{t(LABELS[source])}</span>
        </button>
      ))}
      {shown && <shown.Dialog multiple={multiple} onClose={() => setShown(undefined)} />}
    </>
  )
}
