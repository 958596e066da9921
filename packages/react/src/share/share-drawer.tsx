import { type ReactElement, useContext, useEffect, useState } from 'react'
import { useEscape } from '../common/escape.ts'
import { Icon } from '../common/uploader-icon.tsx'
import { ClassContext } from '../common/uploader-style.ts'
import { useText } from '../i18n/use-text.tsx'
import { useUploaderState } from '../upload-hooks/use-uploader.ts'
import { useUploadContext } from '../upload-parts/upload-context.ts'
import { ShareLink } from './share-link.tsx'
import type { ShareSettings } from './share-link-types.ts'
import { KnownCapabilities } from './use-capabilities.ts'

interface DrawerProps {
  /** The rows whose files are shared. */
  ids: readonly string[]
  settings: ShareSettings
  /** The button that gets the focus back when the drawer closes. */
  button: HTMLElement
  onClose(): void
}

/** Below the list and not inside a row, so that it survives scrolling and fits under a grid. */
export function ShareDrawer({ ids, settings, button, onClose }: DrawerProps): ReactElement | null {
  const classOf = useContext(ClassContext)
  const { uploader, capabilities } = useUploadContext()
  const { t, name } = useText()
  // Subscribes, so that the drawer re-renders when a file is removed.
  useUploaderState(uploader, ({ uploaded }) => uploaded)
  const files = ids.flatMap((id) => uploader.getItem(id)?.result ?? [])
  const [drawer, setDrawer] = useState<HTMLElement | null>(null)
  const close = (): void => {
    const fallback = drawer?.parentElement?.querySelector<HTMLElement>('[data-virtual]')
    ;(button.isConnected ? button : fallback)?.focus()
    onClose()
  }
  useEffect(() => drawer?.querySelector('select')?.focus(), [drawer])
  useEscape(drawer?.closest('[data-root]'), close)
  if (!files[0]) return null

  const title = files[1] ? t('shareAll') : name(files[0].name)
  const label = files[1] ? title : t('actionOn', { action: t('share'), name: title })
  return (
    // Focusable, so that a click on its blank space does not hand the keyboard to a dialog around it.
    <section ref={setDrawer} className="bd-drawer" aria-label={label} tabIndex={-1}>
      <div className="bd-drawer-title">
        <Icon name="link" />
        <bdi>{title}</bdi>
        <button
          type="button"
          className={classOf('tool')}
          aria-label={t('close')}
          title={t('close')}
          onClick={close}
        >
          <Icon name="close" />
        </button>
      </div>
      <KnownCapabilities.Provider value={capabilities}>
        <ShareLink
          {...settings}
          signer={uploader.getOptions().signer}
          {...(ids[1] ? { uploader } : { file: files[0] })}
        />
      </KnownCapabilities.Provider>
    </section>
  )
}
