import type { Totals, UploadStatus } from '@bucketdrop/uploader'
import type { MouseEvent } from 'react'
import { isSecondClick } from '../common/is-second-click.ts'
import { type Part, part } from '../common/part.tsx'
import { useFocusHandover } from '../common/use-focus-handover.ts'
import { useText } from '../i18n/use-text.tsx'
import { deletesOnRemove, useBatch, useUploadContext, useUploadItem } from './upload-context.ts'

type Action = 'start' | 'pause' | 'resume' | 'retry' | 'cancel' | 'remove'

const MOVING: UploadStatus[] = ['queued', 'uploading', 'retrying', 'offline']

const APPLIES_TO: Record<Action, UploadStatus[]> = {
  start: ['pending'],
  pause: MOVING,
  resume: ['paused', 'interrupted'],
  retry: ['failed', 'cancelled'],
  cancel: [...MOVING, 'finishing', 'paused'],
  remove: ['pending', 'interrupted', 'done', 'failed', 'rejected', 'cancelled'],
}

function appliesToBatch(action: Action, { counts, active }: Totals): boolean {
  if (action === 'resume') return counts.paused > 0
  if (action === 'retry') return counts.failed > 0
  if (action === 'remove' && active + counts.paused > 0) return false
  return APPLIES_TO[action].some((status) => counts[status] > 0)
}

interface ActionProps {
  /** What the button does. `cancel` stops an upload and keeps its row, and `remove` takes the row off the list. */
  action: Action
}

/**
 * A button that starts, pauses, resumes, retries, cancels or removes. Inside `Upload.Row` it acts on that
 * file, and outside on all files. It renders only while its action is possible.
 */
export const UploadAction: Part<'button', ActionProps> = /* @__PURE__ */ part<'button', ActionProps>(
  'UploadAction',
  'button',
  ({ action, ...rest }, render) => {
    const context = useUploadContext()
    const { uploader, disabled, open } = context
    const { t, name } = useText()
    const item = useUploadItem()
    const forBatch = useBatch((totals) => appliesToBatch(action, totals))
    const ref = useFocusHandover()
    const common = { ref, type: 'button', disabled, 'data-action': action } as const
    const press = (act: () => void) => (event: MouseEvent) => {
      if (!isSecondClick(event) || (action !== 'remove' && action !== 'cancel')) act()
    }

    if (!item)
      return forBatch
        ? render({ ...common, onClick: press(() => uploader[action]()), children: t(`${action}All`) }, rest)
        : null
    // Retrying the same File object would fail again, so the user must choose the file again.
    const needsChoosing =
      action === 'resume'
        ? item.status === 'interrupted'
        : action === 'retry' && item.error?.code === 'file_unreadable'
    if (!APPLIES_TO[action].includes(item.status)) return null

    const deletes = action === 'remove' && deletesOnRemove(item, context)
    const label = t(deletes ? 'delete' : action)
    return render(
      {
        ...common,
        'aria-label': t('actionOn', { action: label, name: name(item.name) }),
        title: label,
        onClick: press(() => (needsChoosing ? open() : uploader[deletes ? 'delete' : action](item.id))),
        children: label,
      },
      rest,
    )
  },
)
