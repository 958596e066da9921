import { checkFile, receiverTexts } from '@bucketdrop/signing-client/internal'
import type { Uploader as Queue, UploaderSnapshot } from '@bucketdrop/uploader'
import { type ReactElement, useEffect, useRef } from 'react'
import { Icon } from '../src/common/uploader-icon.tsx'
import { useTextWith } from '../src/i18n/use-text.tsx'
import { Uploader } from '../src/upload/uploader.tsx'
import { useUploaderState } from '../src/upload-hooks/use-uploader.ts'

/** A file that has failed or is unfinished holds back "sent", or its sender would leave without it. */
function stageOf({
  totals: { counts, active },
}: UploaderSnapshot): 'choosing' | 'ready' | 'sending' | 'sent' {
  if (counts.pending) return 'ready'
  if (active) return 'sending'
  return counts.done && !(counts.paused + counts.interrupted + counts.failed) ? 'sent' : 'choosing'
}

const takesMore = ({ totals, capabilities, isLinkClosed }: UploaderSnapshot): boolean =>
  !isLinkClosed &&
  capabilities?.bytesLeft !== 0 &&
  totals.counts.done < (capabilities?.maxFiles ?? Number.POSITIVE_INFINITY)

interface SendFormProps {
  uploader: Queue
  /** The sender is the form's own user, so there is no name to give and no button to wait for. */
  isForPhone: boolean
  onName(name: string): void
}

/** Files wait for the button, so that the sender can check them and give a name first. */
export function SendForm({ uploader, isForPhone, onName }: SendFormProps): ReactElement {
  const { t } = useTextWith(receiverTexts)
  const stage = useUploaderState(uploader, stageOf)
  const count = useUploaderState(uploader, ({ totals }) => totals.counts.done)
  const isOpen = useUploaderState(uploader, takesMore)
  const takesPhotos = useUploaderState(
    uploader,
    ({ capabilities }) =>
      !checkFile({ name: 'photo.jpg', type: 'image/jpeg', size: 0 }, { accept: capabilities?.accept }),
  )
  const isSent = stage === 'sent'
  const notice = useRef<HTMLParagraphElement>(null)
  // This reads it out, and scrolls to it from the end of a long list.
  useEffect(() => {
    if (isSent) notice.current?.focus()
  }, [isSent])

  return (
    <form
      className="send"
      data-stage={stage}
      data-open={isOpen}
      onSubmit={(event) => {
        event.preventDefault()
        uploader.start()
      }}
    >
      {isSent && (
        <p className="sent" ref={notice} tabIndex={-1}>
          <Icon name="check" />
          {t('filesSent', { count })}
        </p>
      )}
      <Uploader
        uploader={uploader}
        variant={isSent ? 'button' : 'dropzone'}
        share={false}
        capture={isForPhone && takesPhotos ? 'offer' : undefined}
        pageDrop
      />
      <label hidden={isSent || isForPhone}>
        {t('yourName')}
        <input
          className="field"
          autoComplete="name"
          dir="auto"
          maxLength={100}
          readOnly={stage === 'sending'}
          onChange={(event) => onName(event.target.value)}
        />
      </label>
      <button
        type="submit"
        className="button"
        hidden={isSent || isForPhone}
        aria-disabled={stage !== 'ready'}
      >
        {t('sendFiles')}
      </button>
    </form>
  )
}
