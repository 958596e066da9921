import type { Appearance } from '@bucketdrop/signing-client'
import { unlessAborted } from '../unless-aborted.ts'
import { createSurface, release } from '../workers/photo/canvas.ts'
import type { Size } from '../workers/photo/container.ts'
import { fitted } from '../workers/photo/geometry.ts'

/** The time limit for one video. Whatever has been found by then is used. */
const TIME_LIMIT_MS = 8000
/**
 * Where to look for a poster, as fractions of the duration. The first frame is skipped because many videos
 * fade in.
 */
const PLACES = [0.1, 0.25, 0.5, 0.75]
/** The first place is no later than this, since the start says most about a long video. */
const LATEST_FIRST_SECONDS = 3
const SAMPLE: Size = { width: 32, height: 32 }
/** A frame counts as not blank if the standard deviation of its brightness, out of 255, reaches this. */
const ENOUGH_CONTRAST = 16
/** How long after `seeked` a frame may take to be presented, and then to become drawable. */
const LATE_FRAME_MS = 1000
const DRAWABLE_MS = 50
/** Enough for a placeholder. */
const LEAST_WIDTH = 100

export type VideoFacts = Pick<Appearance, 'image' | 'duration'> & { frame?: ImageBitmap }

/** Near 0 for a frame of one colour. Undefined if the browser drew nothing. */
function contrastOf(frame: ImageBitmap): number | undefined {
  const surface = createSurface(SAMPLE)
  if (!surface) return undefined
  surface.drawImage(frame, 0, 0, SAMPLE.width, SAMPLE.height)
  const { data } = surface.getImageData(0, 0, SAMPLE.width, SAMPLE.height)
  release(surface)
  if (!data.some((value) => value > 0)) return undefined
  const levels: number[] = []
  for (let at = 0; at < data.length; at += 4)
    levels.push(data.subarray(at, at + 3).reduce((sum, value) => sum + value) / 3)
  const mean = levels.reduce((sum, level) => sum + level) / levels.length
  return Math.sqrt(levels.reduce((sum, level) => sum + (level - mean) ** 2, 0) / levels.length)
}

/** Goes through a canvas, since not every browser rotates a video upright in `createImageBitmap`. */
async function capture(video: HTMLVideoElement, { width, height }: Size): Promise<ImageBitmap> {
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  canvas.getContext('2d')?.drawImage(video, 0, 0, width, height)
  return createImageBitmap(canvas).finally(() => {
    canvas.width = canvas.height = 0
  })
}

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

/**
 * Calls `giveUp` when time is up, unless `signal` has aborted. A hidden tab may not start to load a video at all,
 * so until `hasStarted`, the time begins anew whenever the tab is shown.
 */
function limitTime(hasStarted: () => boolean, giveUp: () => void, signal: AbortSignal): void {
  let timer: ReturnType<typeof setTimeout> | undefined
  const restart = (): void => {
    clearTimeout(timer)
    timer = setTimeout(() => (document.hidden && !hasStarted() ? restart() : giveUp()), TIME_LIMIT_MS)
  }
  restart()
  document.addEventListener('visibilitychange', () => hasStarted() || restart(), { signal })
  signal.addEventListener('abort', () => clearTimeout(timer))
}

/**
 * Reads a video's size, duration and a poster frame. Each is left out if the browser cannot get it in time. It
 * rejects if `signal` aborts before the video has started to load.
 */
export async function readVideo(file: Blob, posterWidth: number, signal: AbortSignal): Promise<VideoFacts> {
  const facts: VideoFacts = {}
  const video = document.createElement('video')
  const controller = new AbortController()
  const giveUp = (): void => controller.abort()
  let hasStarted = false
  limitTime(() => hasStarted, giveUp, controller.signal)
  const event = (name: string): Promise<unknown> =>
    unlessAborted(
      new Promise((resolve) => video.addEventListener(name, resolve, { once: true })),
      controller.signal,
    )
  const seek = (seconds: number): Promise<unknown> => {
    video.currentTime = seconds
    return event('seeked')
  }
  const url = URL.createObjectURL(file)
  try {
    Object.assign(video, { muted: true, playsInline: true, preload: 'auto', onerror: giveUp, src: url })
    await unlessAborted(event('loadedmetadata'), signal)
    hasStarted = true
    const size = { width: video.videoWidth, height: video.videoHeight }
    if (size.width && size.height) facts.image = size
    // A recording from MediaRecorder does not state its length. The browser finds it by seeking past the end.
    if (video.duration === Number.POSITIVE_INFINITY) await seek(Number.MAX_SAFE_INTEGER)
    const duration = Number.isFinite(video.duration) ? video.duration : 0
    if (duration) facts.duration = Math.round(duration * 1000) / 1000
    if (!facts.image) return facts

    // Twice the poster's width, so that the worker's better filter does the last step.
    const frameSize = fitted(size, Math.max(LEAST_WIDTH, 2 * posterWidth))
    let best = -1
    const keepIfBetter = async (): Promise<void> => {
      const frame = await capture(video, frameSize)
      const contrast = contrastOf(frame) ?? -1
      if (contrast <= best) return frame.close()
      facts.frame?.close()
      facts.frame = frame
      best = contrast
    }
    for (const [index, share] of PLACES.entries()) {
      const presented = new Promise((resolve) => video.requestVideoFrameCallback?.(resolve))
      await seek(index ? share * duration : Math.min(LATEST_FIRST_SECONDS, share * duration))
      await keepIfBetter()
      if (best >= ENOUGH_CONTRAST) break
      // Safari can fire `seeked` while it still draws black.
      await Promise.race([presented, pause(LATE_FRAME_MS)])
      await pause(DRAWABLE_MS)
      await keepIfBetter()
      if (best >= ENOUGH_CONTRAST) break
    }
  } catch {
    // The browser cannot play it, or time is up. After a pause, the upload must try again.
    if (!hasStarted) signal.throwIfAborted()
  } finally {
    controller.abort()
    // This frees the decoder, of which a phone has few.
    video.removeAttribute('src')
    video.load()
    URL.revokeObjectURL(url)
  }
  return facts
}
