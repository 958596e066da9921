import type { CropArea, ImageOptions } from '../../image-types.ts'
import type { Size } from './container.ts'
import { Refusal } from './refusal.ts'

export type Settings = Omit<ImageOptions, 'decode'>
export type Matrix = [number, number, number, number, number, number]

/** Above the 200 of the largest phone cameras. Decoded, it is a gigabyte. */
const MAX_MEGAPIXELS = 250

/** From stored to upright for each EXIF orientation, on a picture of one unit square. */
const ORIENTATIONS: Matrix[] = [
  [1, 0, 0, 1, 0, 0],
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
]

export const matrixOf = (orientation: number): Matrix => ORIENTATIONS[orientation - 1] as Matrix

/** The EXIF orientation for this clockwise rotation. */
export const orientationOf = (rotation: CropArea['rotation']): number =>
  ({ 0: 1, 90: 6, 180: 3, 270: 8 })[rotation]

export const oriented = ({ width, height }: Size, orientation: number): Size =>
  orientation > 4 ? { width: height, height: width } : { width, height }

export const isSameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height

export const scaled = (
  { width, height }: Size,
  factor: number,
  round: (side: number) => number = Math.round,
): Size => ({
  width: Math.max(1, round(width * factor)),
  height: Math.max(1, round(height * factor)),
})

export const fitted = (size: Size, maxWidth: number = size.width, maxHeight: number = size.height): Size =>
  scaled(size, Math.min(1, Math.floor(maxWidth) / size.width, Math.floor(maxHeight) / size.height))

export function checkPixels({ width, height }: Size): void {
  if (width * height > MAX_MEGAPIXELS * 1e6) throw new Refusal('image_too_large', MAX_MEGAPIXELS)
}

/** With a fixed aspect ratio, a minimum for one side implies a minimum for the other. */
export function checkMinimum({ width, height }: Size, { minWidth = 0, minHeight = 0, crop }: Settings): void {
  const isRatio = typeof crop === 'number'
  const leastWidth = Math.max(minWidth, isRatio ? Math.round(minHeight * crop) : 0)
  const leastHeight = Math.max(minHeight, isRatio ? Math.round(minWidth / crop) : 0)
  if (width < leastWidth) throw new Refusal('image_too_narrow', leastWidth)
  if (height < leastHeight) throw new Refusal('image_too_short', leastHeight)
}

const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, Math.round(value)))

/** The part to keep: in whole pixels, inside the picture, and in the ratio. */
export function areaToKeep(upright: Size, { crop }: Settings, chosen?: CropArea): CropArea {
  const asked = chosen ?? { x: 0, y: 0, ...upright, rotation: 0 }
  const { rotation } = asked
  const whole = oriented(upright, orientationOf(rotation))
  let width = clamp(asked.width, 1, whole.width)
  let height = clamp(asked.height, 1, whole.height)
  if (typeof crop === 'number' && Math.round(width / crop) !== height) {
    if (width > height * crop) width = clamp(height * crop, 1, width)
    else height = clamp(width / crop, 1, height)
  }
  const x = clamp(asked.x + (asked.width - width) / 2, 0, whole.width - width)
  const y = clamp(asked.y + (asked.height - height) / 2, 0, whole.height - height)
  return { x, y, width, height, rotation }
}

/** The same area of a picture whose upright size has changed. */
export function resizedArea({ x, y, width, height, rotation }: CropArea, from: Size, to: Size): CropArea {
  const turn = orientationOf(rotation)
  const [before, after] = [oriented(from, turn), oriented(to, turn)]
  const across = (length: number): number => (length * after.width) / before.width
  const down = (length: number): number => (length * after.height) / before.height
  return { x: across(x), y: down(y), width: across(width), height: down(height), rotation }
}
