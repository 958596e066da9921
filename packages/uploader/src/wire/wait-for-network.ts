import { unlessAborted } from '../unless-aborted.ts'

/** Waits until the network comes back or `ms` have passed, whichever is first. */
export async function waitForNetwork(signal: AbortSignal, ms: number): Promise<void> {
  let wake = (): void => {}
  const woken = new Promise<void>((resolve) => {
    wake = resolve
  })
  const timer = setTimeout(wake, ms)
  globalThis.addEventListener?.('online', wake)
  try {
    await unlessAborted(woken, signal)
  } finally {
    clearTimeout(timer)
    globalThis.removeEventListener?.('online', wake)
  }
}
