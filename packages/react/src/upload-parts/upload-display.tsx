import type { UploadItem, UploadStatus } from '@bucketdrop/uploader'
import { type CSSProperties, isValidElement } from 'react'
import { noteOf } from '../common/file-status.ts'
import { type Part, part } from '../common/part.tsx'
import type { Text } from '../i18n/text.ts'
import { useText } from '../i18n/use-text.tsx'
import { useHasExpired } from '../stored/expiry.ts'
import { batchResult, fractionOf } from './batch-text.ts'
import { fileErrorText } from './type-text.ts'
import { useBatch, useUploadItem } from './upload-context.ts'

const WITH_PROGRESS: UploadStatus[] = [
  'queued',
  'uploading',
  'retrying',
  'offline',
  'finishing',
  'paused',
  'interrupted',
]

const useTotals = () => useBatch((totals) => totals)

/**
 * Shows the row's file name, or its path within a folder. The name and the extension are separate spans, so
 * CSS can shorten the name and keep the extension.
 */
export const UploadName: Part<'bdi'> = /* @__PURE__ */ part('UploadName', 'bdi', (props, render) => {
  const item = useUploadItem()
  const name = useText().name(item?.path ?? item?.name ?? '')
  const cut = /\.[^./\s]{1,8}$/.exec(name)?.index ?? name.length
  const children = [<span key="stem">{name.slice(0, cut)}</span>, <span key="ending">{name.slice(cut)}</span>]
  return item ? render({ title: name, children }, props) : null
})

function paceText(
  { t, size, duration }: Text,
  { bytesPerSecond, secondsLeft }: Pick<UploadItem, 'bytesPerSecond' | 'secondsLeft'>,
): string[] {
  return bytesPerSecond
    ? [t('speed', { size: size(bytesPerSecond) }), t('timeLeft', { time: duration(secondsLeft ?? 0) })]
    : []
}

function itemText(text: Text, item: UploadItem): string[] {
  const { t, size } = text
  const note = noteOf(item)
  // In one piece, because a tile shows only the last.
  const wait = item.secondsLeft ? ` ${t('timeLeft', { time: text.duration(item.secondsLeft) })}` : ''
  if (note) return [size(item.size), t(note) + wait]
  const isPartly = item.bytesUploaded > 0 && item.bytesUploaded < item.size
  const amount =
    isPartly || item.status === 'uploading'
      ? t('amount', { sent: size(item.bytesUploaded), size: size(item.size) })
      : size(item.size)
  return [
    ...(item.duplicate ? [t('duplicate')] : []),
    amount,
    ...(item.status === 'uploading' && item.bytesPerSecond ? paceText(text, item) : [t(item.status)]),
  ]
}

/**
 * A line of status text. Inside a row, it shows the file's size, speed, time left and status. Outside a row,
 * it sums up all files.
 */
export const UploadSummary: Part<'span'> = /* @__PURE__ */ part('UploadSummary', 'span', (props, render) => {
  const text = useText()
  const item = useUploadItem()
  const totals = useTotals()
  const pieces = item
    ? itemText(text, item)
    : totals
      ? [...batchResult(text, totals), ...paceText(text, totals)]
      : []
  // A span each, so that CSS can drop whole pieces where room is short. The bdi keeps "2 MB" in order from right to left.
  const children = pieces.map((piece, index) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: the pieces have no identity but their place
    <span key={index}>
      {index > 0 && ' · '}
      <bdi>{piece}</bdi>
    </span>
  ))
  const state = item?.result?.status === 'processing' ? 'processing' : item?.status
  return pieces.length ? render({ 'data-state': state, children }, props) : null
})

/** The `value` prop for a `<progress>` or a design system's component. Other HTML elements get none. */
function valueFor(child: unknown, value: number): object | undefined {
  if (!isValidElement(child)) return undefined
  if (child.type === 'progress') return { value, max: 100 }
  return typeof child.type === 'string' ? undefined : { value }
}

/**
 * A progress bar for the row's file, or for all files outside a row. Style it with the CSS variable
 * `--bd-progress`, a percentage. It has `data-unmeasured` while the file uploads at an unknown speed.
 */
export const UploadProgress: Part<'div'> = /* @__PURE__ */ part('UploadProgress', 'div', (props, render) => {
  const { t, name } = useText()
  const item = useUploadItem()
  const totals = useTotals()
  const subject = item ?? totals
  const isShown = item
    ? WITH_PROGRESS.includes(item.status)
    : totals && totals.active + totals.counts.paused > 0
  if (!subject || !isShown) return null
  const percent = fractionOf(subject) * 100
  return render(
    {
      ...(props.asChild && valueFor(props.children, Math.floor(percent))),
      role: 'progressbar',
      'aria-label': item ? name(item.name) : t('totalProgress'),
      'aria-valuenow': Math.floor(percent),
      'data-state': item?.status ?? (totals?.active ? 'uploading' : 'paused'),
      // Under a service worker, the browser reports nothing until a request has ended.
      'data-unmeasured': item?.status === 'uploading' && !item.bytesPerSecond ? '' : undefined,
      style: { '--bd-progress': `${percent.toFixed(1)}%` } as CSSProperties,
    },
    props,
  )
})

/**
 * Shows why the row's file was rejected or failed, or that its receipt has expired. It renders nothing
 * otherwise.
 */
export const UploadError: Part<'span'> = /* @__PURE__ */ part('UploadError', 'span', (props, render) => {
  const text = useText()
  const item = useUploadItem()
  const code = 'receipt_expired'
  // No `alert` role, since all files on a page expire at the same time.
  if (useHasExpired(item?.result)) return render({ 'data-code': code, children: text.t(code) }, props)
  if (!item?.error || item.status === 'retrying') return null
  // The root announces failed uploads. This one is a failed delete.
  const role = item.status === 'done' ? 'alert' : undefined
  return render({ role, 'data-code': item.error.code, children: fileErrorText(text, item.error) }, props)
})
