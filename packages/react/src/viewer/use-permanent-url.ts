import { useEffect, useState } from 'react'
import { whenWorthRetrying } from '../stored/when-worth-retrying.ts'
import { ENDPOINT_URL } from './use-source-url.ts'

interface PermanentUrl {
  url: string | undefined
  /** It has failed too often in one place. */
  isGivenUp: boolean
  /** Call it when `url` fails to load. A player passes the second that it had reached. */
  retry(position?: number): void
}

/** An element loads again only if its address changes. The endpoint's also gets past a cached redirect. */
function addressFor(url: string, attempt: number): string {
  if (!attempt) return url
  return `${url}${ENDPOINT_URL.test(url) || url.includes('#') ? '&' : '#'}attempt=${attempt}`
}

/**
 * A permanent URL, which is tried again after a failure. It redirects to an address that expires, and a player
 * keeps asking that address. With `hasFallback`, it gives up sooner.
 */
export function usePermanentUrl(url: string | undefined, hasFallback: boolean): PermanentUrl {
  const [attempt, setAttempt] = useState(0)
  const [failed, setFailed] = useState({ position: 0, times: 0, attempt: -1 })
  const isGivenUp = failed.times > (hasFallback ? 1 : 2)
  useEffect(() => {
    if (!failed.times || isGivenUp) return
    const next = (): void => setAttempt(failed.attempt + 1)
    return failed.times > 1 ? whenWorthRetrying(next) : next()
  }, [failed, isGivenUp])
  return {
    url: url && addressFor(url, attempt),
    isGivenUp,
    retry(position = 0) {
      if (failed.attempt === attempt) return
      // A failure elsewhere in the video shows that the last try worked.
      const times = Math.abs(position - failed.position) > 1 ? 1 : failed.times + 1
      setFailed({ position, times, attempt })
    },
  }
}
