import type { Appearance, Capabilities } from '@bucketdrop/signing-client'
import { loadChunk } from '@bucketdrop/signing-client/internal'
import { typeOf } from '../files/file-types.ts'
import { renderers } from '../pdf/renderer.ts'
import type { Session } from '../resume/session.ts'
import type { Attempt, Services } from './services.ts'

/** How long a file that has been sent waits for the code that makes copies. */
const LOAD_MS = 10_000

export interface StartedCopies {
  /** Returns the copies that were stored. It waits a limited time for them, except while the network is away. */
  finish(): Promise<Appearance | undefined>
  stop(): void
}

/** Makes and sends a file's small copies beside its upload. The code is fetched only for a file that needs it. */
export function startCopies(
  file: File,
  session: Session,
  { copies: settings, maxBatch }: Capabilities,
  services: Services,
  { retry, signal }: Attempt,
): StartedCopies | undefined {
  const type = typeOf(file)
  // An SVG scales by itself.
  if (!settings || !(/^(image\/(?!svg)|video\/)/.test(type) || renderers.has(type))) return undefined
  const controller = new AbortController()
  const stop = (): void => controller.abort()
  signal.addEventListener('abort', stop)
  const load = () =>
    loadChunk(() => import('../copies/send-copies.ts'), 'sendCopies').then(({ sendCopies }) =>
      sendCopies({ file, session, settings, maxBatch }, services, retry, controller.signal),
    )
  const started = load().catch(() => undefined)
  return {
    stop,
    finish: () =>
      new Promise((resolve) => {
        const timer = setTimeout(resolve, LOAD_MS)
        started
          // The original has arrived since, so the network may be back.
          .then((finish) => finish ?? load().catch(() => undefined))
          .then((finish) => {
            clearTimeout(timer)
            resolve(finish?.())
          })
      }),
  }
}
