/** After going offline, wait this long before trying a request anyway. */
const OFFLINE_PAUSE_MS = 1500

// Shared by the whole page. Both are reset when the browser goes online.
let offlineSince: number | undefined
let isHintWrong = false

function forgetHint(): void {
  offlineSince = undefined
  isHintWrong = false
}

/** Only a hint: on some VPNs, the browser says that it is offline while the network works. */
export function seemsOffline(): boolean {
  if (globalThis.navigator?.onLine !== false) forgetHint()
  else if (offlineSince === undefined) {
    offlineSince = performance.now()
    globalThis.addEventListener?.('online', forgetHint)
  }
  return offlineSince !== undefined && !isHintWrong
}

/** Call it when a request that began while the browser seemed offline has got through. */
export function distrustOfflineHint(): void {
  if (seemsOffline()) isHintWrong = true
}

/** How long a new request should wait before it is tried in spite of the hint. */
export const offlinePauseMs = (): number =>
  seemsOffline() ? (offlineSince ?? 0) + OFFLINE_PAUSE_MS - performance.now() : 0
