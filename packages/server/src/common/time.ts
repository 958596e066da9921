/** In seconds. */
export const DAY = 86_400

export const nowInSeconds = (): number => Math.floor(Date.now() / 1000)

export const secondsUntil = (time: Date): number =>
  Math.max(0, Math.floor((time.getTime() - Date.now()) / 1000))

/**
 * A serverless host may stop all work once the response is sent, so the response waits up to this long for
 * the hook.
 */
const HOOK_WAIT_MS = 1000

/** Waits for an event's hook, but not for long. */
export async function waitBriefly(hook: Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const waited = new Promise((resolve) => {
    timer = setTimeout(resolve, HOOK_WAIT_MS)
  })
  await Promise.race([hook, waited])
  clearTimeout(timer)
}
