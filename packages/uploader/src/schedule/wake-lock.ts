import type { EngineContext } from './engine-context.ts'

/** An upload that ends sooner takes no lock. */
const CHECK_EVERY_MS = 3000
/** Waiting any longer for progress, as without a network, would only drain the battery. */
const MOST_STILL_MS = 300_000

/** Keeps the screen on while uploads run, because a phone stops them when it locks. */
export class ScreenWakeLock {
  readonly #context: EngineContext
  readonly #running: () => { id: string }[]
  #timer: ReturnType<typeof setInterval> | undefined
  #lock: Promise<WakeLockSentinel | undefined> | undefined
  #progress = ''
  #movedAt = 0

  constructor(context: EngineContext, running: () => { id: string }[]) {
    this.#context = context
    this.#running = running
  }

  started(): void {
    if (this.#timer || !globalThis.navigator?.wakeLock) return
    this.#movedAt = performance.now()
    this.#timer = setInterval(this.#check, CHECK_EVERY_MS)
    document.addEventListener('visibilitychange', this.#check)
  }

  stopped(): void {
    // By then the file's row has its new status.
    if (this.#timer) queueMicrotask(() => this.#context.rows.active || this.#end())
  }

  readonly #check = (): void => {
    const { rows, options } = this.#context
    const running = this.#running()
    const progress = running.map(({ id }) => `${id} ${rows.get(id)?.bytesUploaded}`).join()
    if (progress !== this.#progress) this.#movedAt = performance.now()
    this.#progress = progress
    const isStuck = performance.now() - this.#movedAt > MOST_STILL_MS
    if (!running.length) this.#end()
    // The browser releases a hidden page's lock, so a new one is needed when the page is back.
    else if (document.hidden || isStuck || options().wakeLock === false) this.#release()
    // A browser may refuse, for example to save power.
    else this.#lock ??= navigator.wakeLock.request('screen').catch(() => undefined)
  }

  #release(): void {
    this.#lock?.then((lock) => lock?.release()).catch(() => {})
    this.#lock = undefined
  }

  #end(): void {
    clearInterval(this.#timer)
    this.#timer = undefined
    document.removeEventListener('visibilitychange', this.#check)
    this.#release()
  }
}
