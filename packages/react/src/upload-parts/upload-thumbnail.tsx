import { type SyntheticEvent, useEffect, useState } from 'react'
import { type Part, part, withContent } from '../common/part.tsx'
import { windowOf } from '../dom/owner.ts'
import { useThumbnail } from '../upload-hooks/use-thumbnail.ts'
import { useUploadItem } from './upload-context.ts'
import { useStoredPicture } from './use-stored-picture.ts'

function useHasBeenSeen(element: Element | null): boolean {
  const [seen, setSeen] = useState(false)
  useEffect(() => {
    if (!element || seen) return
    const { IntersectionObserver: Observer } = windowOf(element)
    // jsdom has no layout, and so no observer.
    if (!Observer) return setSeen(true)
    const observer = new Observer((entries) => setSeen(entries.some((entry) => entry.isIntersecting)), {
      rootMargin: '200px',
    })
    observer.observe(element)
    return () => observer.disconnect()
  }, [element, seen])
  return seen
}

/** Makes the image cover its box, unless the page has its own CSS for it. */
function fillBox(image: HTMLImageElement | null): void {
  if (!image?.parentElement) return
  const view = windowOf(image)
  const isStyled = view.getComputedStyle(image).objectFit !== 'fill'
  if (isStyled || view.getComputedStyle(image.parentElement).display === 'inline') return
  // Use an attribute, which any CSS rule overrides. Set the height through min and max, since CSS resets set it
  // to auto.
  image.setAttribute('width', '100%')
  Object.assign(image.style, {
    minHeight: '100%',
    maxHeight: '100%',
    objectFit: 'cover',
    verticalAlign: 'top',
  })
}

interface ThumbnailProps {
  /** The length of the thumbnail's shorter side, in pixels. Defaults to 128. */
  size?: number
}

/**
 * A thumbnail of the row's image, or a video's poster. It is made when the row scrolls into view. Until then,
 * and for other files, it shows its children.
 */
export const UploadThumbnail: Part<'span', ThumbnailProps> = /* @__PURE__ */ part<'span', ThumbnailProps>(
  'UploadThumbnail',
  'span',
  ({ size, ...props }, render) => {
    const item = useUploadItem()
    const [element, setElement] = useState<HTMLElement | null>(null)
    const [broken, setBroken] = useState<string>()
    const isPicture = item?.type.startsWith('image/') && item.status !== 'rejected'
    const isWanted = useHasBeenSeen(isPicture || item?.result?.copies?.length ? element : null)
    const file = isPicture ? item?.file : undefined
    // A picture that is about to be replaced is not worth decoding.
    const local = useThumbnail(isWanted && !item?.stage ? file : undefined, size)
    const stored = useStoredPicture(isWanted && !file ? item?.result : undefined, size)
    const url = local ?? stored?.url
    const onError = (event: SyntheticEvent<HTMLImageElement>): void => {
      if (stored?.reload?.(event.target as HTMLImageElement)) return
      setBroken(url)
      stored?.retry?.()
    }
    const picture = url && url !== broken && (
      <img ref={fillBox} src={url} alt="" draggable={false} onError={onError} />
    )
    return render(
      { ref: setElement, 'data-state': picture ? 'image' : 'fallback' },
      picture ? withContent(props, picture) : props,
    )
  },
)
