import { loadChunk } from '@bucketdrop/signing-client/internal'
import { type ReactElement, useCallback, useContext, useState } from 'react'
import { isReady } from '../common/file-status.ts'
import { ClassContext } from '../common/uploader-style.ts'
import { useText } from '../i18n/use-text.tsx'
import type { ShareDrawer } from '../share/share-drawer.tsx'
import type { ShareSettings } from '../share/share-link-types.ts'
import { useUploaderState } from '../upload-hooks/use-uploader.ts'
import { UploadAction } from '../upload-parts/upload-action.tsx'
import { useUploadContext } from '../upload-parts/upload-context.ts'
import { UploadProgress, UploadSummary } from '../upload-parts/upload-display.tsx'
import { UploadList } from '../upload-parts/upload-list.tsx'
import { FileRow } from './file-row.tsx'

interface Sharing {
  ids: readonly string[]
  button: HTMLElement
  Drawer: typeof ShareDrawer
}

type OnShare = (ids: readonly string[], button: HTMLElement) => void

/** One link to all the finished files, which only a managed link can be. */
function ShareAll({ onShare }: { onShare: OnShare }): ReactElement | null {
  const classOf = useContext(ClassContext)
  const { uploader, capabilities } = useUploadContext()
  const { t } = useText()
  const applies = useUploaderState(
    uploader,
    ({ uploaded, totals }) => uploaded.length > 1 && !totals.active && uploaded.every(isReady),
  )
  if (!applies || !capabilities?.links) return null
  const finished = (): string[] =>
    uploader.getSnapshot().files.flatMap(({ id, result }) => (result ? id : []))
  return (
    <button
      type="button"
      className={classOf('button', 'bd-quiet')}
      onClick={(event) => onShare(finished(), event.currentTarget)}
    >
      {t('shareAll')}
    </button>
  )
}

function Total({ onShare }: { onShare: OnShare | undefined }): ReactElement | null {
  const classOf = useContext(ClassContext)
  const { uploader } = useUploadContext()
  const isBatch = useUploaderState(uploader, ({ ids, totals }) => ids.length > 1 || totals.counts.pending > 0)
  if (!isBatch) return null
  return (
    <div className={classOf('total')}>
      <UploadSummary className={classOf('summary')} />
      <div className={classOf('actions')}>
        {onShare && <ShareAll onShare={onShare} />}
        {(['pause', 'resume', 'retry', 'cancel', 'remove', 'start'] as const).map((action) => (
          <UploadAction
            key={action}
            action={action}
            className={classOf('button', action === 'start' ? 'bd-primary' : 'bd-quiet')}
          />
        ))}
      </div>
      <UploadProgress className={classOf('progress')} />
    </div>
  )
}

/** The files, their total, and the link of the one being shared. */
export function FilePanel({
  thumbnailSize,
  share,
}: {
  thumbnailSize?: number
  share: boolean | ShareSettings
}): ReactElement | null {
  const classOf = useContext(ClassContext)
  const isEmpty = useUploaderState(useUploadContext().uploader, ({ ids }) => ids.length === 0)
  const [sharing, setSharing] = useState<Sharing>()
  const onShare = useCallback(async (ids: readonly string[], button: HTMLElement) => {
    // Fetched on the first click, since most visits share nothing. React.lazy would unmount the app if that failed.
    const { ShareDrawer: Drawer } = await loadChunk(() => import('../share/share-drawer.tsx'), 'ShareDrawer')
    setSharing((now) => (String(now?.ids) === String(ids) ? undefined : { ids, button, Drawer }))
  }, [])
  const onShareRow = useCallback((id: string, button: HTMLElement) => onShare([id], button), [onShare])
  if (isEmpty) return null
  const settings = share && share !== true ? share : {}
  return (
    <div className={classOf('panel')}>
      <Total onShare={share && !settings.presigned ? onShare : undefined} />
      <UploadList className={classOf('list')}>
        <FileRow thumbnailSize={thumbnailSize} onShare={share ? onShareRow : undefined} />
      </UploadList>
      {sharing && (
        <sharing.Drawer
          key={String(sharing.ids)}
          ids={sharing.ids}
          settings={settings}
          button={sharing.button}
          onClose={() => setSharing(undefined)}
        />
      )}
    </div>
  )
}
