import type { Appearance } from '@bucketdrop/signing-client'

/** None of these can run a script. */
export const COPY_TYPES: readonly string[] = ['image/jpeg', 'image/png', 'image/webp']

// A copy inherits the original's access, encryption and cache headers. It does not inherit the storage class,
// which may be an archive.
const SHARED_HEADER = /^(cache-control|x-[a-z]+-(server-side-.+|encryption-.+|(object-)?acl|grant-.+))$/
/** A short clip or a PDF can be smaller than its own poster. */
const LEAST_POSTER_LIMIT = 32 * 1024

/** A video or a PDF cannot be shown as a picture, so its copies are posters. */
const hasPosters = (type: string): boolean => type.startsWith('video/') || type === 'application/pdf'

export const isCopiedType = (type: string): boolean => type.startsWith('image/') || hasPosters(type)

/** A byte for each pixel of a square, which is several times what a photo needs. */
export const maxCopySize = (width: number): number => width * width + 16 * 1024

export function maxCopySizeFor({ size, type }: { size: number; type: string }, width: number): number {
  return Math.min(maxCopySize(width), hasPosters(type) ? Math.max(size, LEAST_POSTER_LIMIT) : size)
}

/** Those of the `object` hook's headers that a copy gets too. */
export const copyHeaders = (fromHook: Record<string, string> = {}): Record<string, string> =>
  Object.fromEntries(Object.entries(fromHook).filter(([name]) => SHARED_HEADER.test(name)))

/**
 * Returns the width of the narrowest copy that is wide enough. If none is, a picture uses its original, and a
 * video or PDF its widest poster.
 */
export function chooseCopy(
  { copies = [], type }: Appearance & { type: string },
  width: number,
): number | undefined {
  const wideEnough = copies.find((copy) => copy.width >= width)
  return (wideEnough ?? (hasPosters(type) ? copies.at(-1) : undefined))?.width
}

/** A copy is served under the type that it was signed with. */
export const COPY_QUERY: Record<string, string> = { 'response-content-disposition': 'inline' }
