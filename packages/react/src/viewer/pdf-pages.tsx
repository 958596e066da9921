import type { Pdf } from '@bucketdrop/uploader/internal'
import { type CSSProperties, memo, type ReactElement, useEffect, useState } from 'react'
import { VISUALLY_HIDDEN } from '../common/part.tsx'
import { rootOf, windowOf } from '../dom/owner.ts'
import { useNeededWidth } from './use-needed-width.ts'
import { usePdfText } from './use-pdf-text.ts'

/** A PDF can have any number of pages, so they join the list this many at a time. */
const PAGES_AT_ONCE = 200
const FILL: CSSProperties = { position: 'absolute', inset: 0 }

interface PageProps {
  pdf: Pdf
  number: number
  firstRatio: number
  scroller: HTMLElement
  /** The window's width in device pixels, with the user's zoom. */
  windowPixels: number
  onNear(number: number): void
}

/** Replaces a page's canvas. iOS frees the old one's memory only if it is emptied. */
function show(holder: HTMLElement, ...canvas: HTMLCanvasElement[]): void {
  for (const old of holder.querySelectorAll('canvas')) old.width = 0
  holder.replaceChildren(...canvas)
}

function useIsNear(element: HTMLElement | null, root: HTMLElement): boolean {
  const [isNear, setNear] = useState(false)
  useEffect(() => {
    if (!element) return
    const observer = new (windowOf(element).IntersectionObserver)(
      (entries) => setNear(!!entries.at(-1)?.isIntersecting),
      { root, rootMargin: '100% 0px' },
    )
    observer.observe(element)
    return () => observer.disconnect()
  }, [element, root])
  return isNear
}

/** Only a page in or near the view holds a canvas. */
const Page = /* @__PURE__ */ memo(function Page({
  pdf,
  number,
  firstRatio,
  scroller,
  windowPixels,
  onNear,
}: PageProps) {
  const { t } = usePdfText()
  const [holder, setHolder] = useState<HTMLElement | null>(null)
  const [ratio, setRatio] = useState(firstRatio)
  const [text, setText] = useState('')
  const [hasFailed, setFailed] = useState(false)
  const isNear = useIsNear(holder, scroller)

  useEffect(() => {
    if (!holder || !isNear) return
    onNear(number)
    return () => show(holder)
  }, [holder, isNear, number, onNear])

  useEffect(() => {
    if (!holder || !isNear) return
    const controller = new AbortController()
    const { signal } = controller
    pdf
      .page(number)
      .then(async (page) => {
        setRatio(page.ratio)
        // The earlier canvas stays until a sharper one is ready.
        const canvas = await page.draw((holder.clientWidth / innerWidth) * windowPixels, signal)
        Object.assign(canvas.style, { display: 'block', width: '100%', height: '100%' })
        show(holder, canvas)
        setFailed(false)
        page.text().then(setText, () => {})
      })
      .catch(() => signal.aborted || setFailed(true))
    return () => controller.abort()
  }, [pdf, number, holder, isNear, windowPixels])

  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset is for form controls
    <div
      role="group"
      aria-label={t('pageOf', { position: number, count: pdf.pageCount })}
      data-page={number}
      style={{ position: 'relative', aspectRatio: ratio }}
    >
      <div ref={setHolder} style={FILL} />
      <p dir="auto" style={hasFailed ? undefined : VISUALLY_HIDDEN}>
        {hasFailed ? t('cannotShow') : text}
      </p>
    </div>
  )
})

/** A PDF's pages in a column that scrolls. Each has its text for screen readers. */
export function PdfPages({ pdf, ratio, label }: { pdf: Pdf; ratio: number; label: string }): ReactElement {
  const [scroller, setScroller] = useState<HTMLElement | null>(null)
  const [near, setNear] = useState(0)
  const [count, setCount] = useState(PAGES_AT_ONCE)
  if (near === count) setCount(count + PAGES_AT_ONCE)
  const windowPixels = useNeededWidth(Number.POSITIVE_INFINITY)
  // So that the keys scroll at once. A user who is on another button, such as Next, stays there.
  useEffect(() => {
    if (scroller && rootOf(scroller).activeElement?.matches('body, dialog, [data-action="close"]'))
      scroller.focus({ preventScroll: true })
  }, [scroller])
  return (
    <div
      ref={setScroller}
      role="document"
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      style={{ width: '100%', maxHeight: '100dvh', overflowY: 'auto' }}
    >
      {scroller &&
        Array.from({ length: Math.min(count, pdf.pageCount) }, (_, index) => index + 1).map((number) => (
          <Page
            key={number}
            {...{ pdf, number, scroller, windowPixels }}
            firstRatio={ratio}
            onNear={setNear}
          />
        ))}
    </div>
  )
}
