import { listen } from '../dom/listen.ts'

const WAIT_MS = 1500

/** Calls back when a failed load is worth another try: in a moment, or once the network is back. */
export function whenWorthRetrying(retry: () => void): () => void {
  if (navigator.onLine === false) return listen(window, 'online', retry)
  const timer = setTimeout(retry, WAIT_MS)
  return () => clearTimeout(timer)
}
