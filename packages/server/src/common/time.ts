/** In seconds. */
export const DAY = 86_400

export const nowInSeconds = (): number => Math.floor(Date.now() / 1000)

export const secondsUntil = (time: Date): number =>
  Math.max(0, Math.floor((time.getTime() - Date.now()) / 1000))
