import { type ReactElement, useRef, useState } from 'react'
import { tryOtherCorsMode } from '../dom/cors-mode.ts'

interface PlayerProps {
  kind: 'video' | 'audio'
  url: string
  poster?: string
  label: string
  onReady(): void
  /** `position` is the second at which it will carry on. */
  onError(position: number): void
}

/**
 * A new source would interrupt playback, so the player switches to a renewed URL only when the old one fails,
 * and resumes at the same time.
 */
export function Player({ kind: Tag, url, poster, label, onReady, onError }: PlayerProps): ReactElement {
  const [source, setSource] = useState({ url, hasFailed: false })
  const stop = useRef({ time: 0, wasPlaying: false })
  const hasLoaded = useRef(false)
  if (source.hasFailed && source.url !== url) setSource({ url, hasFailed: false })
  return (
    <Tag
      src={source.url}
      poster={poster}
      controls
      playsInline
      preload="metadata"
      aria-label={label}
      onError={({ currentTarget: media }) => {
        if (!hasLoaded.current && tryOtherCorsMode(media)) {
          // The poster was refused for the same reason.
          if (poster) media.setAttribute('poster', poster)
          return media.load()
        }
        if (media.currentTime) stop.current = { time: media.currentTime, wasPlaying: !media.paused }
        setSource({ ...source, hasFailed: true })
        if (source.url === url) onError(stop.current.time)
      }}
      onSeeking={({ currentTarget: media }) => {
        if (media.error) stop.current.time = media.currentTime
      }}
      onLoadedMetadata={({ currentTarget: media }) => {
        hasLoaded.current = true
        // A time that is set already is a seek that the user made while it loaded.
        if (stop.current.time && !media.currentTime) media.currentTime = stop.current.time
        if (stop.current.wasPlaying) media.play().catch(() => {})
        onReady()
      }}
    />
  )
}
