import type { Copy, UploadedFile } from '@bucketdrop/signing-client'

type File = Partial<UploadedFile>

/** False for a video, and for a picture such as a HEIC or TIFF that not all browsers decode. */
export const isWebPicture = ({ type }: File): boolean =>
  !type || /^image\/(jpe?g|a?png|webp|gif|avif|svg)/.test(type)

export const isVideo = ({ type }: File): boolean => /^video\//.test(type ?? '')

/** A video or a PDF, which an `<img>` cannot show in place of a copy. */
export const hasPosters = ({ type }: File): boolean => /^video|pdf$/.test(type ?? '')

/** The file comes from the app's database, where a column may be null or hold unparsed JSON. */
export const copiesOf = ({ copies }: File): Copy[] => (Array.isArray(copies) ? copies : [])

/** Width over height, or 1 where that is unknown. */
export const ratioOf = ({ image }: File): number => (image ? image.width / image.height : 1)

/** The narrowest copy that is `width` pixels wide. Undefined means that the original is the better choice. */
export function copyFor(file: File, width: number): Copy | undefined {
  const copies = copiesOf(file)
  return copies.find((copy) => copy.width >= width) ?? (isWebPicture(file) ? undefined : copies.at(-1))
}

export interface Source {
  src: string
  srcSet?: string
}

/** The sources that an `<img>` can load without a signer, best first. */
export function permanentSources(file: File): Source[] {
  const { url, image } = file
  if (!url) return []
  const original = { src: url }
  const top = isWebPicture(file) ? [{ url, width: image?.width ?? 0 }] : []
  const copies = copiesOf(file).filter((copy) => copy.url && top.every(({ width }) => copy.width < width))
  if (!copies.length) return [original]
  const all = [...copies, ...top] as Required<Copy>[]
  const srcSet = all
    .map((each) => `${each.url.replace(/\s|,$/g, encodeURIComponent)} ${each.width}w`)
    .join(', ')
  const best = { src: all.at(-1)?.url ?? url, srcSet }
  return hasPosters(file) ? [best] : [best, original]
}
