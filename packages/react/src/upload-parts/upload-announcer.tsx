import type { Totals } from '@bucketdrop/uploader'
import { type ReactElement, useEffect } from 'react'
import { VISUALLY_HIDDEN } from '../common/part.tsx'
import { useLatest } from '../common/use-latest.ts'
import { restoreStyle } from '../dom/restore-style.ts'
import { useText } from '../i18n/use-text.tsx'
import { batchResult, fractionOf } from './batch-text.ts'
import { fileErrorText } from './type-text.ts'
import { useUploadContext } from './upload-context.ts'

const PROGRESS_EVERY_MS = 10_000
const GATHER_MS = 250

function phaseOf({ active, counts }: Totals): 'offline' | 'uploading' | 'paused' | 'resting' {
  if (active) return counts.offline ? 'offline' : 'uploading'
  return counts.paused ? 'paused' : 'resting'
}

/**
 * Announces the batch to screen readers, not each file: its start, each quarter if it is slow, a failure, and
 * the result.
 */
export function UploadAnnouncer({
  announcement,
}: {
  announcement: { count: number; words: string }
}): ReactElement {
  const { uploader, announce } = useUploadContext()
  const text = useLatest(useText())

  useEffect(() => {
    let phase = phaseOf(uploader.getSnapshot().totals)
    let quarter = 0
    let spokeAt = 0
    let failure: string | undefined
    let timer: ReturnType<typeof setTimeout> | undefined

    function speak(): void {
      timer = undefined
      const { t, percent } = text.current
      const { totals } = uploader.getSnapshot()
      const now = phaseOf(totals)
      const reached = Math.floor(fractionOf(totals) * 4)
      const isDue = performance.now() - spokeAt > PROGRESS_EVERY_MS
      const words = failure && (isDue || now !== phase || now === 'resting') ? [failure] : []

      if (now === 'resting' && (now !== phase || failure)) words.push(...batchResult(text.current, totals))
      else if (now !== phase && now !== 'resting')
        words.push(now === 'uploading' ? t('uploadingCount', { count: totals.active }) : t(now))
      else if (now === 'uploading' && isDue && reached > quarter && reached < 4)
        words.push(percent(reached / 4))
      phase = now
      if (!words.length) return
      failure = undefined
      quarter = reached
      spokeAt = performance.now()
      announce(words.join(' · '))
    }

    const subscriptions = [
      uploader.subscribe(() => {
        timer ??= setTimeout(speak, GATHER_MS)
      }),
      uploader.on('uploaded', () => {
        // The file may have started and finished between two checks.
        if (phase === 'resting') phase = 'uploading'
      }),
      uploader.on('failed', (error, { name }) => {
        // Build the message even if it is not announced, since that logs the cause.
        const words = fileErrorText(text.current, error)
        failure ??= `${text.current.name(name)}: ${words}`
      }),
    ]
    return () => {
      clearTimeout(timer)
      for (const unsubscribe of subscriptions) unsubscribe()
    }
  }, [uploader, text, announce])

  return (
    <span ref={restoreStyle} role="status" style={VISUALLY_HIDDEN}>
      {/* A new node each time, so that the same words are spoken again. */}
      <span key={announcement.count}>{announcement.words}</span>
    </span>
  )
}
