import { isReady } from '../common/file-status.ts'
import { type Part, part } from '../common/part.tsx'
import { useText } from '../i18n/use-text.tsx'
import { givesUrls, useUploadContext, useUploadItem } from '../upload-parts/upload-context.ts'

/** A button that opens the row's file in `Upload.Viewer`. It renders once the file is uploaded and processed. */
export const UploadOpen: Part<'button'> = /* @__PURE__ */ part('UploadOpen', 'button', (props, render) => {
  const context = useUploadContext()
  const item = useUploadItem()
  const { t, name } = useText()
  if (!item || !isReady(item.result) || !givesUrls(context)) return null
  const label = t('view')
  return render(
    {
      type: 'button',
      'aria-label': t('actionOn', { action: label, name: name(item.name) }),
      'aria-haspopup': 'dialog',
      title: label,
      onClick: () => context.view(item.id),
      children: label,
    },
    props,
  )
})
